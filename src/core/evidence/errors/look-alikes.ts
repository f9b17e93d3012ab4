import { anyOf, anyWord, sequence } from '../patterns';

const PRINTS = /F?[Pp]rint\w*|Fatal\w*|Write(?:Line)?|puts|alert|log|info|debug|warn|warning|error/;
const REPLIES = /send\w*|json|jsonify|status|abort|HTTPException|Unauthorized/;
const MAKES_AN_ERROR = /Errorf|Error|New/;
const COMPARES = /includes|contains|startsWith|equals|toThrow/;
const CALL_WITH_A_MESSAGE = anyOf([PRINTS, REPLIES, MAKES_AN_ERROR, COMPARES]);
const KEYWORD = /raise|throw|return(?! the )|case|except|catch|rescue|import|assert|(?:el|else )?if ?\(/;

/** Each is tried on the line up to the words. */
const IN_CODE = [
  sequence([/^\s*(?:\}\s?)?/, KEYWORD, /\s|(?<=\()/]),
  /\b(?:throw new \w+|new \w*(?:Error|Exception))\([^()]*$/,
  // A bare Error("…") is how Rust and Python print one.
  sequence([/\.|\b(?!Error|error|Unauthorized)/, CALL_WITH_A_MESSAGE, /\([^()]*$/]),
  /\.(?:write|end|fulfill)\([^()]*$|^\s*from [\w.]+ import /,
  /^\s*(?:const|let|var) \w+ = \{/,
  /[\w)\]] [=!]==? ["'`]?$/,
];

/** These can also be invalid, expire, and have issuers and signatures. */
const OTHER_SUBJECTS = anyWord(
  /webhooks?|config|[cx]srf|captcha|saml/,
  /certificates?|x509|tls|ssl|gpg|pgp|ssh|dkim|hash algorithm/,
  /apk|package|commit|licen[cs]e/,
  /card|payment|invoice/,
  /(?:unexpected|next) token|at line \d+|(?:method|function) signature|reg ?exp/,
  /assertion failed|failed assertion/,
);

/** WebSocket's close codes and Cloudflare's errors also count up from 1000. */
const HAS_OWN_NUMBERS = /(?:\b(?:web ?socket|ws)\b.*\b(?:clos|disconnect)|CloseEvent|cloudflare)\D*$/i;

export const isInCode = (lineBefore: string): boolean => IN_CODE.some((pattern) => pattern.test(lineBefore));

export const isOfSomethingElse = (words: string): boolean =>
  OTHER_SUBJECTS.test(words) &&
  !/jw[kst]|web ?token|bearer|(?:access|id)[ _]token|client[ _]assertion|eyJ/i.test(words);

/** Whether a message's words stand in code that would print them, or in a sentence about something else. */
export function isLookAlike(text: string, start: number, end: number): boolean {
  const lines = text.slice(Math.max(0, start - 300), start).split('\n');
  const [before = '', above = ''] = lines.toReversed();
  // A traceback quotes the line that did raise.
  if (isInCode(before)) return !/File ".*", line \d/.test(above);
  if (/\b(?:if|when|unless) (?:the |a )?(?:token |jwt )?$/i.test(before) && / (?:is|has) /.test(text.slice(start, end)))
    return true;
  if (/^10[01]\d$/.test(text.slice(start, end)) && HAS_OWN_NUMBERS.test(before)) return true;
  // "Invalid or expired token" names no cause.
  if (/\b(?:invalid|missing|wrong|bad),? or $/i.test(before) && /^expired/i.test(text.slice(start, end))) return true;
  if (!/^(?:invalid|expired|malformed) \w+$/i.test(text.slice(start, end))) return false;
  const [after = ''] = text.slice(end, end + 30).split('\n', 1);
  const isNoun =
    /\b(?:the|my|our|your|that|old) $/i.test(before) &&
    /^ (?!error|message|exception|issue|problem|response)[a-z]/.test(after);
  return isNoun || isOfSomethingElse(`${before.slice(-40)} … ${after}`);
}
