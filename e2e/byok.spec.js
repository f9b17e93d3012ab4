import { createPublicKey } from 'node:crypto';
import { connect } from 'node:net';
import { text as textOf } from 'node:stream/consumers';
import { expect, nowInSeconds, test } from './support/fixtures.js';
import { serveOnLoopback } from './support/loopback.js';
import { decode, keyPair, verifies } from '../src/testing/mint.js';
import { runInBash } from './support/shell.js';

const CLIENT_ID = `it's "$(echo ran)" \`echo ran\``;
const REDIRECT_URI = "https://app.example/cb?a=1&b='$(echo ran)' !é";
const CODE = '@c+d/e=&$HOME\\\'"';

/** A token endpoint as RFC 7523 has it, with node:crypto in place of jose. */
function tokenEndpoint(jwks) {
  const usedIds = new Set();
  function refusal(request, body) {
    const { client_assertion: assertion, ...rest } = Object.fromEntries(new URLSearchParams(body));
    expect([request.method, request.headers['content-type']]).toEqual(['POST', 'application/x-www-form-urlencoded']);
    expect(rest).toEqual({
      grant_type: 'authorization_code',
      code: CODE,
      redirect_uri: REDIRECT_URI,
      client_id: CLIENT_ID,
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
    });
    const { header, claims } = decode(assertion);
    const key = jwks.keys.find(({ kid }) => kid === header.kid);
    if (!verifies(assertion, createPublicKey({ key, format: 'jwk' }))) return 'bad signature';
    if (claims.iss !== CLIENT_ID || claims.sub !== CLIENT_ID || claims.exp <= nowInSeconds()) return 'bad claims';
    if (usedIds.has(claims.jti)) return 'jti was used before';
    usedIds.add(claims.jti);
  }
  return serveOnLoopback(async (request, response) => {
    const reason = refusal(request, await textOf(request));
    response
      .writeHead(reason ? 400 : 200)
      .end(
        JSON.stringify(reason ? { error: 'invalid_client', reason } : { access_token: 'granted', expires_in: 3600 }),
      );
  });
}

test('leads from no key to an access token, whatever the values hold', async ({ app, page }) => {
  async function copied(title) {
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await app.button(`Copy: ${title}`).click();
    await expect.poll(app.clipboard).not.toBe('');
    return app.clipboard();
  }

  await app.open('sign/zoom-byok');
  await app.button('Generate a test key pair').click();
  await page.locator('[name="client_id"]').fill(CLIENT_ID);
  await app.signedToken();
  const endpoint = await tokenEndpoint(JSON.parse(await copied('Public JWKS')));
  await app.field('redirect_uri').fill(REDIRECT_URI);
  const authorize = new URL(await copied('The authorize URL'));
  expect(authorize.origin + authorize.pathname).toBe('https://zoom.us/oauth/authorize');
  expect(Object.fromEntries(authorize.searchParams)).toEqual({
    response_type: 'code',
    client_id: CLIENT_ID,
    redirect_uri: REDIRECT_URI,
  });

  await app.field('Callback URL').fill('https://app.example/cb?error=access_denied');
  await expect(page.getByText('declined')).toBeVisible();
  await app.field('Callback URL').fill(`https://app.example/cb?code=${encodeURIComponent(CODE)}`);
  await app.field('Token endpoint').fill(`${endpoint.origin}/oauth/token`);
  const curl = await copied('As curl, for bash or zsh');
  // Checked before it runs, so that no fault of the page can make this test call the vendor.
  expect(curl.split('\n')[0]).toBe(`curl --silent --show-error --globoff '${endpoint.origin}/oauth/token' \\`);

  await app.field('Zoom’s reply').fill(await runInBash(curl));
  await expect(page.getByText('It worked')).toBeVisible();
  await app.field('Zoom’s reply').fill(await runInBash(curl));
  await expect(page.getByText('with the reason "jti was used before"')).toBeVisible();

  await page.getByText('As raw HTTP').click();
  const raw = await copied('The raw request');
  const socket = connect(new URL(endpoint.origin).port, '127.0.0.1');
  socket.write(raw.replace('\r\n', '\r\nConnection: close\r\n'));
  expect(await textOf(socket)).toContain('"access_token":"granted"');
  endpoint.close();
});

test('guides a rotation, from the published JWKS and the server’s assertion', async ({ app, page }) => {
  const old = keyPair('p256');
  let published = JSON.stringify({ keys: [{ ...old.publicJwk, kid: 'first' }] });
  const server = await serveOnLoopback((_, response) =>
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end(published),
  );
  const guide = page.getByRole('tabpanel');
  async function publish(title) {
    published = await guide.getByRole('figure', { name: title }).locator('pre').textContent();
    await app.button('Fetch').click();
  }

  await app.open('sign/zoom-byok');
  await page.locator('[name="client_id"]').fill('Zx81hQ0pLm4R');
  await page.locator('[name="kid"]').fill('first');
  await page.getByTestId('key-input').fill(old.privatePem);
  await app.signedToken();
  await page.getByTestId('key-input').fill(keyPair('rsa').privatePem);
  await expect(page.getByText('The key has changed, but kid is still "first"')).toBeVisible();
  await page.getByTestId('key-input').fill(old.privatePem);
  await expect(page.getByText('The key has changed')).toHaveCount(0);

  await page.getByRole('tab', { name: 'Rotate the key' }).click();
  await page.getByText('Fetch it from your jwks_uri').click();
  await app.field('jwks_uri').fill(`${server.origin}/jwks.json`);
  await app.button('Fetch').click();
  await app.button('Generate a new key').click();
  await publish('The JWKS with the new key');
  await app.field('An assertion from your server').fill(await app.signedToken());
  await expect(guide).toContainText('Your server has not switched yet');

  await guide.getByRole('heading', { name: 'Remove the old key' }).scrollIntoViewIfNeeded();
  await expect(app.button('Download the new private key')).toBeInViewport();
  await app.button('Use the new key in the form').click();
  await expect(guide).toContainText('The form signs with the new key');
  await app.field('An assertion from your server').fill(await app.signedToken());
  await publish('The JWKS without the old key');
  await expect(guide).toContainText('The rotation is done');
  expect(JSON.parse(published).keys.map(({ x }) => x === old.publicJwk.x)).toEqual([false]);
  server.close();
});
