import { asText, type JsonObject } from '../../basics/json';
import { isSecretName } from '../../gate/secret-names';
import { eachToken } from '../records/each-token';
import { objectAt, objectsAt } from '../records/raw-exchange';

/** What a request offers as proof of who sends it. */
export type Credential =
  | { kind: 'none' }
  | { kind: 'jwt'; value: string }
  /** `value` is what the code wrote where it had no token, such as `Bearer undefined`. */
  | { kind: 'unset'; value: string; header: string }
  | { kind: 'opaque'; value: string; header: string }
  | { kind: 'cookie'; value: string };

export type Pair = [name: string, value: string];

export const pairsIn = (list: JsonObject[string] | undefined): Pair[] =>
  objectsAt(list).map(({ name, value }) => [asText(name) ?? '', asText(value) ?? '']);

export const valueIn = (pairs: Pair[], name: string): string | undefined =>
  pairs.find(([given]) => given.toLowerCase() === name)?.[1];

const SCHEME = /^(?:bearer|token|jwt|dpop)\b\s*/i;
const UNSET = /^["']?(?:undefined|null|nil|none|nan|false|\(null\)|\[object \w+\]|\$?\{\{?[a-z_.]{1,40}\}\}?|)["']?$/i;
const NO_CREDENTIAL = /^(?:referr?er|cookie|dpop|:.*)$|[cx]srf/i;
/** Other cookies, such as those of a chat widget, may hold a JWT that the server never reads. */
const OF_A_SESSION = /access|auth|sess|jwt|token|^sid$/i;

function firstToken(texts: (string | undefined)[]): Credential | undefined {
  let value: string | undefined;
  for (const text of texts) if (text && !value) eachToken(text, (token) => (value ??= token));
  return value === undefined ? undefined : { kind: 'jwt', value };
}

function inHeader([header, value]: Pair): Credential {
  const bare = value.trim().replace(SCHEME, '');
  if (UNSET.test(bare.replace(SCHEME, ''))) return { kind: 'unset', header, value: value.trim() };
  return firstToken([value]) ?? { kind: 'opaque', header, value: bare };
}

function cookiesOf(request: JsonObject, headers: Pair[]): string[] {
  const sent = headers.flatMap(([name, value]) => (/^cookie$/i.test(name) ? value.split(/; */) : []));
  return (sent.length > 0 ? sent : pairsIn(request.cookies).map((pair) => pair.join('='))).filter(Boolean);
}

/** The one that the server most likely reads. `body` is the request's. */
export function credentialOf(request: JsonObject, headers: Pair[], body: string): Credential {
  const authorization = headers.find(([name]) => /^authorization$/i.test(name));
  const own = authorization && inHeader(authorization);
  // A client's password stands beside the assertion that it sends.
  if (own && !/^basic /i.test(authorization[1])) return own;

  const others = headers.filter(([name]) => !NO_CREDENTIAL.test(name));
  const form = pairsIn(objectAt(request.postData).params).map(([, value]) => value);
  const token = firstToken([...others.map(([, value]) => value), asText(request.url), body, ...form]);
  const key = others.find(([name]) => isSecretName(name));
  const cookies = cookiesOf(request, headers);
  const names = (pattern: RegExp) => (cookie: string) => pattern.test(cookie.split('=', 1)[0] ?? '');
  const session = cookies.filter(names(OF_A_SESSION)).filter((cookie) => !names(/refresh|[cx]srf/i)(cookie));
  return (
    token ??
    own ??
    firstToken([...session.filter(names(/access/i)), ...session]) ??
    (key && inHeader(key)) ??
    (cookies.length > 0 ? { kind: 'cookie', value: cookies.join('; ') } : { kind: 'none' })
  );
}

const NOT_FOR_CALLS = /(?:refresh|\bid)[_-]?(?:token)?\W{1,6}$/i;
const ACCESS_TOKEN = /"access_?token"\s?:\s?"([^"]{1,2000})"/i;

/** The access tokens that a reply hands out, JWTs or not. */
export function tokensIssuedIn(texts: string[]): string[] {
  const tokens = new Set<string>();
  for (const text of texts) {
    eachToken(text, (token, at) => NOT_FOR_CALLS.test(text.slice(Math.max(0, at - 24), at)) || tokens.add(token));
    const named = ACCESS_TOKEN.exec(text)?.[1];
    if (named) tokens.add(named);
  }
  return [...tokens].slice(0, 3);
}
