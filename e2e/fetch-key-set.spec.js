import { expect, nowInSeconds, test } from './support/fixtures.js';
import { serveOnLoopback } from './support/loopback.js';
import { keyPair, mint } from '../src/testing/mint.js';
import { runInBash } from './support/shell.js';

const MEGABYTE = 1024 * 1024;
const { privateKey, publicJwk } = keyPair('p256');
const SET = JSON.stringify({ keys: [{ ...publicJwk, kid: 'a' }] });
const CORS = { 'Access-Control-Allow-Origin': '*' };
const ANSWERS = {
  '/jwks': [200, CORS, SET],
  '/largest': [200, CORS, SET.padEnd(MEGABYTE)],
  '/too-large': [200, CORS, SET.padEnd(MEGABYTE + 1)],
  '/missing': [404, CORS, ''],
  '/login': [200, CORS, '<!doctype html><title>Sign in</title>'],
  '/moved': [302, { ...CORS, Location: '/jwks' }, ''],
  '/no-cors': [200, {}, SET],
};

let server;
let requests;
test.use({ ignoreHTTPSErrors: true });
test.beforeEach(async () => {
  requests = [];
  server = await serveOnLoopback(
    (request, response) => {
      requests.push(request);
      const [status, headers, body] = ANSWERS[request.url.split('?')[0]] ?? [];
      if (status) response.writeHead(status, headers).end(body);
    },
    { isHttps: true },
  );
});
test.afterEach(() => server.close());

async function openFetcher(app, page, route) {
  await app.open(route);
  await page.getByText('Fetch a key set').click();
  return async (address) => {
    await app.field('jwks_uri').fill(address);
    await app.button('Fetch').click();
  };
}

test('fetches only when asked, with no cookie or referrer, and verifies with the set', async ({
  app,
  page,
  context,
}) => {
  await context.addCookies([{ name: 'session', value: '1', url: server.origin, sameSite: 'None' }]);
  await openFetcher(app, page, 'inspect');
  const elsewhere = `${server.origin}/missing`;
  await app.field('Token').fill(
    mint({ iss: elsewhere, exp: nowInSeconds() + 600 }, privateKey, {
      alg: 'ES256',
      kid: 'a',
      jku: elsewhere,
      x5u: elsewhere,
    }),
  );
  await app.field('jwks_uri').fill(`${server.origin}/jwks`);
  expect([await app.codes('info'), requests]).toEqual([['header-key-ignored'], []]);
  await app.button('Fetch').click();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  expect(requests.map(({ url, headers }) => [url, headers.cookie, headers.referer])).toEqual([
    ['/jwks', undefined, undefined],
  ]);
});

test('tells the failures apart, and keeps what was in the field', async ({ app, page }) => {
  const fetchFrom = await openFetcher(app, page, 'keys');
  await app.field('Key or key set').fill(keyPair('p256').publicPem);
  for (const [address, words] of [
    [`${server.origin}/missing`, 'status 404'],
    [`${server.origin}/login`, 'an HTML page in place of JSON'],
    [`${server.origin}/moved`, 'answers with a redirect'],
    [`${server.origin}/too-large`, 'over 1 MB'],
    ['http://localhost.example.test/jwks', 'starts with https://'],
    [`${server.origin.replace('//', '//user:pass@')}/jwks`, 'holds a user name'],
    [`${server.origin}/silent`, 'within 10 seconds'],
  ]) {
    await fetchFrom(address);
    await expect(page.locator('[data-severity="error"]')).toContainText(words, { timeout: 30_000 });
  }
  expect(requests.map(({ url }) => url)).toEqual(['/missing', '/login', '/moved', '/too-large', '/silent']);
  await expect(app.field('Key or key set')).toHaveValue(keyPair('p256').publicPem);
  await fetchFrom(`${server.origin}/largest`);
  await expect(page.getByTestId('key-summary')).toHaveText('JWKS with 1 key');
});

test('does not blame the endpoint for CORS, and gives a curl line that works', async ({ app, page }) => {
  const fetchFrom = await openFetcher(app, page, 'keys');
  await fetchFrom(`${server.origin}/no-cors?a[0]=$(echo)&b=1`);
  await expect(page.locator('[data-code="jwks-fetch-blocked"][data-severity="warning"]')).toContainText(
    'not its fault',
  );
  await app.button('Copy: Fetch it from a terminal').click();
  expect(await runInBash(`${await app.clipboard()} --insecure`)).toBe(SET);
  expect(requests.at(-1).url).toBe('/no-cors?a[0]=$(echo)&b=1');
});
