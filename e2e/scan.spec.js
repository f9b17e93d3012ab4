import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from './support/fixtures.js';
import { serveOnLoopback } from './support/loopback.js';
import { cobrowseClaims, mint, newSecret, NOW } from '../src/testing/mint.js';
import { asUpload } from '../src/testing/saved-files.js';

const secret = newSecret();
const tokenOf = (user, change, now) => mint(cobrowseClaims({ user_id: user, ...change }, now), secret);
const logOf = (count) =>
  Array.from(
    { length: count },
    (_, user) =>
      `${new Date(NOW * 1000).toISOString()} ${tokenOf(`user-${user}`, user % 100 === 99 ? { exp: NOW + 870 } : {})} status=200\n`,
  ).join('');
const rows = (page) => page.getByRole('list', { name: 'Tokens' }).getByRole('button');

async function expectScanned(page, tokens, failing) {
  await expect(page.locator(`[aria-busy="false"][data-tokens="${tokens}"][data-failing="${failing}"]`)).toBeVisible();
}

test.beforeEach(({ app }) => app.open('scan'));

test('scans a HAR that Playwright recorded', async ({ app, page, browser }, testInfo) => {
  const now = Math.floor(Date.now() / 1000);
  const [inUrl, inHeader, inCookie, inBody, inReply] = ['url', 'header', 'cookie', 'body', 'reply'].map((user) =>
    tokenOf(user, user === 'header' ? { role_type: '1' } : {}, now),
  );
  const server = await serveOnLoopback(({ url }, response) => {
    const isApi = url === '/api';
    response.writeHead(isApi ? 401 : 200, {
      'Content-Type': isApi ? 'application/octet-stream' : 'text/html',
      'Set-Cookie': `session=${inCookie}`,
    });
    response.end(isApi ? JSON.stringify({ token: inReply }) : '<p>Desk');
  });
  const path = testInfo.outputPath('desk.har');
  const recorder = await browser.newContext({ recordHar: { path, content: 'embed' } });
  const customer = await recorder.newPage();
  await customer.goto(`${server.origin}/desk?access_token=${inUrl}`);
  await customer.evaluate(
    async ([header, body]) =>
      (await fetch('/api', { method: 'POST', headers: { Authorization: `Bearer ${header}` }, body })).text(),
    [inHeader, `t=${inBody}`],
  );
  await recorder.close();
  server.close();

  await app.field('Open log file').setInputFiles(path);
  await expectScanned(page, 5, 1);
  await expect(rows(page).first()).toContainText(
    /role_type has the wrong type.*HTTP 401 · entry \d, header Authorization: POST 127.0.0.1:\d+\/api/,
  );
  await app.field('Secret or key').fill(secret);
  await expect(page.getByText('The key verifies 5 of 5 signatures.')).toBeVisible();

  await rows(page).first().click();
  await expect(app.field('Token')).toHaveValue(/^POST http:\S+\/api HTTP[^]+\nHTTP\/1.1 401 /);
  await expect.poll(() => app.codes()).toContain('claim-type');
});

test('groups, filters, scrolls, exports, and opens a row at its time', async ({ app, page }) => {
  await app.field('Open log file').setInputFiles(asUpload('app.log.gz', gzipSync(logOf(3000))));
  await expectScanned(page, 3000, 30);
  await page
    .getByRole('list', { name: 'Tokens' })
    .evaluate((list) => void list.parentElement.scrollTo(0, list.offsetHeight));
  await expect(rows(page).last()).toContainText('user-2998');
  expect(await rows(page).count()).toBeLessThan(60);

  await page
    .getByRole('group', { name: 'Causes' })
    .getByRole('button', { name: /lifetime is too short 30/ })
    .click();
  await expect(page.getByText('30 tokens listed')).toBeVisible();
  await app.field('Filter').fill('user-1299');
  await expect(rows(page)).toHaveText([/Fails.*user-1299.*HTTP 200 · line 1300/]);
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Export CSV').click()]);
  expect(
    readFileSync(await download.path(), 'utf8')
      .split('\r\n')
      .slice(1),
  ).toEqual([expect.stringContaining('"user-1299","failing"'), '']);

  await rows(page).click();
  await app.openOptions();
  await expect(app.field('Time to check at')).toHaveValue('2026-09-21T14:13:20Z');
  expect(await app.codes()).toEqual(['lifetime-too-short']);
  await app.link('Scan').click();
  await expect(rows(page)).toHaveCount(1);
});

test('on a phone, a row shows all of its causes and keeps clear of the next', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const faults = { role_type: '1', user_name: '', exp: NOW + 870 };
  await app.field('Log text').fill(['ann', 'bo'].map((user) => tokenOf(user, faults)).join('\n'));
  await expect(rows(page)).toHaveCount(2);
  const causes = rows(page).first().locator('span').first();
  await expect(causes).toContainText('lifetime is too short');
  expect(await causes.evaluate((span) => span.scrollWidth - span.clientWidth)).toBe(0);
  await expect(async () => {
    const [first, second] = await Promise.all([rows(page).first().boundingBox(), rows(page).last().boundingBox()]);
    expect(second.y).toBeGreaterThanOrEqual(first.y + first.height);
  }).toPass();
});

test('scans pasted lines, and says when they have no time', async ({ app, page }) => {
  await app.field('Log text').fill(`token: ${tokenOf('ann', {}, 1_700_000_000)}`);
  await expectScanned(page, 1, 1);
  await expect(page.getByText('1 token had no time in the log and was checked at the current time')).toBeVisible();
});

