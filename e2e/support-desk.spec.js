import { expect, test } from './support/fixtures.js';
import { cobrowseClaims, mint, newSecret } from '../src/testing/mint.js';

const ISSUED = Date.UTC(2024, 2, 14, 12) / 1000;
const secret = newSecret();
const failing = mint(cobrowseClaims({ role_type: '1', user_name: 'Quentin' }, ISSUED + 30), secret);
const signature = failing.split('.')[2];

test.use({ timezoneId: 'Asia/Kolkata' });
test.beforeEach(async ({ app }) => {
  await app.open('inspect');
  await app.field('Token').fill(failing);
  await app.openOptions();
});

test('judges an old token now, when it was issued, or at a typed time', async ({ app, page }) => {
  expect(await app.codes()).toEqual(['claim-type', 'expired']);
  await app.field('Check at').selectOption('When it was issued');
  expect(await app.codes()).toEqual(['claim-type']);
  await app.field('Check at').selectOption('A time that I type');
  await app.field('Time to check at').fill('2024-03-14 19:29:59');
  await expect(page.getByText('Checked at 2024-03-14 13:59:59 UTC. Read as your local time, UTC+05:30')).toBeVisible();
  expect(await app.codes()).toEqual(['claim-type']);
  await app.field('Time to check at').fill('the other day');
  await expect(app.field('Time to check at')).toHaveAttribute('aria-invalid', 'true');
  await app.field('Time to check at').fill(String((ISSUED + 7200) * 1000));
  expect(await app.codes()).toEqual(['claim-type', 'expired']);
});

test('copies a report that is masked by default, and never holds the secret or the signature', async ({
  app,
  page,
}) => {
  // The preview names the second of judging.
  await page.clock.setFixedTime(Date.now());
  await app.field('Secret or key').fill(secret);
  await app.button('Report').click();
  const preview = page.getByTestId('ticket').locator('pre');
  await expect(preview).toContainText('Signature: valid');
  await page.getByRole('button', { name: /^Copy: Preview/ }).click();
  const markdown = await app.clipboard();
  expect(markdown).toBe(await preview.textContent());
  expect(markdown).not.toContain('Quentin');
  await app.field('Format').selectOption('JSON');
  await app.field('Mask personal values').uncheck();
  const json = await preview.textContent();
  expect(JSON.parse(json)).toMatchObject({ version: 1, claims: { user_name: 'Quentin' } });
  for (const forbidden of [secret, signature]) expect(markdown + json).not.toContain(forbidden);
});

test('shares a link, with the signature only when asked, and takes it out of the address bar', async ({
  app,
  page,
  site,
}) => {
  await app.field('Check at').selectOption('When it was issued');
  await app.button('Link').click();
  const preview = page.getByTestId('link').locator('pre');
  const withheld = await preview.textContent();
  await app.field('Include the signature').check();
  const whole = await preview.textContent();
  expect([withheld.includes(signature), whole.includes(signature)]).toEqual([false, true]);

  for (const [link, errors, notes] of [
    [withheld, ['claim-type'], ['signature-withheld']],
    [whole, ['claim-type'], []],
    [`${site.url}#token=${failing}`, ['claim-type', 'expired'], []],
  ]) {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(app.verdict).toContainText('role_type has the wrong type');
    expect([await app.codes(), await app.codes('info'), page.url()]).toEqual([errors, notes, `${site.url}#/inspect`]);
  }
});

test('writes a reply for the customer, and a new one for the next paste', async ({ app, page }) => {
  const reply = page.getByRole('textbox', { name: 'Reply' });
  await app.button('Reply').click();
  await expect(reply).toHaveValue(/role_type has the wrong type/);
  await app.button('Close').click();

  await app.field('Token').fill('GET https://api.shop.test/orders HTTP/1.1\n\nHTTP/1.1 401 Unauthorized');
  await app.button('Reply').click();
  await expect(reply).toHaveValue(/^(?!.*role_type).*no token/);
});
