import { createPublicKey } from 'node:crypto';
import { expect, nowInSeconds, test } from './support/fixtures.js';
import { cobrowseClaims, keyPair, mint, newSecret, verifies } from '../src/testing/mint.js';
import { certificateFor, openssl, sshKeygen } from '../src/testing/openssl.js';
import { asUpload, SAVED_AS } from '../src/testing/saved-files.js';

const [secret, other] = [newSecret(), newSecret()];
const p256 = keyPair('p256');
const ENV = `ZOOM_SDK_KEY=${cobrowseClaims().app_key}\nZOOM_SDK_SECRET=${secret}\nSESSION_SECRET=${other}\nPUBLIC_KEY="${p256.publicPem}"\n`;
const signedWith = (key) => mint(cobrowseClaims({}, nowInSeconds()), key);

test('a .env file verifies by the right entry, which is named while every value stays hidden', async ({
  app,
  page,
}) => {
  await app.open('inspect');
  await app.field('Token').fill(signedWith(secret));
  await app.field('Open key file').setInputFiles(asUpload('.env', SAVED_AS['UTF-16LE with a BOM and CRLF'](ENV)));
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await expect(page.locator('[data-code="key-in-file"]')).toContainText('ZOOM_SDK_SECRET');
  await expect(app.field('Secret or key')).toHaveAttribute('data-masked', 'true');
  expect(await app.field('Entry').innerHTML()).not.toContain(secret);

  await app.field('Entry').selectOption('SESSION_SECRET');
  await expect(app.report).toHaveAttribute('data-signature', 'invalid');
});

test('a form asks which of two secrets to sign with', async ({ app, page }) => {
  await app.open('sign/generic');
  await app.field('Secret or key').fill(ENV);
  await expect(page.getByText('several entries that could be the key').first()).toBeVisible();
  await app.field('Entry').selectOption('SESSION_SECRET');
  expect(verifies(await app.signedToken(), other)).toBe(true);
});

test('a scan verifies with each entry of a Kubernetes Secret', async ({ app, page }) => {
  await app.open('scan');
  await app.field('Secret or key').fill(`kind: Secret\ndata:\n  old-secret: ${btoa(other)}\n  secret: ${btoa(secret)}`);
  await app
    .field('Open log file')
    .setInputFiles(asUpload('app.log', [secret, other, newSecret()].map(signedWith).join('\n')));
  await expect(page.locator('[data-testid="scan-summary"][aria-busy="false"]')).toHaveAttribute('data-failing', '1');
});

test('the Keys page converts a legacy PKCS#12 file and an OpenSSH key', async ({ app, page }) => {
  const files = { key: p256.privatePem, certificate: certificateFor(p256.privatePem, 'app') };
  const ssh = sshKeygen('rsa -b 2048');
  const shown = page.getByTestId('key-card').locator('pre');
  await app.open('keys');
  await app
    .field('Open key file')
    .setInputFiles(
      asUpload('app.pfx', openssl('pkcs12 -export -legacy -inkey key -in certificate -passout pass:sesame', files)),
    );
  await app.field('Passphrase').fill('sesam');
  await expect(app.report).toContainText('The passphrase does not open');
  await app.field('Passphrase').fill('sesame');
  await expect(shown).toContainText(p256.publicJwk.x);

  await app.field('Key or key set').fill(ssh.privateKey);
  await expect(shown).toContainText(createPublicKey(ssh.publicPem).export({ format: 'jwk' }).n);
  await app.field('Export as').selectOption('Public SPKI');
  await expect(shown).toHaveText(ssh.publicPem);
});
