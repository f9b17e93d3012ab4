import { asText } from '../basics/json';
import { remembered, rememberedFor } from '../basics/remembered';
import { allOf, isNearMiss, sameButForStyle } from '../basics/words';
import { algorithmNamed } from '../vocabulary/algorithms';
import { generic } from './generic';
import { PROBABLE, SURE } from './marks';
import type { Claims, TokenType } from './token-type';

export interface Recognition {
  /** Generic unless the marks make another type sure or probable. */
  type: TokenType;
  confidence?: 'sure' | 'probable';
  /** For a generic token, a type that it has something of. */
  resembles?: TokenType;
  /** For a token that both a profile's type and a built-in one fit: the other of the two. */
  also?: TokenType;
}

const HAS = 'it has ';
const RESEMBLANCE = 3;
const AGAINST = { iss: 3, aud: 3, sub: 2, alg: 2, otherClaim: 0.5, otherClaims: 2 };
/** Libraries add these to any token. */
const NEUTRAL_CLAIMS = ['iat', 'exp', 'nbf', 'jti'];

function weighAlgorithm({ algorithms, doubtfulAlgorithms }: TokenType, alg: string): number {
  const isUsed = algorithms.length === 0 || algorithms.includes(alg) || doubtfulAlgorithms?.pattern.test(alg);
  // Another hash is a small mistake. Another kind of key is a sign of another service.
  const kind = algorithmNamed(alg)?.kty;
  return isUsed || !kind || algorithms.some((name) => algorithmNamed(name)?.kty === kind) ? 0 : AGAINST.alg;
}

/** The names of the type's claims that a given name is, or may be a misspelling of. */
const namesMeant = rememberedFor(({ claims }: TokenType) =>
  remembered((given) =>
    claims
      .filter(
        ({ name, mistakenNames = [] }) =>
          isNearMiss(given, name) || mistakenNames.some((other) => sameButForStyle(given, other)),
      )
      .map(({ name }) => name),
  ),
);

/** What counts against any type: an algorithm, or claims, that its service never uses. */
function weighAgainst(type: TokenType, { header, claims }: Claims): number {
  const meantBy = namesMeant(type);
  const isOwn = (given: string) =>
    NEUTRAL_CLAIMS.includes(given) || meantBy(given).some((name) => name === given || !(name in claims));
  const foreign = type.hasOpenClaims ? [] : Object.keys(claims).filter((name) => !isOwn(name));
  const identities = (['iss', 'aud', 'sub'] as const).filter((name) => foreign.includes(name));
  return (
    weighAlgorithm(type, asText(header.alg) ?? '') +
    identities.reduce((sum, name) => sum + AGAINST[name], 0) +
    Math.min(AGAINST.otherClaims, (foreign.length - identities.length) * AGAINST.otherClaim)
  );
}

/** A sign-in service issues the team's own tokens. A token for a vendor stays that vendor's. */
export const isVendors = ({ confidence, type: { hasNoForm, key } }: Recognition): boolean =>
  confidence === 'sure' && (!hasNoForm || key.isIssuerOnly === true || key.isInHeader === true);

export function recognise(token: Claims, types: readonly TokenType[]): Recognition {
  const builtIn = recogniseAmong(token, types, undefined);
  const teams = types.at(-1)?.isTeams ? recogniseAmong(token, types, true) : undefined;
  if (!teams?.confidence) return builtIn;
  if (!builtIn.confidence) return teams;
  if (isVendors(builtIn)) return { ...builtIn, also: teams.type };
  return builtIn.confidence === 'sure' ? { ...teams, also: builtIn.type } : teams;
}

function recogniseAmong(token: Claims, types: readonly TokenType[], isTeams: true | undefined): Recognition {
  let best = { type: generic, weight: 0 };
  for (const type of types) {
    if (type.isTeams !== isTeams) continue;
    let marked = 0;
    for (const mark of type.marks) marked += mark.weight(token);
    const weight = marked < Math.max(RESEMBLANCE, best.weight) ? 0 : marked - weighAgainst(type, token);
    if (weight > best.weight) best = { type, weight };
  }
  const { type, weight } = best;
  if (weight >= PROBABLE) return { type, confidence: weight >= SURE ? 'sure' : 'probable' };
  return { type: generic, resembles: weight >= RESEMBLANCE ? type : undefined };
}

/** Completes "because …". It is empty when nothing marks the token. */
export function reasonsFor(type: TokenType, token: Claims): string {
  const reasons = type.marks.filter((mark) => mark.weight(token) > 0).map(({ says }) => says);
  const had = reasons.filter((reason) => reason.startsWith(HAS));
  const members = allOf(had.map((reason) => reason.slice(HAS.length)));
  return [members && HAS + members, ...reasons.filter((reason) => !had.includes(reason))].filter(Boolean).join('; ');
}
