import { readFileSync } from 'node:fs';
import { claimcheck } from '../src/testing/command.js';
import { keyPair } from '../src/testing/mint.js';
import { shopProfile, shopToken } from '../src/testing/shop-profile.js';
import { expect, test } from './support/fixtures.js';

const working = () => ['ann', 'raj', 'mei'].map((name) => shopToken({ sub: `${name}@mail.test` })).join('\n');

test('a type is drafted, tried, saved, put in force and removed', async ({ app, page }) => {
  await app.open('profile');
  await app.field('Profile JSON').fill('{"format": "claimcheck-profile", "version": 1, "name": "Desk"}');
  await app.field('Working tokens').fill(working());
  await app.button('Draft a type').click();
  await expect(page.getByTestId('draft-remarks')).toContainText('3 tokens of 3 users');

  const trial = page.getByTestId('trial');
  await app.field('Token to try').fill(shopToken({ roles: 'agent' }));
  await expect(trial.locator('[data-code="claim-type"]')).toHaveAttribute('data-path', 'roles');
  await app.field('Token to try').fill(shopToken({ iss: 'https://other.test' }));
  await expect(trial).toContainText('No type or environment of this profile fits it');

  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Save profile file').click()]);
  const saved = readFileSync(await download.path(), 'utf8');
  expect(JSON.parse(saved)).toMatchObject({ name: 'Desk', types: [{ id: 'shop-token' }] });
  expect(saved).not.toContain('mail.test');

  await app.button('Put in force').click();
  await expect(app.button('In force')).toBeVisible();
  await page.reload();
  await app.button('Remove the profile in force').click();
  await expect(app.button('Put in force')).toBeEnabled();
});

test('a secret is pointed at, and is not saved', async ({ app }) => {
  const { format, version, name } = shopProfile();
  const environments = [{ name: 'a', type: 'generic', jwks: { keys: [keyPair('p256').privateJwk] } }];
  const text = JSON.stringify({ format, version, name, environments }, null, 1);
  await app.open('profile');
  await app.field('Profile JSON').fill(text);
  await app.button('Line 11').click();
  await expect(app.field('Profile JSON')).toBeFocused();
  await expect(app.button('Save profile file')).toBeDisabled();
  await app.field('Profile JSON').fill(text.slice(0, -1));
  await expect(app.report).toContainText('until it can be checked for secrets');
  await expect(app.button('Save profile file')).toBeDisabled();
});

test('a scan hands over its passing tokens', async ({ app, page }) => {
  await app.open('scan');
  await app.field('Log text').fill(working());
  await app.button('Draft a type from the passing tokens').click();
  await expect(page.getByTestId('draft-remarks')).toContainText('Drafted shop-token from 3 tokens');
});

test('the command drafts a profile, and checks one', async () => {
  const draft = await claimcheck(['profile', 'learn'], { input: working() });
  expect(draft).toMatchObject({ status: 0, stderr: expect.stringContaining('That is few') });
  const [good, bad, missing, none] = await Promise.all([
    claimcheck(['profile', 'check'], { input: draft.stdout }),
    claimcheck(['profile', 'check', '--json'], { input: draft.stdout.replace('shop-token', 'Shop') }),
    claimcheck(['profile', 'check', 'no-such.json']),
    claimcheck(['profile', 'learn'], { input: 'no token here' }),
  ]);
  expect([good, bad, missing, none].map(({ status }) => status)).toEqual([0, 1, 2, 1]);
  expect(good.stdout).toContain('holds 1 type');
  expect(JSON.parse(bad.stdout).findings).toMatchObject([{ path: 'types[0].id', line: 7 }]);
  expect(none.stdout).toBe('');
});
