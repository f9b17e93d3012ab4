import jwksClient from 'jwks-rsa';
import { expect, it } from 'vitest';
import { jwk, rejected, testDiagnoses, testThrown } from '../../testing/error-examples.js';

const finding = (kid, keys) => () => jwksClient({ fetcher: async () => ({ keys }) }).getSigningKey(kid);

testThrown('jwks-rsa', [
  ['an unknown kid', 'kid', finding('k2', [jwk])],
  ['no kid', 'kid', finding(undefined, [jwk, { ...jwk, kid: 'k2' }])],
  ['an empty JWKS', 'key-set', finding('k1', [])],
  ['only an encryption key', 'key-set', finding('k1', [{ ...jwk, use: 'enc' }])],
]);

testDiagnoses([["Unable to find a signing key that matches 'k1'", {}, 'verifier-key', /another key/]]);

it('blames a key without use only when the message and the JWKS point at it', async () => {
  const unmarked = JSON.stringify({ keys: [{ ...jwk, use: undefined }] });
  const message = 'The JWKS endpoint did not contain any signing keys';
  expect((await rejected(message, {}, unmarked)).first.remedy).toContain('"use": "sig"');
  expect((await rejected(message)).first.remedy).toContain('jwks_uri');
});
