import { textFromBase64 } from '../../basics/bytes';
import { LIMITS } from '../../basics/limits';
import { remembered } from '../../basics/remembered';
import { looksLikeToken, TOKEN_START } from '../../token/find-tokens';
import { HEADER_MEMBER } from '../../token/parse-token';
import { TokenReader } from '../../token/token-reader';
import { unwrap } from '../../token/wrappings';
import { algorithmNamed, signatureLengths } from '../../vocabulary/algorithms';
import { joseMemberAt, jsonFormAt } from './json-form-at';
import { rejoin, startOnLineAbove } from './rejoin';

/** How far past its first run of characters a wrapped or escaped token is followed. */
export const LOOK_AHEAD = 4096;

const STARTS = new RegExp(TOKEN_START);
const THREE_PARTS = /([\w-]+)(?:\.[\w-]*\.([\w-]*))?/y;
const RUN = /[\w.+/=-]*/y;
/** Looking for a split token's rest is slow, so it is given up in a text where it keeps failing. */
const MOST_MISSES = 100;

/** Null for base64 that is no header. */
const wholeLengthsFor = remembered((segment) => {
  const header = textFromBase64(segment);
  const algorithm = algorithmNamed(/"alg"\s*:\s*"(\w+)"/.exec(header)?.[1]);
  return HEADER_MEMBER.test(header) ? (algorithm ? signatureLengths(algorithm) : []) : null;
});

/** The inspector's own reading, for a token that is escaped, wrapped or damaged. */
function readCarefully(text: string, at: number, runEnd: number): string | undefined {
  const lead = text.startsWith("b'", at - 2) && text.startsWith("'.", runEnd) ? at - 2 : at;
  const isPlainEnd = /^["',;)\]}]\s?(?![\s.+"'])/.test(text.slice(runEnd, runEnd + 3));
  const window = unwrap(text.slice(lead, isPlainEnd ? runEnd : runEnd + LOOK_AHEAD)).text;
  const { token } = new TokenReader(window).read(0);
  return looksLikeToken(token) ? token : undefined;
}

/**
 * Calls `visit` for each token that starts between `from` and `until`, and returns where the last one ends. A whole
 * token in plain sight costs one regular expression.
 */
export function eachToken(
  text: string,
  onToken: (token: string, at: number, end: number) => void,
  from = 0,
  until = text.length,
): number {
  let lastEnd = from;
  let misses = 0;
  const visit = (token: string, at: number, end: number) => onToken(token, at, (lastEnd = end));
  STARTS.lastIndex = from;
  while (STARTS.test(text)) {
    // A start is three or four characters long, and only its first is an e.
    const at = text.lastIndexOf('e', STARTS.lastIndex - 3);
    if (at >= until) break;
    THREE_PARTS.lastIndex = at;
    const [whole = '', header = '', signature] = THREE_PARTS.exec(text) ?? [];
    const end = at + whole.length;
    const lengths = wholeLengthsFor(header);
    if (signature !== undefined && lengths?.includes(signature.length) && text[end] !== '=') {
      STARTS.lastIndex = end;
      visit(whole, at, end);
      continue;
    }
    const member = signature === undefined ? joseMemberAt(text, at) : undefined;
    const jsonForm = member === 'protected' ? jsonFormAt(text, at, header) : undefined;
    if (jsonForm || (member === 'payload' && !lengths?.length)) {
      STARTS.lastIndex = end;
      if (jsonForm) visit(jsonForm, at, end);
      continue;
    }
    const start = lengths ? at : Math.max(lastEnd, startOnLineAbove(text, at) ?? at);
    const joined = (misses += 1) <= MOST_MISSES ? rejoin(text, start, wholeLengthsFor) : undefined;
    if (joined) {
      misses = 0;
      STARTS.lastIndex = joined.end;
      visit(joined.token, start, joined.end);
      continue;
    }
    if (!lengths && (signature === undefined || !looksLikeToken(whole))) {
      STARTS.lastIndex = at + header.length;
      continue;
    }
    RUN.lastIndex = at;
    RUN.test(text);
    const runEnd = RUN.lastIndex;
    const token =
      runEnd - at > LIMITS.token
        ? text.slice(at, at + LIMITS.token + 1)
        : readCarefully(text, at, Math.min(runEnd, text.length));
    STARTS.lastIndex = token && token.length <= LIMITS.token ? Math.min(runEnd, at + token.length) : runEnd;
    if (token) visit(token, at, runEnd);
  }
  return lastEnd;
}
