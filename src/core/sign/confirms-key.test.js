import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { cobrowseClaims, keyPair, mint, newSecret } from '../../testing/mint.js';
import { confirmsKey } from './confirms-key';

const secret = newSecret();
const signedWith = (key, header) => mint(cobrowseClaims(), key, header);
const { privateKey, privatePem } = keyPair('p256');

it.each([
  ['the secret that verifies', signedWith(secret), secret, true],
  ['a .env that holds it', signedWith(secret), `PORT=80\nSDK_SECRET=${secret}\n`, true],
  ['the private key', signedWith(privateKey, { alg: 'ES256' }), privatePem, true],
  ['a secret that the signer read with a line break', signedWith(`${secret}\n`), secret, true],
  ['another secret', signedWith(newSecret()), secret, false],
  ['any secret, when the signer’s was unset', signedWith('undefined'), secret, false],
  ['any secret, when a claim signed', signedWith(cobrowseClaims().app_key), secret, false],
  ['any secret, when the signature is missing', signedWith(secret).replace(/\.[^.]*$/, ''), secret, false],
  ['no key', signedWith(secret), '', false],
])('%s', async (_, token, key, isConfirmed) => {
  expect(confirmsKey(await judge(token, key))).toBe(isConfirmed);
});
