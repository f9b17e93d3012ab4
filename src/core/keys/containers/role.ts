import { wordsOf } from '../../basics/words';
import type { Setting } from './container';

/** What a setting's name and value say that it is. */
export type Role = 'secret' | 'maybe' | 'unknown' | 'public';

const FORM_WORD = String.raw`\d+|value|data|b|base|hex|url safe|encoded|raw|string`;
const VERSION_WORD = 'old|new|previous|current|prod|dev|test|v';
/** The parts of a name that leave its meaning to the part before. */
const FILLER = new RegExp(`(?: (?:${FORM_WORD}|${VERSION_WORD}))+$`);

const lastWords = (...patterns: string[]) => new RegExp(`(?:^| )(?:${patterns.join('|')})$`);

/** These end the name of something that is only about a secret, such as SECRET_ARN. */
const ABOUT = lastWords(
  'ids?|kid|sid|name|url|uri|arn|path|file',
  String.raw`alg(?:orithm)?|type|version|ttl|expir\w*(?: in)?|ref \w+`,
);

const PUBLIC_KEY_NAME = '(?:sdk|client|consumer|license|public|publishable|integration|site) ?key';
const PUBLIC = lastWords(
  'user(?:name)?|email|iss(?:uer)?|aud(?:ience)?',
  'host|port|domain|region|env|kind|realm|scopes?',
  PUBLIC_KEY_NAME,
);

const SECRET = /secret|hmac$/;

const SECRETS_PLACE = 'manager|store|bucket|backend|provider|source|dir|prefix';
const SECRETS_OPTION = 'encoding|format|rotation|length|size|enabled|required';
/** A setting about secrets, such as SECRETS_BUCKET or JWT_SECRET_ROTATION. */
const OF_SECRETS = new RegExp(`secrets? (?:${SECRETS_PLACE}|${SECRETS_OPTION})`);

const PURPOSE = String.raw`(?:jw[ts]|sign(?:ing|ature)?|hmac|hs(?: \d+)?|token|security|symmetric|shared|private)`;
const GROUP = '(?: settings| options| config| bearer)';
/** The value's own name with the one above it, as in Jwt.Key. A "secrets" above says too little by itself. */
const SECRET_BY_PLACE = new RegExp(`secret$|secrets? (?:key|jwt)$|${PURPOSE}${GROUP}? ?key$`);

const MAYBE = /(?:key|token|pass(?:word|phrase)?|pwd|salt|jwt)s?$/;
const VARIABLE = String.raw`\$\{.*\}+|\$?\(.*\)|\$[A-Z_]+|%[^%]+%|process\.env\..*`;
const TEMPLATE = String.raw`\{\{.*\}\}|<%.*%>`;
const CALL = String.raw`[\w.]+[([]["'].*["'][)\]]`;
const MASKED_OR_ENCRYPTED = String.raw`\*+|ENC[[(].*|encrypted:.*|\{cipher\}.*`;
const ADDRESS = String.raw`[a-z][a-z\d+]*:\/\/.*|@\w+\.KeyVault.*`;
const LITERAL = String.raw`\d{1,5}|true|false|null|yes|no|on|off|[[{]`;
/** Values that are not a secret, whatever their name. */
const NO_SECRET = new RegExp(
  `^(?:${[VARIABLE, TEMPLATE, CALL, MASKED_OR_ENCRYPTED, ADDRESS, LITERAL].join('|')})$`,
  's',
);

export function roleOf({ path, value }: Setting): Role {
  if (NO_SECRET.test(value)) return 'public';
  const whole = wordsOf(path.slice(-2).join(' ')).replace(FILLER, '');
  if (ABOUT.test(whole) || OF_SECRETS.test(wordsOf(path.at(-1) ?? ''))) return 'public';
  if (SECRET.test(wordsOf(path.at(-1) ?? '')) || SECRET_BY_PLACE.test(whole)) return 'secret';
  if (PUBLIC.test(whole)) return 'public';
  return MAYBE.test(whole) ? 'maybe' : 'unknown';
}

/** X_KEY beside X_SECRET is the name of an account. */
export function roleAmong(setting: Setting, names: Set<string>): Role {
  const role = roleOf(setting);
  const name = plainName(setting);
  return role === 'maybe' && name.endsWith('key') && names.has(name.replace(/key$/, 'secret')) ? 'public' : role;
}

export const plainName = ({ path }: Setting): string => wordsOf(path.join(' '));

/** Of several secrets, those named for tokens are tried and diagnosed first. */
export const isNamedForTokens = (setting: Setting): boolean => /jw[ts]|sdk|sign|hmac|token/.test(plainName(setting));

/** Stricter: a webhook's signing secret, or a refresh token's, says nothing against another value being the secret. */
export const isNamedForJwts = (setting: Setting): boolean =>
  /\b(?:jw[ts]|sdk)\b/.test(plainName(setting)) && !plainName(setting).includes('refresh');

export function encodingNamedIn({ path }: Setting): 'base64' | 'hex' | undefined {
  const words = wordsOf(path.at(-1) ?? '');
  if (/\bb(?:ase)? 64\b/.test(words)) return 'base64';
  return /\bhex\b/.test(words) ? 'hex' : undefined;
}
