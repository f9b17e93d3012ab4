import { randomBytes } from 'node:crypto';
import { CompactEncrypt } from 'jose';
import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { cobrowseClaims, keyPair, mint, newSecret, NOW } from '../../testing/mint.js';

const encrypt = (text, key, alg, enc = 'A256GCM') =>
  new CompactEncrypt(Buffer.from(text)).setProtectedHeader({ alg, enc }).encrypt(key);
const inner = mint(cobrowseClaims({ role_type: 3 }), newSecret());

const pair = ({ publicKey, privateKey }) => [publicKey, privateKey.export({ type: 'pkcs8', format: 'pem' })];
const shared = (bytes) => [bytes, { text: bytes.toString('hex'), encoding: 'hex' }];

it.each([
  ...['RSA-OAEP', 'RSA-OAEP-256', 'RSA-OAEP-384', 'RSA-OAEP-512'].map((alg) => [
    alg,
    'A128GCM',
    ...pair(keyPair('rsa')),
  ]),
  ...['ECDH-ES', 'ECDH-ES+A128KW', 'ECDH-ES+A256KW'].map((alg) => [alg, 'A128CBC-HS256', ...pair(keyPair('p256'))]),
  ['ECDH-ES', 'A256GCM', ...pair(keyPair('x25519'))],
  ...['A128KW', 'A128GCMKW', 'A192KW', 'A256KW', 'A256GCMKW'].map((alg) => [
    alg,
    'A256CBC-HS512',
    ...shared(randomBytes(alg.slice(1, 4) / 8)),
  ]),
  ['dir', 'A256GCM', ...shared(randomBytes(32))],
  ['PBES2-HS256+A128KW', 'A128GCM', Buffer.from('a passphrase'), 'a passphrase'],
])('decrypts %s with %s, and judges the token inside', async (alg, enc, recipient, key) => {
  const { token, errors, signature } = await judge(await encrypt(inner, recipient, alg, enc), key);
  expect([token.text, errors, signature]).toEqual([inner, ['token-not-signed', 'claim-value@role_type'], 'unchecked']);
});

it('shows the header with no key, and claims no more', async () => {
  const { token, errors, verdict } = await judge(await encrypt(inner, randomBytes(32), 'dir'));
  expect([token.header.object, errors]).toEqual([{ alg: 'dir', enc: 'A256GCM' }, []]);
  expect(verdict.sentence).toContain('encrypted (JWE)');
});

it('judges claims that are encrypted but not signed, and never calls them verified', async () => {
  const [bytes, key] = shared(randomBytes(32));
  expect(await judge(await encrypt(JSON.stringify({ exp: NOW }), bytes, 'dir'), key)).toMatchObject({
    errors: ['expired@exp'],
    signature: 'unchecked',
  });
});

it('blames the key when it is another, or only the public half', async () => {
  const token = await encrypt(inner, keyPair('rsa').publicKey, 'RSA-OAEP-256');
  for (const key of [keyPair('rsa', 'other').privatePem, keyPair('rsa').publicPem])
    expect((await judge(token, key)).errors).toEqual(['token-not-decrypted']);
});
