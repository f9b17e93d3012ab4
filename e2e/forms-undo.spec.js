import { expect, test } from './support/fixtures.js';
import { fillForm } from '../src/testing/forms.js';
import { keyPair, newSecret } from '../src/testing/mint.js';

const written = async (app) => JSON.parse(await app.field('Policy JSON').innerText());

/** Of the items a, b and c, a double click deletes only a. Then b is deleted, and both come back. */
async function deletesOneAtATime(app, buttonFor, left) {
  await buttonFor('a').dblclick({ delay: 100 });
  await expect.poll(left).toEqual(['b', 'c']);
  await buttonFor('b').click();
  await expect.poll(left).toEqual(['c']);
  await app.button('Undo').click();
  await app.button('Undo').click();
  await expect.poll(left).toEqual(['a', 'b', 'c']);
}

test('a double click removes one policy row, and each removal can be undone', async ({ app }) => {
  await app.open('policy');
  await app.field('Policy JSON').fill('{ version: 2, devices: { custom_data: { a: "1", b: "2", c: "3" } } }');
  await app.button('Rewrite as strict JSON').click();
  const names = async () => Object.keys((await written(app)).devices.custom_data);
  await deletesOneAtATime(app, () => app.button('Remove row 1'), names);
});

test('a double click deletes one preset, and each deletion can be undone', async ({ app, page }) => {
  await app.open('sign/generic');
  for (const name of 'abc') {
    await app.field('Preset name').fill(name);
    await app.button('Save the preset').click();
  }
  const names = () =>
    page.getByRole('button', { name: /^Load / }).evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel.at(-1)));
  await deletesOneAtATime(app, (name) => app.button(`Delete ${name}`), names);
});

test('a double click removes one key, and each removal can be undone', async ({ app, page }) => {
  await app.open('keys');
  const keys = [...'abc'].map((kid) => ({ ...keyPair('p256', kid).publicJwk, kid }));
  await app.field('Key or key set').fill(JSON.stringify({ keys }));
  const kids = async () => JSON.parse(await app.field('Key or key set').inputValue()).keys.map(({ kid }) => kid);
  await deletesOneAtATime(app, () => page.getByRole('button', { name: /^Remove / }).first(), kids);
});

test('a second “Generate” and “Sign with this key” can be undone', async ({ app, page }) => {
  const secret = newSecret();
  await app.open('sign/generic');
  await app.field('Secret or key').fill(secret);
  const token = await app.signedToken();
  await app.link('Keys').click();
  const thumbprint = page.getByTestId('thumbprint');
  await app.button('Generate').click();
  await expect(thumbprint).not.toBeEmpty({ timeout: 30_000 });
  const first = await thumbprint.textContent();
  await app.button('Generate').click();
  await app.button('Undo').click();
  await expect(thumbprint).toHaveText(first);

  await app.pickType('Generic JWT', 'Token type to sign');
  await app.button('Sign with this key').click();
  await expect(app.field('Secret or key')).toHaveValue(/PRIVATE KEY/);
  await app.button('Undo').click();
  await expect(app.field('Secret or key')).toHaveValue(secret);
  expect((await app.signedToken()).split('.')[0]).toBe(token.split('.')[0]);
});

test('“Sign anyway” ends with its error, and does not cover another', async ({ app, page }) => {
  await fillForm(page, 'zoom-cobrowse');
  await app.field('Lifetime').fill('1799');
  await app.field('Sign anyway').check();
  await app.field('Lifetime').fill('1800');
  await expect(app.field('Sign anyway')).toHaveCount(0);
  await app.field('Lifetime').fill('1799');
  await app.field('Sign anyway').check();
  await app.field('user_id').fill('');
  await expect(app.field('Sign anyway')).not.toBeChecked();
  await expect(page.getByTestId('signed-token')).toBeEmpty();
});

test('a passphrase goes with its key', async ({ app }) => {
  const encrypted = (passphrase) =>
    keyPair('p256').privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase });
  await app.open('keys');
  await app.field('Key or key set').fill(encrypted('first'));
  await app.field('Passphrase').fill('first');
  await app.field('Key or key set').fill(encrypted('second'));
  await expect(app.field('Passphrase')).toHaveValue('');
});

test('with no policy no access is shown as chosen, and a template’s role goes with it', async ({ app, page }) => {
  await app.open('policy');
  await expect(page.getByText('There is no policy yet')).toBeVisible();
  await expect(page.getByRole('button', { name: 'No access', pressed: true })).toHaveCount(0);
  await app.button('No access').first().click();
  await expect.poll(() => written(app)).toEqual({ version: 2 });
  await app.field('Template').selectOption('An administrator with read-only settings');
  await expect(app.field('Role')).toHaveValue('administrator');
  await app.field('Template').selectOption('One session');
  await expect(app.field('Role')).toHaveCount(0);
});
