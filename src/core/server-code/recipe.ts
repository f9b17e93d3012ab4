import { type Json, type JsonObject } from '../basics/json';
import type { KeyReading } from '../keys/key-reading';
import type { SecretEncoding } from '../vocabulary/secret-forms';
import { gateFor } from '../gate/gate';
import { CERTIFICATE_HASHES, namesCertificate } from '../rules/thumbprints';
import type { Draft } from '../sign/draft';
import { isFreeForm, UNKNOWN_KID } from '../sign/form';
import { secretInUse } from '../sign/secret-in-use';
import { algorithmNamed, type Algorithm } from '../vocabulary/algorithms';
import { ruleFor } from '../token-types/rules-of';
import type { TokenType } from '../token-types/token-type';

/** What the code works out when it runs. */
export type Computed = 'start' | 'end' | 'random-id' | 'kid';

export type Member = { name: string; literal: Json } | { name: string; computed: Computed };

/** How to make a form's token, in no language yet. It holds nothing of the key but its kind. */
export interface Recipe {
  algorithm: Algorithm;
  keyVariable: string;
  kidVariable: string;
  /** Undefined for a private key, which is read as PEM. */
  encoding?: SecretEncoding;
  header: Member[];
  claims: Member[];
  backdate: number;
  lifetime: number;
}

export const computes = ({ header, claims }: Recipe, ...wanted: Computed[]): boolean =>
  [...header, ...claims].some((given) => 'computed' in given && wanted.includes(given.computed));

const membersOf = (object: JsonObject, computedAs: (name: string) => Computed | undefined): Member[] =>
  Object.entries(object).map(([name, literal]) => {
    const computed = computedAs(name);
    return computed ? { name, computed } : { name, literal };
  });

function stampOf(name: string, type: TokenType): Computed {
  const generated = ruleFor(type, name)?.generated ?? name;
  if (generated === 'iat') return 'start';
  return generated === 'exp' ? 'end' : 'random-id';
}

/** The code never computes these, so it would make a token that is rejected. */
function lackedFromKey(type: TokenType, { header, claims }: Draft): string | undefined {
  if (namesCertificate(type) && !Object.keys(CERTIFICATE_HASHES).some((name) => name in header))
    return 'the certificate’s thumbprint';
  return (
    type.claims.find(({ name, fingerprint }) => fingerprint && !(name in claims)) &&
    'the user and the key’s fingerprint'
  );
}

/** The recipe, or a sentence on why there is none. */
export function recipeFor(
  type: TokenType,
  draft: Draft,
  reading: KeyReading,
  encoding: SecretEncoding,
): Recipe | string {
  const { header, claims, stamped, faults, backdate = 0, lifetime = 0 } = draft;
  const algorithm = algorithmNamed(header.alg);
  if (faults.length > 0) return 'The code appears once every field can be read.';
  if (algorithm?.family === 'ML') return 'There is no code for ML-DSA: few servers’ libraries have it yet.';
  if (!algorithm) return 'The code needs an algorithm that signs. Choose one in the header.';
  if (gateFor(reading).holdsKey([header, claims]))
    return 'A field holds the secret or private key itself, and the code must not. Take it out.';

  const lacked = lackedFromKey(type, draft);
  if (lacked) return `The code appears once the form has ${lacked}.`;

  const needsKid = type.headerRules?.kid?.need === 'required';
  const withKid = needsKid ? { ...header, kid: header.kid ?? UNKNOWN_KID } : header;
  const prefix = isFreeForm(type) ? 'JWT' : type.id.toUpperCase().replaceAll('-', '_');
  const isHmac = algorithm.family === 'HS';
  // A secret that came as a JWK is its k.
  const readAs = secretInUse(reading)?.encoding ?? (reading.json === undefined ? encoding : 'base64url');
  return {
    algorithm,
    keyVariable: `${prefix}_${isHmac ? 'SECRET' : 'PRIVATE_KEY'}`,
    kidVariable: `${prefix}_KID`,
    encoding: isHmac ? readAs : undefined,
    header: membersOf(withKid, (name) => (name === 'kid' && withKid.kid === UNKNOWN_KID ? 'kid' : undefined)),
    claims: membersOf(claims, (name) => (stamped.includes(name) ? stampOf(name, type) : undefined)),
    backdate,
    lifetime,
  };
}

/** For a comment in the code, and for the page. */
export function describeEnvironment(recipe: Recipe): string {
  const key = recipe.encoding ? `the secret, as ${recipe.encoding}` : 'the private key, as unencrypted PEM';
  return `${recipe.keyVariable} holds ${key}${computes(recipe, 'kid') ? `, and ${recipe.kidVariable} its kid` : ''}.`;
}
