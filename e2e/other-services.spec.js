import { expect, nowInSeconds, test } from './support/fixtures.js';
import { base64url, decode, keyPair, mint } from '../src/testing/mint.js';
import { APPLE, GOOGLE, googleKeyFile, hashOf } from '../src/testing/other-services.js';
import { soundToken } from '../src/testing/sound-tokens.js';

test('a Google key file fills its fields, and leaves alone what was typed', async ({ app }) => {
  await app.open('sign/google-service-account');
  await app.field('Secret or key').fill(googleKeyFile());
  await expect(app.field('iss')).toHaveValue(GOOGLE.account);
  await expect(app.field('kid')).toHaveValue(GOOGLE.keyId);

  await app.field('kid').fill('typed');
  await app.field('Secret or key').fill(googleKeyFile().replace('ci@', 'cd@'));
  await expect(app.field('iss')).toHaveValue(GOOGLE.account.replace('ci@', 'cd@'));
  await expect(app.field('kid')).toHaveValue('typed');
});

test('the APNs form starts calm, has no lifetime, and takes its kid from the file’s name', async ({ app, page }) => {
  await app.open('sign/apple-apns');
  await expect(page.getByText(/fill in “Private key”, “Key ID” and “Team ID”/)).toBeVisible();
  await expect(page.locator('[data-severity="error"]')).toHaveCount(0);
  await expect(app.field('Lifetime')).toHaveCount(0);

  await app.field('iss').fill(APPLE.team);
  const buffer = Buffer.from(keyPair('p256').privatePem);
  await app.field('Open key file').setInputFiles({ name: `AuthKey_${APPLE.kid}.p8`, mimeType: 'text/plain', buffer });
  await expect(app.field('kid')).toHaveValue(APPLE.kid);
  expect(decode(await app.signedToken()).header.kid).toBe(APPLE.kid);
});

test('an issuer’s claims are explained, and its token is edited in the generic form', async ({ app, page }) => {
  await app.open('inspect');
  await app.field('Token').fill(soundToken('cognito', {}, { now: nowInSeconds() }).token);
  await expect(page.getByRole('row', { name: /origin_jti/ })).toContainText('refresh token');
  await app.button('Edit and sign again').click();
  await expect(page.locator('[name="payload"]')).toHaveValue(/token_use/);
});

test('an SD-JWT shows each disclosure with its check', async ({ app, page }) => {
  const [signed, forged] = ['Ann', 'Eve'].map((name) => base64url(JSON.stringify(['salt', 'given_name', name])));
  const claims = { _sd: [hashOf(signed).toString('base64url')], exp: nowInSeconds() + 600 };
  await app.open('inspect');
  await app.field('Token').fill(`${mint(claims, keyPair('p256').privateKey, { alg: 'ES256' })}~${signed}~${forged}~`);
  await expect(page.getByRole('table', { name: 'Disclosures' }).locator('tbody tr')).toHaveText([
    /given_name.*Ann.*Matches/,
    /given_name.*Eve.*No match/,
  ]);
  expect(await app.codes()).toEqual(['disclosure-mismatch']);
});
