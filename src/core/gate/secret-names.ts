const ANYWHERE = /secret(?!ar)|passw(?:or)?d|passphrase|privatekey/;
const KEY = /(?:api|signing|access|encryption|master|auth|hmac|jwt|shared|account)key/;
const CREDENTIAL_NAME = /pwd|passcode|token|credential|cookie|authorization(?:code)?/;
const AT_THE_END = new RegExp(String.raw`(?:${CREDENTIAL_NAME.source}|${KEY.source})s?(?:\d*|value)$`);
const AS_LAST_WORD = /(?:^|[^a-z])(?:pass|pw|pin|otp|psk|zak)$/;

/** `pwd`, `api_key` and `refreshToken`, but not `token_use`, `pwd_exp` or `compass`. */
export function isSecretName(name: string): boolean {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  const letters = words.replace(/[^a-z\d]/g, '');
  return ANYWHERE.test(letters) || AT_THE_END.test(letters) || AS_LAST_WORD.test(words);
}

const NAME = /(?<![\w-])([\w-]{2,40})/;
/** `a=1`, `A = 1;` and `a="1"`. */
const SETTING = /[ \t]{0,40}=[ \t]{0,40}(?=[^\s&;"'\\]|\\[^"']|\\?["'][^\s"'\\,;}\]])/;
const JSON_MEMBER = /\\?["']\s{0,9}:\s{0,9}(?=\d|\\?["'][^\s&"'])/;
const XML_ELEMENT = />(?=[^<>]{1,200}<\/)/;
const PAIR = new RegExp(`${NAME.source}(?:${SETTING.source}|${JSON_MEMBER.source}|${XML_ELEMENT.source})`, 'g');
/** A bare colon also follows ordinary words, as in "invalid token: expired", so fewer names count before it. */
const LABEL = /passw(?:or)?d|pwd|passphrase|(?:^|[\w-])secret|api[_-]?key/;
/** With no space after the colon it may be a scope, such as password:reset, so a digit must follow. */
const LABELLED = new RegExp(
  String.raw`(?:${LABEL.source}) ?: +(?!(?:true|false|null)\b)\S|\bpassword:[a-z]{0,40}\d`,
  'i',
);
const CREDENTIAL = /:\/\/[^\s/:@]{0,200}:[^\s/@]{1,200}@|^(?:Basic|Bearer) [\w+/.-]{16}/;

/** A query, a connection string, JSON or XML with such a name in it, a URL with a password, or an Authorization value. */
export const namesASecret = (text: string): boolean =>
  /[=:>]|^B/.test(text) &&
  (CREDENTIAL.test(text) ||
    LABELLED.test(text) ||
    [...text.matchAll(PAIR)].some(([, name = '']) => isSecretName(name)));
