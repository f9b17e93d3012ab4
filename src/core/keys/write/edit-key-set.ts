import { isObject, pretty, without, type Json, type JsonObject } from '../../basics/json';
import { algFits, certificateMatches, isForSigning } from '../check/check-published-jwk';
import {
  haveSamePublicKey,
  isSecret,
  isTooSmall,
  LABELS,
  nameKey,
  publicMaterial,
  PUBLISHABLE_MEMBERS,
  type Key,
} from '../key';
import type { KeyReading } from '../key-reading';
import { entriesOf } from '../read/read-key-set';
import { kidOf, publicJwk, thumbprint } from './export-key';

/** A set that has passed its checks, written anew: nothing else of the pasted text comes along. */
export function publicKeySet({ json = null }: Pick<KeyReading, 'json'>): string {
  const publicPart = (jwk: JsonObject) =>
    Object.fromEntries(Object.entries(jwk).filter(([name]) => PUBLISHABLE_MEMBERS.includes(name)));
  return pretty({ keys: entriesOf(json).entries.filter(isObject).map(publicPart) });
}

async function fixJwk(jwk: JsonObject, key: Key, takenKids: Set<Json>): Promise<JsonObject> {
  let labels: JsonObject = Object.fromEntries(Object.entries(jwk).filter(([name]) => LABELS.includes(name)));
  if (!algFits(jwk, key)) labels = without(labels, 'alg');
  if (!certificateMatches(jwk, key)) labels = without(labels, 'x5c', 'x5t', 'x5t#S256');
  if (labels.key_ops !== undefined && isForSigning(jwk)) labels.key_ops = ['verify'];
  const slot = JSON.stringify([key.material.kty, key.material.crv, key.kid]);
  labels.kid = key.kid && !takenKids.has(slot) ? key.kid : await thumbprint(key);
  takenKids.add(slot);
  return { ...(publicMaterial(key.material) as JsonObject), ...labels };
}

async function entriesIn({ json, keys }: KeyReading): Promise<Json[]> {
  return json === undefined
    ? Promise.all(keys.filter((key) => !isSecret(key)).map(publicJwk))
    : entriesOf(json).entries;
}

function whyLeftOut(key: Key | undefined, kept: Key[]): string | undefined {
  if (!key) return 'it cannot be read here';
  if (isSecret(key)) return 'a shared secret cannot be published';
  if (isTooSmall(key)) return 'it is too small';
  return kept.some((other) => other.kid === key.kid && haveSamePublicKey(other, key))
    ? 'it is in the JWKS twice'
    : undefined;
}

/** The public set with every fault fixed that can be, and a sentence for each key that had to go. */
export async function mendKeySet(reading: KeyReading): Promise<{ text: string; leftOut: string[] }> {
  const fixed: JsonObject[] = [];
  const kept: Key[] = [];
  const leftOut: string[] = [];
  const takenKids = new Set<Json>();
  for (const [index, entry] of (await entriesIn(reading)).entries()) {
    const key = reading.keys.find((candidate, position) => (candidate.index ?? position) === index);
    const reason = whyLeftOut(key, kept);
    if (reason) leftOut.push(`${nameKey({ index, kid: key?.kid })} was left out: ${reason}.`);
    if (reason || !key || !isObject(entry)) continue;
    kept.push(key);
    fixed.push(await fixJwk(entry, key, takenKids));
  }
  return { text: pretty({ keys: fixed }), leftOut };
}

const withEntries = ({ json }: KeyReading, keys: Json[]) =>
  pretty(isObject(json) && Array.isArray(json.keys) ? { ...json, keys } : { keys });

/** Another key in the set has this key's kid. */
export const isKidTaken = ({ keys }: KeyReading, key: Key): boolean =>
  key.kid !== undefined && keys.some((other) => other.kid === key.kid && !haveSamePublicKey(other, key));

export const kidToPublish = (reading: KeyReading, key: Key): Promise<string> =>
  isKidTaken(reading, key) ? thumbprint(key) : kidOf(key);

/** Adds the public half only, under a kid of its own. The other entries stay as they were written. */
export const addKey = async (reading: KeyReading, key: Key): Promise<string> =>
  withEntries(reading, [
    ...(await entriesIn(reading)),
    await publicJwk({ ...key, kid: await kidToPublish(reading, key) }),
  ]);

export const removeKey = async (reading: KeyReading, index: number): Promise<string> =>
  withEntries(reading, (await entriesIn(reading)).toSpliced(index, 1));

/** One key as text for another key field, private members and kid included. */
export const keyAsText = ({ material, kid, alg }: Key): string =>
  JSON.stringify({ ...material, kid, alg: alg ?? material.alg }, null, 2);
