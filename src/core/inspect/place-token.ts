import { member, type JsonObject } from '../basics/json';
import type { Catalogue, Environment } from '../catalogue/catalogue';
import { meets, mismatch } from '../diagnosis/mismatch';
import type { KeyInput } from '../keys/key-reading';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { orList, phrase, quote } from '../vocabulary/phrase';
import type { Given } from './given';
import type { KeyResult, Origin } from './report';
import type { Subject } from './subject';

const MISMATCH = { code: 'environment-mismatch' } as const;
const ONE_ENVIRONMENT = 'Make the signer take its key and its settings from one environment.';

const messages = defineMessages('environment', {
  sentElsewhere: {
    ...MISMATCH,
    message: '{{claim}} is {{value}}, which marks {{own}}. The token was sent to {{target}}.',
    remedy: 'Get a token from {{target}}, or send this one to {{own}}.',
  },
  mixed: {
    ...MISMATCH,
    message: '{{claim}} is {{value}}, which marks {{own}}, but the token is for {{target}}.',
    remedy: ONE_ENVIRONMENT,
  },
  otherValue: {
    ...MISMATCH,
    message: '{{claim}} is {{value}}. The tokens of {{target}} have {{wanted}}.',
    remedy: 'Get a token from {{target}}.',
  },
  otherKey: {
    ...MISMATCH,
    message: 'The token is for {{target}}, but it is signed with a key of {{signer}}.',
    remedy: ONE_ENVIRONMENT,
  },
  notItsKey: {
    ...MISMATCH,
    message: 'The key that you entered verifies the token, but the keys of {{target}} in the profile do not.',
    remedy: 'Check which environment that key is from. If {{target}} has a new key, update the profile.',
  },
  found: {
    code: 'environment-found',
    message: 'In the profile {{profile}}, this is a token of {{own}}.{{keys}}',
    remedy: '{{remedy}}',
  },
  unknown: {
    code: 'environment-unknown',
    message: 'The profile {{profile}} has the environments {{all}}, and nothing shows which this token is from.',
    remedy: 'Check its claims against theirs, or say where it was sent {{@environment}}.',
  },
});

/** What a profile adds to one token's report. */
export interface Placement {
  origin: Origin;
  findings: Finding[];
  /** The check with the environment's keys, for when the user gave none. */
  keyResult?: KeyResult;
}

const unmet = (environment: Environment, claims: JsonObject) =>
  environment.claims.filter(([name, values]) => !meets(name, values, claims));

/** An environment with keys only fits any claims, so it counts only where no other's claims mark the token. */
function fittedBy(claims: JsonObject, all: Environment[]): Environment[] {
  const fitting = all.filter((each) => unmet(each, claims).length === 0);
  const marked = fitting.filter((each) => each.claims.length > 0);
  return marked.length > 0 ? marked : fitting;
}

/** The one environment that has more of the token's claims than any other. */
function nearest(all: Environment[], claims: JsonObject): Environment[] {
  // The issuer tells more than an audience, which several environments share.
  const scores = all.map((each) =>
    each.claims.reduce((sum, [name, values]) => sum + (meets(name, values, claims) ? (name === 'iss' ? 2 : 1) : 0), 0),
  );
  const best = all.filter((_, index) => scores[index] === Math.max(1, ...scores));
  return best.length === 1 ? best : [];
}

/** `own` is the environment that all of the token's claims fit. */
function checkClaims(claims: JsonObject, target: Environment | string, all: Environment[], own?: Environment) {
  const name = typeof target === 'string' ? target : target.name;
  const [claim, wanted = []] = (typeof target === 'string' ? own?.claims : unmet(target, claims))?.[0] ?? [];
  if (claim === undefined) return undefined;
  const value = member(claims, claim);
  const params = { claim, value: value === undefined ? phrase('missing') : quote(value), target: name };
  const marks = (each: Environment) =>
    each.claims.some(([other, values]) => other === claim && meets(claim, values, claims));
  if (own && marks(own)) return messages.sentElsewhere({ ...params, own: own.name }, { path: claim });
  const other = all.find(marks);
  if (other) return messages.mixed({ ...params, own: other.name }, { path: claim });
  if (claim === 'iss' || claim === 'aud') return mismatch(claim, wanted, claims);
  return messages.otherValue({ ...params, wanted: orList(wanted.map((each) => quote(each))) }, { path: claim });
}

