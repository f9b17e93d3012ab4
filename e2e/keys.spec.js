import { createPrivateKey, createPublicKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, nowInSeconds, test } from './support/fixtures.js';
import { keyPair, mint, verifies } from '../src/testing/mint.js';
import { openssl } from '../src/testing/openssl.js';
import { asUpload, SAVED_AS } from '../src/testing/saved-files.js';

const [old, next] = [keyPair('p256'), keyPair('p256', 'next')];
const setIn = async (app) => JSON.parse(await app.field('Key or key set').inputValue());

test('generates a key, hides its private half until asked, and signs with it', async ({ app, page }) => {
  await app.open('keys');
  await app.field('Kind').selectOption('RSA 3072');
  await app.button('Generate').click();
  const card = page.getByTestId('key-card');
  await expect(card).toContainText('RSA 3072-bit private key', { timeout: 60_000 });
  const publicKey = createPublicKey({
    key: JSON.parse(await card.locator('pre').textContent()).keys[0],
    format: 'jwk',
  });

  await app.field('Export as').selectOption('Private PKCS#1');
  await expect(card).toContainText('Private. Whoever has this');
  await expect(card.locator('pre')).toHaveCount(0);
  await app.button('Show the private key').click();
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Download: Private PKCS#1').click()]);
  expect(createPublicKey(createPrivateKey(readFileSync(await download.path()))).equals(publicKey)).toBe(true);

  await app.button('Sign with this key').click();
  await page.locator('[name="client_id"]').fill('Zx81hQ0p');
  expect(verifies(await app.signedToken(), publicKey)).toBe(true);
});

test('opens DER, UTF-16 and encrypted key files, and tells a pair', async ({ app, page }) => {
  await app.open('keys');
  const summary = page.getByTestId('key-summary').first();
  await app
    .field('Open key file')
    .setInputFiles(asUpload('key.der', old.privateKey.export({ type: 'sec1', format: 'der' })));
  await expect(summary).toContainText('EC P-256 private key, SEC1');
  await app
    .field('Open key file')
    .setInputFiles(asUpload('key.pem', SAVED_AS['UTF-16LE with a BOM and CRLF'](old.publicPem)));
  await expect(summary).toContainText('EC P-256 public key, SPKI · The file is UTF-16');
  await app
    .field('Open key file')
    .setInputFiles(asUpload('key.pem', openssl('pkcs8 -topk8 -in key -passout pass:sesame', { key: old.privatePem })));
  expect(await app.codes('info')).toEqual(['key-encrypted']);
  await app.field('Passphrase').fill('sesame');
  await expect(summary).toContainText('EC P-256 private key, encrypted PKCS#8');

  await app.field('Another key').fill(old.publicPem);
  await expect(page.getByText('are a pair')).toBeVisible();
  await app.field('Another key').fill(next.publicPem);
  await expect(page.getByText('Not a pair')).toBeVisible();
});

test('fixes a leaking JWKS in one click, which can be undone', async ({ app, page }) => {
  const leaking = { keys: [{ ...old.privateJwk, kid: 'a', alg: 'RS256' }] };
  await app.open('keys');
  await app.field('Key or key set').fill(JSON.stringify(leaking));
  expect(await app.codes()).toEqual(['jwk-private-member', 'jwk-alg-mismatch']);
  await app.button('Fix the JWKS').click();
  await expect(page.getByText('removing it here does not make it safe')).toBeVisible();
  expect([await app.codes(), await setIn(app)]).toEqual([[], { keys: [{ ...old.publicJwk, kid: 'a' }] }]);
  await app.button('Undo').click();
  expect(await setIn(app)).toEqual(leaking);
});

test('rotates a key, with a warning before the one in use goes', async ({ app, page }) => {
  await app.open('inspect');
  await app.field('Token').fill(mint({ exp: nowInSeconds() + 600 }, old.privateKey, { alg: 'ES256', kid: 'old' }));
  await app.link('Keys').click();
  await app.field('Key or key set').fill(JSON.stringify({ keys: [{ ...old.publicJwk, kid: 'old' }] }));
  await app.field('Another key').fill(next.privatePem);
  await app.button('Add its public key to the JWKS').click();
  const cards = page.getByTestId('key-card');
  await expect(cards).toHaveCount(2);
  await expect(cards.filter({ hasText: 'Verifies the current token' })).toContainText('Key 1 ("old")');

  await cards.first().getByRole('button', { name: 'Verify with this key' }).click();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await app.link('Keys').click();
  await app.button('Remove Key 1 ("old")').click();
  await expect(page.getByRole('alert')).toContainText('This key verifies the current token');
  expect((await setIn(app)).keys).toHaveLength(2);
  await app.button('Remove it anyway').click();
  await expect(cards).toHaveCount(1);
  expect((await setIn(app)).keys).toEqual([{ ...next.publicJwk, kid: expect.any(String), use: 'sig', alg: 'ES256' }]);
});

test('a key whose kid is taken is added under another, with a warning', async ({ app, page }) => {
  await app.open('keys');
  await app.field('Key or key set').fill(JSON.stringify({ keys: [{ ...old.publicJwk, kid: 'old' }] }));
  await app.field('Another key').fill(JSON.stringify({ ...next.publicJwk, kid: 'old' }));
  await app.button('Add its public key to the JWKS').click();
  await expect(page.getByText('The kid "old" already names another key')).toBeVisible();
  expect((await setIn(app)).keys.map(({ kid }) => kid)).toEqual(['old', expect.stringMatching(/^[\w-]{43}$/)]);
});

test('a leaking set shows all but its private values, and the finding leads to its member', async ({ app, page }) => {
  const { d, x } = old.privateJwk;
  const field = app.field('Key or key set');
  await app.open('keys');
  await field.fill(
    JSON.stringify(
      {
        keys: [
          { ...next.publicJwk, kid: 'a' },
          { ...old.privateJwk, kid: 'b' },
        ],
      },
      null,
      2,
    ),
  );
  const picture = field.locator('..').locator('[aria-hidden]');
  await expect(picture).toContainText(`"x": "${x}"`);
  await expect(picture.locator('mark')).toHaveText(`"d": "${'•'.repeat(d.length)}"`);
  await expect(field).toHaveCSS('-webkit-text-fill-color', 'rgba(0, 0, 0, 0)');
  expect(await page.locator('main').innerText()).not.toContain(d);

  await app.button('keys[1].d').click();
  await expect(field).toBeFocused();
  expect(
    await field.evaluate(({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd)),
  ).toBe(`"d": "${d}"`);
  await app.button('Show').click();
  await expect(picture).toContainText(d);

  await app.button('Hide').click();
  await field.fill(`{"keys": [{"kty": "EC", "d": "${d}`);
  await expect(field).toHaveCSS('-webkit-text-security', 'disc');
});
