import { expect, nowInSeconds } from './fixtures.js';
import { fillForm, privateKeyIn } from '../../src/testing/forms.js';
import { cobrowseClaims, keyPair, mint, newSecret } from '../../src/testing/mint.js';

/** Uses every page, calling `look` with each in a filled state. Gives the secret texts that it entered. */
export async function walkEveryPage(page, app, look) {
  const secret = newSecret();
  const passphrase = newSecret();
  const token = mint(cobrowseClaims({ role_type: '1' }, nowInSeconds()), `${secret}\n`);
  const { privateKey, privateJwk } = keyPair('p256');
  const settle = async (name) => {
    await expect(page.locator('[aria-busy="true"]').or(page.getByText('Loading…'))).toHaveCount(0);
    await page.waitForFunction(() => document.getAnimations().length === 0);
    await look(name);
  };

  await app.open('inspect');
  await page.getByText(/^Fetch a (key set|JWKS)/).click();
  await settle('empty inspector');
  await app.field('Token').fill(`Authorization: Bearer ${token}`);
  await app.field('Secret or key').fill(secret);
  await app.openOptions();
  await app.field('Check at').waitFor();
  await app.report.getByRole('button', { name: /^\d+ note/ }).click();
  await settle('inspector');
  await app.button('Report').click();
  await page.getByTestId('ticket').waitFor();
  await settle('report for a ticket');
  await page.keyboard.press('Escape');

  await fillForm(page, 'zoom-cobrowse', { text: secret });
  await app.field('Preset name').fill('staging');
  await app.button('Save the preset').click();
  await page.getByText('Server code for this token').click();
  await settle('form with a secret');
  const signed = await app.signedToken();

  const pem = await fillForm(page, 'zoom-byok', privateKeyIn('p256', 'sec1'));
  await app.field('redirect_uri').fill('https://app.example/callback');
  await app.field('Callback URL').fill('https://app.example/callback?code=one-time');
  await app.field('Zoom’s reply').fill(JSON.stringify({ access_token: secret, expires_in: 3600 }));
  await settle('form with the OAuth steps');
  await page.getByRole('tab', { name: 'Rotate the key' }).click();
  await app.field('Published JWKS').fill(JSON.stringify({ keys: [{ ...keyPair('rsa').publicJwk, kid: 'old' }] }));
  await app.field('New key').fill(pem.text);
  await page.getByText('The JWKS with the new key').waitFor();
  await settle('form with a rotation');
  await page.getByRole('tab', { name: 'Set up' }).click();

  await app.link('Keys').click();
  await app.field('Key or key set').fill(JSON.stringify({ keys: [privateJwk] }));
  await app
    .field('Another key')
    .fill(privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase }));
  await app.field('Passphrase').fill(passphrase);
  await page.getByText('are the same key').waitFor();
  await settle('keys');

  await app.link('Policy').click();
  await app.field('Policy JSON').fill("{ version: 2, device: {}, sessions: { custom_data: { user_id: 'u-17' } } }");
  await app.field('Sessions to try').fill("{ id: 's-1' }");
  await settle('policy');

  await app.link('Scan').click();
  await app.field('Secret or key').fill(secret);
  await app.field('Log text').fill(`${new Date().toISOString()} 401 GET /desk?access_token=${token}`);
  await page.getByRole('list', { name: 'Tokens' }).getByRole('button').waitFor();
  await settle('scan');

  await app.link('Learn').click();
  await app.link('Write a team profile').click();
  await app.button('Show an example').click();
  await page.getByTestId('trial').getByRole('status').waitFor();
  await settle('profile');

  await app.link('Learn').click();
  await app.field('The vendor’s error').fill('3712');
  await settle('learn');
  await app.pickType('Zoom Video SDK');
  await app.link('Back to Learn').waitFor();
  await settle('reference');
  await app.link('Learn').click();
  await app.button('Start the tour').click();
  await app.verdict.waitFor();
  await settle('tour');
  await app.button('Leave the tour').click();

  return [
    secret,
    passphrase,
    privateJwk.d,
    pem.text.split('\n')[1],
    ...[token, signed].flatMap((text) => text.split('.').slice(1)),
  ];
}
