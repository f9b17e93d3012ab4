import AxeBuilder from '@axe-core/playwright';
import { expect, nowInSeconds, test } from './support/fixtures.js';
import { base64url, decode, keyPair, mint, newSecret, signatureOf } from '../src/testing/mint.js';
import { soundToken } from '../src/testing/sound-tokens.js';

const secret = newSecret();
const now = nowInSeconds();
const token = mint({ iss: 'https://id.shop.test/', aud: 'orders', sub: 'u17', iat: now - 30, exp: now + 3600 }, secret);

test.beforeEach(({ app }) => app.open('inspect'));

test('a refusal fills what is expected, marks the difference, and can be set aside', async ({ app, page }) => {
  await app.field('Token').fill(`${token}\njwt issuer invalid. expected: https://id.shop.test`);
  await expect(app.verdict).toContainText('its iss is not the one that the verifier expects');
  await expect(page.getByRole('button', { name: /^Checked as/ })).toContainText('issuer https://id.shop.test');
  await app.openOptions();
  await expect(app.field('Expected issuer')).toHaveValue('https://id.shop.test');
  await expect(app.report.locator('mark')).toHaveText('/');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByRole('button', { name: /^Error message: jsonwebtoken/ }).press('Delete');
  await expect(app.verdict).toContainText('No problem found');
  await expect(app.button('Read the error message again')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect.poll(() => app.codes()).toEqual(['issuer-mismatch']);
});

test('a sound token is no dead end, and is held against what is typed', async ({ app, page }) => {
  await app.field('Token').fill(token);
  await app.button('Still rejected?').click();
  await app.openOptions();
  await expect(page.getByTestId('next-step')).toContainText(
    /Paste the verifier’s error.*Add a working example.*Ruled out \(\d+\)/,
  );
  await app.field('Expected audience').fill('billing');
  await expect.poll(() => app.codes()).toEqual(['audience-mismatch']);
  await expect(page.getByTestId('next-step')).toHaveCount(0);
});

test('a message alone is explained, and the page asks for the token', async ({ app }) => {
  await app.field('Token').fill('IDX10223: Lifetime validation failed.');
  await expect(app.verdict).toContainText('Paste the token');
  expect([await app.codes(), await app.codes('info')]).toEqual([[], ['refusal-explained']]);
});

test('a reply’s Date sets the time, which can be changed', async ({ app }) => {
  await app.field('Token').fill(`${token}\nHTTP/1.1 401\nDate: ${new Date((now + 7200) * 1000).toUTCString()}`);
  await expect.poll(() => app.codes()).toEqual(['expired']);
  await app.openOptions();
  await expect(app.field('Check at').locator('option:checked')).toHaveText('The time in the paste');
  await app.field('Check at').selectOption('Now');
  await expect.poll(() => app.codes('warning')).toEqual(['refusal-unexplained']);
});

test('a link shows the sender’s refusal as the sender’s', async ({ app, page }) => {
  await app.field('Token').fill(`${token}\ninvalid signature, said Quentin`);
  await app.field('Secret or key').fill(secret);
  await expect.poll(() => app.codes()).toEqual(['verifier-key']);
  await app.button('Link').click();
  const link = await page.getByTestId('link').locator('pre').textContent();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.verdict).toContainText('The sender found that');
  await expect(app.report.locator('[data-code="verifier-key"]')).toContainText('The sender’s finding');
  await expect(page.locator('main')).not.toContainText('Quentin');
});

test('a fix that picks between two values is a question', async ({ app }) => {
  await app.field('Token').fill(soundToken('zoom-byok', { iss: 'https://app.shop.test' }, { now }).token);
  await app.field('Secret or key').fill(keyPair('p256').privatePem);
  await expect(app.button('Edit and sign again')).toBeVisible();
  await expect(app.button('Fix it')).toHaveCount(0);
  await app.button('The one in sub').click();
  expect(decode(await app.signedToken()).claims).toMatchObject({ iss: 'Zx81hQ0p', sub: 'Zx81hQ0p' });
});

test('a detached payload has a field of its own', async ({ app }) => {
  const header = base64url('{"alg":"HS256"}');
  await app
    .field('Token')
    .fill(`${header}..${base64url(signatureOf(`${header}.${base64url('a body')}`, 'HS256', secret))}`);
  await app.field('Secret or key').fill(secret);
  await expect.poll(() => app.codes('warning')).toEqual(['payload-detached']);
  await app.field('Detached payload').fill('a body');
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
});

test('a pasted role goes with its paste, and a chosen one stays', async ({ app }) => {
  await app.open('policy');
  const role = app.field('Role').locator('option:checked');
  await app.field('Policy JSON').fill('{ role: null, policy: { version: 3, sessions: {} } }');
  await expect(role).toContainText('null');
  await app.field('Policy JSON').fill('{ version: 3, devices: {} }');
  await expect(role).toHaveText('Left out');
  await app.field('Role').selectOption('agent');
  await app.field('Policy JSON').fill('{ version: 3, push: {} }');
  await expect(role).toContainText('agent');
});
