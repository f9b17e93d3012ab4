import { readFileSync } from 'node:fs';
import { expect, sweepUnless, test } from './support/fixtures.js';
import { fillForm } from '../src/testing/forms.js';

const STORAGE_KEY = 'claimcheck.presets';
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY);
const store = (page, text) => page.evaluate(([key, value]) => localStorage.setItem(key, value), [STORAGE_KEY, text]);
const importFile = (app, buffer) =>
  app.field('Import presets').setInputFiles({ name: 'presets.json', mimeType: 'application/json', buffer });

async function save(app, name, button = 'Save the preset') {
  await app.field('Preset name').fill(name);
  await app.button(button).click();
}

test('a preset outlives a reload without the secret, and loading it can be undone', async ({ app, page }) => {
  const key = await fillForm(page, 'zoom-cobrowse');
  await app.field('user_id').fill(`id-${key.text}`);
  await save(app, 'staging');
  await expect(page.getByTestId('presets')).toContainText(
    'Left empty, because presets hold no secret, key or token: User ID.',
  );
  expect(await stored(page)).not.toContain(key.text);

  await page.reload();
  await app.field('user_name').fill('Typed since');
  await app.button('Load staging').click();
  await expect(app.field('user_name')).toHaveValue('Zoë');
  await expect(app.field('Secret or key')).toHaveValue('');
  await app.button('Undo').click();
  await expect(app.field('user_name')).toHaveValue('Typed since');
});

test('an export imports again, also as Windows saves it, and overwrites nothing', async ({ app, page }) => {
  await fillForm(page, 'zoom-cobrowse');
  await save(app, 'staging');
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Export presets').click()]);
  const exported = readFileSync(await download.path(), 'utf8');

  await app.field('user_name').fill('Changed');
  await save(app, 'staging', 'Replace the preset');
  await importFile(app, Buffer.from(`\ufeff${exported.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await app.button('Load staging (2)').click();
  await expect(app.field('user_name')).toHaveValue('Zoë');
  await app.button('Load staging').click();
  await expect(app.field('user_name')).toHaveValue('Changed');

  const before = await stored(page);
  await importFile(app, Buffer.from(exported.slice(0, 80)));
  await expect(page.getByTestId('presets')).toContainText('presets.json cannot be read: it is not JSON');
  expect(await stored(page)).toBe(before);
});

test('a deleted preset can be put back', async ({ app, page }) => {
  await fillForm(page, 'webex-connect');
  await save(app, 'staging');
  await app.button('Delete staging').click();
  await expect(app.button('Load staging')).toHaveCount(0);
  await app.button('Undo').click();
  await expect(app.button('Load staging')).toBeVisible();
});

for (const [kind, text, reason] of [
  ['damaged', '{"format": "claimcheck-presets", "vers', 'it is not JSON'],
  ['newer', '{"format": "claimcheck-presets", "version": 2, "forms": {}}', 'a newer Claimcheck wrote it'],
]) {
  test(
    `${kind} storage gives a message and is not overwritten`,
    sweepUnless(kind === 'damaged'),
    async ({ app, page }) => {
      await fillForm(page, 'zoom-cobrowse');
      await app.field('Preset name').fill('staging');
      await store(page, text);
      await app.button('Save the preset').click();
      await expect(page.getByTestId('presets')).toContainText(reason);
      expect(await stored(page)).toBe(text);
    },
  );
}

test('unavailable storage gives a message, and the form still signs', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await fillForm(page, 'zoom-cobrowse');
  await expect(page.getByTestId('presets')).toContainText('Presets are off');
  expect(await app.signedToken()).toMatch(/^eyJ/);
});

test('full storage gives a message', async ({ app, page }) => {
  await page.addInitScript(
    () =>
      (Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      }),
  );
  await fillForm(page, 'zoom-cobrowse');
  await save(app, 'staging');
  await expect(page.getByTestId('presets')).toContainText(
    'Nothing was changed, because this browser’s storage is full',
  );
});
