import { endsLikeBase64, fromCutBase64, utf8 } from '../basics/bytes';
import { fits, isTooSmall, type Key } from '../keys/key';
import { hasFinding, hasUnknownExtension, type Token } from '../token/token';
import type { Algorithm } from '../vocabulary/algorithms';
import { verifiesRaw } from './primitives';
import { verifiesStrictly } from './verify-strictly';

export interface Signer {
  key: Key;
  /** False when the signature is this key's, but a standard verifier rejects the token or the key first. */
  isValid: boolean;
}

/** The keys that could have signed, with the one that `kid` names first. */
export function candidatesFor(token: Token, algorithm: Algorithm, keys: Key[]): Key[] {
  return keys
    .filter((key) => fits(key, algorithm))
    .sort((a, b) => Number(isNamedBy(token, b)) - Number(isNamedBy(token, a)));
}

export const isNamedBy = ({ header }: Token, { kid }: Key): boolean => kid !== undefined && kid === header.object.kid;

/** Where jose gives up before it looks at the signature. */
const isRejectedOnPrinciple = ({ header, flattened }: Token, key: Key) =>
  isTooSmall(key) || key.isSwapped === true || hasUnknownExtension(header.object) || flattened !== undefined;

export async function findSigner(token: Token, algorithm: Algorithm, candidates: Key[]): Promise<Signer | undefined> {
  const [header, payload, signature = ''] = token.segments;
  if (token.segments.length !== 3 || hasFinding(token, 'token-not-base64url') || !endsLikeBase64(signature))
    return undefined;
  for (const key of candidates) {
    if (await verifiesStrictly(token, algorithm, key)) return { key, isValid: true };
    if (!isRejectedOnPrinciple(token, key)) continue;
    const signed = { algorithm, key, input: utf8(`${header}.${payload}`), signature: fromCutBase64(signature) };
    if (await verifiesRaw(signed)) return { key, isValid: false };
  }
  return undefined;
}
