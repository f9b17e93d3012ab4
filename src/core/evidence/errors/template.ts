import { anyOf, sequence } from '../patterns';

const TIME = anyOf([
  /\d{4}-\d\d-\d\d[T ][\d:.]{8,20}(?:Z|[+-]\d\d:?\d\d)?/, // ISO 8601
  /\d\d?[./]\d\d?[./]\d{4},? [\d:]{7,8}(?:\s[AP]M)?/, // .NET
  /\w{3} \w{3} \d\d [\d:]{8} \w{3,5} \d{4}/, // Java
  /\d{10,13}/, // Seconds or milliseconds since 1970
]).source;
const ANY_VALUE = String.raw`[^\n]{0,1000}?`;
/** A value at the end of a message stops where the log line, JSON string or stack trace around it goes on. */
const LAST_VALUE = String.raw`(?:\[[^\]\n]{0,1000}\]|[^\s"'\x60]{1,1000}(?:(?: or |, )[^\s"'\x60]{1,1000}){0,20})`;

const SLOTS: Record<string, string> = {
  now: TIME,
  exp: TIME,
  nbf: TIME,
  iat: TIME,
  ago: String.raw`(?:[\d.]{1,20}(?:h|ms|µs|ns|m|s)){1,3}`,
  claim: String.raw`[\w:/.#-]{0,99}\w`,
  claims: String.raw`[\w:/.#-]{1,99}(?:, [\w:/.#-]{1,99}){0,20}`,
  kind: 'string|number|array|object|bool',
  thumbprint: '[\\da-f]{40,64}',
};

/** Email wraps lines, JSON quotes a name and its value, and people retype quotes. Two spaces are meant as they are. */
const toPattern = (words: string) =>
  words
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replace(/["']/g, `["']`)
    .replace(/: $/, `["']?:\\s*["']?`)
    .replace(/ +/g, (spaces) => (spaces.length > 1 ? spaces : '\\s+'));

export interface Template {
  pattern: RegExp;
  /** The name of each group in the pattern. */
  slots: string[];
  /** Its fixed words, with nothing of the paste in them. */
  words: string;
}

/** With `stopsAtNext`, an open place ends at the first of the words that follow it, so that matching cannot backtrack. */
export function compile(says: string, stopsAtNext = false): Template {
  const pieces = says.split(/(<\w+>|…)/).filter(Boolean);
  const slots: string[] = [];
  const source = pieces.map((piece, index) => {
    const next = pieces[index + 1];
    const upToNext = stopsAtNext && next !== undefined ? `(?:(?!${toPattern(next)})[^\\n]){0,200}` : undefined;
    // A gap cannot continue a number: `E12…` does not match `E123`.
    if (piece === '…') return String.raw`(?!(?<=\d)\d)${upToNext ?? '[^]{0,400}?'}`;
    const slot = /^<(\w+)>$/.exec(piece)?.[1];
    if (!slot) return toPattern(piece);
    slots.push(slot);
    return `(${upToNext ?? SLOTS[slot] ?? (index === pieces.length - 1 ? LAST_VALUE : ANY_VALUE)})`;
  });
  // `TokenExpired` does not match `TokenExpiredError`, nor `E12` `E123`.
  const [start, end] = [/^\w/.test(says) ? '\\b' : '', /\w$/.test(says) ? '\\b' : ''];
  return { pattern: new RegExp(start + source.join('') + end, 'gi'), slots, words: says.replace(/<\w+>/g, '…') };
}

const STATUS_NAME = /\bHTTP(?:\/[\d.]+)?"?|\b(?:status|code|error)(?:[ _]?code)?["']?\s?[:=]?/;
const RECEIVED = /\b(?:with|gets?|got|getting|receiv(?:es?|ed|ing)|returns?|returned|returning)(?: an?)?/;
const STATUS_401 = [
  sequence([anyOf([STATUS_NAME, RECEIVED]), /\s?["'(]?401\b/]),
  /\b401(?= (?:error|response|status)\b)/,
  /\b(?:GET|POST|PUT|PATCH|DELETE) \/\S{0,300} 401\b/, // An access log
  /\| 401(?= \|)/, // A table
  /^401(?= (?:when|on|from|error)\b| ["'{]|:? *$)/,
];

const ERROR_CODE_NAME = String.raw`\w{0,12}err(?:or)?[ _]?(?:code|no)|error`;
const ERROR_WORD = /err\w*|fail\w*|code|refus\w+|reject\w*|return\w*|g[eo]t\w*|gives?|says?|invalid|exception/;

/** Short numbers are everywhere in a log, so one must be called an error. A long one may just be near such a word. */
export function codePattern(code: number, isOwnType: boolean): RegExp {
  if (code === 401) return anyOf(STATUS_401, 'gim');
  const isDistinctive = code > 999 || (isOwnType && code > 99 && code !== 200);
  const called = String.raw`\b(?:${ERROR_CODE_NAME}${isDistinctive ? '|code' : ''})["']?\s?[:=#]?\s?["'(]?`;
  const inSentence = String.raw`\b(?:${ERROR_WORD.source})\b[^\n\d]{0,40}[\s(]`;
  const leads = [called, ...(isOwnType && code > 999 ? [inSentence, '^\\s{0,9}'] : [])];
  const alone = isOwnType && code !== 200 ? `|^\\s{0,9}${code}\\s{0,9}$` : '';
  return new RegExp(`(?:${leads.join('|')})${code}(?![\\w-]|[.:/]\\d)${alone}`, 'gim');
}
