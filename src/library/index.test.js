import { createSecretKey, randomBytes } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { faultsIn } from '../testing/command.js';
import { cobrowseClaims, decode, keyPair, mint, newSecret, NOW, verifies } from '../testing/mint.js';
import * as library from './index';

const { inspect, sign, checkKeys, checkPolicy } = library;
const now = new Date(NOW * 1000);
const secret = newSecret();
const p256 = keyPair('p256');
const LOCKED = p256.privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: secret });
const OWN = { app_key: 'Kq3vT8sLw2XyB7nRd4Ja', role_type: 1, user_id: 'u-17', user_name: 'Ada' };

it('exports four functions and no more', () =>
  expect(Object.keys(library).sort()).toEqual(['checkKeys', 'checkPolicy', 'inspect', 'sign']));

describe('inspect', () => {
  const token = mint(cobrowseClaims(), secret);

  it('gives the report, judged at the date', async () => {
    expect(await inspect(token, { key: secret, now })).toMatchObject({
      format: 'claimcheck-report',
      version: 1,
      type: 'zoom-cobrowse',
      signature: 'valid',
      judgedAt: now.toISOString().replace('.000', ''),
      claims: cobrowseClaims(),
    });
    expect(faultsIn(await inspect(token, { now: new Date((NOW + 9000) * 1000) }))).toEqual(['expired@exp']);
  });

  const bytes = randomBytes(32);
  const ofPair = mint({ exp: NOW + 60 }, p256.privateKey, { alg: 'ES256' });
  it.each([
    ['random bytes', mint({ exp: NOW + 60 }, bytes), bytes],
    ['text as bytes, with its line break', mint({ exp: NOW + 60 }, `${secret}\n`), Buffer.from(`${secret}\n`)],
    ['a secret KeyObject', token, createSecretKey(Buffer.from(secret))],
    ['an ArrayBuffer', token, new TextEncoder().encode(secret).buffer],
    ['a PEM as bytes', ofPair, Buffer.from(p256.publicPem)],
    ['DER', ofPair, p256.publicKey.export({ type: 'spki', format: 'der' })],
    ['a KeyObject', ofPair, p256.publicKey],
    ['a JWKS', ofPair, { keys: [p256.publicJwk] }],
  ])('verifies with %s', async (_, text, key) => expect((await inspect(text, { key, now })).signature).toBe('valid'));

  it('finds a private JWK in the header, and not a public one', async () => {
    const withJwk = (jwk) => inspect(mint({ exp: NOW + 60 }, p256.privateKey, { alg: 'ES256', jwk }), { now });
    expect(faultsIn(await withJwk(p256.privateJwk))).toContain('secret-in-payload@jwk');
    expect(faultsIn(await withJwk(p256.publicJwk))).not.toContain('secret-in-payload@jwk');
  });

  it('verifies with a CryptoKey', async () => {
    const key = await crypto.subtle.importKey('jwk', p256.publicJwk, { name: 'ECDSA', namedCurve: 'P-256' }, true, [
      'verify',
    ]);
    expect((await inspect(ofPair, { key, now })).signature).toBe('valid');
  });

  it.each([
    ['no text', [undefined], 'no token to check: it is undefined'],
    ['an empty text', [''], 'it is empty'],
    ['a promise', [Promise.resolve(token)], 'await it first'],
    ['an empty key', [token, { key: '' }], 'The key is empty'],
    ['an object that is no key', [token, { key: new Map() }], 'must be text, bytes'],
    ['a locked key', [ofPair, { key: LOCKED }], 'The key is encrypted'],
    ['a secret in place of the options', [token, secret], 'must be an object'],
    ['a misspelt option', [token, { secret }], 'no option secret'],
    ['an empty issuer', [token, { issuer: '' }], 'one string'],
    ['seconds for now', [token, { now: NOW }], 'must be a Date'],
    ['an invalid date', [token, { now: new Date('soon') }], 'must be a Date'],
    ['an unknown type', [token, { type: 'nope' }], 'no such type'],
    ['a list for the audience', [token, { audience: ['a'] }], 'one string'],
  ])('rejects %s, which would else pass a test', (_, args, words) => expect(inspect(...args)).rejects.toThrow(words));
});

