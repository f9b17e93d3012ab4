import { setTimeout as wait } from 'node:timers/promises';
import { SETTLING } from './measuring.js';

const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

/** Runs in the page. `whenShown` resolves once the frame that first shows a text has been drawn. */
function installStopwatch() {
  window.whenShown = (testId, text) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(`[data-testid="${testId}"]`)?.textContent.includes(text)) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true });
    });
  window.visit = Promise.all([
    window.whenShown('payload-json', 'customer-17'),
    window.whenShown('verdict', 'No problem'),
  ]);
}

/** Runs in the page. */
function awaitPaste(label, verdict) {
  const field = [...document.querySelectorAll('label')].find(({ textContent }) => textContent === label).control;
  field.focus();
  field.select();
  const pasted = new Promise((resolve) =>
    addEventListener('beforeinput', () => resolve(performance.now()), { once: true }),
  );
  window.took = Promise.all([pasted, window.whenShown('verdict', verdict)]).then(([start, end]) => end - start);
}

/**
 * A new tab, driven over the bare protocol. A Playwright or Puppeteer page would attach a console, and then V8 parses
 * the script three more times to give line numbers to the errors that React creates as it starts.
 */
export async function openThrottledTab(context) {
  const browserSession = await context.browser().target().createCDPSession();
  const { targetId } = await browserSession.send('Target.createTarget', {
    url: 'about:blank',
    browserContextId: context.id,
  });
  const { targetInfo } = await browserSession.send('Target.getTargetInfo', { targetId });
  const session = await browserSession.connection().createSession(targetInfo);
  await session.send('Emulation.setDeviceMetricsOverride', {
    width: 1440,
    height: 900,
    deviceScaleFactor: 1,
    mobile: false,
  });
  await session.send('Emulation.setFocusEmulationEnabled', { enabled: true });
  // By the next visit, the browser will have stopped an idle service worker.
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await wait(SETTLING);
  for (const domain of ['Page', 'Network']) await session.send(`${domain}.enable`);
  await session.send('Page.addScriptToEvaluateOnNewDocument', { source: `(${installStopwatch})()` });
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });

  async function evaluate(script, ...values) {
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
      expression: `(${script})(...${JSON.stringify(values)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  }

  return {
    async timeVisit(url) {
      await session.send('Page.navigate', { url });
      const [decoded, verdict] = await evaluate(() => window.visit);
      return { decoded, verdict };
    },
    async open(url) {
      await session.send('Page.navigate', { url });
      while (!(await evaluate(() => document.querySelector('[data-testid="report"][aria-busy="false"]') !== null)))
        await wait(100);
    },
    /** Replaces the field's text, and waits until the verdict holds these words. */
    async timePaste(label, text, verdict) {
      await evaluate(awaitPaste, label, verdict);
      await wait(SETTLING / 2);
      await session.send('Input.insertText', { text });
      return evaluate(() => window.took);
    },
    whenKept: () => evaluate(async () => void (await navigator.serviceWorker.ready)),
    close: () => browserSession.send('Target.closeTarget', { targetId }),
  };
}