test('can be cancelled, and started again', async ({ app, page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/scanner.worker*', (route) => held.then(() => route.continue()));
  await page.reload();
  await app.field('Open log file').setInputFiles(asUpload('app.log', logOf(100)));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByText('The scan was cancelled')).toBeVisible();
  release();
  await app.button('Scan again').click();
  await expectScanned(page, 100, 1);
});

const lineAt = (seconds, token) => `${new Date(seconds * 1000).toISOString()} ${token}\n`;

test('opens several files, or a folder, and names the file in each row', async ({ app, page }, testInfo) => {
  const folder = testInfo.outputPath('logs');
  mkdirSync(`${folder}/old`, { recursive: true });
  writeFileSync(`${folder}/a.log`, lineAt(NOW + 9000, tokenOf('ann')));
  writeFileSync(`${folder}/old/b.zip`, zipSync({ 'b.log': Buffer.from(lineAt(NOW, tokenOf('bob'))) }));

  await app.field('Open log file').setInputFiles([`${folder}/a.log`, `${folder}/old/b.zip`]);
  await expect(rows(page)).toHaveText([/Fails.*ann.*· a\.log, line 1/, /bob.*· b\.zip\/b\.log, line 1/]);
  await app.field('Open folder').setInputFiles(folder);
  await expect(rows(page)).toHaveText([/logs\/a\.log, line 1/, /logs\/old\/b\.zip\/b\.log, line 1/]);
});

test('takes a dropped folder, with the folders in it', async ({ app, page }, testInfo) => {
  const folder = testInfo.outputPath('logs');
  mkdirSync(`${folder}/old`, { recursive: true });
  writeFileSync(`${folder}/a.log`, lineAt(NOW + 9000, tokenOf('ann')));
  writeFileSync(`${folder}/old/b.log`, lineAt(NOW, tokenOf('bob')));

  // Only the browser itself can make a drop that holds a folder.
  const browser = await page.context().newCDPSession(page);
  const { x, y } = await app.field('Log text').boundingBox();
  const drag = { x: x + 20, y: y + 10, data: { items: [], files: [folder], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, ...drag });
  await expect(rows(page)).toHaveText([/Fails.*ann.*logs\/a\.log, line 1/, /bob.*logs\/old\/b\.log, line 1/]);
});

test('takes several files in one drop', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (texts) => {
      const transfer = new DataTransfer();
      texts.forEach((text, index) => transfer.items.add(new File([text], `${index}.log`)));
      return transfer;
    },
    [lineAt(NOW, tokenOf('ann')), lineAt(NOW, tokenOf('bob'))],
  );
  await app.field('Log text').dispatchEvent('drop', { dataTransfer });
  await expectScanned(page, 2, 0);
});

test('shows when the failures began and what they share, and lists a span', async ({ app, page }) => {
  const staging = { app_key: 'Staging0000000000000', role_type: 3 };
  const log = Array.from({ length: 40 }, (_, minute) =>
    lineAt(NOW - 20 + 60 * minute, tokenOf(`u-${minute}`, minute < 30 ? {} : staging)),
  );
  await app.field('Log text').fill(log.join(''));
  await expect(page.getByText('The failures began at 2026-09-21 14:43:00 UTC.')).toBeVisible();
  await expect(page.getByText('All 10 failing tokens have app_key "Staging0000000000000"')).toBeVisible();

  await page.getByRole('slider', { name: 'Start of the span' }).press('ArrowRight');
  await expect(page.getByText('39 tokens listed')).toBeVisible();
  await app.button('Show all times').click();
  await expect(page.getByText('40 tokens listed')).toBeVisible();

  // The first is the legend's mark.
  const bars = page.getByTestId('scan-chart').locator('rect[fill*="error"]');
  await bars.nth(2).dragTo(bars.nth(4), { force: true });
  await expect(rows(page)).toHaveText([/u-31/, /u-32/, /u-33/]);
  await expect(page.getByRole('group', { name: 'Causes' }).getByRole('button')).toHaveText([/ 3$/]);
});

test('asks what the log leaves open, and takes the answer', async ({ app, page }) => {
  await app.field('Log text').fill(`2026-09-21 16:13:20 ${tokenOf('ann')}`);
  await expectScanned(page, 1, 1);
  await expect(page.getByText('had an error when seen, if the log is in UTC')).toBeVisible();
  await app.button('Use UTC+02:00').click();
  await expectScanned(page, 1, 0);
  await app.field('Times with no zone are in').selectOption('Europe/London');
  await expect(rows(page)).toHaveText([/2026-09-21 15:13:20 UTC/]);
});

test('keeps the agent’s place', async ({ app, page }) => {
  await app.field('Open log file').setInputFiles(asUpload('app.log', logOf(400)));
  await expectScanned(page, 400, 4);
  await expect(app.field('Times with no zone are in')).toBeHidden();
  await app.field('Filter').fill('no problem found');
  await expect(page.getByText('396 tokens listed')).toBeVisible();
  await page.getByRole('list', { name: 'Tokens' }).evaluate((list) => list.parentElement.scrollTo(0, 15_000));
  await expect(rows(page).nth(12)).toContainText(/user-2\d\d/);
  const row = rows(page).filter({ hasText: /user-\d+/.exec(await rows(page).nth(12).innerText())[0] });
  await row.scrollIntoViewIfNeeded();
  const top = async () => Math.round((await row.boundingBox()).y);
  const before = await top();
  await row.press('Enter');
  await expect(page.getByTestId('report')).toBeVisible();

  await page.goBack();
  await expect(row).toBeFocused();
  await expect.poll(top).toBe(before);

  await app.field('Secret or key').fill(secret);
  await expect(page.getByText('The key verifies 400 of 400')).toBeVisible();
  await expect(app.field('Filter')).toHaveValue('no problem found');
});
