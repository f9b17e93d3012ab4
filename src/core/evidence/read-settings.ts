import { valuesOf, type JsonObject } from '../basics/json';
import { rememberedFor } from '../basics/remembered';
import { isUrl } from '../token-types/marks';
import { readValues } from './errors/read-values';
import type { Verifier } from './errors/verifier';
import { nearMissBetween } from './near-miss';
import { anyOf, sequence } from './patterns';
import { readNamedValues, withoutComments } from './requests/parameters';
import { known, valueOf } from './requests/request';

const isSwitchedOff = (code: string, name: string, claim: string) =>
  new RegExp(`(?:Validate${name}|verify_(?:${claim}|${name}))["']?\\s?[:=]\\s?false`, 'i').test(code);

const CALL_ARGUMENTS = /(?:.+\n?){1,12}/;
const verifyCallPattern = rememberedFor((verifiers: readonly Verifier[]) =>
  sequence([anyOf(verifiers.flatMap(({ verifyCall }) => verifyCall ?? [])), CALL_ARGUMENTS], 'i'),
);

/** What a pasted call to a verifier expects. */
export function expectedInCode(text: string, verifiers: readonly Verifier[]): { iss?: string; aud?: string } {
  const call = verifyCallPattern(verifiers).exec(text);
  const code = withoutComments(call?.[0] ?? '');
  const named = readNamedValues(code);
  const of = (name: string, claim: string) =>
    isSwitchedOff(code, name, claim) ? undefined : (valueOf(named, name) ?? valueOf(named, `Valid${name}`));
  return { iss: of('issuer', 'iss'), aud: of('audience', 'aud') };
}

const PREFIX = /with|require|valid|set|expected|allowed|bound|jwt|token|oidc|oauth|auth/;
const NAME = /(issuer|audience)s?(?:[-_]?ur[il])?/;
const ASSIGNMENT = /["']? {0,20}(?:[:=]>?|\() {0,4}/;
const LIST = /(\[(?: ?["'][^"'\n]{1,300}["'],?){1,9} ?\])/;
/** A value that is joined to another or formatted is not known. */
const QUOTED = /["']([^\s"'=%,][^"'\n=%]{0,300})["'](?! ?[+.] ?[\w$"'])/;
const BARE_URL = /(https?:\/\/[^\s"',)&]{1,300})/;
const ABOUT_JWTS = /jwt|oidc|oauth|bearer|\balg|valid(?:ate)?(?:issuer|audience)/;

const settingsSyntax = rememberedFor((verifiers: readonly Verifier[]) => {
  const all = verifiers.flatMap(({ settings }) => settings ?? []);
  const prefixes = anyOf([PREFIX, ...all.flatMap(({ prefix }) => prefix ?? [])]);
  const start = new RegExp(String.raw`(?<![\w-])(?:(?:${prefixes.source})[_-]?){0,2}`);
  return {
    /** `issuer: "…"`, `withAudience("…")`, `issuer-uri=https://…`. */
    setting: sequence([start, NAME, ASSIGNMENT, anyOf([LIST, QUOTED, BARE_URL])], 'gi'),
    aboutJwts: anyOf([ABOUT_JWTS, ...all.flatMap(({ mark }) => mark ?? [])], 'i'),
    anyValues: all.flatMap(({ anyValue }) => anyValue ?? []),
  };
});

const NEARBY = 300;

/**
 * Issuers and audiences that are set anywhere in the text. Cards and certificates have issuers too, so a value counts
 * only beside a word for JWTs, or if it is like the token's own.
 */
export function settingsIn(
  text: string,
  claims: JsonObject,
  verifiers: readonly Verifier[],
): { iss: string[]; aud: string[] } {
  const { setting, aboutJwts, anyValues } = settingsSyntax(verifiers);
  const code = withoutComments(text).replace(/eyJ[\w.-]+/g, '');
  const found = [...code.matchAll(setting)].slice(0, 50);
  const of = (name: string, claim: string) => {
    const isLikeOwn = (value: string) =>
      valuesOf(claims, claim).some(
        (own) => own === value || nearMissBetween(own, value) || (isUrl(own) && isUrl(value)),
      );
    const values = (isSwitchedOff(code, name, claim) ? [] : found)
      .filter(([, own]) => own?.toLowerCase() === name)
      .flatMap(({ 2: list, 3: quoted, 4: bare, index }) =>
        readValues(list ?? quoted ?? bare ?? '', false)
          // A query may contain a secret.
          .flatMap((value) => known(value.replace(/[?#].*/, '')) ?? [])
          .filter(
            (value) => isLikeOwn(value) || aboutJwts.test(code.slice(Math.max(0, index - NEARBY), index + NEARBY)),
          ),
      );
    return values.some((value) => anyValues.includes(value)) ? [] : [...new Set(values)];
  };
  return { iss: of('issuer', 'iss'), aud: of('audience', 'aud') };
}
