import { fromCutBase64, toHex } from '../basics/bytes';
import { asNumber, asText, isObject, kindOf, member, valuesOf, type JsonObject } from '../basics/json';
import { formatUtc } from '../basics/time';
import { claimOf, type Rejection } from '../evidence/errors/read-rejections';
import { timesOf } from '../evidence/errors/rejection-times';
import type { Topic } from '../evidence/errors/verifier';
import { phrase, quote, type Phrase } from '../vocabulary/phrase';
import { claimsIn, type Facts } from './facts';
import { meets } from './mismatch';

/** What the error message quotes of the token must be this token's. */
export function quotesAnotherToken(facts: Facts): Phrase | undefined {
  const { rejection } = facts;
  const { got = [], kid = [], thumbprint = [] } = rejection.values;
  const claims = claimsIn(facts);
  const claim = claimOf(rejection) ?? '';
  const { foreign } = timesOf(rejection, claims);
  if (foreign) {
    const own = asNumber(claims[foreign.claim]);
    return phrase('Its token has {{claim}} {{other}}, and this one has {{own}}.', {
      claim: foreign.claim,
      other: formatUtc(foreign.seconds),
      own: own === undefined ? 'none' : formatUtc(own),
    });
  }
  const has = (name: string, value: string) =>
    phrase('Its token has the {{name}} {{value}}, which is not this one’s.', { name, value: quote(value, name) });
  if (kid[0] && kid[0] !== claims.kid) return has('kid', kid[0]);
  const values = valuesOf(claims, claim);
  // A team's message names one whole value, and tenant eu-1 is not eu-12.
  const isExact = rejection.verifier.isTeams && values.length === 1;
  if (got[0] && !(isExact ? values[0] === got[0] || values[0] === got.join(', ') : values.join(' ').includes(got[0])))
    return has(claim, got[0]);
  // A thumbprint of the wrong length is a fault of its own, and the verifier prints it garbled.
  const x5t = toHex(fromCutBase64(asText(claims.x5t) ?? ''));
  return thumbprint[0]?.length === x5t.length && thumbprint[0].toLowerCase() !== x5t
    ? phrase('Its token names a different certificate than this one’s x5t does.')
    : undefined;
}

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  array: 'a list',
  object: 'an object',
  bool: 'a boolean',
};

const lacks = (name: string) => phrase('This token has no {{name}}.', { name });

export const SCOPE_CLAIMS = ['scope', 'scp', 'scopes', 'roles', 'permissions'];

type Contradiction = (rejection: Rejection, claims: JsonObject) => Phrase | false | undefined;

const hasTheValue: Contradiction = (rejection, claims) => {
  const claim = claimOf(rejection) ?? '';
  return (
    meets(claim, rejection.values.expected ?? [], claims) &&
    phrase('This token has exactly the {{claim}} that it expects.', { claim })
  );
};

const CONTRADICTIONS: Partial<Record<Topic, Contradiction>> = {
  audience: hasTheValue,
  issuer: hasTheValue,
  'claim-value': hasTheValue,
  setup: ({ message: { claim } }, claims) => claim !== undefined && !(claim in claims) && lacks(claim),
  expired: (_, claims) => !('exp' in claims || 'iat' in claims) && lacks('exp'),
  early: (rejection, claims) =>
    ![claimOf(rejection) ?? 'nbf', 'nbf', 'iat'].some((name) => name in claims) &&
    phrase('This token has neither nbf nor iat.'),
  scope({ values }, claims) {
    const scopesIn = (lists: string[] = []) => lists.flatMap((list) => list.split(' '));
    const needed = scopesIn(values.expected);
    const own = scopesIn(valuesOf(claims, SCOPE_CLAIMS.find((name) => name in claims) ?? ''));
    return (
      needed.length > 0 &&
      needed.every((scope) => own.includes(scope)) &&
      phrase('This token already has the scope that it asks for.')
    );
  },
  'claim-missing'(rejection, claims) {
    // Some verifiers keep their x-… claims inside one claim of their own.
    const isNested = (name: string) =>
      name.startsWith('x-') && Object.values(claims).some((value) => isObject(value) && name in value);
    const name = claimsNamedBy(rejection).find((each) => valuesOf(claims, each).some(Boolean) || isNested(each));
    return name !== undefined && phrase('This token has {{name}}.', { name });
  },
  'claim-type'(rejection, claims) {
    const name = claimOf(rejection) ?? '';
    const value = member(claims, name);
    // With no kind named, it is a registered claim, and the rules would have found a wrong type.
    const isAsSaid = value === undefined || KINDS[rejection.values.kind?.[0] ?? ''] === kindOf(value);
    return !isAsSaid && phrase('In this token {{name}} is {{kind}}.', { name, kind: kindOf(value) });
  },
};

export const claimsNamedBy = (rejection: Rejection): string[] => rejection.values.claims ?? [claimOf(rejection) ?? ''];

/** Why this token could not have given the error message. */
export const contradictsToken = (facts: Facts): Phrase | undefined =>
  (facts.token.payload.isWhole && CONTRADICTIONS[facts.rejection.message.about]?.(facts.rejection, claimsIn(facts))) ||
  undefined;
