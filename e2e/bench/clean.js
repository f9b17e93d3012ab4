import { randomUUID } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { CHROMIUM } from '../support/chromium.js';
import { cobrowseClaims, mint, newSecret, NOW } from '../../src/testing/mint.js';

const MEGABYTE = 1024 * 1024;
const SCRIPT = 'function draw(a){return a.map(b=>({key:b.id,text:"Row "+b.name}))};'.repeat(2500);

/** Calls to an API, each with a token, a cookie and 20 records in its reply. One request in ten is for a script. */
export function writeHar(path, megabytes) {
  const token = mint(cobrowseClaims(), newSecret());
  const headers = [
    { name: 'Authorization', value: `Bearer ${token}` },
    { name: 'Cookie', value: `sid=${randomUUID()}` },
  ];
  const records = () => JSON.stringify(Array.from({ length: 20 }, (_, total) => ({ id: randomUUID(), total })));
  const entry = (_, index) =>
    JSON.stringify({
      startedDateTime: new Date(NOW * 1000).toISOString(),
      request: { method: 'GET', url: `https://api.shop.test/orders?after=${randomUUID()}`, headers },
      response: { status: 200, content: { text: index % 10 === 0 ? SCRIPT : records() } },
    });
  appendFileSync(path, `{"log":{"version":"1.2","creator":{"name":"bench"},"entries":[${entry()}`);
  while (statSync(path).size < megabytes * MEGABYTE) appendFileSync(path, `,${Array.from({ length: 50 }, entry)}`);
  appendFileSync(path, ']}}');
}

export async function benchClean(siteUrl, megabytes = 200) {
  const browser = await chromium.launch(CHROMIUM);
  const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  try {
    writeHar(join(folder, 'large.har'), megabytes);
    const page = await browser.newPage({ serviceWorkers: 'block' });
    page.setDefaultTimeout(300_000);
    await page.goto(`${siteUrl}#/scan`);
    await page.getByLabel('Open log file').setInputFiles(join(folder, 'large.har'));
    const button = page.getByRole('button', { name: 'Clean this HAR' });
    await button.waitFor();
    await page.waitForTimeout(2000);
    await page.evaluate(() => {
      window.tasks = [0];
      const note = (list) => window.tasks.push(...list.getEntries().map(({ duration }) => duration));
      new PerformanceObserver(note).observe({ type: 'longtask' });
    });
    const start = performance.now();
    await button.click();
    await Promise.all([page.waitForEvent('download'), page.getByText('Download the copy').click()]);
    const took = Math.round(performance.now() - start);
    const longest = await page.evaluate(() => Math.max(...window.tasks));
    return [{ MB: megabytes, 'clean ms': took, 'longest task ms': longest || 'under 50' }];
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
