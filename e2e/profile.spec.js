import { shopKeys, shopProfile, shopToken } from '../src/testing/shop-profile.js';
import { expect, nowInSeconds, test } from './support/fixtures.js';

const STORAGE_KEY = 'claimcheck.profile';
const freshToken = (claims) => shopToken({ iat: nowInSeconds() - 60, exp: nowInSeconds() + 600, ...claims });
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY);
const openProfile = (app, profile) =>
  app
    .field('Open profile file')
    .setInputFiles({ name: 'team.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(profile)) });

test('a profile is kept until it is removed, works on every page, and its text stays text', async ({ app, page }) => {
  const [name, meaning] = ['<b>Shop</b>', '<img src=x> is closed.'];
  const jwksUri = 'https://id.shop.test/jwks.json';
  const profile = { ...shopProfile(), name };
  profile.errors[0].meaning = meaning;
  Object.assign(profile.environments[0], { jwks: undefined, jwksUri });
  let requests = 0;
  await page.context().route(jwksUri, (route) => {
    requests++;
    return route.fulfill({ json: shopKeys('production'), headers: { 'access-control-allow-origin': '*' } });
  });

  await app.open('sign/shop-access');
  await openProfile(app, profile);
  await expect(app.link(name)).toBeVisible();
  await openProfile(app, { ...profile, name: 'Faulty', colour: 'red' });
  await expect(page.getByTestId('profile-notices').locator('[data-path="colour"]')).toBeVisible();
  await app.button('Clear everything').click();
  await page.reload();

  await app.button('Use example values').click();
  await app.button(`Load A viewer from ${name}`).click();
  await expect(app.field('roles')).toHaveValue('["viewer"]');

  await app.open('learn/shop-access');
  await expect(page.getByText(meaning)).toBeVisible();
  await expect(app.link('Runbook')).toHaveAttribute('href', profile.errors[0].link);

  await app.open('inspect');
  await app.field('Token').fill(freshToken());
  const fetchButton = page.getByRole('button', { name: jwksUri });
  await fetchButton.waitFor();
  expect(requests).toBe(0);
  await fetchButton.click();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await app.field('Sent to').selectOption('staging');
  expect(await app.codes()).toEqual(['environment-mismatch']);

  await app.field('Token').fill(`${freshToken({ sub: 'u18' })}\nSHOP-4012 tenant eu-1 is closed`);
  await expect(app.report).toContainText(meaning);
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await expect(app.field('Sent to')).toHaveValue('');
  expect(requests).toBe(1);

  await app.open('learn');
  await app.button('Start the tour').click();
  await expect(app.link(name)).toBeHidden();
  await app.button('Leave the tour').click();
  await app.open('inspect');

  await app.button('Remove the profile').click();
  await expect(app.report).toHaveAttribute('data-type', 'generic');
  expect(await stored(page)).toBeNull();
  await app.button('Undo').click();
  await expect(app.report).toHaveAttribute('data-type', 'shop-access');
  expect(await stored(page)).toBe(JSON.stringify(profile));
});

test.describe(() => {
  test.use({ serviceWorkers: 'block' });

  test('no verdict comes before the stored profile is read, and a newer one is left as it is', async ({
    app,
    page,
  }) => {
    const newer = JSON.stringify({ ...shopProfile(), version: 2 });
    await page.addInitScript(([key, text]) => localStorage.setItem(key, text), [STORAGE_KEY, newer]);
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/profile-reader-*.js', (route) => held.then(() => route.continue()));
    const engine = page.waitForResponse('**/engine-*.js');
    await app.open('inspect');
    await engine;
    await app.field('Token').fill(freshToken());
    await expect(app.report).toContainText('tenant');
    await expect(app.report).toHaveAttribute('aria-busy', 'true');
    release();

    await expect(page.getByTestId('profile-notices')).toContainText('format 2');
    await openProfile(app, shopProfile());
    await expect(page.getByTestId('profile-notices')).toContainText('only until you reload');
    await expect(app.report).toHaveAttribute('data-type', 'shop-access');
    await app.button('Remove the profile').click();
    expect(await stored(page)).toBe(newer);
  });
});
