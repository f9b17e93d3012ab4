import { createLocalJWKSet, createRemoteJWKSet, customFetch, jwtDecrypt, jwtVerify } from 'jose';
import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { mint, newSecret, NOW } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';
import { issued, jwk, jwks, testDiagnoses, testThrown } from '../../testing/error-examples.js';

const secret = newSecret();
const signed = (change) => mint({ ...CLAIMS, ...change }, secret);
const verifying =
  (token, options, key = Buffer.from(secret)) =>
  () =>
    jwtVerify(token, key, { currentDate: new Date(NOW * 1000), ...options });
const keys = (...list) => createLocalJWKSet({ keys: list });
const notFound = { [customFetch]: async () => new Response('', { status: 404 }) };

testThrown('jose', [
  ['an expired token', 'expired', verifying(signed({ exp: NOW - 1 }))],
  ['an old token', 'claim-value', verifying(signed(), { maxTokenAge: 5 })],
  ['an early token', 'early', verifying(signed({ nbf: NOW + 60 }))],
  ['iat in the future', 'early', verifying(signed({ iat: NOW + 60 }), { maxTokenAge: 5 })],
  ['another subject', 'claim-value', verifying(signed(), { subject: 'u18' })],
  ['a missing claim', 'claim-missing', verifying(signed(), { requiredClaims: ['jti'] })],
  ['exp as text', 'claim-type', verifying(signed({ exp: 'soon' }))],
  ['another typ', 'setup', verifying(signed(), { typ: 'at+jwt' })],
  ['another secret', 'signature', verifying(signed(), {}, Buffer.from(newSecret()))],
  ['the word undefined', 'shape', verifying('undefined')],
  ['“Bearer ” left on', 'shape', verifying(`Bearer ${signed()}`)],
  ['another algorithm', 'algorithm', verifying(signed(), { algorithms: ['HS512'] })],
  ['a secret as text', 'key-type', verifying(signed(), {}, secret)],
  ['HS256 with a JWKS', 'setup', verifying(signed(), {}, keys(jwk))],
  ['an unknown kid', 'kid', verifying(issued(), {}, keys({ ...jwk, kid: 'k2' }))],
  ['two keys with one kid', 'key-set', verifying(issued(), {}, keys(jwk, jwk))],
  ['a key in place of a JWKS', 'key-set', () => createLocalJWKSet(jwk)],
  [
    'a JWKS that is not found',
    'key-set',
    verifying(issued(), {}, createRemoteJWKSet(new URL('https://id.shop.test/jwks'), notFound)),
  ],
  ['decrypting a signed token', 'shape', () => jwtDecrypt(signed(), new Uint8Array(32))],
]);

testDiagnoses([
  ['JWTClaimValidationFailed: unexpected "aud" claim value', { aud: undefined }, 'audience-mismatch@aud', /no aud/],
]);

it('names “Bearer ” left on, for a message that it gives', async () => {
  const pasted = (message) => judge(`Bearer ${issued()}\n${message}`, jwks);
  expect((await pasted('JWSInvalid: JWS Protected Header is invalid')).errors).toEqual(['request-scheme']);
  expect((await pasted('Not enough segments')).errors).toEqual([]);
});
