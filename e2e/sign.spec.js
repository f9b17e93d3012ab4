import { createPublicKey } from 'node:crypto';
import { expect, nowInSeconds, sweepUnless, test } from './support/fixtures.js';
import { fillForm, FORMS, privateKeyIn, withoutStamps } from '../src/testing/forms.js';
import { decode, keyPair, mint, newSecret, verifies } from '../src/testing/mint.js';

// A secret, an RSA key and an EC key.
const SAMPLE = ['zoom-cobrowse', 'zoom-byok', 'zoom-consumer'];

for (const [typeId, form] of Object.entries(FORMS)) {
  test(
    `the ${typeId} form’s token verifies with node:crypto`,
    sweepUnless(SAMPLE.includes(typeId)),
    async ({ app, page }) => {
      const key = await fillForm(page, typeId);
      const token = await app.signedToken();
      const { header, claims } = decode(token);
      expect(verifies(token, key.verifier)).toBe(true);
      expect(header).toEqual(form.header);
      expect(withoutStamps(claims)).toEqual(form.claims);
      if (['zoom-consumer', 'webex-connect', 'salesforce'].includes(typeId)) expect(claims).not.toHaveProperty('iat');
      else expect(claims.exp && claims.exp - claims.iat).toBe(form.lifetime);

      await app.button('Inspect').click();
      await expect(app.verdict).toHaveText(/^No problem found .* signature is valid\.$/);
      await expect(app.report).toHaveAttribute('data-type', typeId);
    },
  );
}

test('the five main types lead the menu, and an untouched form is not red', async ({ app, page }) => {
  await app.open('sign');
  await app.field('Token type').click();
  await expect(page.getByRole('listbox').getByRole('listitem').first().getByRole('option')).toHaveText([
    /Zoom Cobrowse/,
    /client assertion/,
    /consumer/,
    /Cobrowse\.io/,
    'Webex Connect',
  ]);
  await expect(page.getByText('fill in “SDK secret”, “SDK key”, “User ID” and “User name”')).toBeVisible();
  await expect(page.locator('[data-severity="error"], [aria-invalid="true"]')).toHaveCount(0);
});

test('the algorithm of a client assertion follows the key', async ({ app, page }) => {
  const key = await fillForm(page, 'zoom-byok', privateKeyIn('p256', 'sec1'));
  const token = await app.signedToken();
  expect(decode(token).header.alg).toBe('ES256');
  expect(verifies(token, key.verifier)).toBe(true);
});

test('a public key is named as such', async ({ page }) => {
  await fillForm(page, 'cobrowse-io', { text: keyPair('rsa').publicPem });
  await expect(page.locator('[data-code="key-not-private"]')).toContainText('RSA 2048-bit public key');
  await expect(page.getByTestId('signed-token')).toBeEmpty();
});

test('a token with an error is not signed until “Sign anyway”', async ({ app, page }) => {
  await fillForm(page, 'zoom-cobrowse');
  await app.field('Lifetime').fill('1799');
  await expect(app.field('Lifetime')).toHaveAccessibleDescription(/at least 30 minutes/);
  await expect(page.getByTestId('signed-token')).toBeEmpty();
  await app.field('Sign anyway').check();
  const { iat, exp } = decode(await app.signedToken()).claims;
  expect(exp - iat).toBe(1799);
});

test('each copy is signed afresh, with a new jti', async ({ app, page }) => {
  await page.clock.setFixedTime(Date.now());
  await fillForm(page, 'zoom-byok');
  const shown = await app.signedToken();
  const later = nowInSeconds() + 3600;
  await page.clock.setFixedTime(later * 1000);

  const tokens = [shown];
  while (tokens.length < 3) {
    const before = await app.clipboard();
    await app.button('Copy token').click();
    await expect.poll(app.clipboard).not.toBe(before);
    tokens.push(await app.clipboard());
    expect(decode(tokens.at(-1)).claims.iat).toBe(later - 30);
  }
  expect(new Set(tokens.map((token) => decode(token).claims.jti)).size).toBe(3);
});

test('the customer’s and the agent’s token are made together, never with one user_id', async ({ app, page }) => {
  const key = await fillForm(page, 'zoom-cobrowse');
  await app.field('Make the agent’s token too').check();
  await app.field('Agent’s user name').fill('Agent');
  await app.field('Agent’s user ID').fill('c-17');
  await expect(page.locator('[data-code="id-shared"]')).toBeVisible();
  await expect(page.getByTestId('companion-token')).toHaveCount(0);

  await app.field('Agent’s user ID').fill('a-3');
  const token = await app.signedToken('companion-token');
  expect(decode(token).claims).toMatchObject({ role_type: 2, user_id: 'a-3' });
  expect(verifies(token, key.verifier)).toBe(true);
  await expect(page.getByText(`desk?access_token=${token}`)).toBeVisible();
});

