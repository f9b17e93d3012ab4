import { expect, test } from './support/fixtures.js';
import { cobrowseClaims, mint, newSecret, NOW } from '../src/testing/mint.js';
import { ISSUERS, shopProfile, shopToken } from '../src/testing/shop-profile.js';

const LOG = [
  shopToken(),
  shopToken({ sub: 'tester', iss: ISSUERS.staging }, 'staging'),
  shopToken({ sub: 'crossed' }, 'staging'),
  mint(cobrowseClaims(), newSecret()),
]
  .map((token) => `${new Date(NOW * 1000).toISOString()} ${token}\n`)
  .join('');

test('scans again with a profile, groups by environment, and opens a row with its verdict', async ({ app, page }) => {
  const summary = page.getByTestId('scan-summary');
  const rows = page.getByRole('list', { name: 'Tokens' }).getByRole('button');
  await app.open('scan');
  await app.field('Log text').fill(LOG);
  await expect(summary).toContainText('Signatures were not checked.');

  // As when another tab opens the file.
  await page.evaluate((text) => {
    localStorage.setItem('claimcheck.profile', text);
    dispatchEvent(new StorageEvent('storage', { key: 'claimcheck.profile', storageArea: localStorage }));
  }, JSON.stringify(shopProfile()));
  await expect(summary).toContainText('production: 2 tokens, 1 failing');
  await expect(summary).toContainText('The profile’s keys verify 2 of 4 signatures.');

  await page.getByLabel('The tokens were sent to').selectOption('production');
  await expect(summary).toContainText('staging: 1 token, 1 failing');
  await page.getByRole('group', { name: 'Environments' }).getByRole('button', { name: 'staging' }).click();
  await expect(rows).toHaveText([/staging · Shop access token · tester/]);
  await rows.click();
  await expect(page.getByText('The token was sent to production.').first()).toBeVisible();
});
