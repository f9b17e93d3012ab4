import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { keyPair, mint, newSecret, NOW } from '../../testing/mint.js';
import { catalogueWith } from '../../testing/profiles.js';
import { ISSUERS, shopKeys, shopProfile, shopToken } from '../../testing/shop-profile.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { lookUp } from '../diagnosis/look-up';
import { customerReply } from '../report/customer-reply';
import { readLink } from '../report/read-link';
import { toTicket } from '../report/ticket';
import { writeLink } from '../report/write-link';
import { initialValues } from '../sign/form';

async function check(text, { change, key, fetched, ...more } = {}) {
  const profile = shopProfile();
  change?.(profile);
  return judge(text, key, { catalogue: await catalogueWith(profile, fetched), ...more });
}

describe('a type', () => {
  it('passes a good token with no key entered, and names the profile and the environment', async () => {
    const result = await check(shopToken());
    expect(result).toMatchObject({ signature: 'valid', errors: [], warnings: [], notes: ['environment-found'] });
    expect(result.verdict.sentence).toBe(
      'No problem found in this Shop access token (production, profile Shop support), and its signature is valid.',
    );
    expect(toTicket(result.report, true)).toMatchObject({
      type: 'shop-access',
      profile: 'Shop support',
      environment: 'production',
    });
  });

  it('leaves another issuer’s token alone', async () => {
    const result = await check(shopToken({ iss: 'https://id.other.test', tenant: 7 }));
    expect([result.type.id, result.signature, result.findings, result.origin]).toEqual([
      'generic',
      'unchecked',
      [],
      undefined,
    ]);
  });

  it.each([
    [{ tenant: undefined }, 'claim-missing@tenant'],
    [{ tenant: undefined, Tenant: 'eu-1' }, 'claim-misspelled@Tenant'],
    [{ tenant: 'EU1' }, 'claim-value@tenant'],
    [{ tenant: 1 }, 'claim-type@tenant'],
    [{ roles: 'agent' }, 'claim-type@roles'],
    [{ roles: ['agent', 'root'] }, 'claim-value@roles'],
    [{ roles: [1] }, 'claim-value@roles'],
    [{ exp: NOW + 7200 }, 'lifetime-too-long@exp'],
    [{ iss: `${ISSUERS.production}/` }, 'issuer-mismatch@iss'],
    [{ aud: 'billing' }, 'audience-mismatch@aud'],
  ])('finds %j', async (claims, error) => expect((await check(shopToken(claims))).errors).toEqual([error]));

  it.each([
    [{ type: 'boolean' }, false, 'false', 'claim-type@x'],
    [{ type: ['number', 'null'] }, null, '1', 'claim-type@x'],
    [{ const: { a: [1] } }, { a: [1] }, { a: [1], b: 2 }, 'claim-value@x'],
    [{ enum: [1, 2] }, 2, 3, 'claim-value@x'],
    [{ maxLength: 2 }, '😀😀', 'abc', 'claim-too-long@x'],
    [{ minLength: 2 }, 5, 'a', 'claim-value@x'],
    [{ minimum: 1, maximum: 3 }, 3, 3.5, 'claim-value@x'],
    [{ exclusiveMinimum: 1 }, 2, 1, 'claim-value@x'],
    [{ exclusiveMaximum: 1 }, 0, 1, 'claim-value@x'],
    [{ minItems: 1, maxItems: 2 }, [1], [], 'claim-value@x'],
    [{ contains: { const: 'a' } }, ['b', 'a'], ['b'], 'claim-value@x'],
    [{ items: { type: 'integer' } }, [1], [1, '2'], 'claim-type@x'],
    [{ required: ['city'] }, { city: 'a' }, {}, 'claim-missing@x.city'],
    [{ properties: { zip: { pattern: '^\\d{4}$' } } }, { zip: '1234' }, { zip: '1234\n' }, 'claim-value@x.zip'],
    [{ pattern: '^(a+)+$' }, 'aaa', `${'a'.repeat(5000)}!`, 'claim-value@x'],
  ])('checks %j', async (schema, good, bad, error) => {
    const change = ({ types }) => (types[0].payload.properties.x = schema);
    expect(await check(shopToken({ x: good }), { change })).toMatchObject({ errors: [], warnings: [] });
    expect((await check(shopToken({ x: bad }), { change })).errors).toEqual([error]);
  });

  it('cannot loosen a built-in rule', async () => {
    const claimsAll = ({ types }) =>
      (types[0] = {
        id: 'shop-access',
        name: 'Any',
        recognise: { exp: true },
        payload: { properties: { exp: { type: 'string' } } },
      });
    const zoom = await check(soundToken('zoom-cobrowse', { exp: NOW + 870 }).token, { change: claimsAll });
    expect([zoom.type.id, zoom.errors]).toEqual(['zoom-cobrowse', ['lifetime-too-short@exp']]);
    expect((await check(shopToken({ exp: 'soon' }), { change: claimsAll })).errors).toEqual(['claim-type@exp']);
    expect((await check(shopToken({ exp: NOW - 5 }))).errors).toEqual(['expired@exp']);
    const asAccessToken = await check(shopToken({}, 'production', { typ: 'at+jwt' }));
    expect([asAccessToken.type.id, asAccessToken.findings.map(({ path }) => path)]).toEqual([
      'shop-access',
      expect.arrayContaining(['client_id']),
    ]);
  });

  it('has a field for a claim that only its environments name', async () => {
    const profile = shopProfile();
    profile.types[0].payload.required = [];
    const type = (await catalogueWith(profile)).types.at(-1);
    expect(initialValues(type)).toMatchObject({ iss: ISSUERS.production, aud: 'orders' });
  });

  it('bounds the lifetime of a token with no iat', async () => {
    const change = ({ types }) => (types[0].payload.required = []);
    const errorsWith = async (left) => (await check(shopToken({ iat: undefined, exp: NOW + left }), { change })).errors;
    expect([await errorsWith(3600), await errorsWith(9000)]).toEqual([[], ['lifetime-too-long@exp']]);
  });

  it('does not take a public key for a secret', async () => {
    const forged = mint(
      { iss: ISSUERS.production, aud: 'orders', exp: NOW + 9 },
      JSON.stringify(shopKeys('production')),
    );
    expect((await check(forged)).signature).not.toBe('valid');
  });

  it('sends its findings along in a link, for a reader with no profile', async () => {
    const { text, ...input } = readLink(writeLink((await check(shopToken({ tenant: 'EU1' }))).report, false));
    expect((await judge(text, '', input)).errors).toEqual(['claim-value@tenant']);
    expect((await check(text, input)).errors).toEqual(['claim-value@tenant']);
  });
});

