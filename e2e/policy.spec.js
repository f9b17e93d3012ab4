import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures.js';
import { decode, keyPair, verifies } from '../src/testing/mint.js';
import { asUpload, SAVED_AS } from '../src/testing/saved-files.js';

const resource = (page, name) => page.getByRole('group', { name, exact: true });
const explanation = (page) => page.getByTestId('policy-explanation');
const written = async (app) => JSON.parse(await app.field('Policy JSON').innerText());

test.beforeEach(({ app }) => app.open('policy'));

test('a policy built by clicking is whole in the token, and opens again from the inspector', async ({ app, page }) => {
  await app.field('Version').selectOption('3');
  await app.field('Role').selectOption('null');
  const devices = resource(page, 'Devices');
  await devices.getByRole('button', { name: 'Only matching' }).click();
  await devices.getByLabel('custom_data name 1').fill('user_id');
  await devices.getByLabel('Value 1').fill('u-17');
  await devices.getByRole('button', { name: 'Add a custom_data row' }).click();
  await devices.getByLabel('custom_data name 2').fill('team');
  await devices.getByLabel('Value 2').fill('"Zoë’s" <b>');
  await resource(page, 'Sessions').getByRole('button', { name: 'Only matching' }).click();
  await resource(page, 'Sessions').getByLabel('id', { exact: true }).fill('12345');
  await app.field('Another resource').fill('features');
  await app.button('Add the resource').click();
  await resource(page, 'Features').getByLabel('permissions').fill('read');
  const policy = {
    version: 3,
    sessions: { id: '12345' },
    devices: { custom_data: { user_id: 'u-17', team: '"Zoë’s" <b>' } },
    features: { permissions: ['read'] },
  };
  await expect.poll(() => written(app)).toEqual(policy);
  const words = await explanation(page).textContent();

  await app.link('Sign a token with it').click();
  await page.locator('[name="iss"]').fill('lic8Hq2');
  await page.locator('[name="sub"]').fill('agent@example.com');
  await app.field('Secret or key').fill(keyPair('rsa').privatePem);
  const token = await app.signedToken();
  expect(verifies(token, keyPair('rsa').publicKey)).toBe(true);
  expect([decode(token).claims.policy, decode(token).claims.role]).toEqual([policy, null]);

  await app.button('Clear everything').click();
  await app.link('Inspect').click();
  await app.field('Token').fill(token);
  await expect(explanation(page)).toHaveText(words);
  await app.button('Open in the policy editor').click();
  await expect(devices.getByLabel('Value 1')).toHaveValue('u-17');
  await expect(explanation(page)).toHaveText(words);
});

test('half-typed JSON is marked, and leaves the visual side standing', async ({ app, page }) => {
  await app.field('Policy JSON').fill("{ version: 2, devices: { id: 'd-1' } }");
  await expect(explanation(page)).toHaveText('Devices: only where the id is "d-1". Sessions: none.');
  await app.field('Policy JSON').fill("{ version: 2, devices: { id: 'd-\\");
  expect(await app.codes()).toEqual(['policy-syntax']);
  await expect(page.locator('.cm-lintRange-error')).toBeVisible();
  await expect(resource(page, 'Devices').getByLabel('id', { exact: true })).toHaveValue('d-1');
});

test('its fixes mend a policy step by step', async ({ app }) => {
  await app.field('Policy JSON').fill('{ version: 2, device: { user_id: 17 } }');
  for (const fix of ['Rename device to devices', 'Move into custom_data', 'Make it text'])
    await app.button(fix).click();
  await expect.poll(() => written(app)).toEqual({ version: 2, devices: { custom_data: { user_id: '17' } } });
  await expect(app.report.locator('[data-code]')).toHaveCount(0);
});

test('upgrades version 1 with sessions restricted, and tries the result', async ({ app, page }) => {
  await app.field('Policy JSON').fill("{ policy: { devices: { user_id: '17' } } }");
  await expect(page.getByText('That allows every session')).toBeVisible();
  await app.button('Upgrade and restrict sessions').click();
  await app
    .field('Sessions to try')
    .fill(JSON.stringify(['17', '18', 17].map((user_id) => ({ custom_data: { user_id } }))));
  await expect(page.locator('[data-outcome]')).toHaveText([/Allowed/, /Denied.*here it is "18"/, /Not documented/]);
});

test('a template can be taken back', async ({ app, page }) => {
  await app.field('Policy JSON').fill('{"version": 2}');
  await app.field('Template').selectOption('An administrator with read-only settings');
  await expect(explanation(page)).toContainText('This adjusts the role "administrator"');
  await app.button('Undo').click();
  await expect(explanation(page)).toHaveText('Sessions: none. Devices: none.');
});

test('opens a file as Windows saves it, saves strict JSON, and can take the opening back', async ({ app, page }) => {
  await app.field('Policy JSON').fill('{"version": 3}');
  const saved = SAVED_AS['UTF-16LE with a BOM and CRLF']("{\n  version: 2,\n  devices: { id: 'd-1' }\n}");
  await app.field('Open policy file').setInputFiles(asUpload('policy.json', saved));
  await expect(explanation(page)).toContainText('only where the id is "d-1"');
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Save policy file').click()]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toEqual({ version: 2, devices: { id: 'd-1' } });
  await app.button('Undo').click();
  await expect.poll(() => written(app)).toEqual({ version: 3 });
});

test('a variable made by clicking is tried and signed with its sample, and an edit says what it changes', async ({
  app,
  page,
}) => {
  await app.field('Policy JSON').fill("{ version: 2, devices: { custom_data: { team_id: 'red' } } }");
  await app.button('Make the value a variable').click();
  await expect(app.field('Variable name 1')).toHaveValue('teamId');
  await expect(app.button('Copy with variables')).toBeVisible();
  const devices = ['red', 'blue', 'blue', 'blue', 'b'].map((team_id) => ({ custom_data: { team_id } }));
  await app.field('Devices to try').fill(JSON.stringify(devices));
  await expect(page.getByText('5 devices: 1 allowed, 4 denied')).toBeVisible();

  const changes = page.getByTestId('policy-changes');
  await page.getByLabel('Value 1').clear();
  expect(await app.codes()).toEqual(['claim-placeholder']);
  await expect(changes).toHaveText('Fix the policy’s errors to see what changes.');
  await page.getByLabel('Value 1').pressSequentially('blue');
  await expect(changes).toHaveText(/This now also allows 3 devices\..*This no longer allows 1 device\./);
  await app.button('Compare from here').click();
  await expect(changes).toContainText('Edit the policy');

  await app.link('Sign a token with it').click();
  await expect(page.getByText('signed with the sample "blue" for teamId')).toBeVisible();
  await page.locator('[name="iss"]').fill('lic8Hq2');
  await page.locator('[name="sub"]').fill('agent@example.com');
  await app.field('Secret or key').fill(keyPair('rsa').privatePem);
  expect(decode(await app.signedToken()).claims.policy.devices).toEqual(devices[1]);
});

test('a sample changes wherever its variable occurs', async ({ app, page }) => {
  await app.field('Template').selectOption('Devices and sessions by custom data');
  await resource(page, 'Devices').getByLabel('Value 1').fill('a-7');
  await expect(resource(page, 'Sessions').getByLabel('Value 1')).toHaveValue('a-7');
});
