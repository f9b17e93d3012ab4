import { valuesOf, type JsonObject } from '../basics/json';
import { isUrl } from '../token-types/marks';
import { readValues } from './errors/read-values';
import { nearMissBetween } from './near-miss';
import { readNamedValues, withoutComments } from './requests/parameters';
import { known, valueOf } from './requests/request';

const isSwitchedOff = (code: string, name: string, claim: string) =>
  new RegExp(`(?:Validate${name}|verify_(?:${claim}|${name}))["']?\\s?[:=]\\s?false`, 'i').test(code);

/** What a pasted call to a verifier expects. */
export function expectedInCode(text: string): { iss?: string; aud?: string } {
  const call = /(?:jwt\.(?:decode|verify)\(|jwtVerify\(|new TokenValidationParameters)(?:.+\n?){1,12}/i.exec(text);
  const code = withoutComments(call?.[0] ?? '');
  const named = readNamedValues(code);
  const of = (name: string, claim: string) =>
    isSwitchedOff(code, name, claim) ? undefined : (valueOf(named, name) ?? valueOf(named, `Valid${name}`));
  return { iss: of('issuer', 'iss'), aud: of('audience', 'aud') };
}

const NAME = String.raw`(?<![\w-])(?:(?:with|require|valid|set|expected|allowed|bound|jwt|token|oidc|oauth|auth0?|okta)[_-]?){0,2}(issuer|audience)s?(?:[-_]?ur[il])?`;
const LIST = String.raw`\[(?: ?["'][^"'\n]{1,300}["'],?){1,9} ?\]`;
/** A value that is joined to another or formatted is not known. */
const QUOTED = String.raw`["']([^\s"'=%,][^"'\n=%]{0,300})["'](?! ?[+.] ?[\w$"'])`;
/** `issuer: "…"`, `withAudience("…")`, `issuer-uri=https://…`. */
const SETTING = new RegExp(
  String.raw`${NAME}["']? {0,20}(?:[:=]>?|\() {0,4}(?:(${LIST})|${QUOTED}|(https?://[^\s"',)&]{1,300}))`,
  'gi',
);
const OF_JWTS = /jwt|oidc|oauth|bearer|guardian|\balg|valid(?:ate)?(?:issuer|audience)/i;
const NEARBY = 300;

/**
 * Issuers and audiences that are set anywhere in the text. Cards and certificates have issuers too, so a value counts
 * only beside a word for JWTs, or if it is like the token's own.
 */
export function settingsIn(text: string, claims: JsonObject): { iss: string[]; aud: string[] } {
  const code = withoutComments(text).replace(/eyJ[\w.-]+/g, '');
  const found = [...code.matchAll(SETTING)].slice(0, 50);
  const of = (name: string, claim: string) => {
    const isLikeOwn = (value: string) =>
      valuesOf(claims, claim).some(
        (own) => own === value || nearMissBetween(own, value) || (isUrl(own) && isUrl(value)),
      );
    const values = (isSwitchedOff(code, name, claim) ? [] : found)
      .filter(([, own]) => own?.toLowerCase() === name)
      .flatMap(({ 2: list, 3: quoted, 4: bare, index }) =>
        readValues(list ?? quoted ?? bare ?? '', false)
          // A query may hold a secret.
          .flatMap((value) => known(value.replace(/[?#].*/, '')) ?? [])
          .filter((value) => isLikeOwn(value) || OF_JWTS.test(code.slice(Math.max(0, index - NEARBY), index + NEARBY))),
      );
    // Quarkus's word for no check.
    return values.includes('any') ? [] : [...new Set(values)];
  };
  return { iss: of('issuer', 'iss'), aud: of('audience', 'aud') };
}
