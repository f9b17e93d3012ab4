import { asText, isObject, without, type Json, type JsonObject } from '../basics/json';
import type { KeyReading } from '../keys/key-reading';
import type { SecretEncoding } from '../vocabulary/secret-forms';
import { gateFor } from '../gate/gate';
import { CERTIFICATE_HASHES, namesCertificate } from '../rules/thumbprints';
import type { Draft } from '../sign/draft';
import { isFreeForm, UNKNOWN_KID } from '../sign/form';
import { secretInUse } from '../sign/secret-in-use';
import { algorithmNamed, type Algorithm } from '../vocabulary/algorithms';
import { ruleFor } from '../token-types/rules-of';
import type { TokenRoute, TokenType } from '../token-types/token-type';
import { accessCautions, sampleCautions, teamCautions } from './cautions';
import { parametersOf, settingsOf, type Setting } from './inputs';
import { snakeCase } from './names';

/** What the code works out when it runs. */
export type Computed = 'start' | 'end' | 'random-id' | 'thumbprint';

export type Value =
  { literal: Json } | { computed: Computed } | { parameter: string } | { setting: string } | { members: Member[] };

export type Member = { name: string } & Value;

/** A function that the code exports. */
export interface Signer {
  name: string;
  claims: Member[];
}

/** How to make a form's token, in no language yet. It holds nothing of the key but its kind. */
export interface Recipe {
  algorithm: Algorithm;
  keyVariable: string;
  /** Undefined for a private key, which is read as PEM. */
  encoding?: SecretEncoding;
  /** All that the environment must hold, the key first. */
  settings: Setting[];
  /** Every signer takes all of these, as text. */
  parameters: string[];
  header: Member[];
  /** The second, if there is one, is for the other party to a session. */
  signers: [Signer, ...Signer[]];
  /** The claims that come from parameters and settings, so that the form's own values do not matter. */
  suppliedClaims: string[];
  route?: TokenRoute;
  cautions: string[];
  backdate: number;
  lifetime: number;
}

const leavesOf = (members: Member[]): Member[] =>
  members.flatMap((given) => ('members' in given ? leavesOf(given.members) : given));

export const valuesIn = ({ header, signers }: Recipe): Member[] =>
  leavesOf([...header, ...signers.flatMap(({ claims }) => claims)]);

export const computes = (recipe: Recipe, ...wanted: Computed[]): boolean =>
  valuesIn(recipe).some((given) => 'computed' in given && wanted.includes(given.computed));

interface Slot {
  path: string[];
  value: Value;
}

/** The object's members, with each slot's value in its place. */
function membersOf(object: JsonObject, slots: Slot[]): Member[] {
  const names = new Set([...Object.keys(object), ...slots.flatMap(({ path }) => path.slice(0, 1))]);
  return [...names].map((name) => {
    const literal = object[name] ?? null;
    const inside = slots.filter(({ path }) => path[0] === name).map((slot) => ({ ...slot, path: slot.path.slice(1) }));
    const own = inside.find(({ path }) => path.length === 0);
    if (own) return { name, ...own.value };
    if (inside.length === 0) return { name, literal };
    return { name, members: membersOf(isObject(literal) ? literal : {}, inside) };
  });
}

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

/** Each party has a function of its own, so that the role is never an argument. */
function signersOf(type: TokenType, claims: JsonObject, slots: Slot[]): Recipe['signers'] {
  if (!type.companion) return [{ name: 'sign_token', claims: membersOf(claims, slots) }];
  const { label, roleClaim, role, omits } = type.companion;
  const first = ruleFor(type, roleClaim)?.choices?.find(({ value }) => value !== role);
  const signer = (party: string, partysRole: Json, own: JsonObject) => ({
    name: snakeCase(`sign ${party} token`),
    claims: membersOf({ ...own, [roleClaim]: partysRole }, slots),
  });
  return [signer(first?.label ?? '', first?.value ?? null, claims), signer(label, role, without(claims, ...omits))];
}

/** The code derives a kid that is the key's thumbprint. Any other comes from the environment. */
function kidOf(type: TokenType, { header }: Draft, { kty }: Algorithm, thumbprint?: string) {
  const { kid } = header;
  if (kid === undefined) return type.headerRules?.kid?.need === 'required' ? 'setting' : undefined;
  if (typeof kid !== 'string') return undefined;
  // The JDK cannot find the public half of an Ed25519 key.
  return (kid === thumbprint || kid === UNKNOWN_KID) && (kty === 'RSA' || kty === 'EC') ? 'thumbprint' : 'setting';
}

/** The recipe, or a sentence on why there is none. `thumbprint` is that of the form's key. */
export function recipeFor(
  type: TokenType,
  draft: Draft,
  reading: KeyReading,
  encoding: SecretEncoding,
  thumbprint?: string,
): Recipe | string {
  const { header, claims, stamped, faults, backdate = 0, lifetime = 0 } = draft;
  const algorithm = algorithmNamed(header.alg);
  if (faults.length > 0) return 'The code appears once every field can be read.';
  if (algorithm?.family === 'ML') return 'There is no code for ML-DSA: few servers’ libraries have it yet.';
  if (!algorithm) return 'The code needs an algorithm that signs. Choose one in the header.';
  if (gateFor(reading).holdsKey([header, claims, draft.variables.map(({ name }) => name)]))
    return 'A field holds the secret or private key itself, and the code must not. Take it out.';

  const lacked = lackedFromKey(type, draft);
  if (lacked) return `The code appears once the form has ${lacked}.`;

  const prefix = isFreeForm(type) ? 'JWT' : type.id.toUpperCase().replaceAll('-', '_');
  const isHmac = algorithm.family === 'HS';
  const keyVariable = `${prefix}_${isHmac ? 'SECRET' : 'PRIVATE_KEY'}`;
  // A secret that came as a JWK is its k.
  const readAs = secretInUse(reading)?.encoding ?? (reading.json === undefined ? encoding : 'base64url');
  const kid = kidOf(type, draft, algorithm, thumbprint);
  const kidSetting = { name: `${prefix}_KID`, holds: 'The key’s kid', value: asText(header.kid) };
  const kidValue: Value = kid === 'thumbprint' ? { computed: kid } : { setting: kidSetting.name };
  const parameters = parametersOf(type, draft);
  const settings = settingsOf(type, draft, prefix);
  const suppliedClaims = [...parameters, ...settings].map(({ path }) => path.join('.'));
  return {
    algorithm,
    keyVariable,
    encoding: isHmac ? readAs : undefined,
    settings: [
      { name: keyVariable, holds: isHmac ? `The secret, as ${readAs}` : 'The private key, as unencrypted PEM' },
      ...(kid === 'setting' ? [kidSetting] : []),
      ...settings.filter(({ name }, index) => settings.findIndex((other) => other.name === name) === index),
    ],
    parameters: [...new Set(parameters.map(({ name }) => name))],
    header: membersOf(header, kid ? [{ path: ['kid'], value: kidValue }] : []),
    signers: signersOf(type, claims, [
      ...stamped.map((name) => ({ path: [name], value: { computed: stampOf(name, type) } })),
      ...settings.map(({ path, name }) => ({ path, value: { setting: name } })),
      ...parameters.map(({ path, name }) => ({ path, value: { parameter: name } })),
    ]),
    suppliedClaims,
    route: type.serverCode?.route,
    cautions: type.isTeams
      ? teamCautions(type, draft, suppliedClaims)
      : [...accessCautions(type, draft), ...sampleCautions(type, draft)],
    backdate,
    lifetime,
  };
}
