import { writeFileSync } from 'node:fs';
import { HEADLESS } from './support/chromium.js';
import { expect, SWEEP, test } from './support/fixtures.js';
import { cobrowseClaims, mint, newSecret } from '../src/testing/mint.js';

test.use({ launchOptions: { ...HEADLESS, args: [...HEADLESS.args, '--js-flags=--expose-gc'] } });

test(
  'reads a file to its end while garbage is collected between its chunks',
  SWEEP,
  async ({ app, page }, testInfo) => {
    const log = testInfo.outputPath('long.log');
    writeFileSync(log, `${'GET /index.html 200\n'.repeat(1_000_000)}${mint(cobrowseClaims(), newSecret())}\n`);
    const started = page.waitForEvent('worker');
    await app.open('scan');
    await (await started).evaluate(() => void setInterval(() => globalThis.gc(), 1));

    await app.field('Open log file').setInputFiles(log);
    await expect(page.locator('[aria-busy="false"][data-tokens="1"]')).toBeVisible();
  },
);
