import { expect, sweepUnless, test } from './support/fixtures.js';

for (const [route, label] of [
  ['inspect', 'Token'],
  ['inspect', 'Secret or key'],
  ['sign/zoom-cobrowse', 'user_name'],
  ['keys', 'Key or key set'],
]) {
  test(
    `Ctrl+Z takes back a run of typing in “${label}”, and Ctrl+Shift+Z brings it back`,
    sweepUnless(label === 'Token'),
    async ({ app }) => {
      await app.open(route);
      const field = app.field(label);
      await field.fill('pasted.');
      await field.pressSequentially('typed');
      await field.press('Home');
      await field.pressSequentially('first');
      for (const [keys, text] of [
        ['Control+z', 'pasted.typed'],
        ['Control+z', 'pasted.'],
        ['Control+z', ''],
        ['Control+Shift+z', 'pasted.'],
        ['Control+y', 'pasted.typed'],
      ]) {
        await field.press(keys);
        await expect(field).toHaveValue(text);
      }
    },
  );
}

test('Ctrl+Z takes back “Clear”, but never “Clear everything”', async ({ app, page }) => {
  await app.open('inspect');
  await app.field('Token').fill('a paste');
  await app.button('Clear').click();
  await page.keyboard.press('Control+z');
  await expect(app.field('Token')).toHaveValue('a paste');
  await app.button('Clear everything').click();
  await app.field('Token').press('Control+z');
  await expect(app.field('Token')).toHaveValue('');
});

test('the theme follows the system until one is chosen, and the choice is all that is stored', async ({
  app,
  page,
}) => {
  const [light, dark] = ['rgb(244, 245, 247)', 'rgb(18, 21, 26)'];
  const expectGround = (colour) => expect(page.locator('body')).toHaveCSS('background-color', colour);
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open('inspect');
  await expectGround(dark);
  await app.button('Light theme').click();
  await page.reload();
  await expectGround(light);
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({ 'claimcheck.colour-mode.v1': 'light' });
  await app.button('Dark theme').click();
  await app.button('The system’s theme').click();
  await expectGround(dark);
});

test('typing in the inspector’s picker searches at once', async ({ app, page }) => {
  await app.open('inspect');
  await app.button('Try an example').click();
  await app.openOptions();
  await app.field('Check as').click();
  await page.getByRole('listbox').waitFor();
  await page.keyboard.type('meeting');
  await page.keyboard.press('Enter');
  await expect(app.report).toHaveAttribute('data-type', 'zoom-meeting');
});
