import { X509Certificate } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { decode, keyPair, mint, newSecret } from '../../testing/mint.js';
import { certificateFor } from '../../testing/openssl.js';
import {
  APPLE,
  CLIENT_ID,
  ENTRA_URL,
  fingerprintOf,
  GOOGLE,
  googleKeyFile,
  hashOf,
} from '../../testing/other-services.js';
import { signInCore } from '../../testing/sign-in-core.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { canBeMended, mendToForm } from '../sign/mend';

const rsa = keyPair('rsa');
const other = keyPair('rsa', 'other');
const [certificate, renewed] = ['shop', 'renewed'].map((name) => certificateFor(rsa.privatePem, name));
const thumbprintOf = (pem, hash) => hashOf(new X509Certificate(pem).raw, hash);
const [sha1, sha256] = ['sha1', 'sha256'].map((hash) => thumbprintOf(certificate, hash));
const now = Math.floor(Date.now() / 1000) + 60;

async function mended(report, key) {
  const signing = await signInCore(report.type.id, mendToForm(report).values, key, report.judgedAt);
  return { ...decode(signing.token), findings: signing.findings.filter(({ severity }) => severity !== 'info') };
}

describe.each(['entra-assertion', 'generic'])('a thumbprint in a token of %s', (typeId) => {
  const tokenWith = (header, signer = rsa) => {
    const { claims } = decode(soundToken(typeId, {}, { now }).token);
    return mint(claims, signer.privateKey, { alg: 'RS256', ...header });
  };
  const check = (header, key = certificate, signer) => judge(tokenWith(header, signer), key, { now });

  it('is quiet when it is the certificate’s, or when there is no certificate to hold it against', async () => {
    const header = { x5t: sha1.toString('base64url'), 'x5t#S256': sha256.toString('base64url') };
    for (const key of [certificate, rsa.privatePem + certificate, rsa.publicPem])
      expect(await check(header, key)).toMatchObject({ errors: [], warnings: [], signature: 'valid' });
  });

  it.each([
    ['x5t', sha1.toString('hex').toUpperCase(), /written in hex/],
    ['x5t', sha1.toString('hex').replace(/..(?!$)/g, '$&:'), /written in hex/],
    ['x5t', btoa(sha1.toString('hex')), /base64 of the hex text/],
    ['x5t', sha256.toString('base64url'), /is a SHA-256/],
    ['x5t#S256', sha1.toString('base64url'), /is a SHA-1/],
    ['x5t#S256', sha256.toString('hex'), /written in hex/],
    ['x5t', 'shop-2026', /not a hash/],
    [
      'x5t',
      thumbprintOf(renewed, 'sha1').toString('base64url'),
      new RegExp(`a different certificate.*${sha1.toString('hex')}`, 'i'),
    ],
  ])('names the slip in %s, case %#', async (name, value, slip) => {
    const { errors, first, signature } = await check({ [name]: value });
    expect([errors, signature]).toEqual([[`thumbprint-mismatch@${name}`], 'valid']);
    expect(first.message).toMatch(slip);
  });

  it('only explains a mismatch when the certificate is not the signer’s', async () => {
    const x5t = hashOf('another certificate', 'sha1').toString('base64url');
    expect(await check({ x5t }, certificate, other)).toMatchObject({
      errors: ['signature-mismatch'],
      warnings: ['thumbprint-mismatch@x5t'],
    });
  });

  it('is mended from hex', async () => {
    const { header, findings } = await mended(await check({ x5t: sha1.toString('hex') }), { text: rsa.privatePem });
    expect([header.x5t, findings]).toEqual([sha1.toString('base64url'), []]);
  });
});

it('leaves an ordinary token’s odd x5t alone while there is no certificate', async () => {
  const token = mint({ exp: now + 60 }, rsa.privateKey, { alg: 'RS256', x5t: btoa(sha1.toString('hex')) });
  expect((await judge(token, rsa.publicPem, { now })).findings).toEqual([]);
});

