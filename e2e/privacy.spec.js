import { expect, SWEEP, test } from './support/fixtures.js';
import { walkEveryPage } from './support/walk.js';

test.use({ serviceWorkers: 'allow' });

async function everythingKept(page, context) {
  const inPage = await page.evaluate(async () => {
    const cached = [];
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      for (const request of await cache.keys()) cached.push(request.url, await (await cache.match(request)).text());
    }
    return { cached, session: { ...sessionStorage }, name: window.name, title: document.title, state: history.state };
  });
  const history = await (await context.newCDPSession(page)).send('Page.getNavigationHistory');
  return JSON.stringify([inPage, history, await context.storageState({ indexedDB: true })]);
}

test('a walk through every page makes no foreign request, breaks no policy and leaves no trace', async ({
  app,
  page,
  context,
  baseURL,
}) => {
  test.slow();
  const requests = [];
  const logged = [];
  const violations = [];
  context.on('request', (request) => requests.push(request));
  page.on('console', (message) => logged.push(message.text()));
  await page.exposeFunction('noteViolation', (violation) => violations.push(violation));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective }) => window.noteViolation(violatedDirective)),
  );

  const secrets = await walkEveryPage(page, app, async (name) => {
    const exposed = await page
      .locator('textarea, input[type="text"], [contenteditable="true"]')
      .evaluateAll((fields) =>
        fields
          .filter((field) => field.spellcheck || field.translate || (field.autocomplete ?? 'off') !== 'off')
          .map(({ outerHTML }) => outerHTML),
      );
    expect(exposed, `fields open to spell-check, translation or autofill: ${name}`).toEqual([]);
  });

  await page.evaluate(() => navigator.serviceWorker.ready);
  const kept = await everythingKept(page, context);
  expect(kept).toContain('staging');
  expect(kept).toContain('index.html');
  const sent = requests.map((request) => request.url() + (request.postData() ?? ''));
  expect(secrets.filter((secret) => [kept, ...sent, ...logged].some((text) => text.includes(secret)))).toEqual([]);
  expect(sent.filter((url) => !url.startsWith(baseURL))).toEqual([]);
  expect(violations).toEqual([]);
});

test('the built page refuses inline script, eval and another origin’s script', async ({ app, page, baseURL }) => {
  await app.open('inspect');
  const blocked = await page.evaluate(
    (foreign) =>
      new Promise((resolve) => {
        const seen = [];
        addEventListener('securitypolicyviolation', ({ blockedURI }) => seen.push(blockedURI) === 3 && resolve(seen));
        document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
        document.head.append(Object.assign(document.createElement('script'), { src: foreign }));
        setTimeout('window.ran = true');
      }),
    baseURL.replace('127.0.0.1', 'localhost'),
  );
  expect(blocked.map((what) => what.replace(/:.*/, '')).sort()).toEqual(['eval', 'http', 'inline']);
  await expect(page.locator('meta[name="referrer"]')).toHaveAttribute('content', 'no-referrer');
});

test('a secret is masked until it is asked for', async ({ app }) => {
  await app.open('inspect');
  await app.field('Secret or key').fill('a secret');
  await expect(app.field('Secret or key')).toHaveCSS('-webkit-text-security', 'disc');
  await app.button('Show').click();
  await expect(app.field('Secret or key')).toHaveCSS('-webkit-text-security', 'none');
});

test('“Clear everything” empties every page', SWEEP, async ({ app, page }) => {
  test.slow();
  const secrets = await walkEveryPage(page, app, () => undefined);
  await app.button('Clear everything').click();
  for (const [route, field] of [
    ['inspect', 'Token'],
    ['sign/zoom-cobrowse', 'app_key'],
    ['sign/zoom-byok', 'client_id'],
    ['keys', 'Key or key set'],
    ['policy', 'Sessions to try'],
    ['scan', 'Log text'],
  ]) {
    await app.open(route);
    await expect(app.field(field)).toHaveValue('');
    const shown = await page.evaluate(() =>
      [
        document.body.textContent,
        ...[...document.querySelectorAll('input, textarea')].map(({ value }) => value),
      ].join(),
    );
    expect(
      secrets.filter((secret) => shown.includes(secret)),
      route,
    ).toEqual([]);
  }
  await expect(page.getByTestId('scan-summary')).toHaveCount(0);
});
