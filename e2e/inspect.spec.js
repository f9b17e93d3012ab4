import { expect, test } from './support/fixtures.js';

test('the empty page offers an example, and explains it', async ({ app }) => {
  await app.open('inspect');
  await app.button('Try an example').click();
  await expect(app.verdict).toHaveText('This Zoom Cobrowse token fails because its lifetime is too short.');
  expect(await app.codes()).toEqual(['lifetime-too-short']);
});
