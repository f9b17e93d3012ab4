import { isObject, type Json } from '../basics/json';
import { LIMITS } from '../basics/limits';
import { parseJson } from '../basics/parse-json';
import { INVISIBLE } from '../basics/text-file';
import { findTokens } from '../token/find-tokens';
import { parseToken } from '../token/parse-token';
import { defineMessages } from '../vocabulary/define-messages';
import { tooLarge, type Finding } from '../vocabulary/finding';
import { checkBesidePolicy } from './check-beside-policy';

export interface PolicyReading {
  /** Undefined when there is no policy, or when the text cannot be read. */
  policy?: Json;
  /** The role beside the policy, when a token or its payload was pasted. */
  role?: Json;
  /** The text is a token or its payload, so that a role left out of it means none. */
  isOfToken?: boolean;
  /** It is a token, or has more than a role beside the policy. */
  hasOtherClaims?: boolean;
  isReadable: boolean;
  findings: Finding[];
  /** Where in the text a syntax error lies. */
  errorOffset?: number;
}

const messages = defineMessages('read-policy', {
  duplicate: {
    code: 'policy-shape',
    message: '{{path}} is written more than once. Only the last counts here.',
    remedy: 'Write it once. A filter cannot list alternatives.',
  },
  tooDeep: {
    code: 'input-too-large',
    message: 'The policy cannot be read: {{reason}}.',
    remedy: 'A policy is three levels deep.',
  },
  syntax: {
    code: 'policy-syntax',
    message: 'The policy cannot be read: {{reason}}.',
    remedy:
      'Fix it there. Bare keys, single quotes and comments are fine, and code is not. Write a variable in quotes, with a sample.',
  },
});

const DOUBLE_QUOTED = /(?<!\\)"(?:[^"\\\n“”]|\\.){0,2000}"/u.source;
const SINGLE_QUOTED = /(?<!\\)'(?:[^'\\\n‘’]|\\.){0,2000}'/u.source;
const CURLY_QUOTE = /[“”„]|(?<!\p{L})[‘’]|[‘’](?!\p{L})/u.source;
/** Whole strings are matched too, so that what is inside them is left alone. */
const STRING_OR_MANGLED = new RegExp(`${DOUBLE_QUOTED}|${SINGLE_QUOTED}|${CURLY_QUOTE}|\\p{Cf}`, 'gu');

const blank = (match: string) => match.replace(/[^\n]/g, ' ');

/** Undoes what mail and chat do. Every character keeps its place, so that an error is marked where it is. */
function unmangle(text: string): string {
  return text.replace(/^[ \t]{0,8}>[> \t]*|^```\w*/gm, blank).replace(STRING_OR_MANGLED, (match) => {
    if (match.length > 1) return match;
    return match.replace(/[“”„]/, '"').replace(/[‘’]/, "'").replace(INVISIBLE, ' ');
  });
}

/** `policy: { … },` or `const policy = { … };`, as cut from code. */
const withoutLabel = (text: string) =>
  text
    .replace(/^\s*(?:(?:const|let|var) \w+ ?=|["']?policy["']? ?[:=])/, blank)
    .trimEnd()
    .replace(/[,;]$/, '');

function readValue(value: Json, isToken = false): PolicyReading {
  const isPayload = isObject(value) && (isToken || ('policy' in value && !('version' in value)));
  const given = isPayload ? value.policy : value;
  const inner = typeof given === 'string' ? parseJson(given, 'json5') : undefined;
  const policy = inner?.ok && isObject(inner.value) ? inner.value : given;
  if (!isPayload) return { policy, isReadable: true, findings: [] };
  // `{ policy: … }` alone is how the vendor prints a bare policy.
  const isOfToken = isToken || Object.keys(value).length > 1;
  const hasOtherClaims = isToken || Object.keys(value).some((name) => name !== 'policy' && name !== 'role');
  return { policy, role: value.role, isOfToken, hasOtherClaims, isReadable: true, findings: checkBesidePolicy(value) };
}

/** Reads a policy as the vendor prints it, as mail mangles it, or out of a token. It does not check what the policy says. */
export function readPolicy(text: string): PolicyReading {
  if (text.length > LIMITS.paste)
    return { isReadable: false, findings: [tooLarge('The policy', text.length, LIMITS.paste)] };
  if (text.trim() === '') return { isReadable: true, findings: [] };

  const asWritten = parseJson(withoutLabel(text), 'json5');
  const parsed = asWritten.ok ? asWritten : parseJson(withoutLabel(unmangle(text)), 'json5');
  if (parsed.ok && isObject(parsed.value)) {
    const findings = parsed.duplicates
      .slice(0, 20)
      .map((names) => names.join('.'))
      .map((path) => messages.duplicate({ path }, { path }));
    const reading = readValue(parsed.value);
    return { ...reading, findings: [...findings, ...reading.findings] };
  }

  const [found] = findTokens(text, 1);
  const payload = found && parseToken(found.text).payload;
  if (payload?.isWhole) return readValue(payload.object, true);
  if (parsed.ok) return readValue(parsed.value);
  const { reason } = parsed;
  if (parsed.tooDeep) return { isReadable: false, findings: [messages.tooDeep({ reason })] };
  return { isReadable: false, findings: [messages.syntax({ reason })], errorOffset: parsed.offset };
}
