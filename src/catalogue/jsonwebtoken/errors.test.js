import { promisify } from 'node:util';
import jwt from 'jsonwebtoken';
import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { keyPair, mint, newSecret, NOW } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';
import { issued, testDiagnoses, testThrown } from '../../testing/error-examples.js';

const secret = newSecret();
const rsa = keyPair('rsa');
const signed = (change) => mint({ ...CLAIMS, ...change }, secret);
const verifying =
  (token, options, key = secret) =>
  () =>
    jwt.verify(token, key, { clockTimestamp: NOW, ...options });

testThrown('jsonwebtoken', [
  ['no token', 'no-token', verifying('')],
  ['an object', 'no-token', verifying({})],
  ['the word undefined', 'shape', verifying('undefined')],
  ['“Bearer ” left on', 'shape', verifying(`Bearer ${signed()}`)],
  ['an empty signature', 'shape', verifying(signed().replace(/[\w-]+$/, ''))],
  ['another secret', 'signature', verifying(signed(), {}, newSecret())],
  ['another algorithm', 'algorithm', verifying(signed(), { algorithms: ['HS512'] })],
  ['an expired token', 'expired', verifying(signed({ exp: NOW - 1 }))],
  ['an early token', 'early', verifying(signed({ nbf: NOW + 60 }))],
  ['an old token', 'claim-value', verifying(signed(), { maxAge: 5 })],
  ['exp as text', 'claim-type', verifying(signed({ exp: 'soon' }))],
  ['nbf as text', 'claim-type', verifying(signed({ nbf: 'soon' }))],
  ['another audience', 'audience', verifying(signed(), { audience: ['billing', 'stock'] })],
  ['another issuer', 'issuer', verifying(signed(), { issuer: 'https://other.test' })],
  ['another subject', 'claim-value', verifying(signed(), { subject: 'u18' })],
  ['another jti', 'claim-value', verifying(signed(), { jwtid: 'j1' })],
  ['another nonce', 'claim-value', verifying(signed(), { nonce: 'n1' })],
  ['an empty key', 'no-key', verifying(signed(), {}, '')],
  [
    'a key callback that fails',
    'key-set',
    () => promisify(jwt.verify)(signed(), (_, done) => done(new Error('timeout'))),
  ],
  ['a secret for RS256', 'own-key', verifying(issued(), { algorithms: ['RS256'] })],
  ['a public key for HS256', 'key-type', verifying(signed(), { algorithms: ['HS256'] }, rsa.publicPem)],
  ['signing with no key', 'setup', () => jwt.sign({}, '')],
  ['signing with algorithms', 'setup', () => jwt.sign({}, secret, { algorithms: ['HS256'] })],
  ['signing on another curve', 'key-type', () => jwt.sign({}, keyPair('p256').privateKey, { algorithm: 'ES384' })],
]);

testDiagnoses([
  ['jwt issuer invalid. expected: https://id.shop.test', {}, 'issuer-mismatch@iss', /slash/],
  ['jwt issuer invalid. expected: https://ID.shop.test/', {}, 'issuer-mismatch@iss', /letter case/],
  ['jwt issuer invalid. expected: https://id.staging.shop.test/', {}, 'issuer-mismatch@iss', /environments/],
  ['jwt audience invalid. expected: billing or stock', {}, 'audience-mismatch@aud', /"billing" or "stock"/],
  ['jwt audience invalid. expected: api', { nonce: 'n', at_hash: 'h' }, 'audience-mismatch@aud', /ID token/],
  ['Error: secretOrPublicKey must be an asymmetric key when using RS256', {}, 'verifier-setup', /line breaks/],
  ['JsonWebTokenError: invalid algorithm', {}, 'alg-not-allowed@alg', /algorithms/],
]);

it('sees a key pair’s token verified with a client secret', async () => {
  const signed = mint(CLAIMS, keyPair('rsa').privateKey, { alg: 'RS256' });
  const withKey = async (name) => (await judge(`${signed}\njwt.verify(token, ${name})\ninvalid algorithm`)).errors;
  expect(await withKey('clientSecret')).toEqual(['verifier-setup']);
  expect(await withKey('publicKey')).toEqual(['alg-not-allowed@alg']);
});
