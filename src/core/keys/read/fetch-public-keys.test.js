import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { keyPair } from '../../../testing/mint.js';
import { written } from '../../vocabulary/finding';
import { fetchPublicKeys } from './fetch-public-keys';

const { publicJwk, privateKey } = keyPair('p256');
let answer;
const server = createServer((_, response) => response.end(JSON.stringify(answer)));
beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => void server.close());

function fetchOf(json) {
  answer = json;
  return fetchPublicKeys(`http://127.0.0.1:${server.address().port}/jwks.json`);
}

test('public keys are taken', async () => {
  expect(JSON.parse((await fetchOf({ keys: [publicJwk] })).text)).toEqual({ keys: [publicJwk] });
});

test.each([
  ['a private key', { keys: [publicJwk, privateKey.export({ format: 'jwk' })] }, /private key/],
  ['a secret', { keys: [{ kty: 'oct', k: 'c2VjcmV0' }] }, /shared secret/],
  ['a broken key', { keys: [{ ...publicJwk, y: undefined }] }, /\by\b/],
  ['no keys', { keys: [] }, /not a JWKS/],
])('a set with %s is not', async (_, json, words) => {
  const { text, fault } = await fetchOf(json);
  expect(text).toBeUndefined();
  expect(written(fault).message).toMatch(words);
});
