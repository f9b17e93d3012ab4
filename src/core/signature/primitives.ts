import { CompactSign, type CompactJWSHeaderParameters } from 'jose';
import { toBase64url, utf8, type Bytes } from '../basics/bytes';
import { stringify, type JsonObject } from '../basics/json';
import { isSecret, isTooSmall, publicMaterial, secretBytes, type Key } from '../keys/key';
import { signingInput } from '../token/signing-input';
import type { Algorithm } from '../vocabulary/algorithms';

/** A signature with all that goes into checking it. */
export interface Signed {
  algorithm: Algorithm;
  key: Key;
  input: Bytes;
  signature: Bytes;
  /** For PSS, when it is not the hash's length as JWS demands. */
  saltLength?: number;
}

const WEB_CRYPTO_NAMES = { HS: 'HMAC', RS: 'RSASSA-PKCS1-v1_5', PS: 'RSA-PSS', ES: 'ECDSA', Ed: 'Ed25519' };

export const hashName = (bits: number): string => (bits === 160 ? 'SHA-1' : `SHA-${bits}`);

export const digest = async (bits: number, data: Bytes): Promise<Bytes> =>
  new Uint8Array(await crypto.subtle.digest(hashName(bits), data));

const parametersOf = ({ name, family, hashBits, crv }: Algorithm, saltLength = hashBits / 8) => ({
  name: family === 'ML' ? name : WEB_CRYPTO_NAMES[family],
  hash: hashName(hashBits),
  namedCurve: crv,
  saltLength,
});

function importKey(key: Key, algorithm: Algorithm, usage: 'sign' | 'verify'): Promise<CryptoKey> {
  const parameters = parametersOf(algorithm);
  if (!isSecret(key))
    return crypto.subtle.importKey(
      'jwk',
      usage === 'sign' ? key.material : publicMaterial(key.material),
      parameters,
      false,
      [usage],
    );
  // WebCrypto refuses an empty secret. HMAC pads secrets with zeros, so one zero byte is the same secret.
  const bytes = secretBytes(key);
  return crypto.subtle.importKey('raw', bytes.length > 0 ? bytes : new Uint8Array(1), parameters, false, [usage]);
}

// A log scan verifies thousands of tokens with one key.
const imported = new WeakMap<Key, Map<string, Promise<CryptoKey>>>();

export function verifierFor(key: Key, algorithm: Algorithm): Promise<CryptoKey> {
  const byAlgorithm = imported.get(key) ?? new Map<string, Promise<CryptoKey>>();
  const verifier = byAlgorithm.get(algorithm.name) ?? importKey(key, algorithm, 'verify');
  imported.set(key, byAlgorithm.set(algorithm.name, verifier));
  return verifier;
}

/** Straight on WebCrypto, for what jose refuses on principle: small keys, and faulty signatures under diagnosis. */
export async function verifiesRaw({ algorithm, key, input, signature, saltLength }: Signed): Promise<boolean> {
  try {
    return await crypto.subtle.verify(
      parametersOf(algorithm, saltLength),
      await verifierFor(key, algorithm),
      signature,
      input,
    );
  } catch {
    return false;
  }
}

export async function signRaw(algorithm: Algorithm, key: Key, input: Bytes): Promise<Bytes> {
  return new Uint8Array(
    await crypto.subtle.sign(parametersOf(algorithm), await importKey(key, algorithm, 'sign'), input),
  );
}

/** Signs the payload's text as it stands, so that digits and order are kept. */
export async function signToken(header: JsonObject, payload: string, algorithm: Algorithm, key: Key): Promise<string> {
  if (isTooSmall(key) || header.crit !== undefined || JSON.stringify(header) !== stringify(header)) {
    const input = signingInput(header, payload);
    return `${input}.${toBase64url(await signRaw(algorithm, key, utf8(input)))}`;
  }
  return new CompactSign(utf8(payload))
    .setProtectedHeader(header as CompactJWSHeaderParameters)
    .sign(await importKey(key, algorithm, 'sign'));
}
