import { randomBytes } from 'node:crypto';
import { CompactEncrypt } from 'jose';
import { expect, nowInSeconds, SWEEP, test } from './support/fixtures.js';
import { cobrowseClaims, decode, keyPair, mint, newSecret, verifies } from '../src/testing/mint.js';

test('the empty page offers an example, and explains it', async ({ app }) => {
  await app.open('inspect');
  await app.button('Try an example').click();
  await expect(app.verdict).toHaveText('This Zoom Cobrowse token fails because its lifetime is too short.');
  expect(await app.codes()).toEqual(['lifetime-too-short']);
});

const soundToken = (key, change) => mint(cobrowseClaims(change, nowInSeconds()), key);

test('a token is decoded digit for digit, and with no key the verdict says so', async ({ app, page }) => {
  await app.open('inspect');
  await app.field('Token').fill(mint(`{"id":12345678901234567891,"exp":${nowInSeconds() + 750}}`, newSecret()));
  await expect(page.getByTestId('payload-json')).toContainText('"id": 12345678901234567891');
  await expect(page.getByRole('row', { name: /^exp/ })).toContainText(/in 12 minutes.*UTC/s);
  await expect(app.verdict).toContainText('its signature was not checked');
  await expect(app.verdict).toHaveRole('status');
});

test('the verdict, the findings and the claims show without scrolling', async ({ app, page }) => {
  await app.open('inspect');
  await app.button('Try an example').click();
  for (const part of [
    app.field('Token'),
    app.field('Secret or key'),
    app.verdict,
    app.report.getByRole('listitem'),
    page.getByRole('row', { name: /^user_name/ }),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test('a file as Windows saves it gives the same result, and the key field says what it read', async ({ app, page }) => {
  const { privateKey } = keyPair('p256');
  const file = (text) => ({
    name: 'saved.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(`\ufeff${text}\n`.replaceAll('\n', '\r\n'), 'utf16le'),
  });
  await app.open('inspect');
  await app
    .field('Open token file')
    .setInputFiles(file(mint({ exp: nowInSeconds() + 60 }, privateKey, { cty: 'text/plain', alg: 'ES256' })));
  await app.field('Open key file').setInputFiles(file(privateKey.export({ type: 'sec1', format: 'pem' })));
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await expect(app.report).toHaveAttribute('data-type', 'zoom-consumer');
  await expect(page.getByTestId('key-summary')).toContainText('EC P-256 private key, SEC1');
});

test('the page says why it chose the type, and the choice can be overridden', async ({ app, page }) => {
  await app.open('inspect');
  await app.field('Token').fill(soundToken(newSecret()));
  await app.openOptions();
  await expect(page.getByText('Recognised as Zoom Cobrowse, because it has app_key')).toBeVisible();
  await app.pickType('Webex Connect', 'Check as');
  expect(await app.codes()).toEqual(['type-other-product']);
  await app.button('Check as Zoom Cobrowse').click();
  expect(await app.codes()).toEqual([]);
});

test('one click reads the secret the other way', async ({ app }) => {
  const secret = randomBytes(33);
  await app.open('inspect');
  await app.field('Token').fill(soundToken(secret));
  await app.field('Secret or key').fill(secret.toString('base64'));
  expect(await app.codes()).toEqual(['secret-base64-decoded']);
  await expect(app.report).toHaveAttribute('data-signature', 'invalid');
  await app.report.getByRole('button', { name: /^Read the secret as base64/ }).click();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
});

test('“Fix it” opens the form with every fault mended, and “Edit and sign again” with none', async ({ app, page }) => {
  const secret = newSecret();
  const now = nowInSeconds();
  await app.open('inspect');
  await app.field('Token').fill(
    soundToken(secret, {
      role_type: '2',
      user_id: undefined,
      userId: 'a-3',
      iat: now * 1000,
      exp: (now + 3600) * 1000,
      tier: 'gold',
    }),
  );
  await app.field('Secret or key').fill(secret);
  expect((await app.codes()).sort()).toEqual(['claim-misspelled', 'claim-type', 'time-milliseconds']);

  await app.button('Fix it').click();
  await expect(page.getByTestId('mended')).toContainText('userId is renamed to user_id');
  const token = await app.signedToken();
  const { claims } = decode(token);
  expect(claims).toMatchObject({ role_type: 2, user_id: 'a-3', tier: 'gold', exp: claims.iat + 3600 });
  expect(verifies(token, secret)).toBe(true);

  await app.link('Inspect').click();
  await app.button('Edit and sign again').click();
  await expect(app.field('Extra claims JSON')).toHaveValue(/"role_type": "2"/);
});

test('several tokens give a choice', async ({ app }) => {
  await app.open('inspect');
  await app.field('Token').fill(`works: ${soundToken('a')}\nfails: ${soundToken('a', { role_type: 0 })} thanks`);
  expect(await app.codes()).toEqual(['claim-value']);
  await app.field('2 tokens found').selectOption('0');
  expect(await app.codes()).toEqual([]);
});

test('a key in the token field is named, with a way to its page', async ({ app }) => {
  const { publicPem } = keyPair('p256');
  await app.open('inspect');
  await app.field('Token').fill(publicPem);
  await app.button('Open it on the Keys page').click();
  await expect(app.field('Key or key set')).toHaveValue(publicPem);
});

test('a JWE is decrypted, and the token inside is inspected', async ({ app, page }) => {
  const { publicKey, privatePem } = keyPair('rsa');
  const secret = newSecret();
  const jwe = await new CompactEncrypt(Buffer.from(soundToken(secret, { role_type: 0 })))
    .setProtectedHeader({ alg: 'RSA-OAEP-256', enc: 'A256GCM', cty: 'JWT' })
    .encrypt(publicKey);
  await app.open('inspect');
  await app.field('Token').fill(jwe);
  await expect(page.getByTestId('header-json')).toContainText('A256GCM');
  await app.field('Secret or key').fill(privatePem);
  expect(await app.codes()).toEqual(['token-not-signed', 'claim-value']);
  await app.button('Inspect the inner token').click();
  await app.field('Secret or key').fill(secret);
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
});

test('a slow diagnosis neither delays the decoded view nor answers for an earlier input', async ({ app, page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/replay-mistakes-*.js', (route) => held.then(() => route.continue()));
  const secret = newSecret();
  await app.open('inspect');
  await app.field('Secret or key').fill(secret);
  await Promise.all([
    page.waitForRequest('**/replay-mistakes-*.js'),
    app.field('Token').fill(soundToken(`${secret}\n`)),
  ]);
  await expect(page.getByTestId('payload-json')).toContainText('customer-17');
  await expect(app.report).toHaveAttribute('aria-busy', 'true');

  await app.field('Token').fill(soundToken(secret));
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await Promise.all([page.waitForResponse('**/replay-mistakes-*.js'), release()]);
  await page.waitForLoadState('networkidle');
  expect(await app.codes()).toEqual([]);
});

test('markup in a claim stays text', async ({ app, page }) => {
  await app.open('inspect');
  await app.field('Token').fill(soundToken('a', { role_type: '<img src=x><b id="made">' }));
  await expect(app.report.locator('[data-code="claim-type"]')).toContainText('<img src=x>');
  await expect(page.locator('img, #made')).toHaveCount(0);
});

test('“Clear” leaves the token field ready for the next paste', async ({ app }) => {
  await app.open('inspect');
  await app.field('Token').fill('the last customer’s');
  await app.button('Clear').click();
  await expect(app.field('Token')).toHaveValue('');
  await expect(app.field('Token')).toBeFocused();
});

test('each example shows what it promises', SWEEP, async ({ app, page }) => {
  await app.open('inspect');
  const examples = page.getByRole('group', { name: 'Examples' }).getByRole('button');
  for (const [title, errors] of [
    ['A token with its error', ['issuer-mismatch']],
    ['A token with no problems', []],
    ['A lifetime that is too short', ['lifetime-too-short']],
    ['The right secret', ['secret-whitespace']],
    ['Times in milliseconds', ['time-milliseconds']],
    ['An expired token', ['expired']],
  ]) {
    await examples.filter({ hasText: title }).click();
    await expect(app.field('Token')).toHaveValue(/eyJ/);
    expect(await app.codes(), title).toEqual(errors);
    await app.button('Clear').click();
  }
});

test('an example does not cost the user their own key', async ({ app }) => {
  await app.open('inspect');
  await app.field('Secret or key').fill('my own secret');
  await app.button('Try an example').click();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await app.button('Leave the example').click();
  await expect(app.field('Secret or key')).toHaveValue('my own secret');
});

test('a finding leads to its claim', async ({ app, page }) => {
  await app.open('inspect');
  await app.button('Try an example').click();
  await page.getByRole('row', { name: /^exp/ }).waitFor();
  await app.button('exp').click();
  await expect(page.getByRole('row', { name: /^exp/ })).toBeFocused();
});

test('nothing can be shared until the key has been read', async ({ app, page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/apply-key-*.js', (route) => held.then(() => route.continue()));
  const secret = newSecret();
  await app.open('inspect');
  await app.field('Token').fill(soundToken(secret, { app_key: secret }));
  await app.field('Secret or key').fill(secret);
  await expect(app.button('Link')).toBeDisabled();
  await expect(app.button('Report')).toBeDisabled();
  release();
  await app.button('Report').click();
  await expect(page.getByTestId('ticket')).toContainText('secret-in-payload');
  await expect(page.getByTestId('ticket')).not.toContainText(secret);
});

test('a token is decoded before the engine has loaded, and a failed load can be tried again', async ({ app, page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/engine-*.js', (route) => held.then(() => route.abort()), { times: 1 });
  await Promise.all([page.waitForRequest('**/engine-*.js'), page.goto('./#/inspect')]);
  await app.field('Token').fill(soundToken(newSecret()));
  await expect(page.getByTestId('payload-json')).toContainText('customer-17');
  await expect(app.report).toHaveAttribute('aria-busy', 'true');
  await expect(app.report).not.toHaveAttribute('data-type');
  await expect(app.button('Link')).toHaveCount(0);
  release();
  await app.button('Try again').click();
  await expect(app.report).toHaveAttribute('data-type', 'zoom-cobrowse');
  await expect(page.getByTestId('verdict')).toContainText('No problem');
});

test('while a report is awaited, the last one’s findings are gone and the claims keep still', async ({ app, page }) => {
  await page.route('**/apply-key-*.js', () => {});
  await app.open('inspect');
  await app.field('Token').fill(soundToken(newSecret(), { role_type: 3 }));
  await app.button('Edit and sign again').waitFor();
  const claims = page.getByRole('region', { name: 'Claims' });
  const { y } = await claims.boundingBox();
  await app.field('Secret or key').fill(newSecret());
  await expect(app.report).toHaveAttribute('aria-busy', 'true');
  await expect(app.report.locator('[data-code]')).toHaveCount(0);
  expect((await claims.boundingBox()).y).toBe(y);
});
