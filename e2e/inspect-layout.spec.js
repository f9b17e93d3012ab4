import { expect, test } from './support/fixtures.js';
import { cobrowseClaims, keyPair, mint, newSecret, NOW } from '../src/testing/mint.js';

const claims = {
  iss: 'https://id.shop.test',
  aud: 'orders',
  sub: 'u17',
  email: 'a@shop.test',
  name: 'A',
  tenant: 't1',
};
const ordinary = (age = 600) =>
  mint({ ...claims, iat: NOW - age, exp: NOW - age + 3600, scope: 'orders:read' }, keyPair('rsa').privateKey, {
    alg: 'RS256',
  });
const tooShort = mint(cobrowseClaims({ exp: NOW + 870 }), newSecret());

test.use({ viewport: { width: 1280, height: 720 }, timezoneId: 'UTC' });
test.beforeEach(async ({ app, page }) => {
  await page.clock.setFixedTime(NOW * 1000);
  await app.open('inspect');
});

for (const [name, age, errors] of [
  ['a good token', 600, []],
  ['an expired token', 4500, ['expired']],
])
  test(`${name} has under 60 words above its claims, and all nine in view`, async ({ app, page }) => {
    await app.field('Token').fill(`Authorization: Bearer ${ordinary(age)}`);
    expect(await app.codes()).toEqual(errors);
    for (const name of ['Edit and sign again', 'Link']) await app.button(name).waitFor();
    await expect(page.getByRole('row', { name: /^scope/ })).toBeInViewport({ ratio: 1 });
    const [above] = (await app.report.innerText()).split(/Name\s+Value\s+Meaning/);
    expect(above.match(/\S+/g).length, above).toBeLessThan(60);
    await expect(app.report.locator('[data-code="token-extracted"]')).toBeHidden();
    await expect(page.getByRole('row', { name: /^exp/ })).not.toContainText('local');
  });

test('a finding marks its claim, and a part of the token marks what it decodes to', async ({ app, page }) => {
  const marked = page.locator('[data-marked="true"]:visible');
  await app.field('Token').fill(tooShort);
  await app.report.locator('[data-code="lifetime-too-short"]').hover();
  await expect(marked).toHaveText([/^exp/]);
  await app.field('Token').hover({ position: { x: 30, y: 16 } });
  await expect(marked).toHaveText([/^alg/, /^typ/]);
  await app.button('JSON').click();
  await expect(marked).toHaveCount(0);
  await app.button('exp').focus();
  await expect(marked).toHaveText([/"exp": \d+/]);
  await app.field('Token').press('ArrowLeft');
  await expect(marked).toHaveText(['Signature not checked']);
});

test('on a phone a paste brings the result into view, and typing does not', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.field('Token').fill(tooShort);
  for (const part of [app.verdict, app.report.locator('[data-code="lifetime-too-short"]')])
    await expect(part).toBeInViewport({ ratio: 1 });
  await expect(app.field('Token')).toBeFocused();
  await page.evaluate(() => scrollTo(0, 0));
  await page.keyboard.type(' hm');
  await app.codes();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('the report’s preview holds still while the clock runs', async ({ app, page }) => {
  await app.field('Token').fill(ordinary());
  await app.button('Report').click();
  const preview = page.getByTestId('ticket').locator('pre');
  const before = await preview.textContent();
  await page.clock.setFixedTime((NOW + 600) * 1000);
  await expect(page.getByTestId('timeline')).toContainText('Issued 20 minutes ago');
  expect(await preview.textContent()).toBe(before);
});
