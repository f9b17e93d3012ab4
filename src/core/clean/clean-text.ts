import { gateFor } from '../gate/gate';
import { isSecretName } from '../gate/secret-names';
import { NO_KEY } from '../keys/key-reading';
import { cleanToken, splitAtTokens, type Cleaning } from './clean-token';
import { isCredentialName, isPublicName, isTellTale } from './names';
import { isOrdinary, isPlainRun } from './plain-words';
import { PLACEHOLDER } from './removals';

const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63})+/gi;
const RUN = /\[removed-\d+\]|[\w+~-]{8,}={0,2}/g;
const LABELLED = /(?<![\w-])([\w-]{2,40})(\\?["']? ?[:=] ?\\?["']?| ["']| )(?=([^\s"'&,;<>\\]{1,999}))/g;

/** The value after each secret's name, as in `password=…` or `key "…"`, but not in "invalid token: expired". */
function labelledSecrets(text: string): string[] {
  return [...text.matchAll(LABELLED)].flatMap(([, name = '', mark = '', given = '']) => {
    const value = given.replace(/[.:)]+$/, '');
    if (isTellTale(value) || PLACEHOLDER.test(value) || !isSecretName(name)) return [];
    if (mark.includes('=') || (mark !== ' ' && /pass|pwd/i.test(name) && /["']$/.test(mark))) return [value];
    return /\d/.test(value) && (/^(?:pin|otp)$/i.test(name) || !isOrdinary(value)) ? [value] : [];
  });
}

const QUOTED_PARAMETER = /(?<=[?&]([\w.-]{1,40})=)[^\s"'&<>\\]+/g;
const QUOTED_SETTING = /(?<=(?<![\w-])([\w-]{2,40})=)(?=[\w-]{0,40}\d)[\w-]{6,}/g;
const QUOTED_PASSWORD =
  /(?<=(?:passw(?:or)?d|passphrase|passcode|pwd|_pass|secret)(?:["']? ?: ?(["'])|: ))(?:(?<=["'])[^"'\n]+(?=\1)|[^\s"',;]+)|(?<=authorization: (?:bearer|basic) )[^\s"',;]+/gi;
/** As a database's address has it with no scheme, and as a sentence does. */
const UNLABELLED_PASSWORD =
  /(?<=(?<![\w:/])[\w.-]{1,40}:)[^\s:@/]{1,200}(?=@\w{1,9}\()|(?<=password (?:is|was) ["'])[^"'\n]+/gi;
const REMARK =
  /^(?:<\w+>|token|required|invalid|incorrect|wrong|missing|expired|empty|must|is|not|too|cannot|the|this|field)\W?$/i;

/** A message may quote a query, a password or a header. Such a value may be a plain word, so it goes only there. */
export function withoutQuotedValues(text: string, { removals }: Cleaning): string {
  const remove = (value: string) =>
    isTellTale(value) || PLACEHOLDER.test(value) || REMARK.test(value) ? value : removals.remove(value, 'value');
  // A known secret goes first, or only its first word would.
  return removals
    .scrub(text)
    .replace(QUOTED_PARAMETER, (value, name: string) => (isPublicName(name) ? value : remove(value)))
    .replace(QUOTED_SETTING, (value, name: string) => (isCredentialName(name) ? remove(value) : value))
    .replace(QUOTED_PASSWORD, remove)
    .replace(UNLABELLED_PASSWORD, remove);
}

/** Text with no token in it. Words stay, and whatever looks generated goes. */
export function cleanWords(text: string, { removals, masks, emails }: Cleaning): string {
  if (removals.isLearning) for (const secret of labelledSecrets(text)) removals.remove(secret, 'secret', true);
  return removals
    .scrub(text)
    .replace(RUN, (run) => (PLACEHOLDER.test(run) || isPlainRun(run) ? run : removals.remove(run, 'value')))
    .replace(EMAIL, (email) => {
      if (masks) return removals.remove(email, 'value', true);
      if (!removals.isLearning) emails.add(email);
      return email;
    });
}

/** Cleans the tokens in a text, and hands what is between them to `other`. */
export const aroundTokens = (text: string, cleaning: Cleaning, other: (piece: string) => string): string =>
  splitAtTokens(text)
    .map((piece, index) => (index % 2 === 1 ? cleanToken(piece, cleaning) : piece && other(piece)))
    .join('');

/** The name of a header, a cookie, a parameter or a member. A map may have secrets for names. */
export function cleanName(name: string, cleaning: Cleaning): string {
  if (/^[a-z_-]{1,7}$/i.test(name) && cleaning.removals.scrub(name) === name) return name;
  return /^[\w$@.:/[\] -]{0,80}$/.test(name) && gateFor(NO_KEY).passes(name)
    ? cleanWords(name, cleaning)
    : cleaning.removals.remove(name, 'value');
}

const NAMED =
  /(?:secret|password|passcode|passwd|pwd|token|key|code|otp|pin|session|value|content)(?:\\?["']? {0,3}[:=>] {0,3}|"\r\n\r\n| type="[^"]{0,200}">)(?:\\?["']([^"'\\\n]{4,200})|([^\s"'&<>\\,;(){}]{4,200}))/gi;
const SURELY = /^(?:secret|pass|pwd|otp|pin)/i;
/** A value as JSON, a form or XML gives it, and not a variable or a type, as in GraphQL's `password: $password`. */
const LITERAL = /^[^$]*\d|^\w+"? ?: ?"|^\w+(?:[=:]|"\r\n\r\n|[^>]*>)(?!String)[^\s$]/;
const LONGEST_SEARCHED = 4096;

/**
 * Learns from a text that is about to be removed what must go elsewhere too. In what the user sent, a name is to be
 * believed. In a script, `password` is as often followed by a label.
 */
export function learnFrom(text: string, { removals }: Cleaning, isSent = false): void {
  if (!removals.isLearning) return;
  for (const [pair, quoted, bare = ''] of text.matchAll(NAMED))
    if (!isTellTale(quoted ?? bare) && !(quoted ?? bare).startsWith('eyJ'))
      removals.remove(quoted ?? bare, 'secret', isSent && SURELY.test(pair) && LITERAL.test(pair));
  if (text.length > LONGEST_SEARCHED) return;
  for (const word of text.match(/[\w!@#$%^*+~-]{8,200}/g) ?? [])
    if (/\d/.test(word) && !word.startsWith('eyJ')) removals.remove(word, 'value');
}

/** The tokens of a text that is removed. They follow its placeholder, so that a scan still finds them. */
export const tokensOf = (text: string, cleaning: Cleaning): string[] => [
  ...new Set(splitAtTokens(text).flatMap((piece, index) => (index % 2 === 1 ? cleanToken(piece, cleaning) : []))),
];
