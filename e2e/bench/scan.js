import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { CHROMIUM } from '../support/chromium.js';
import { cobrowseClaims, mint, newSecret, NOW } from '../../src/testing/mint.js';
import { median, SETTLING } from './measuring.js';

const RUNS = 5;
const MEGABYTE = 1024 * 1024;
const LOGS = [
  { format: 'text', megabytes: 100, tokens: 10_000 },
  { format: 'text', megabytes: 100, tokens: 100_000 },
  { format: 'JSON Lines', megabytes: 100, tokens: 10_000 },
  { format: 'text', megabytes: 1000, tokens: 10_000 },
];

const AGENT = 'Mozilla/5.0 (X11; Linux x86_64)';
const LINES = {
  text: (time, url) =>
    `${new Date(time).toISOString()} 10.0.3.17 "GET ${url} HTTP/1.1" 200 5120 "${AGENT}" request=9f2c41d7e05b\n`,
  'JSON Lines': (time, url) =>
    `${JSON.stringify({ level: 30, time, req: { method: 'GET', url, agent: AGENT }, res: { statusCode: 200 } })}\n`,
};

/** An access log with 1,000 lines that hold a token in every megabyte. One token in ten is faulty. */
export function writeLog(path, { format, megabytes, tokens: count }) {
  const secret = newSecret();
  const tokens = Array.from({ length: count }, (_, user) =>
    mint(cobrowseClaims({ user_id: `u-${user}`, ...(user % 10 === 0 && { exp: NOW + 870 }) }), secret),
  );
  for (let megabyte = 0; megabyte < megabytes; megabyte += 1) {
    const line = (url) => LINES[format](NOW * 1000 + megabyte * 500, url);
    const other = line('/assets/settings/reference.js');
    const lines = Array.from(
      { length: 1000 },
      (_, index) =>
        line(`/join?t=${tokens[(megabyte * 1000 + index) % count]}`) + other.repeat(format === 'text' ? 4 : 3),
    );
    appendFileSync(path, `${lines.join('').padEnd(MEGABYTE - 1, other)}\n`);
  }
}

async function timeReading(browser, path) {
  const page = await browser.newPage();
  await page.setContent('<input type="file">');
  await page.waitForTimeout(SETTLING);
  await page.locator('input').setInputFiles(path);
  const took = await page.locator('input').evaluate(async ({ files: [file] }) => {
    const start = performance.now();
    const decoder = new TextDecoder();
    for await (const chunk of file.stream()) decoder.decode(chunk, { stream: true });
    return performance.now() - start;
  });
  await page.close();
  return took;
}

/** The most that any page's process, its worker included, has held. Only Linux tells. */
async function peakMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const files = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => `/proc/${id}/status`)
    .filter(existsSync);
  return Math.max(0, ...files.map((file) => /VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))?.[1] / 1024 || 0));
}

async function timeScan(browser, siteUrl, path, tokens) {
  const page = await browser.newPage({ serviceWorkers: 'block', viewport: { width: 1440, height: 900 } });
  await page.goto(`${siteUrl}#/scan`);
  await page.waitForTimeout(SETTLING);
  await page.evaluate(
    (expected) => {
      const tasks = [0];
      new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
        type: 'longtask',
      });
      let start;
      addEventListener('change', () => (start = performance.now()), { capture: true });
      window.scanned = new Promise((resolve) => {
        new MutationObserver(() => {
          if (!document.querySelector(expected)) return;
          const took = performance.now() - start;
          setTimeout(() => resolve({ took, longestTask: Math.max(...tasks) }), 500);
        }).observe(document, { subtree: true, attributes: true });
      });
    },
    `[data-tokens="${tokens}"][data-failing="${tokens / 10}"]`,
  );
  await page.getByLabel('Open log file').setInputFiles(path);
  const result = { ...(await page.evaluate(() => window.scanned)), memory: await peakMegabytes(browser) };
  await page.close();
  return result;
}

async function benchLog(browser, siteUrl, path, log) {
  writeLog(path, log);
  const runs = [];
  while (runs.length < RUNS)
    runs.push({ floor: await timeReading(browser, path), ...(await timeScan(browser, siteUrl, path, log.tokens)) });
  rmSync(path);
  const of = (name) => median(runs.map((run) => run[name]));
  return {
    format: log.format,
    MB: log.megabytes,
    tokens: log.tokens,
    'scan ms': of('took'),
    'read and decode ms': of('floor'),
    ratio: Number((of('took') / of('floor')).toFixed(1)),
    'longest task ms': of('longestTask') || 'under 50',
    'peak MB': of('memory'),
  };
}

export async function benchScan(siteUrl, logs = LOGS) {
  const browser = await chromium.launch(CHROMIUM);
  const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  const rows = [];
  try {
    for (const log of logs) rows.push(await benchLog(browser, siteUrl, join(folder, 'access.log'), log));
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
  return rows;
}
