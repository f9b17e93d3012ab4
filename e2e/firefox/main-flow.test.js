import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { findFirefox } from '../../.scripts/programs.js';
import { FORMS, withoutStamps } from '../../src/testing/forms.js';
import { cobrowseClaims, decode, keyPair, mint, newSecret, verifies } from '../../src/testing/mint.js';
import { serveSite } from '../support/site.js';

const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
const now = () => Math.floor(Date.now() / 1000);
let site, browser, page;

beforeAll(async () => {
  site = await serveSite();
  browser = await puppeteer.launch({ browser: 'firefox', protocol: 'webDriverBiDi', executablePath: findFirefox() });
});
afterAll(async () => {
  await browser?.close();
  site.close();
  rmSync(folder, { recursive: true });
});
beforeEach(async () => void (page = await browser.newPage()));
afterEach(() => page.close());

const labelled = (label) => `::-p-xpath(//*[@id = //label[. = "${label}"]/@for])`;
const open = (route) => page.goto(`${site.url}#/${route}`);
const read = (selector, get) => expect.poll(() => page.$eval(selector, get), { timeout: 20_000 });

/** Enters text in one piece, as a paste does. */
async function paste(selector, text) {
  const field = await page.waitForSelector(selector);
  await field.evaluate((element, value) => {
    element.focus();
    element.select();
    document.execCommand('insertText', false, value);
  }, text);
}

const signatureState = () => read('[data-testid="report"][aria-busy="false"]', ({ dataset }) => dataset.signature);

test.each(Object.keys(FORMS))('signs a %s token, and verifies it in the inspector', async (typeId) => {
  const key = FORMS[typeId].key();
  await open(`sign/${typeId}`);
  for (const [name, value] of Object.entries(FORMS[typeId].typed)) await paste(`[name="${name}"]`, value);
  await paste('[data-testid="key-input"]', key.text);
  const token = await (
    await page.waitForSelector('[data-testid="signed-token"]:not(:empty)')
  ).evaluate(({ textContent }) => textContent);
  expect(verifies(token, key.verifier)).toBe(true);
  expect(withoutStamps(decode(token).claims)).toEqual(FORMS[typeId].claims);

  await page.locator('::-p-xpath(//button[. = "Inspect"])').click();
  await signatureState().toBe('valid');
});

const pem = (half, type, more) => (pair) => pair[half].export({ type, format: 'pem', ...more });
function certificate({ privatePem }) {
  writeFileSync(join(folder, 'key.pem'), privatePem);
  return execFileSync('openssl', ['req', '-x509', '-key', join(folder, 'key.pem'), '-subj', '/CN=test'], {
    encoding: 'utf8',
  });
}

const FORMATS = {
  SPKI: pem('publicKey', 'spki'),
  'PKCS#8': pem('privateKey', 'pkcs8'),
  'X.509': certificate,
  JWK: ({ privateJwk }) => JSON.stringify(privateJwk),
  JWKS: ({ publicJwk }) => JSON.stringify({ keys: [{ ...publicJwk, kid: 'a' }] }),
  'encrypted PKCS#8': pem('privateKey', 'pkcs8', { cipher: 'aes-256-cbc', passphrase: 'open sesame' }),
};
const OWN_FORMATS = {
  RS256: ['rsa', { 'public PKCS#1': pem('publicKey', 'pkcs1'), 'private PKCS#1': pem('privateKey', 'pkcs1') }],
  PS384: ['rsa', {}],
  ES256: ['p256', { SEC1: pem('privateKey', 'sec1') }],
  ES512: ['p521', { SEC1: pem('privateKey', 'sec1') }],
  EdDSA: ['ed25519', {}],
};

test.each(
  Object.entries(OWN_FORMATS).flatMap(([alg, [kind, own]]) =>
    Object.entries({ ...FORMATS, ...own }).map(([format, write]) => [alg, format, kind, write]),
  ),
)('verifies %s with a key in %s', async (alg, format, kind, write) => {
  const pair = keyPair(kind);
  const token = mint({ exp: now() + 600 }, pair.privateKey, { alg, kid: 'a' });
  await open('inspect');
  await paste(labelled('Token'), token);
  await paste(labelled('Secret or key'), write(pair));
  if (format.startsWith('encrypted')) await paste(labelled('Passphrase'), 'open sesame');
  await signatureState().toBe('valid');

  await paste(labelled('Token'), token.replace(/\..*\./, '.e30.'));
  await signatureState().toBe('invalid');
});

test('names the cause of a failing signature', async () => {
  const secret = newSecret();
  await open('inspect');
  await paste(labelled('Token'), mint(cobrowseClaims({}, now()), `${secret}\n`));
  await paste(labelled('Secret or key'), secret);
  await read('[data-severity="error"]', ({ dataset }) => dataset.code).toBe('secret-whitespace');
});

test('scans a log in the worker', async () => {
  await open('scan');
  await paste(
    labelled('Log text'),
    `GET /desk?access_token=${mint(cobrowseClaims({ role_type: 3 }, now()), newSecret())}`,
  );
  await read('[data-testid="scan-summary"]', ({ dataset }) => dataset.failing).toBe('1');
});
