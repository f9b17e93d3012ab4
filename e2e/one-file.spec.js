import { copyFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { consoleOn, expect, nowInSeconds, SWEEP, test } from './support/fixtures.js';
import { cobrowseClaims, keyPair, mint } from '../src/testing/mint.js';
import { DIST } from './support/site.js';
import { walkEveryPage } from './support/walk.js';

/** A copy alone in a folder, so that nothing beside it can help. */
function openAlone(page, testInfo, source = `${DIST}/claimcheck.html`) {
  const path = testInfo.outputPath('claimcheck.html');
  copyFileSync(source, path);
  const url = pathToFileURL(path).href;
  return { url, app: { ...consoleOn(page), open: (route) => page.goto(`${url}#/${route}`) } };
}

test(
  'every page works from the one file, with no request and within its policy',
  SWEEP,
  async ({ page, context }, info) => {
    test.slow();
    const { url, app } = openAlone(page, info);
    const [requests, faults] = [[], []];
    await context.setOffline(true);
    context.on('request', (request) => requests.push(request.url()));
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));

    await walkEveryPage(page, app, () => undefined);

    // The scan's worker reads a PEM with code that the hosted console loads on demand.
    const { privateKey, publicPem } = keyPair('p256');
    await app.open('scan');
    await app.field('Secret or key').fill(publicPem);
    await app.field('Log text').fill(mint({ sub: 'u-17', exp: nowInSeconds() + 600 }, privateKey, { alg: 'ES256' }));
    await expect(page.getByTestId('scan-summary')).toContainText('The key verifies 1 of 1 signature.');

    expect(faults).toEqual([]);
    expect(requests.filter((request) => !request.startsWith(url) && !/^(?:blob|data):/.test(request))).toEqual([]);
  },
);

test('the one file runs no script but its own', async ({ page }, info) => {
  await openAlone(page, info).app.open('inspect');
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(/script-src ([^;]*)/.exec(policy)[1]).toMatch(/^'sha256-[\w+/]{43}='$/);
  const blocked = page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', ({ blockedURI }) => resolve(blockedURI));
        document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
      }),
  );
  expect(await blocked).toBe('inline');
});

test('the hosted console offers the file, and what it hands over works', async ({ app: hosted, page }, info) => {
  await hosted.open('inspect');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    hosted.link('Download the console as one file').click(),
  ]);
  expect(download.suggestedFilename()).toBe('claimcheck.html');

  const { app } = openAlone(page, info, await download.path());
  await app.open('inspect');
  await app.field('Token').fill(mint(cobrowseClaims({ role_type: '1' }, nowInSeconds()), 'any'));
  expect(await app.codes()).toEqual(['claim-type']);
  await expect(app.link('Download the console as one file')).toHaveCount(0);
});
