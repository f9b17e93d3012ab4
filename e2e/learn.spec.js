import { expect, SWEEP, test } from './support/fixtures.js';
import { decode } from '../src/testing/mint.js';

const tourBar = (page) => page.getByRole('region', { name: 'Tour' });

/** The top of something highlighted is on the screen, and below the bar. */
const expectSpotlight = (page) =>
  expect
    .poll(() =>
      tourBar(page).evaluate((bar) => {
        const marked = [...document.querySelectorAll('main *')].find((one) => {
          const { outlineWidth, outlineStyle } = getComputedStyle(one);
          return outlineWidth === '3px' && outlineStyle === 'solid';
        });
        const top = marked?.getBoundingClientRect().top;
        return top >= bar.getBoundingClientRect().bottom && top < innerHeight - 40;
      }),
    )
    .toBe(true);

test('the whole tour, by keyboard, on a phone', async ({ app, page }) => {
  const next = async (title) => {
    await page.keyboard.press('ArrowRight');
    await expect(tourBar(page).getByRole('heading')).toContainText(title);
    await expectSpotlight(page);
  };
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open('learn');
  await app.button('Start the tour').press('Enter');
  await expect(app.button('Next')).toBeFocused();
  await expect(app.report).toHaveAttribute('data-signature', 'valid');
  await expectSpotlight(page);

  await next('Sign one');
  expect(decode(await app.signedToken()).claims.role_type).toBe(1);

  await next('Break it');
  expect(await app.codes()).toEqual(['signature-mismatch']);

  await next('Diagnose it');
  expect((await app.codes()).sort()).toEqual(['lifetime-too-short', 'secret-whitespace']);

  await next('Fix it');
  await expect(page.getByTestId('mended')).toContainText('The lifetime becomes 2 hours');
  const { iat, exp } = decode(await app.signedToken()).claims;
  expect(exp - iat).toBe(7200);

  await next('Add the error');
  await expect(app.verdict).toContainText('its role_type disagrees with the request');

  const outcomes = () =>
    page.locator('[data-outcome]').evaluateAll((rows) => rows.map(({ dataset }) => dataset.outcome));
  await next('Read a policy');
  await expect.poll(outcomes).toEqual(['allowed', 'allowed']);
  await next('Edit the policy');
  await expect.poll(outcomes).toEqual(['allowed', 'denied']);

  await next('Scan a log');
  await expect(page.getByTestId('scan-summary')).toHaveAttribute('data-tokens', '6');
  await expect(page.getByTestId('scan-summary')).toHaveAttribute('data-failing', '2');

  await app.button('Finish').press('Enter');
  await expect(app.button('Start the tour')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Resume/ })).toHaveCount(0);
});

test('Back, Forward and the arrow keys keep the tour in step with the page', async ({ app, page }) => {
  const expectStep = (step) => expect(tourBar(page)).toContainText(`${step} of 9`);
  await app.open('inspect');
  await app.field('Token').fill('my own text');
  await app.link('Learn').click();
  await app.button('Start the tour').click();
  await app.button('Next').click();
  await app.field('user_name').press('ArrowRight');
  await page.getByTestId('signed-token').click();
  await expectStep(2);
  await page.keyboard.press('ArrowRight');
  await expectStep(3);
  await page.keyboard.press('ArrowRight');
  await expectStep(4);

  await page.goBack();
  await expectStep(3);
  expect(await app.codes()).toEqual(['signature-mismatch']);
  await page.goBack();
  await expectStep(2);
  await expectSpotlight(page);
  await page.goBack();
  await page.goBack();
  await expect(tourBar(page)).toBeHidden();
  await page.goForward();
  await expectStep(1);
  await expect(app.field('Token')).toHaveValue(/^eyJ/);
  await page.goBack();
  await page.goBack();
  await expect(app.field('Token')).toHaveValue('my own text');
});

test('the tour can be left and resumed, and gives back what was typed', async ({ app, page }) => {
  await app.open('sign/zoom-cobrowse');
  await app.field('user_name').fill('Mine');
  await app.field('Secret or key').fill('my own secret');
  await app.link('Inspect').click();
  await app.field('Token').fill('my own text');

  await app.link('Learn').click();
  await app.button('Start the tour').click();
  await app.button('Next').click();
  await app.field('user_name').fill('Practice');
  await app.button('Next').click();
  await expect(app.field('Token')).toHaveValue(/^eyJ/);
  await page.keyboard.press('Escape');
  await app.button('Resume at step 3').click();
  await expect(tourBar(page)).toContainText('3 of 9');
  await app.button('Leave the tour').click();

  await app.link('Inspect').click();
  await expect(app.field('Token')).toHaveValue('my own text');
  await app.link('Sign').click();
  await expect(app.field('user_name')).toHaveValue('Mine');
  await expect(app.field('Secret or key')).toHaveValue('my own secret');
});

test('every gallery entry shows the cause that it promises, and no other', SWEEP, async ({ app, page }) => {
  test.slow();
  await app.open('inspect');
  await app.field('Token').fill('my own text');
  await app.link('Learn').click();
  const entries = page.getByTestId('gallery').getByRole('button');
  await expect(entries).toHaveCount(24);

  for (const entry of await entries.all()) {
    const promised = await entry.locator('code').textContent();
    await entry.click();
    await expect(app.field('Token')).toHaveValue(/^eyJ/);
    expect(await app.codes()).toEqual([promised]);
    await app.button('Back to the gallery').click();
  }
  await app.link('Inspect').click();
  await expect(app.field('Token')).toHaveValue('my own text');
});

test('a vendor’s error leads to its causes, and on to an example', async ({ app, page }) => {
  await app.open('learn');
  await app.field('The vendor’s error').fill('expired');
  const found = parseInt(await page.getByText(/errors found/).textContent());
  expect(found).toBeGreaterThan(8);
  await expect(page.getByTestId('vendor-error')).toHaveCount(found);
  await app.field('The vendor’s error').fill('#38');
  await expect(page.getByTestId('vendor-error')).toContainText('Webex Connect: TokenInvalid 38');
  await app.button('See an example: the signer did not decode the secret').click();
  await expect(app.report.locator('[data-code="secret-not-decoded"]')).toContainText('TokenInvalid 38');
});

test('a type’s reference shows its parties, claims and bounds', async ({ app, page }) => {
  await app.open('sign/zoom-video');
  await app.link('Reference').click();
  await expect(page.getByRole('list', { name: 'Who handles the token' }).getByRole('listitem')).toHaveText([
    /Signs it/,
    /Carries it/,
    /Verifies it Zoom/,
  ]);
  await expect(page.getByRole('row', { name: /^role_type required/ })).toContainText('0 (participant) or 1 (host)');
  await expect(page.getByText('At least 30 minutes (1800 s). At most 2 days (172800 s).')).toBeVisible();
});