describe('sign', () => {
  it('adds the times to the claims', async () => {
    const token = await sign('zoom-cobrowse', OWN, { key: secret, now, lifetime: 3600 });
    expect(decode(token).claims).toEqual({ ...OWN, iat: NOW - 30, exp: NOW + 3570 });
    expect(verifies(token, secret)).toBe(true);
  });

  it('fills in what follows from a claim or the key', async () => {
    const { header, claims } = decode(
      await sign('zoom-byok', { iss: 'Kq3vT8sLw2XyB7nRd4Ja' }, { key: p256.privateKey }),
    );
    expect([header.alg, claims.sub]).toEqual(['ES256', claims.iss]);
  });

  it('rejects a faulty token with its findings, and signs it as it is when forced', async () => {
    const faulty = { ...OWN, role_type: '1' };
    const error = await sign('zoom-cobrowse', faulty, { key: secret }).catch((reason) => reason);
    expect(faultsIn(error)).toEqual(['claim-type@role_type']);
    expect(decode(await sign('zoom-cobrowse', faulty, { key: secret, force: true })).claims.role_type).toBe('1');
  });

  it('quotes no secret in its findings', async () => {
    const error = await sign('zoom-cobrowse', { ...OWN, role_type: secret }, { key: secret }).catch((reason) => reason);
    expect(faultsIn(error)).toContain('secret-in-payload@role_type');
    expect(JSON.stringify([error.message, error.findings])).not.toContain(secret);
  });

  it('does not backdate a short life away', async () =>
    expect(decode(await sign('generic', {}, { key: secret, now, lifetime: 30 })).claims).toEqual({
      iat: NOW,
      exp: NOW + 30,
    }));

  it('refuses a lifetime beside an exp', () =>
    expect(sign('generic', { exp: NOW + 9 }, { key: secret, now, lifetime: 600 })).rejects.toThrow('not both'));

  it('signs with a settings file’s secret, and never with its other passwords', async () => {
    const file = (value) => `PORT=3000\nDB_PASSWORD=${newSecret()}\nJWT_SECRET=${value}\n`;
    expect(verifies(await sign('generic', {}, { key: file(secret) }), secret)).toBe(true);
    await expect(sign('generic', {}, { key: file('') })).rejects.toMatchObject({
      findings: [{ code: 'key-unreadable' }],
    });
    await expect(sign('generic', {}, { key: file('').replace('JWT_SECRET=', '') })).rejects.toThrow('No entry');
  });

  it('refuses a header member that the type fixes', () =>
    expect(sign('zoom-cobrowse', OWN, { key: secret, header: { alg: 'none' } })).rejects.toThrow('no alg to set'));
});

it('checks a key set for publishing', async () => {
  const member = { kid: 'k1', use: 'sig', alg: 'ES256' };
  expect(faultsIn(await checkKeys({ keys: [{ ...p256.publicJwk, ...member }] }))).toEqual([]);
  const withComma = `{"keys": [${JSON.stringify({ ...p256.publicJwk, ...member })},]}`;
  expect(faultsIn(await checkKeys(withComma))).toEqual(['jwks-shape']);
  const leaking = await checkKeys({ keys: [{ ...p256.privateJwk, ...member }] });
  expect(leaking.findings[0].code).toBe('jwk-private-member');
  expect(JSON.stringify(leaking)).not.toContain(p256.privateJwk.d);
  await expect(checkKeys(undefined)).rejects.toThrow('no key to check');
});

it('checks a policy, and says what it allows', async () => {
  expect(await checkPolicy({ version: 2, sessions: { id: 's-1' } })).toMatchObject({
    verdict: 'Sessions: only where the id is "s-1". Devices: none.',
  });
  expect(faultsIn(await checkPolicy('{ version: 2, session: {} }'))).toEqual(['policy-unknown-resource@session']);
});

it.each([
  ['\n', ['secret-whitespace']],
  ['', []],
])('sign hands over its warnings on a secret that ends with %j', async (end, codes) => {
  const warnings = [];
  await sign('zoom-cobrowse', OWN, { key: secret + end, onWarning: ({ code }) => warnings.push(code) });
  expect(warnings).toEqual(codes);
});