type Verify = (key: KeyInput) => Promise<KeyResult>;

/** The first of these environments whose keys verify the token, or else the first that has keys. */
async function verifyIn(environments: Environment[], verify: Verify) {
  let first: { environment: Environment; result: KeyResult } | undefined;
  for (const environment of environments) {
    const result = environment.key && (await verify(environment.key));
    if (result?.signature.state === 'valid') return { environment, result, isValid: true };
    first ??= result && { environment, result };
  }
  return first && { ...first, isValid: false };
}

function describe(profile: string, { name, key, jwksUri }: Environment, isVerified: boolean, hasKey: boolean): Finding {
  const isToFetch = !hasKey && !key && jwksUri !== undefined;
  return messages.found({
    profile,
    own: name,
    keys: phrase(isVerified ? ' That environment’s key verifies it.' : ' Only its claims say so.'),
    remedy: isToFetch
      ? phrase('To verify it, get the keys at {{address}} {{@fetchKeys}}.', { address: jwksUri })
      : phrase('If it was sent to another environment, say so {{@environment}}.'),
  });
}

/** Finds the token's environment, and verifies it with that one's keys. `entered` is the check with the user's key. */
export async function placeToken(
  { pasted, type }: Subject,
  { environment: chosen, isWithheld }: Given,
  { name: profile, environments }: NonNullable<Catalogue['profile']>,
  verify: Verify,
  entered?: KeyResult,
): Promise<Placement | undefined> {
  const all = pasted.payload.isWhole ? environments.filter(({ typeId }) => typeId === type.id) : [];
  if (all.length === 0) return type.isTeams ? { origin: { profile }, findings: [] } : undefined;
  const claims = pasted.payload.object;
  const fitting = fittedBy(claims, all);
  const byClaims = fitting.length > 0 ? fitting : nearest(all, claims);
  const targets = chosen === undefined ? byClaims : all.filter(({ name }) => name === chosen);

  const canVerify = !isWithheld && !pasted.isRedacted;
  const here = canVerify ? await verifyIn(targets, verify) : undefined;
  const others = canVerify && !here?.isValid ? all.filter((each) => !targets.includes(each)) : [];
  const elsewhere = await verifyIn(others, verify);
  const signer = [here, elsewhere].find((each) => each?.isValid)?.environment;
  const target = here?.environment ?? targets[0];

  // With claims that fit no environment, the key still shows which one's they should be.
  const sentTo = target ?? chosen ?? signer;
  const ofClaims = sentTo === undefined ? undefined : checkClaims(claims, sentTo, all, fitting[0]);
  const targetName = target?.name ?? chosen;
  const ofKey =
    targetName !== undefined && elsewhere?.isValid
      ? // Keys that have not been fetched may include that one.
        messages.otherKey(
          { target: targetName, signer: elsewhere.environment.name },
          { certainty: here ? undefined : 'likely' },
        )
      : here?.result.signature.state === 'invalid' &&
        entered?.signature.state === 'valid' &&
        messages.notItsKey({ target: here.environment.name });
  // A whole token of another environment is one fault, and its key follows from that.
  const faults =
    ofClaims?.code === 'environment-mismatch'
      ? [ofClaims]
      : [ofClaims, ofKey].filter((each) => typeof each === 'object');

  const possible = byClaims.length > 1 ? byClaims.filter((each) => each === signer || each.name === chosen) : byClaims;
  const own = possible.find((each) => each === signer) ?? possible[0] ?? signer;
  const note = own
    ? describe(profile, own, own === signer, entered?.signature.state === 'valid')
    : messages.unknown({ profile, all: { items: all.map(({ name }) => name), joint: 'and' } });
  const checked = here?.result ?? (targetName === undefined && signer ? elsewhere?.result : undefined);
  const isExplained =
    checked === here?.result && (elsewhere?.isValid === true || ofClaims?.code === 'environment-mismatch');
  return {
    origin: {
      profile,
      environment: own?.name,
      jwksUri: (target ?? own)?.jwksUri,
      usesItsKeys: !entered && checked !== undefined,
    },
    findings: faults.some(({ code }) => code === 'environment-mismatch') ? faults : [...faults, note],
    keyResult:
      checked && isExplained && !here?.isValid
        ? { ...checked, signature: { state: checked.signature.state, findings: [] } }
        : checked,
  };
}
