import { calculateJwkThumbprint } from 'jose';
import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { keyPair, mint, newSecret, NOW } from '../../testing/mint.js';
import { soundToken } from '../../testing/sound-tokens.js';

const holder = keyPair('p256');
const other = keyPair('p256', 'other');
const proofWith = (jwk) => soundToken('dpop', {}, { header: { jwk } }).token;

it('never calls a proof valid for its own key, and gives that key’s thumbprint', async () => {
  const report = await judge(proofWith(holder.publicJwk));
  expect(report).toMatchObject({ signature: 'unchecked', errors: [], warnings: [], signer: undefined });
  expect(report.first.message).toContain(await calculateJwkThumbprint(holder.publicJwk));
});

it.each([
  ['another key', other.publicJwk, 'signature-mismatch'],
  ['the private key', holder.privateJwk, 'jwk-private-member@jwk'],
  ['a key of another kind', keyPair('rsa').publicJwk, 'claim-value@jwk'],
  ['the key as text', JSON.stringify(holder.publicJwk), 'claim-value@jwk'],
  ['half a key', { ...holder.publicJwk, y: undefined }, 'claim-value@jwk'],
])('refuses a proof whose header holds %s, even if the key given verifies it', async (_, jwk, error) => {
  for (const key of ['', holder.publicPem])
    expect(await judge(proofWith(jwk), key)).toMatchObject({ signature: 'invalid', errors: [error] });
});

it('holds a proof against a key that is given', async () => {
  expect((await judge(proofWith(holder.publicJwk), holder.publicPem)).signature).toBe('valid');
  expect((await judge(proofWith(holder.publicJwk), other.publicPem)).signature).toBe('invalid');
});

it('takes no shared secret from a proof’s header', async () => {
  const secret = newSecret();
  const header = { typ: 'dpop+jwt', alg: 'HS256', jwk: { kty: 'oct', k: Buffer.from(secret).toString('base64url') } };
  const report = await judge(mint({ jti: 'j', htm: 'GET', htu: 'https://shop.test/', iat: NOW }, secret, header));
  expect([report.signature, report.errors]).toEqual(['unchecked', ['alg-not-allowed@alg']]);
});
