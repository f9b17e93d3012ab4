import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { shopProfile, shopToken } from '../src/testing/shop-profile.js';
import { expect, test as base, whenKept } from './support/fixtures.js';
import { serveCopy } from './support/site.js';

const NAME = 'claimcheck.profile.json';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const site = await serveCopy();
    const path = join(site.folder, NAME);
    const put = (change) => writeFileSync(path, JSON.stringify({ ...shopProfile(), ...change }));
    put();
    await use({ ...site, put, remove: () => rmSync(path) });
    site.close();
  },
  baseURL: ({ host }, use) => use(host.url),
});

async function expectType(app, type) {
  await app.field('Token').fill(shopToken());
  await expect(app.report).toHaveAttribute('aria-busy', 'false');
  // Read once: the first verdict must already be the right one.
  expect(await app.report.getAttribute('data-type')).toBe(type);
}

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a hosted profile works with no server after the very first visit', async ({ app, page, host }) => {
    await app.open('inspect');
    await expectType(app, 'shop-access');
    await whenKept(page);
    host.close();
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
    await page.reload();
    await expectType(app, 'shop-access');
    await expect(app.report).toHaveAttribute('data-signature', 'valid');
  });

  test('a change takes effect, a mistake is shown, and a removed file is gone', async ({ app, page, host }) => {
    await app.open('inspect');
    await whenKept(page);
    host.put({ name: 'Second edition' });
    await page.reload();
    await expectType(app, 'shop-access');
    await expect(app.verdict).toContainText('Second edition');

    host.put({ errors: [{ says: 'SHOP-1 is closed' }] });
    await page.reload();
    await expectType(app, 'shop-access');
    await expect(app.verdict).toContainText('Second edition');
    await expect(page.getByText('errors[0]').first()).toBeVisible();

    host.remove();
    await page.reload();
    await expectType(app, 'generic');
    await expect(page.getByText(NAME)).toHaveCount(0);
  });
});

test('verdicts wait for a slow host, but not for ever, and its profile still counts', async ({ app, page }) => {
  await page.clock.install();
  const asked = new Promise((resolve) => void page.route(`**/${NAME}`, resolve));
  await app.open('inspect');
  await app.field('Token').fill(shopToken());
  await expect(app.report).toHaveAttribute('aria-busy', 'true');
  await page.clock.fastForward(10_000);
  await expectType(app, 'generic');
  await expect(page.getByText('tokens are checked without it')).toBeVisible();
  await (await asked).continue();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await expect(page.getByText('tokens are checked without it')).toHaveCount(0);
});

test('the one file carries the profile as text, and needs no network', async ({ app, page, context, host }, info) => {
  const name = '</script><!--<script>$& é';
  host.put({ name });
  await app.open('inspect');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    app.button(`Download the one file with the profile “${name}” in it`).click(),
  ]);
  await download.saveAs(info.outputPath('claimcheck.html'));

  const faults = [];
  await context.setOffline(true);
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto(pathToFileURL(info.outputPath('claimcheck.html')).href);
  await expectType(app, 'shop-access');
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await expect(app.verdict).toContainText(name);
  expect(faults).toEqual([]);
});