describe('an error', () => {
  const CLOSED = '{"error":"SHOP-4012 tenant eu-1 is closed"}';

  it.each([CLOSED, 'it says SHOP-4012'])('is the cause, with its fix and runbook: %s', async (error) => {
    const { errors, first } = await check(`${shopToken()}\n${error}`);
    expect(errors).toEqual(['claim-value@tenant']);
    expect(first).toMatchObject({
      message: 'tenant is "eu-1". The account is closed.',
      remedy: 'Pass the ticket to Billing.',
      source: { url: 'https://wiki.shop.test/4012' },
    });
  });

  it('is not blamed on another tenant’s token, or taken from a longer code', async () => {
    expect(await check(`${shopToken({ tenant: 'eu-12' })}\n${CLOSED}`)).toMatchObject({
      errors: [],
      warnings: ['refusal-other-token'],
    });
    expect((await check(`${shopToken()}\norder SHOP-40123 shipped`)).errors).toEqual([]);
  });

  it('keeps its fix beside a rule that the claim breaks', async () => {
    const { errors, findings } = await check(`${shopToken({ tenant: 'EU1' })}\nSHOP-4012 tenant EU1 is closed`);
    expect([errors, findings[1].remedy]).toEqual([['claim-value@tenant'], 'Pass the ticket to Billing.']);
  });

  it('gives the customer its meaning, and not the team’s fix', async () => {
    const reply = customerReply((await check(`${shopToken()}\n${CLOSED}`)).report);
    expect(reply).toMatch(/UTC\. This is the reason: The account is closed\. We will tell you what happens next\.$/);
  });

  it('is explained with no token, and found in the look-up', async () => {
    expect((await check(CLOSED)).first).toMatchObject({
      remedy: 'Pass the ticket to Billing.',
      source: { label: 'Runbook' },
    });
    const { verifiers } = await catalogueWith(shopProfile());
    for (const query of ['SHOP-4012', '4012', CLOSED])
      expect(
        lookUp(query, verifiers).map(({ verifier }) => verifier.name),
        query,
      ).toContain('Shop support');
  });

  it('needs no claim and no type, and cannot be made to backtrack', async () => {
    const change = ({ errors }) =>
      errors.push({ says: 'aa…aa<id>aa…aa…b', meaning: 'The shop is <b>shut</b> {{@key}}.' });
    const { errors, first } = await check(`${shopToken()}\nerror: aa1aa2aa3aa4b`.replace(/\d(?=aa|b$)/g, ' x '), {
      change,
    });
    expect([errors, first.message]).toEqual([['verifier-error'], 'The shop is <b>shut</b> {{@key}}.']);
    expect((await check(`${shopToken()}\n${`${'a'.repeat(150)} `.repeat(200)}`, { change })).errors).toEqual([]);
  });
});

