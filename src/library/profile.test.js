import { expect, test } from 'vitest';
import { faultsIn } from '../testing/command.js';
import { decode, keyPair, NOW } from '../testing/mint.js';
import { SAVED_AS } from '../testing/saved-files.js';
import { ISSUERS, shopKeys, shopProfile, shopToken } from '../testing/shop-profile.js';
import { inForce } from './in-force';
import { checkKeys, checkPolicy, inspect, sign } from './index';

const now = new Date(NOW * 1000);
const profile = shopProfile();
const keyOf = (environment) => keyPair('p256', environment).privateKey;
const CLAIMS = { sub: 'u17', tenant: 'eu-1', roles: ['agent'] };

test('a profile is an object, text or bytes, and the report names it and the environment', async () => {
  const text = JSON.stringify(profile, null, 2);
  for (const each of [profile, text, ...Object.values(SAVED_AS).map((save) => Buffer.from(save(text)))])
    expect(await inspect(shopToken(), { profile: each, now })).toMatchObject({
      type: 'shop-access',
      signature: 'valid',
      profile: 'Shop support',
      environment: 'production',
    });
  expect(await inspect(shopToken(), { now })).toMatchObject({ type: 'generic', signature: 'unchecked' });
});

test('the environment says where the token was sent', async () => {
  const sentTo = async (environment) => faultsIn(await inspect(shopToken(), { profile, environment, now }));
  expect(await sentTo('production')).toEqual([]);
  expect(await sentTo('staging')).toEqual(['environment-mismatch@iss']);
});

test.each([
  ['inspect', (options) => inspect(shopToken(), options)],
  ['sign', (options) => sign('generic', {}, { key: keyOf('production'), ...options })],
  ['checkKeys', (options) => checkKeys(shopKeys('production'), options)],
  ['checkPolicy', (options) => checkPolicy({ version: 2 }, options)],
])('%s rejects a profile with a mistake, and an environment that nothing knows', async (_, call) => {
  await call({ profile });
  await expect(call({ profile: { ...profile, name: 7 } })).rejects.toMatchObject({
    message: expect.stringContaining('name must be text'),
    findings: [{ code: 'profile-invalid', path: 'name' }],
  });
  for (const empty of ['', null, new Uint8Array()]) await expect(call({ profile: empty })).rejects.toThrow(/profile/);
  await expect(call({ profile, environment: 'prod' })).rejects.toThrow('It has production and staging.');
  await expect(call({ environment: 'production' })).rejects.toThrow('An environment needs a profile.');
});

test('a profile is compiled once, and again when it has changed', async () => {
  const catalogueOf = async (file) => (await inForce(JSON.stringify(file))).catalogue;
  expect(await catalogueOf(shopProfile())).toBe(await catalogueOf(shopProfile()));
  const changing = shopProfile();
  await inspect(shopToken(), { profile: changing, now });
  changing.name = 'Renamed';
  expect((await inspect(shopToken(), { profile: changing, now })).profile).toBe('Renamed');
});

test('sign fills in an environment’s claims, and rejects a token that does not fit it', async () => {
  const signed = (claims, signer) =>
    sign('shop-access', claims, { profile, environment: 'staging', key: keyOf(signer), header: { kid: signer }, now });
  expect(decode(await signed(CLAIMS, 'staging')).claims).toMatchObject({ iss: ISSUERS.staging, aud: 'orders' });
  const faults = (...given) => signed(...given).catch(faultsIn);
  expect(await faults(CLAIMS, 'production')).toEqual(['environment-mismatch']);
  expect(await faults({ ...CLAIMS, iss: ISSUERS.production }, 'staging')).toEqual(['environment-mismatch@iss']);
  expect(await faults({ ...CLAIMS, tenant: 'EU1' }, 'staging')).toEqual(['claim-value@tenant']);
  await expect(sign('generic', {}, { profile, environment: 'staging', key: 'k' })).rejects.toThrow('for the type');
});

test('checkKeys says whose each key is', async () => {
  const codes = async (owner, environment) =>
    (await checkKeys(shopKeys(owner), { profile, environment })).findings.map(({ code }) => code);
  expect(await codes('staging')).toEqual(['environment-found']);
  expect(await codes('staging', 'staging')).toEqual(['environment-found']);
  expect(await codes('staging', 'production')).toEqual(['environment-mismatch']);
  expect(await codes('new', 'production')).toEqual(['environment-unknown']);
});
