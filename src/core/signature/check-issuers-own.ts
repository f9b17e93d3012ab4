import { fromCutBase64, toBase64url, utf8 } from '../basics/bytes';
import { asText } from '../basics/json';
import type { Key } from '../keys/key';
import type { Token } from '../token/token';
import type { Algorithm } from '../vocabulary/algorithms';
import { candidatesFor, findSigner, isNamedBy } from './find-signer';
import { digest, verifiesRaw } from './primitives';

/** Some issuers sign a token with the SHA-256 of the header's nonce in the nonce's place. */
async function hasHashedNonce({ header, segments }: Token, algorithm: Algorithm, key: Key): Promise<boolean> {
  const nonce = asText(header.object.nonce);
  if (!nonce) return false;
  const signed = header.text.replace(`"${nonce}"`, `"${toBase64url(await digest(256, utf8(nonce)))}"`);
  const input = utf8(`${toBase64url(utf8(signed))}.${segments[1]}`);
  return verifiesRaw({ algorithm, key, input, signature: fromCutBase64(segments[2] ?? '') });
}

/**
 * Whether it is as the token says, and this is no key to check it with. A forger can write the same claims,
 * so the token gets the usual check when a key verifies it, or when its kid names one that did not sign it.
 */
export async function isForIssuerToCheck(token: Token, algorithm: Algorithm, keys: Key[]): Promise<boolean> {
  const candidates = candidatesFor(token, algorithm, keys);
  if (await findSigner(token, algorithm, candidates)) return false;
  const named = keys.find((key) => isNamedBy(token, key));
  return !named || hasHashedNonce(token, algorithm, named);
}
