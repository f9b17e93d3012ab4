import { AxeBuilder } from '@axe-core/playwright';
import { expect, SWEEP, test } from './support/fixtures.js';
import { decode } from '../src/testing/mint.js';
import { walkEveryPage } from './support/walk.js';

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 1440],
  ['light', 390],
]) {
  test(
    `no page has an axe violation or scrolls sideways: ${colorScheme}, ${width} px`,
    SWEEP,
    async ({ app, page }) => {
      test.slow();
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await page.setViewportSize({ width, height: 900 });
      await walkEveryPage(page, app, async (name) => {
        await page.mouse.move(0, 0);
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect
          .soft(
            violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`)),
            name,
          )
          .toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(width);
      });
    },
  );
}

test('the inspector has no axe violation', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open('inspect');
  await app.button('Try an example').press('Enter');
  expect(await app.codes()).not.toEqual([]);
  await page.waitForFunction(() => document.getAnimations().length === 0);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('from a failing token to a mended one, by keyboard alone', async ({ app, page }) => {
  async function tabToAndPress(control) {
    await control.waitFor();
    for (
      let tabs = 0;
      tabs < 60 && !(await control.evaluate((element) => element === document.activeElement));
      tabs += 1
    )
      await page.keyboard.press('Tab');
    await expect(control).toBeFocused();
    await expect(control).toHaveCSS('outline-style', 'solid');
    await page.keyboard.press('Enter');
  }
  await app.open('inspect');
  await tabToAndPress(app.button('Try an example'));
  await expect(page.getByRole('status').filter({ hasText: 'its lifetime is too short' })).toBeVisible();
  await tabToAndPress(app.button('Fix it'));
  await tabToAndPress(app.button('Copy token'));
  await expect(page.getByRole('status').getByText('Copied')).toBeVisible();
  const { iat, exp } = decode(await app.clipboard()).claims;
  expect(exp - iat).toBe(7200);
});