it('asks before it puts this key’s fingerprint in place of another’s', async () => {
  const { token, key } = soundToken('snowflake', { iss: `SHOP-PROD.ETL.SHA256:${fingerprintOf(other)}` });
  const report = await judge(token, key);
  expect([report.errors, canBeMended(report)]).toEqual([['thumbprint-mismatch@iss'], false]);
  expect(report.first.question.answers[0].fix.value).toBe(`SHOP-PROD.ETL.SHA256:${fingerprintOf()}`);
});

describe('a Google key file', () => {
  const check = (change, header) =>
    judge(soundToken('google-service-account', change, { header }).token, googleKeyFile());

  it('is held against iss and kid', async () => {
    expect(await check()).toMatchObject({ errors: [], warnings: [] });
    expect((await check({ iss: `old-${GOOGLE.account}` })).errors).toEqual(['claim-value@iss']);
    expect(await check({}, { kid: 'b2'.repeat(20) })).toMatchObject({ errors: [], warnings: ['kid-wrong-key@kid'] });
  });

  it('fills the form’s empty fields, and overrides none', async () => {
    const key = { text: googleKeyFile() };
    const { token, findings } = await signInCore('google-service-account', { scope: 'openid' }, key);
    expect(decode(token)).toMatchObject({ header: { kid: GOOGLE.keyId }, claims: { iss: GOOGLE.account } });
    expect(findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
    const typed = await signInCore('google-service-account', { scope: 'openid', iss: 'old@shop.test' }, key);
    expect([typed.draft.claims.iss, typed.findings[0].code]).toEqual(['old@shop.test', 'claim-value']);
  });
});

describe('an Apple key file’s name', () => {
  const key = { text: keyPair('p256').privatePem, fileName: `AuthKey_${APPLE.kid}.p8` };
  const check = (change, header) => judge(soundToken('apple-apns', change, { header }).token, key);

  it('is held against kid', async () => {
    expect((await check()).findings).toEqual([]);
    expect((await check({}, { kid: 'B4D1D00000' })).errors).toEqual(['kid-wrong-key@kid']);
  });

  it('shows that iss and kid are swapped, which is mended', async () => {
    const report = await check({ iss: APPLE.kid }, { kid: APPLE.team });
    expect(report.errors).toEqual(['claim-value@iss']);
    expect(await mended(report, key)).toMatchObject({
      header: { kid: APPLE.kid },
      claims: { iss: APPLE.team },
      findings: [],
    });
  });

  it('gives the form its kid, which is never made up', async () => {
    const typed = { iss: APPLE.team };
    expect((await signInCore('apple-apns', typed, key)).draft.header).toEqual({ alg: 'ES256', kid: APPLE.kid });
    const nameless = await signInCore('apple-apns', typed, { text: key.text });
    expect(nameless.findings).toMatchObject([{ code: 'kid-missing', severity: 'error' }]);
    expect(nameless.recipe.header).toContainEqual({ name: 'kid', setting: 'APPLE_APNS_KID' });
  });
});

describe('the Entra form', () => {
  const sign = (typed, text) =>
    signInCore('entra-assertion', { client_id: CLIENT_ID, aud: ENTRA_URL, ...typed }, { text }, now);

  it('takes the thumbprint from the certificate, or as the portal shows it', async () => {
    expect((await sign({}, rsa.privatePem + certificate)).draft.header['x5t#S256']).toBe(sha256.toString('base64url'));
    const { draft } = await sign({ thumbprint: '84E05C1D98BCE3A5421D225B140B36E86A3D5534' }, rsa.privatePem);
    expect(draft.header).toEqual({ alg: 'PS256', typ: 'JWT', x5t: 'hOBcHZi846VCHSJbFAs26Go9VTQ' });
  });

  it('has no code without one', async () => {
    expect((await sign({}, rsa.privatePem)).recipe).toMatch(/thumbprint/);
  });
});

it('knows which of a file’s secrets signed, and so that a claim holds it', async () => {
  const secret = newSecret();
  const settings = `SESSION_SECRET=${newSecret()}\nJWT_SECRET=${secret}\n`;
  const report = await judge(mint({ note: secret, exp: now + 60 }, secret), settings, { now });
  expect([report.signature, report.errors]).toEqual(['valid', ['secret-in-payload@note']]);
});
