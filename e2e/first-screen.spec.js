import { expect, nowInSeconds, test, whenKept } from './support/fixtures.js';
import { cobrowseClaims, mint } from './support/mint.js';

const LOOK = ['color', 'background-color', 'border-top-width', 'border-radius', 'padding', 'font', 'height'];
const lookOf = (button) =>
  button.evaluate((element, names) => names.map((name) => getComputedStyle(element).getPropertyValue(name)), LOOK);

test('the inspector decodes and verifies without MUI, which comes with the next page', async ({ app, page }) => {
  const muiStyles = page.locator('style[data-emotion]');
  await app.open('inspect');
  await app.field('Token').fill(mint(cobrowseClaims({}, nowInSeconds()), 'a secret'));
  await app.field('Secret or key').fill('a secret');
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await expect(muiStyles).toHaveCount(0);
  await app.link('Learn').click();
  await expect(muiStyles).not.toHaveCount(0);
});

for (const colorScheme of ['light', 'dark']) {
  test(`the plain buttons look like MUI’s in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.open('inspect');
    await app.field('Token').fill(mint(cobrowseClaims({ role_type: '1' }, nowInSeconds()), 'a secret'));
    const plain = await Promise.all(['Fix it', 'Edit and sign again', 'Compare'].map(app.button).map(lookOf));
    await app.link('Sign').click();
    await app.field('Preset name').fill('staging');
    const mui = ['contained', 'outlined', 'text'].map((variant) =>
      page.locator(`.MuiButton-${variant}:not(:disabled)`).first(),
    );
    await expect.poll(() => Promise.all(mui.map(lookOf))).toEqual(plain);
  });
}

test('the rehearsal of a paste leaves the page, the input and the focus as they were', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.idleWork = [];
    window.requestIdleCallback = (work) => window.idleWork.push(work);
  });
  await app.open('inspect');
  await app.field('Token').fill('half typed');
  const before = await page.locator('#root').innerHTML();

  const { rehearsed, after } = await page.evaluate(() => {
    const root = document.getElementById('root');
    const observer = new MutationObserver(() => {});
    observer.observe(root, { subtree: true, childList: true });
    for (const work of window.idleWork) work();
    const removed = observer.takeRecords().flatMap(({ removedNodes }) => [...removedNodes]);
    return { rehearsed: removed.at(-1).textContent, after: root.innerHTML };
  });
  expect(rehearsed).toContain('lifetime-too-short');
  expect(after).toBe(before);
  await expect(app.field('Token')).toHaveValue('half typed');
  await expect(app.field('Token')).toBeFocused();
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a repeat visit runs the script as compiled when it was stored', async ({ app, page, context, browser }) => {
    await app.open('inspect');
    await whenKept(page);
    await page.close();

    const second = await context.newPage();
    await browser.startTracing(second, { categories: ['devtools.timeline'] });
    await second.goto('./');
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const compiled = traceEvents.find(({ name, args }) => name === 'v8.compile' && args.data?.url.includes('/assets/'));
    expect(compiled.args.data).toMatchObject({ cacheKind: 'full', cacheRejected: false });
  });
});
