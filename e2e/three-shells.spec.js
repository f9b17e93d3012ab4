import { writeFileSync } from 'node:fs';
import { claimcheck } from '../src/testing/command.js';
import { expect, nowInSeconds, sweepUnless, test } from './support/fixtures.js';
import { cobrowseClaims, keyPair, mint, newSecret, NOW } from '../src/testing/mint.js';

const library = () => import('../dist-cli/index.js');
const secret = newSecret();
const AT = new Date(NOW * 1000);
const sound = mint(cobrowseClaims(), secret);
const rsa = keyPair('rsa');
const ofIssuer = mint({ iss: 'https://id.example', aud: 'api', exp: NOW + 60 }, rsa.privateKey, {
  alg: 'RS256',
  kid: 'new',
});

const TOKENS = {
  'a sound token': { text: sound, key: secret, codes: [] },
  'a faulty claim and a stray line break': {
    text: mint(cobrowseClaims({ role_type: '1' }), `${secret}\n`),
    key: secret,
    codes: ['claim-type', 'secret-whitespace'],
    isSample: true,
  },
  'a token cut short': { text: sound.slice(0, -20), codes: ['token-truncated'] },
  'a request': {
    text: `curl -H "Authorization: Bearer Bearer ${ofIssuer}" https://api.example`,
    codes: ['request-scheme'],
  },
  'a refusal': {
    text: `${ofIssuer}\nJsonWebTokenError: jwt audience invalid. expected: web`,
    codes: ['audience-mismatch'],
    isSample: true,
  },
  'an expected issuer': {
    text: ofIssuer,
    issuer: 'https://id.example/',
    key: rsa.publicPem,
    codes: ['issuer-mismatch'],
  },
  'a stale key set': {
    text: ofIssuer,
    key: JSON.stringify({ keys: ['old', 'older'].map((kid) => ({ ...keyPair('rsa', kid).publicJwk, kid })) }),
    codes: ['signature-mismatch'],
  },
  'a file of settings': { text: sound, key: `API_SECRET=${newSecret()}\nSDK_SECRET=${secret}\n`, codes: [] },
};

const errorsIn = ({ findings }) => findings.filter(({ severity }) => severity === 'error').map(({ code }) => code);
const listed = ({ findings }) => findings.map(({ code, severity }) => `${severity} ${code}`);

async function onPage(app) {
  await expect(app.report).toHaveAttribute('aria-busy', 'false');
  return app.report
    .locator('[data-code]')
    .evaluateAll((all) => all.map(({ dataset }) => `${dataset.severity} ${dataset.code}`));
}

for (const [name, { text, key, issuer, codes, isSample }] of Object.entries(TOKENS))
  test(`the page, the command and the library agree on ${name}`, sweepUnless(isSample), async ({ app, page }) => {
    const report = await (await library()).inspect(text, { key, issuer, now: AT });
    expect(errorsIn(report).sort()).toEqual(codes);

    const flags = [...(key ? ['--key-env', 'KEY'] : []), ...(issuer ? ['--iss', issuer] : [])];
    const { status, stdout } = await claimcheck(['inspect', '--json', '--at', String(NOW), ...flags], {
      input: text,
      env: { KEY: key },
    });
    expect(JSON.parse(stdout)).toEqual(report);
    expect(status).toBe(codes.length > 0 ? 1 : 0);

    await page.clock.setFixedTime(AT);
    await app.open('inspect');
    await app.field('Token').fill(text);
    if (issuer) await app.openOptions();
    if (issuer) await app.field('Expected issuer').fill(issuer);
    if (key) await app.field('Secret or key').fill(key);
    await expect(app.verdict).toHaveText(report.verdict);
    expect(await onPage(app)).toEqual(listed(report));
  });

for (const [what, field, check, text, code] of [
  ['keys', 'Key or key set', 'checkKeys', JSON.stringify({ keys: [rsa.privateJwk] }), 'jwk-private-member'],
  ['policy', 'Policy JSON', 'checkPolicy', '{ version: 2, session: {} }', 'policy-unknown-resource'],
])
  test(`the page, the command and the library agree on ${what}`, async ({ app }) => {
    const report = await (await library())[check](text);
    expect(errorsIn(report)).toEqual([code]);
    const { status, stdout } = await claimcheck([what, '--json'], { input: text });
    expect([status, JSON.parse(stdout)]).toEqual([1, report]);

    await app.open(what);
    await app.field(field).fill(text);
    await expect(app.report).toContainText(report.verdict);
    expect(await onPage(app)).toEqual(listed(report));
  });

test('the page and the command export the same scan', async ({ app, page }, info) => {
  const now = nowInSeconds();
  const path = info.outputPath('access.log');
  const line = (age, user_id) =>
    `${new Date(now * 1000).toISOString()} GET /?t=${mint(cobrowseClaims({ user_id }, now - age), secret)}\n`;
  writeFileSync(path, line(0, 'u-1') + line(9000, 'u-2'));
  const { status, stdout } = await claimcheck(['scan', path, '--json']);
  const { tokens, ...rest } = JSON.parse(stdout.replaceAll(path, 'access.log'));
  expect([status, tokens.map(({ verdict }) => verdict).sort()]).toEqual([1, ['failing', 'no error found']]);

  await app.open('scan');
  await app.field('Open log file').setInputFiles(path);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /JSON/ }).click(),
  ]);
  const exported = JSON.parse(Buffer.concat(await (await download.createReadStream()).toArray()));
  expect(exported).toEqual({ ...rest, tokens });
});