test('a generated key pair comes with the public key for the portal, and the consumer’s variables show', async ({
  app,
  page,
}) => {
  await fillForm(page, 'zoom-consumer', { text: '' });
  await app.button('Generate a test key pair').click();
  const publicPem = await page.getByText('BEGIN PUBLIC KEY').textContent();
  const token = await app.signedToken();
  expect(verifies(token, createPublicKey(publicPem))).toBe(true);
  await expect(page.getByText(`{"loginUserIdJwt": "${token}"}`)).toBeVisible();
  await expect(page.getByText('global_system.Consumer.email = "visitor@example.com"')).toBeVisible();
});

test('a generated Webex secret comes in the base64 that the portal takes', async ({ app, page }) => {
  await fillForm(page, 'webex-connect', { text: '' });
  await app.button('Generate a test secret').click();
  await app.button('Copy the secret in base64').click();
  await expect.poll(app.clipboard).toMatch(/^[A-Za-z\d+/]{43}=$/);
  expect(verifies(await app.signedToken(), Buffer.from(await app.clipboard(), 'base64'))).toBe(true);
});

test('moving between pages loses no input', async ({ app, page }) => {
  const key = await fillForm(page, 'zoom-cobrowse');
  await app.pickType('Webex Connect');
  for (const name of ['Keys', 'Policy', 'Inspect', 'Sign']) await app.link(name).click();
  await app.pickType('Zoom Cobrowse');
  await expect(app.field('user_name')).toHaveValue('Zoë');
  await expect(app.field('Secret or key')).toHaveValue(key.text);
});

test('the server code follows the form, and is withheld while a field holds the secret', async ({ app, page }) => {
  const key = await fillForm(page, 'zoom-cobrowse');
  await page.getByText('Server code for this token').click();
  await app.field('Language').selectOption('Python (PyJWT)');
  await expect(page.getByTestId('server-code')).toContainText('def sign_agent_token(*, user_id, user_name)');
  await expect(page.getByTestId('server-code')).toContainText('@blueprint.get("/zoom-cobrowse/token")');
  await expect(page.getByTestId('server-code')).toContainText('Kq3vT8sLw2Xy');
  await app.field('app_key').fill(key.text);
  await expect(page.getByText('A field holds the secret or private key itself')).toBeVisible();
  await expect(page.getByTestId('server-code')).toHaveCount(0);
});

test('a type is found by its vendor, and chosen by keyboard', async ({ app, page }) => {
  await app.open('sign');
  await app.field('Token type').fill('zoom vid');
  await expect(page.getByRole('listbox')).toHaveText('ZoomZoom Video SDK');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign: Zoom Video SDK');
});

test('a claim has its plain name, and the decoded token follows the typing before there is a key', async ({
  app,
  page,
}) => {
  await app.open('sign/cobrowse-io');
  await expect(app.field('iss')).toHaveAccessibleDescription(/^License key/);
  await app.field('iss').fill('lic8Hq2');
  await expect(page.getByTestId('payload-json')).toContainText('"iss": "lic8Hq2"');
  await expect(page.getByTestId('header-json')).toContainText('"alg": "RS256"');
});

test('one click signs an example, a preset leaves its key out, and Undo brings back what was typed', async ({
  app,
  page,
}) => {
  const key = await fillForm(page, 'zoom-cobrowse');
  const secret = app.field('SDK secret');
  await page.getByLabel('Make the agent’s token too').check();
  await expect(page.getByText('fill in “Agent’s user ID” and “Agent’s user name”')).toBeVisible();
  await app.button('Use example values').click();
  await expect(page.getByText('signed with a test key')).toBeVisible();
  await page.getByRole('button', { name: /^Copy/ }).first().click();
  await expect(page.getByText(/^(Copied|Could not copy).* test values/)).toBeVisible();
  await app.button('Undo').click();
  await expect(secret).toHaveValue(key.text);
  await expect(app.field('user_name')).toHaveValue('Zoë');

  await app.button('Use example values').click();
  await expect(page.getByTestId('companion-token')).toContainText('eyJ');
  await app.field('Preset name').fill('demo');
  await app.button('Save the preset').click();
  const stored = await page.evaluate(() => localStorage.getItem('claimcheck.presets'));
  expect(stored).toContain('Test Customer');
  expect(stored).not.toContain(await secret.inputValue());
});

test('the example’s key keeps its notice, and does not stay for the next token', async ({ app, page }) => {
  await fillForm(page, 'zoom-cobrowse');
  await app.button('Use example values').click();
  await expect(page.getByText('signed with a test key')).toBeVisible();
  await page.getByLabel('Read secret as').selectOption('base64');
  await page.getByLabel('Read secret as').selectOption('text');
  await expect(page.getByText('signed with a test key')).toBeVisible();
  await app.button('Inspect').click();
  await expect(app.verdict).toContainText('signature is valid');
  await app.field('Token').fill(mint({ sub: 'another' }, newSecret()));
  await expect(app.verdict).toContainText('signature was not checked');
});
