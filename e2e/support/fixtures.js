import { test as base, expect } from '@playwright/test';
import { serveSite } from './site.js';

export { expect };
export const nowInSeconds = () => Math.floor(Date.now() / 1000);

/** A test's details: in a sweep, only the sample runs with `npm test`. The rest run with `npm run test:sweeps`. */
export const SWEEP = { tag: '@sweep' };
export const sweepUnless = (isSample) => (isSample ? {} : SWEEP);

/** Until the service worker holds the console for offline use. */
export const whenKept = (page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');

/** The console, as its user finds things: by their names. */
export function consoleOn(page) {
  const report = page.getByTestId('report');
  return {
    report,
    verdict: page.getByTestId('verdict'),
    open: (route) => page.goto(`./#/${route}`),
    field(name) {
      const labelled = page.getByLabel(name, { exact: true });
      // On a form, the key field has the vendor's name for the key.
      return name === 'Secret or key' ? labelled.or(page.getByTestId('key-input')) : labelled;
    },
    button: (name) => page.getByRole('button', { name, exact: true }),
    link: (name) => page.getByRole('link', { name, exact: true }),
    /** Unfolds the inspector's type, time and expectations. */
    async openOptions() {
      const row = page.getByRole('button', { name: /^Checked as/ });
      // By keyboard, since the row moves when the key has been read, and a click can then miss it.
      if ((await row.getAttribute('aria-expanded')) === 'false') await row.press('Enter');
    },
    async pickType(name, label = 'Token type') {
      const picker = page.getByRole('combobox', { name: label }).or(page.getByRole('textbox', { name: label }));
      await picker.click();
      await picker.fill(name);
      await page.getByRole('option', { name, exact: true }).click();
    },
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    async codes(severity = 'error') {
      await expect(report).toHaveAttribute('aria-busy', 'false');
      return report
        .locator(`[data-severity="${severity}"]`)
        .evaluateAll((all) => all.map(({ dataset }) => dataset.code));
    },
    async signedToken(testId = 'signed-token') {
      await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
      await expect(page.getByTestId(testId)).not.toBeEmpty();
      return page.getByTestId(testId).textContent();
    },
  };
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serveSite();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site.url),
  app: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(consoleOn(page));
    expect(errors).toEqual([]);
  },
});
