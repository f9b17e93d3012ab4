// Node 20 has no ML-DSA. e2e/ml-dsa.spec.js signs and verifies, in a browser that has.
import { randomBytes } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, keyPair, mint, NOW } from '../../testing/mint.js';
import { hasMlDsa } from '../keys/web-crypto';

const canCompute = await hasMlDsa();

describe.each([
  ['ML-DSA-44', 1312, 2420, '11'],
  ['ML-DSA-65', 1952, 3309, '12'],
  ['ML-DSA-87', 2592, 4627, '13'],
])('%s', (alg, keyBytes, signatureBytes, oidEnd) => {
  const token = [JSON.stringify({ alg }), JSON.stringify({ exp: NOW + 9 }), randomBytes(signatureBytes)]
    .map(base64url)
    .join('.');
  const pub = randomBytes(keyBytes);
  const jwk = { kty: 'AKP', alg, kid: 'a', pub: base64url(pub) };
  const sized = (more) => (keyBytes + more).toString(16).padStart(4, '0');
  const head = Buffer.from(`3082${sized(18)}300b06096086480165030403${oidEnd}0382${sized(1)}00`, 'hex');
  const pem = `-----BEGIN PUBLIC KEY-----\n${Buffer.concat([head, pub]).toString('base64')}\n-----END PUBLIC KEY-----`;

  it('is quiet with no key, and a cut signature is seen', async () => {
    expect(await judge(token)).toMatchObject({ signature: 'unchecked', findings: [] });
    expect((await judge(token.slice(0, -40))).errors).toEqual(['token-truncated']);
  });

  it.skipIf(canCompute)('is left unchecked where the algorithm is missing, and the message says so', async () => {
    for (const key of [JSON.stringify(jwk), JSON.stringify({ keys: [jwk] }), pem])
      expect(await judge(token, key)).toMatchObject({
        signature: 'unchecked',
        findings: [{ message: expect.stringContaining('this browser or Node.js does not have') }],
      });
  });

  it('names a key that is cut short or of another kind', async () => {
    const cut = JSON.stringify({ ...jwk, pub: base64url(pub.subarray(1)) });
    expect((await judge(token, cut)).first.message).toContain(`exactly ${keyBytes}`);
    expect((await judge(token, keyPair('p256').publicPem)).first.message).toContain(`needs an ${alg} key`);
  });

  it('does not keep the other keys of its set from verifying', async () => {
    const { privateKey, publicJwk } = keyPair('p256');
    const set = JSON.stringify({ keys: [jwk, { ...publicJwk, kid: 'b' }] });
    expect(await judge(mint({ exp: NOW + 9 }, privateKey, { alg: 'ES256', kid: 'b' }), set)).toMatchObject({
      signature: 'valid',
      errors: [],
    });
  });
});
