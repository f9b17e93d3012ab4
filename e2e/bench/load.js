import { setTimeout as wait } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { CHROMIUM } from '../support/chromium.js';
import { cobrowseClaims, mint, newSecret } from '../support/mint.js';
import { median, SETTLING } from './measuring.js';
import { openThrottledTab } from './throttled-tab.js';

const RUNS = 9;

/** The least that a page can do: show one line, and repeat what is pasted. */
const BARE_PAGE = `data:text/html,${encodeURIComponent(`<p data-testid="payload-json">customer-17</p>
  <label for="token">Token</label>
  <textarea id="token" oninput="this.nextSibling.textContent = this.value"></textarea><p data-testid="verdict">`)}`;

const MEASURES = {
  firstVisit: ['First visit, to a decoded token', 2300],
  sameTab: ['Repeat visit in the same tab', 600],
  newTab: ['Repeat visit in a new tab', 600],
  withConsole: ['The same, with a debugger’s console attached', ''],
  visitFloor: ['Floor: a bare page in a new tab', ''],
  paste: ['A paste, to the verdict, claims and JSON', 60],
  pasteWithKey: ['A paste with a secret already in use, to the verified verdict', 60],
  pasteOver: ['A tab’s first paste, over another token', 60],
  pasteIntoEmpty: ['A tab’s first paste, into an empty page', 60],
  pasteFloor: ['Floor: a first paste into a bare page', ''],
};

async function runOnce(browser, siteUrl) {
  const secret = newSecret();
  const token = (change) => mint(cobrowseClaims(change, Math.floor(Date.now() / 1000)), secret);
  const link = `${siteUrl}#token=${token()}`;
  const context = await browser.createBrowserContext();
  const times = {};
  async function inNewTab(use, options) {
    const tab = await openThrottledTab(context, options);
    await use(tab);
    await tab.close();
  }

  await inNewTab(async (tab) => {
    const pasteWithout = (claim) => tab.timePaste('Token', token({ [claim]: '' }), claim);
    times.firstVisit = await tab.timeVisit(link);
    await tab.whenKept();
    times.pasteOver = await pasteWithout('user_name');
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
    times.newTab = await tab.timeVisit(link);
    await wait(SETTLING);
    times.sameTab = await tab.timeVisit(link.replace('#', '?again#'));
  });
  await inNewTab(async (tab) => (times.withConsole = await tab.timeVisit(link)), { hasConsole: true });
  await inNewTab(async (tab) => {
    await tab.open(siteUrl);
    times.pasteIntoEmpty = await tab.timePaste('Token', token({ role_type: 3 }), 'role_type');
  });
  await inNewTab(async (tab) => {
    times.visitFloor = await tab.timeVisit(BARE_PAGE);
    times.pasteFloor = await tab.timePaste('Token', token(), 'eyJ');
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
