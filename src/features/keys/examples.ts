import { pretty } from '@/core/basics/json';
import { pkcs8Pem, publicJwk, publicJwks } from '@/core/keys/write/export-key';
import { generateKey } from '@/core/keys/write/generate';

const newKey = () => generateKey({ alg: 'ES256' });

async function leakingJwks(): Promise<string> {
  const key = await newKey();
  return pretty({ keys: [{ ...(await publicJwk(key)), kid: 'test-1', d: key.material.d ?? '' }] });
}

const jwksWith = async (...kids: string[]) =>
  publicJwks(await Promise.all(kids.map(async (kid) => ({ ...(await newKey()), kid }))));

/** Each makes new keys, so that nobody else has them. */
export const KEY_EXAMPLES: [name: string, make: () => Promise<string>][] = [
  ['A JWKS that leaks its private key (d)', leakingJwks],
  ['A JWKS with the same kid twice', () => jwksWith('test-1', 'test-1')],
  ['A JWKS that is ready to publish', () => jwksWith('test-1', 'test-2')],
  ['A PEM private key to convert', async () => pkcs8Pem(await newKey())],
];
