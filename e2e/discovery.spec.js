import Provider from 'oidc-provider';
import { expect, nowInSeconds, test } from './support/fixtures.js';
import { serveOnLoopback } from './support/loopback.js';
import { keyPair, mint, newSecret } from '../src/testing/mint.js';
import { runInBash } from './support/shell.js';

const rsa = keyPair('rsa');
const CLIENT = { client_id: 'shop', client_secret: newSecret() };
const WELL_KNOWN = '/.well-known/openid-configuration';

let servers;
let requests;
test.use({ ignoreHTTPSErrors: true });
test.beforeEach(() => void ([servers, requests] = [[], []]));
test.afterEach(() => servers.forEach((server) => server.close()));

async function serve(handlerFor, isHttps = true) {
  const server = await serveOnLoopback(
    (request, response) => {
      requests.push(request);
      handler(request, response);
    },
    { isHttps },
  );
  const handler = handlerFor(server.origin);
  servers.push(server);
  return server.origin;
}

const realProvider = (issuer) =>
  new Provider(issuer, {
    jwks: { keys: [{ ...rsa.privateJwk, kid: 'a' }] },
    clients: [{ ...CLIENT, grant_types: ['client_credentials'], redirect_uris: [], response_types: [] }],
    ttl: { ClientCredentials: 600 },
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        defaultResource: () => 'https://api.example.test',
        getResourceServerInfo: () => ({ scope: 'read', accessTokenFormat: 'jwt' }),
      },
    },
  }).callback();

const answering = (json, headers) => (_, response) => response.writeHead(200, headers).end(JSON.stringify(json));
const CORS = { 'Access-Control-Allow-Origin': '*' };
const SET = { keys: [{ ...rsa.publicJwk, kid: 'a' }] };

async function inspectTokenOf(app, iss) {
  await app.open('inspect');
  await app.field('Token').fill(mint({ iss, exp: nowInSeconds() + 600 }, rsa.privateKey, { alg: 'RS256', kid: 'a' }));
}

test('one click leads from a real provider’s token to its keys, and nothing is sent before it', async ({
  app,
  page,
  context,
}) => {
  const issuer = await serve(realProvider);
  const reply = await page.request.post(`${issuer}/token`, { form: { ...CLIENT, grant_type: 'client_credentials' } });
  await context.addCookies([{ name: 'session', value: '1', url: issuer, sameSite: 'None' }]);
  requests.length = 0;
  await app.open('inspect');
  await app.field('Token').fill((await reply.json()).access_token);
  const button = app.button(`Find the issuer’s keys ${issuer}${WELL_KNOWN}`);
  await expect(button).toBeVisible();
  expect([await app.codes(), requests]).toEqual([[], []]);

  await button.click();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await expect(app.verdict).toContainText('127.0.0.1');
  expect(requests.map(({ url, headers }) => [url, headers.cookie, headers.referer])).toEqual([
    [WELL_KNOWN, undefined, undefined],
    ['/jwks', undefined, undefined],
  ]);

  // Once they are edited, the keys are no longer known to be the issuer's.
  await app.field('Secret or key').fill(JSON.stringify(SET));
  await expect(button).toBeVisible();
  await expect(app.verdict).not.toContainText('127.0.0.1');
});

test('a provider in local development is fetched over plain HTTP', async ({ app, page }) => {
  const asLocalhost = (origin) => origin.replace('127.0.0.1', 'localhost');
  for (const rename of [String, asLocalhost]) {
    await inspectTokenOf(app, rename(await serve((origin) => realProvider(rename(origin)), false)));
    await page.getByRole('button', { name: 'Find the issuer’s keys' }).click();
    await expect(app.report).toHaveAttribute('data-signature', 'valid');
  }
  expect(requests.map(({ url }) => url)).toEqual([WELL_KNOWN, '/jwks', WELL_KNOWN, '/jwks']);
});

test('a provider that calls itself by another address is not followed', async ({ app, page }) => {
  await inspectTokenOf(app, await serve(() => realProvider('https://id.example.test')));
  await page.getByRole('button', { name: 'Find the issuer’s keys' }).click();
  await expect(page.locator('[data-code="discovery-issuer-differs"]')).toContainText('https://id.example.test');
  expect(requests.map(({ url }) => url)).toEqual([WELL_KNOWN]);
});

test('a key set on another host takes a second click, on its own address', async ({ app, page }) => {
  const keys = `${await serve(() => answering(SET, CORS))}/keys`;
  await inspectTokenOf(app, await serve((issuer) => answering({ issuer, jwks_uri: keys }, CORS)));
  await page.getByRole('button', { name: 'Find the issuer’s keys' }).click();
  const button = app.button(`Fetch the issuer’s keys ${keys}`);
  await expect(button).toBeVisible();
  expect(requests.map(({ url }) => url)).toEqual([WELL_KNOWN]);
  await button.click();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
});

test('where CORS blocks it, curl gets the document, and the key field takes that', async ({ app, page }) => {
  const keys = `${await serve(() => answering(SET, CORS))}/keys`;
  await inspectTokenOf(app, await serve((issuer) => answering({ issuer, jwks_uri: keys })));
  await page.getByRole('button', { name: 'Find the issuer’s keys' }).click();
  await app.button('Copy: Fetch it from a terminal').click();
  await app.field('Secret or key').fill(await runInBash(`${await app.clipboard()} --insecure`));
  await app.button(`Fetch the issuer’s keys ${keys}`).click();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
});

test('an issuer that is no HTTPS address gets no button', async ({ app, page }) => {
  await inspectTokenOf(app, 'https://id.example.test');
  const button = page.getByRole('button', { name: 'Find the issuer’s keys' });
  await expect(button).toBeVisible();
  await inspectTokenOf(app, 'http://id.example.test');
  await expect(button).toHaveCount(0);
});
