import type { Expectation } from '../keys/read/read-key';
import { namesCertificate } from '../rules/thumbprints';
import { generic } from '../token-types/generic';
import type { ClaimRule, TokenType } from '../token-types/token-type';
import { algorithmNamed } from '../vocabulary/algorithms';

/** A form's inputs by name: the claims' fields, and those of `SETTINGS`. */
export type FormValues = Record<string, string>;

export const SETTINGS = {
  lifetime: 'lifetime',
  backdate: 'backdate',
  extraClaims: 'extraClaims',
  kid: 'kid',
  thumbprint: 'thumbprint',
  header: 'header',
  payload: 'payload',
} as const;

/** Stands in a draft's header until there is a key to name. */
export const UNKNOWN_KID = '…';

const USUAL_BACKDATE = '30';

export const isFreeForm = (type: TokenType): boolean => type === generic;

export const algorithmsOf = (type: TokenType) => type.algorithms.flatMap((name) => algorithmNamed(name) ?? []);

/** Until there is a key. A team's type may allow any. */
export const usualAlgorithmOf = (type: TokenType): string => type.algorithms[0] ?? (type.isTeams ? 'RS256' : '');

export function keyExpectedBy(type: TokenType): Expectation {
  const [usual] = algorithmsOf(type);
  return { encoding: type.key.encoding ?? 'text', takes: usual && usual.kty !== 'oct' ? 'key-pair' : undefined };
}

export const fieldOf = (rule: ClaimRule): string => rule.field ?? rule.name;

export const isFilledByUser = (rule: ClaimRule): boolean => rule.kind !== 'time' && !rule.generated;

/** One rule for each field that the user fills in. */
export const fieldRules = ({ claims }: TokenType): ClaimRule[] =>
  claims
    .filter(isFilledByUser)
    .filter((rule, index, rules) => rules.findIndex((other) => fieldOf(other) === fieldOf(rule)) === index);

export const companionField = (claim: string): string => `companion_${claim}`;

export const usesClaim = (type: TokenType, claim: 'iat' | 'exp'): boolean =>
  isFreeForm(type) || type.claims.some(({ name }) => name === claim);

export function initialValues(type: TokenType): FormValues {
  const times = {
    lifetime: usesClaim(type, 'exp') ? String(type.lifetime.initial) : '',
    backdate: usesClaim(type, 'iat') ? USUAL_BACKDATE : '',
  };
  if (isFreeForm(type))
    return { header: '{\n  "alg": "HS256",\n  "typ": "JWT"\n}', payload: '{\n  "sub": "user-17"\n}', ...times };
  return {
    ...Object.fromEntries(fieldRules(type).map((rule) => [fieldOf(rule), rule.initial ?? ''])),
    ...Object.fromEntries((type.companion?.ownClaims ?? []).map((claim) => [companionField(claim), ''])),
    ...('kid' in type.header && { kid: '' }),
    ...(namesCertificate(type) && { thumbprint: '' }),
    ...times,
    extraClaims: '',
  };
}