describe('an environment', () => {
  const staging = (claims) => shopToken({ iss: ISSUERS.staging, ...claims }, 'staging');
  const zoom = (app_key) => soundToken('zoom-cobrowse', { app_key }).token;
  const byAddress = ({ environments: [production] }) =>
    Object.assign(production, { jwks: undefined, jwksUri: 'https://id.shop.test/jwks' });
  const byKeysAlone = ({ environments }) => environments.slice(0, 2).forEach((each) => delete each.claims);
  const inProduction = { environment: 'production' };

  it.each([
    ['staging’s token', staging, {}, 'staging', 'valid', []],
    ['the chosen one’s token', shopToken, inProduction, 'production', 'valid', []],
    ['a list of audiences', () => shopToken({ aud: ['x', 'orders'] }), {}, 'production', 'valid', []],
    [
      'production’s claims under staging’s key',
      () => shopToken({}, 'staging'),
      {},
      'production',
      'invalid',
      ['environment-mismatch'],
    ],
    ['staging’s token in production', staging, inProduction, 'staging', 'invalid', ['environment-mismatch@iss']],
    [
      'a stranger’s key',
      () => shopToken({}, 'other', { kid: 'production' }),
      {},
      'production',
      'invalid',
      ['signature-mismatch'],
    ],
    ['keys that are not fetched', shopToken, { change: byAddress }, 'production', 'unchecked', []],
    [
      'keys that are',
      shopToken,
      { change: byAddress, fetched: { 'https://id.shop.test/jwks': JSON.stringify(shopKeys('production')) } },
      'production',
      'valid',
      [],
    ],
    [
      'staging’s key, with production’s not fetched',
      () => shopToken({}, 'staging'),
      { change: byAddress },
      'production',
      'unchecked',
      ['environment-mismatch'],
    ],
    ['two that only keys tell apart', staging, { change: byKeysAlone }, 'staging', 'valid', []],
    [
      'the same, in the other',
      staging,
      { change: byKeysAlone, ...inProduction },
      'staging',
      'invalid',
      ['environment-mismatch'],
    ],
    [
      'staging’s key entered by hand',
      () => shopToken({}, 'staging'),
      { key: keyPair('p256', 'staging').publicPem },
      'production',
      'valid',
      ['environment-mismatch'],
    ],
    ['a staging SDK key', () => zoom('StagingSdkKey1'), {}, 'staging', 'unchecked', []],
    [
      'a staging SDK key in production',
      () => zoom('StagingSdkKey1'),
      inProduction,
      'staging',
      'unchecked',
      ['environment-mismatch@app_key'],
    ],
    ['an unknown SDK key', () => zoom('OtherSdkKey1'), {}, undefined, 'unchecked', []],
    [
      'an unknown SDK key in production',
      () => zoom('OtherSdkKey1'),
      inProduction,
      undefined,
      'unchecked',
      ['environment-mismatch@app_key'],
    ],
    ['a type with none', () => mint({ sub: 'a', exp: NOW + 9 }, newSecret()), inProduction, undefined, 'unchecked', []],
  ])('%s', async (_, token, options, environment, signature, errors) => {
    const result = await check(token(), options);
    expect([result.origin?.environment, result.signature, result.errors]).toEqual([environment, signature, errors]);
    if (errors.length === 0) expect(result.warnings).toEqual([]);
  });

  it('does not pass claims of no environment under one’s key', async () => {
    const change = ({ environments }) =>
      environments.slice(0, 2).forEach((each, index) => (each.claims = { aud: `api-${index}` }));
    expect(await check(shopToken(), { change })).toMatchObject({
      signature: 'valid',
      errors: ['audience-mismatch@aud'],
    });
    expect((await check(shopToken({ aud: 'api-0' }), { change })).errors).toEqual([]);
  });

  it('explains a verifier’s error by the mismatch', async () => {
    for (const error of [
      'JsonWebTokenError: invalid signature',
      'jwt issuer invalid. expected: https://id.shop.test',
      '401 Unauthorized',
    ]) {
      const result = await check(`${staging()}\n${error}`, inProduction);
      expect([result.errors, result.warnings], error).toEqual([['environment-mismatch@iss'], []]);
    }
  });
});

it('does not let an environment with keys only sign another one’s claims', async () => {
  const change = ({ environments }) => delete environments[1].claims;
  expect((await check(shopToken({}, 'staging'), { change })).errors).toEqual(['environment-mismatch']);
  const own = await check(shopToken({ iss: ISSUERS.staging }, 'staging'), { change });
  expect([own.errors, own.origin.environment]).toEqual([[], 'staging']);
});

it('keeps the built-in diagnosis of a message that the profile explains too', async () => {
  const said = (says) => ({ change: ({ errors }) => errors.push({ says, meaning: 'Ask Ops.' }) });
  const words = 'JsonWebTokenError: invalid signature';
  const { errors } = await check(`${shopToken()}\n${words}`);
  const both = await check(`${shopToken()}\n${words}`, said(words));
  expect(errors).not.toEqual([]);
  expect(both.errors).toEqual(expect.arrayContaining(errors));
  expect(JSON.stringify(both.findings)).toContain('Ask Ops.');
  const own = 'invalid signature on the order form';
  expect((await check(`${shopToken()}\n${own}`, said(own))).errors).toEqual(['verifier-error']);
});
