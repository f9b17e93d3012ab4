import { mint, newSecret } from '../src/testing/mint.js';
import { asUpload } from '../src/testing/saved-files.js';
import { expect, nowInSeconds, test } from './support/fixtures.js';
import { recordHar } from './support/record-har.js';

const secret = newSecret();
const tokenAt = (iat) => mint({ iss: 'https://id.shop.test', aud: 'orders', sub: 'u17', iat, exp: iat + 600 }, secret);
const [old, fresh] = [tokenAt(nowInSeconds() - 900), tokenAt(nowInSeconds() - 5)];
const CORS = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': 'authorization' };

function shop({ url, method, headers, socket }, response) {
  const reply = (status, body = {}, more = CORS) =>
    response.writeHead(status, { 'Content-Type': 'application/json', ...more }).end(JSON.stringify(body));
  if (method === 'OPTIONS') return url === '/closed' ? reply(401, {}, {}) : reply(200);
  if (url === '/refresh') return reply(200, { access_token: fresh });
  if (url === '/moved') return reply(307, {}, { Location: `http://localhost:${socket.localPort}/landed` });
  if (url === '/missing') return reply(404, { error: 'Not found' });
  if (headers.authorization === `Bearer ${old}`) return reply(401, { error: 'jwt expired' });
  return reply(headers.authorization === `Bearer ${fresh}` && !headers.host.startsWith('localhost') ? 200 : 401);
}

const record = (browser) =>
  recordHar(browser, shop, (page, { otherOrigin }) =>
    page.evaluate(
      async (requests) => {
        for (const [url, token] of requests) {
          const headers = token ? { Authorization: `Bearer ${token}` } : {};
          await fetch(url, { headers }).then((reply) => reply.text(), String);
          await new Promise((resume) => setTimeout(resume, 30));
        }
      },
      [
        ['/profile', old],
        ['/refresh'],
        ['/profile', fresh],
        ['/missing', fresh],
        ['/cart'],
        ['/orders', 'undefined'],
        ['/checkout', old],
        ['/moved', fresh],
        [`${otherOrigin}/files`, fresh],
        [`${otherOrigin}/closed`, fresh],
      ],
    ),
  );

/** What Chrome's DevTools leaves out of a sanitised HAR. */
const sanitised = (har) =>
  JSON.stringify(JSON.parse(har), (name, value) =>
    name === 'headers' ? value.filter((header) => !/^(?:authorization|(?:set-)?cookie)$/i.test(header.name)) : value,
  );

test('lists the rejected requests of a HAR that Chromium recorded', async ({ app, page, browser }) => {
  const har = await record(browser);
  const requests = page.getByRole('list', { name: 'Rejected requests' }).getByRole('button');
  await app.open('scan');
  await app.field('Open log file').setInputFiles(asUpload('shop.har', har));
  await expect(requests).toHaveText([
    /401.*\/cart.*no Authorization header/,
    /\/orders.*“Bearer undefined”/,
    /\/checkout.*a newer one had already arrived/,
    /\/landed.*lost at a redirect/,
    /\/files.*another host/,
    /Blocked.*\/closed.*preflight/,
  ]);
  await expect(page.getByTestId('scan-summary')).toContainText(/6 requests were rejected.*1 request failed at first/);

  for (const [index, ...codes] of [
    [1, 'request-no-token'],
    [2, 'token-superseded', 'expired'],
  ]) {
    await requests.nth(index).click();
    await expect(app.field('Token')).toHaveValue(/^GET http:[^]+\nHTTP\/1.1 401 /);
    await expect.poll(() => app.codes()).toEqual(codes);
    await page.goBack();
    await expect(requests.nth(index)).toBeFocused();
  }

  await app.field('Open log file').setInputFiles(asUpload('sanitised.har', sanitised(har)));
  await expect(page.getByTestId('scan-summary')).toContainText('Export HAR (with sensitive data)');
  await expect(requests).toHaveText(Array(5).fill(/Browsers strip them/));
});
