import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { consoleOn, expect, nowInSeconds, test as base, whenKept } from './support/fixtures.js';
import { fillForm } from '../src/testing/forms.js';
import { cobrowseClaims, keyPair, mint, newSecret } from '../src/testing/mint.js';
import { serveCopy } from './support/site.js';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  ownSite: async ({}, use) => {
    const site = await serveCopy();
    await use(site);
    site.close();
  },
  baseURL: ({ ownSite }, use) => use(ownSite.url),
});

const soundToken = (key) => mint(cobrowseClaims({}, nowInSeconds()), key);

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit, every page, a rare key format and the worker work with no server', async ({
    app,
    page,
    ownSite,
  }) => {
    await app.open('inspect');
    await whenKept(page);
    ownSite.close();
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
    await page.reload();

    const secret = newSecret();
    await app.field('Token').fill(soundToken(`${secret} `));
    await app.field('Secret or key').fill(secret);
    expect(await app.codes()).toEqual(['secret-whitespace']);

    await fillForm(page, 'zoom-consumer');
    expect(await app.signedToken()).toMatch(/^eyJ/);
    await app.link('Keys').click();
    await app
      .field('Key or key set')
      .fill(
        keyPair('rsa').privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'open' }),
      );
    await app.field('Passphrase').fill('open');
    await expect(page.getByTestId('key-card')).toContainText('RSA 2048-bit private key');
    await app.link('Policy').click();
    await app.field('Policy JSON').fill('{ version: 2 }');
    expect(await app.codes('warning')).toEqual(['policy-empty']);
    await app.link('Scan').click();
    await app.field('Log text').fill(soundToken(secret));
    await expect(page.getByTestId('scan-summary')).toHaveAttribute('data-tokens', '1');
    await app.link('Learn').click();
    await app.button('Start the tour').click();
    await app.button('Next').click();
    expect(await app.signedToken()).toMatch(/^eyJ/);
  });

  test('the browser finds a manifest with icons that fit', async ({ app, page }) => {
    await app.open('inspect');
    const { errors, data, url } = await (await page.context().newCDPSession(page)).send('Page.getAppManifest');
    expect(errors).toEqual([]);
    const { display, icons } = JSON.parse(data);
    expect(display).toBe('standalone');
    const widths = icons.map(async ({ src }) =>
      (await (await page.request.get(new URL(src, url).href)).body()).readUInt32BE(16),
    );
    expect(await Promise.all(widths)).toEqual([192, 512]);
  });

  test('an update is offered, and taking it in one tab leaves another’s input alone', async ({
    app,
    page,
    context,
    ownSite,
  }) => {
    await app.open('inspect');
    await whenKept(page);
    await app.field('Token').fill('typed in the first tab');
    await expect(app.button('Update now')).toHaveCount(0);
    const second = await context.newPage();
    const other = consoleOn(second);
    await other.open('inspect');
    await other.field('Token').fill('typed in the second tab');

    appendFileSync(join(ownSite.folder, 'sw.js'), '\n// A newer version.');
    await second.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(other.button('Update now')).toBeVisible();
    await expect(other.field('Token')).toHaveValue('typed in the second tab');

    await Promise.all([second.waitForEvent('load'), other.button('Update now').click()]);
    await expect(other.field('Token')).toHaveValue('');
    await expect(app.button('Update now')).toBeVisible();
    await expect(app.field('Token')).toHaveValue('typed in the first tab');
    await Promise.all([page.waitForEvent('load'), app.button('Update now').click()]);
    await expect(app.button('Update now')).toHaveCount(0);
  });
});

test('a page that fails to load gives a message and a retry, and loses no input', async ({ app, page }) => {
  await app.open('inspect');
  await app.field('Token').fill('still here');
  await page.route('**/assets/*', (route) => route.abort());
  await app.link('Policy').click();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await page.unrouteAll();
  await app.button('Try again').click();
  await expect(app.field('Policy JSON')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Devices' }).first()).toHaveCSS('border-radius', '8px');
  await app.link('Inspect').click();
  await expect(app.field('Token')).toHaveValue('still here');
});

test('a verifier that fails to load is never taken for a bad signature', async ({ app, page }) => {
  const { privateKey, publicPem } = keyPair('p256');
  await app.open('inspect');
  await app.field('Token').fill(mint({ exp: nowInSeconds() + 600 }, privateKey, { alg: 'ES256' }));
  await app.button('Edit and sign again').waitFor();
  await page.route('**/assets/*', (route) => route.abort());
  await app.field('Secret or key').fill(publicPem);
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expect(app.report).toHaveAttribute('data-signature', 'unchecked');
  await page.unrouteAll();
  await app.button('Try again').click();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
});

test('on plain HTTP away from localhost, decoding works and the page says why signing does not', async ({
  app,
  page,
  ownSite,
}) => {
  await page.goto(ownSite.url.replace('127.0.0.1', 'plain.test'));
  await expect(page.getByText('browsers give WebCrypto only to HTTPS pages and localhost')).toBeVisible();
  await app.field('Token').fill(mint(cobrowseClaims({ role_type: 0 }, nowInSeconds()), 'secret'));
  await app.field('Secret or key').fill('secret');
  expect(await app.codes()).toEqual(['claim-value']);
  await expect(app.report).toHaveAttribute('data-signature', 'unchecked');
  await app.link('Sign').click();
  await expect(page.getByText('Nothing can be signed on a plain HTTP page.')).toBeVisible();
});
