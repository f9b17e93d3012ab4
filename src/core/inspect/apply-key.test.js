import { expect, test } from 'vitest';
import { judge } from '../../testing/judge.js';
import { cobrowseClaims, keyPair, mint, newSecret, NOW } from '../../testing/mint.js';

test('a key is read once, and each token still gets its own verdict', async () => {
  const key = { text: newSecret() };
  const sound = await judge(mint(cobrowseClaims(), key.text), key);
  const forged = await judge(mint(cobrowseClaims(), newSecret()), key);
  expect(forged.reading).toBe(sound.reading);
  expect([sound.signature, forged.signature]).toEqual(['valid', 'invalid']);
});

test('a secret is read anew for a type that takes another encoding', async () => {
  const bytes = Buffer.from(newSecret());
  const key = { text: bytes.toString('base64') };
  const token = mint({ exp: NOW + 600 }, bytes);
  expect((await judge(token, key, { as: 'generic' })).signature).toBe('invalid');
  expect((await judge(token, key, { as: 'webex-connect' })).signature).toBe('valid');
});

test('text that served as a secret is read anew for a token that needs a key pair', async () => {
  const key = { text: 'a phrase, and no key' };
  const claims = { exp: NOW + 600 };
  expect((await judge(mint(claims, key.text), key)).signature).toBe('valid');
  expect((await judge(mint(claims, keyPair('p256').privateKey, { alg: 'ES256' }), key)).errors).toEqual([
    'key-unreadable',
  ]);
});
