import { expect, nowInSeconds, test } from './support/fixtures.js';
import { mint, newSecret } from '../src/testing/mint.js';

const [secret, now] = [newSecret(), nowInSeconds()];
const tokenFor = (user_name, scope) =>
  mint({ aud: 'orders', user_name, scope, iat: now - 60, exp: now + 3600 }, secret);
const [working, rejected] = [tokenFor('Wanda', 'profile orders:read'), tokenFor('Rex', 'profile')];
const exchange = (token, status) =>
  `GET /orders HTTP/1.1\nHost: api.example.com\nAuthorization: Bearer ${token}\n\nHTTP/1.1 ${status}\n\n`;

test.beforeEach(({ app }) => app.open('inspect'));

test('a working example may come first, as a file, and goes with its token', async ({ app, page }) => {
  await app.button('Working example').click();
  await expect(app.field('Working example')).toBeFocused();
  await app
    .field('Open example file')
    .setInputFiles({ name: 'good.txt', mimeType: 'text/plain', buffer: Buffer.from(working) });
  await expect(app.field('Working example')).toHaveValue(working);
  await app.field('Token').fill(exchange(rejected, '403 Forbidden'));
  await expect(app.report.locator('[data-code]').first()).toContainText(/working token has the scope .orders:read/);
  await expect(page.locator('[data-change="changed"] th')).toHaveText(['scope']);

  await app.field('Token').fill(tokenFor('Next', 'profile'));
  await expect(app.field('Working example')).toHaveCount(0);
  await app.button('Still rejected?').click();
  await app.button('Add a working example').click();
  await expect(app.field('Working example')).toBeFocused();
});

test('a rejected request under an accepted one is the one inspected', async ({ app, page }) => {
  await app.field('Token').fill(exchange(working, '200 OK'));
  await app.field('Token').fill(exchange(working, '200 OK') + exchange(rejected, '403 Forbidden'));
  await expect(app.field('2 tokens found')).toHaveValue('1');
  await expect(page.getByText('Working example: taken from the paste')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Comparison' })).toContainText('Request host');
});

test('an error alone gets one question at a time, and answers can be changed', async ({ app, page }) => {
  const step = page.getByTestId('next-step');
  const given = step.getByRole('group', { name: 'Answers given' }).getByRole('combobox');
  await app.field('Token').fill('JsonWebTokenError: invalid signature');
  const question = await step.locator('[aria-live] p').textContent();
  await expect(step.getByRole('button', { name: /^Still open \(\d+\)/ })).toBeVisible();

  await app.button('I don’t know').dblclick();
  await expect(given).toHaveValue('unknown');
  await given.selectOption({ index: 0 });
  await expect(given).not.toHaveValue('unknown');
  await app.button(`Take back: ${question}`).press('Enter');
  await expect(step.getByRole('group', { name: question })).toBeVisible();
  await expect(step.getByRole('heading')).toBeFocused();
});

test('the question is shown once, and a link carries its answer', async ({ app, page }) => {
  await app.field('Token').fill(exchange(rejected, '401 Unauthorized'));
  const question = await page.getByTestId('next-step').locator('[aria-live] p').textContent();
  await expect(page.getByText(question)).toHaveCount(1);
  await app.button('I don’t know').click();
  await app.button('Link').click();
  const link = await page.getByTestId('link').locator('pre').textContent();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.field(question)).toHaveValue('unknown');
});
