import { cobrowseClaims, mint, newSecret } from '../support/mint.js';
import { median, SETTLING } from './measuring.js';

const RUNS = 9;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

async function throttledPage(context) {
  const page = await context.newPage();
  await page.waitForTimeout(SETTLING);
  const devTools = await context.newCDPSession(page);
  await devTools.send('Network.enable');
  await devTools.send('Network.emulateNetworkConditions', NETWORK);
  await devTools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.addInitScript(() => {
    // Resolves once the frame that first shows this text has been drawn.
    window.whenShown = (selector, text) =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!document.querySelector(selector)?.textContent.includes(text)) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
        });
        observer.observe(document, { subtree: true, childList: true, characterData: true });
      });
    window.decoded = window.whenShown('[data-testid="payload-json"]', 'customer-17');
  });
  return page;
}

async function timeVisit(page, address) {
  await page.goto(address, { waitUntil: 'commit' });
  return page.evaluate(() => window.decoded);
}

async function timePaste(page, token, selector, text) {
  await page.getByLabel('Token', { exact: true }).selectText();
  await page.waitForTimeout(SETTLING / 2);
  await page.evaluate(
    ([selector, text]) => {
      const pasted = new Promise((resolve) =>
        addEventListener('beforeinput', () => resolve(performance.now()), { once: true }),
      );
      window.took = Promise.all([pasted, window.whenShown(selector, text)]).then(([start, end]) => end - start);
    },
    [selector, text],
  );
  await page.keyboard.insertText(token);
  return page.evaluate(() => window.took);
}

async function runOnce(browser, siteUrl) {
  const secret = newSecret();
  const token = (change, key = secret) => mint(cobrowseClaims(change, Math.floor(Date.now() / 1000)), key);
  const link = `${siteUrl}#token=${token()}`;
  const verdict = '[data-testid="verdict"]';
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });

  const first = await throttledPage(context);
  const firstVisit = await timeVisit(first, link);
  await first.evaluate(() => navigator.serviceWorker.ready);
  const pasteOver = await timePaste(first, token({ user_name: '' }), verdict, 'user_name');
  const later = [];
  for (const claim of ['app_key', 'user_id', 'user_name', 'app_key', 'user_id'])
    later.push(await timePaste(first, token({ [claim]: '' }), verdict, claim));
  await first.getByLabel('Secret or key', { exact: true }).fill(secret);
  await first.getByText('Signature valid').waitFor();
  const pasteWithKey = await timePaste(first, token({ user_id: 'customer-18' }), verdict, 'signature is valid');
  await first.close();

  const second = await throttledPage(context);
  const newTab = await timeVisit(second, link);
  await second.waitForTimeout(SETTLING);
  const sameTab = await timeVisit(second, link.replace('#', '?again#'));
  await second.goto(siteUrl);
  const pasteIntoEmpty = await timePaste(second, token({ role_type: 3 }), verdict, 'role_type');
  await second.close();

  const bare = await throttledPage(context);
  await bare.route('**/bare', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<p data-testid="payload-json">customer-17' }),
  );
  const floor = await timeVisit(bare, new URL('/bare', siteUrl).href);
  await context.close();
  return { firstVisit, newTab, sameTab, floor, pasteOver, laterPaste: median(later), pasteWithKey, pasteIntoEmpty };
}

const MEASURES = {
  firstVisit: ['First visit, to a decoded token', 2300],
  sameTab: ['Repeat visit in the same tab', 600],
  newTab: ['Repeat visit in a new tab', 600],
  floor: ['A page of one line with no script, in a new tab', ''],
  pasteIntoEmpty: ['First paste into an empty page, to the verdict', 60],
  pasteOver: ['First paste over another token', 60],
  laterPaste: ['The next five pastes', 60],
  pasteWithKey: ['A paste with a secret, to the verified verdict', 60],
};

export async function benchLoad(browser, siteUrl) {
  const runs = [];
  while (runs.length < RUNS) runs.push(await runOnce(browser, siteUrl));
  return Object.entries(MEASURES).map(([name, [measure, target]]) => ({
    measure,
    'median ms': median(runs.map((run) => run[name])),
    'target ms': target,
  }));
}
