import { setTimeout as wait } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { CHROMIUM } from '../support/chromium.js';
import { cobrowseClaims, mint, newSecret } from '../../src/testing/mint.js';
import { median, SETTLING } from './measuring.js';
import { openThrottledTab } from './throttled-tab.js';

const RUNS = 9;

const MEASURES = {
  firstDecoded: ['First visit, to a decoded token', ''],
  firstVerdict: ['First visit, to the verdict', 3000],
  sameTab: ['Repeat visit in the same tab, to the verdict', ''],
  newTab: ['Repeat visit in a new tab, to the verdict', ''],
  paste: ['A paste after the first, to the verdict, claims and JSON', 100],
  pasteWithKey: ['The same with a secret in use, to the verified verdict', 100],
  firstPaste: ['A tab’s first paste, into an empty page that has loaded', ''],
};

async function runOnce(browser, siteUrl) {
  const secret = newSecret();
  const token = (change) => mint(cobrowseClaims(change, Math.floor(Date.now() / 1000)), secret);
  const link = `${siteUrl}#token=${token()}`;
  const context = await browser.createBrowserContext();
  const times = {};
  async function inNewTab(use) {
    const tab = await openThrottledTab(context);
    await use(tab);
    await tab.close();
  }

  await inNewTab(async (tab) => {
    const pasteWithout = (claim) => tab.timePaste('Token', token({ [claim]: '' }), claim);
    const first = await tab.timeVisit(link);
    times.firstDecoded = first.decoded;
    times.firstVerdict = first.verdict;
    await tab.whenKept();
    await pasteWithout('user_name');
    const later = [];
    for (const claim of ['app_key', 'user_id', 'user_name', 'app_key', 'user_id'])
      later.push(await pasteWithout(claim));
    times.paste = median(later);
    await tab.timePaste('Token', token(), 'No problem');
    await tab.timePaste('Secret or key', secret, 'signature is valid');
    await pasteWithout('user_id');
    times.pasteWithKey = await tab.timePaste('Token', token({ user_id: 'customer-18' }), 'signature is valid');
  });
  await inNewTab(async (tab) => {
    times.newTab = (await tab.timeVisit(link)).verdict;
    await wait(SETTLING);
    times.sameTab = (await tab.timeVisit(link.replace('#', '?again#'))).verdict;
  });
  await inNewTab(async (tab) => {
    await tab.open(siteUrl);
    times.firstPaste = await tab.timePaste('Token', token({ role_type: 3 }), 'role_type');
  });
  await context.close();
  return times;
}

export async function benchLoad(siteUrl) {
  const browser = await puppeteer.launch({
    executablePath: CHROMIUM.executablePath ?? chromium.executablePath(),
    args: [...CHROMIUM.args, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  });
  const runs = [];
  try {
    while (runs.length < RUNS) runs.push(await runOnce(browser, siteUrl));
  } finally {
    await browser.close();
  }
  return Object.entries(MEASURES).map(([name, [measure, target]]) => {
    const times = runs.map((run) => Math.round(run[name]));
    return {
      measure,
      'median ms': median(times),
      range: `${Math.min(...times)}–${Math.max(...times)}`,
      'target ms': target,
    };
  });
}
