import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from '@playwright/test';
import Ajv from 'ajv';
import { claimcheck, COMMAND } from '../src/testing/command.js';
import { decode, keyPair } from '../src/testing/mint.js';
import { ISSUERS, shopKeys, shopProfile, shopToken } from '../src/testing/shop-profile.js';

function fileWith(name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, JSON.stringify(content));
  return path;
}

const flagFor = (change) => ['--profile', fileWith('team.json', { ...shopProfile(), ...change })];

test('every command stops at a profile’s mistake, and names its place', async () => {
  const flag = flagFor({ errors: [{ says: 'SHOP-1 is closed' }] });
  for (const name of ['inspect', 'bisect', 'sign', 'keys', 'policy', 'clean', '--no-open'])
    expect(await claimcheck([name, ...flag, ...(name === 'bisect' ? ['--', 'true'] : [])]), name).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('errors[0]'),
    });
});

test('a token signed from the profile’s preset passes in its environment, and in no other', async () => {
  const flag = flagFor();
  const key = fileWith('key.json', {
    ...keyPair('p256', 'staging').privateKey.export({ format: 'jwk' }),
    kid: 'staging',
  });
  const sign = (preset) =>
    claimcheck([
      'sign',
      'shop-access',
      ...flag,
      '--preset',
      preset,
      '--environment=staging',
      '--claim=sub=u1',
      '--key',
      key,
    ]);
  const { stdout: input } = await sign('A viewer');
  expect(decode(input.trim()).claims).toMatchObject({ iss: ISSUERS.staging, roles: ['viewer'] });
  const sentTo = (name) => claimcheck(['inspect', ...flag, '--environment', name, '--strict'], { input });
  expect(await sentTo('staging')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Shop support, staging'),
  });
  expect(await sentTo('production')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('environment-mismatch'),
  });
  expect(await sign('A veiwer')).toMatchObject({ status: 2, stderr: expect.stringContaining('"A viewer"') });
});

test('a jwksUri is left to the user to fetch, and --strict does not pass the token meanwhile', async () => {
  const jwksUri = 'https://id.shop.test/jwks.json';
  const environments = [{ name: 'production', type: 'shop-access', claims: { iss: ISSUERS.production }, jwksUri }];
  const inspect = (...more) =>
    claimcheck(['inspect', shopToken(), '--at=issued', ...flagFor({ environments }), ...more]);
  expect(await inspect()).toMatchObject({ status: 0, stdout: expect.stringMatching(/jwks\.json with curl.* --key/) });
  expect(await inspect('--strict')).toMatchObject({ status: 1, stderr: expect.stringContaining('signature') });
  const withKeys = await inspect('--strict', '--key', fileWith('jwks.json', shopKeys('production')));
  expect(withKeys).toMatchObject({ status: 0, stdout: expect.not.stringContaining('curl') });

  const now = Math.floor(Date.now() / 1000);
  const input = shopToken({ iat: now - 60, exp: now + 600 });
  const scan = (...more) => claimcheck(['scan', ...flagFor({ environments }), ...more], { input });
  expect(await scan()).toMatchObject({ status: 0 });
  expect(await scan('--strict')).toMatchObject({ status: 1, stderr: expect.stringContaining('signature') });
  expect(await scan('--strict', '--key', fileWith('jwks.json', shopKeys('production')))).toMatchObject({ status: 0 });
});

test('the console’s server gives the profile to its own address only', async () => {
  const server = spawn(process.execPath, [COMMAND, '--port=0', '--no-open', ...flagFor()]);
  try {
    const url = `${/http\S+/.exec(await once(server.stdout, 'data'))[0]}claimcheck.profile.json`;
    expect(await (await fetch(url)).json()).toEqual(shopProfile());
    const [response] = await once(get(url, { headers: { host: 'other.test' } }), 'response');
    expect(response.statusCode).toBe(421);
  } finally {
    server.kill();
  }
});

test('the published JSON Schema takes a good profile, and finds the mistakes in bad ones', () => {
  const schema = JSON.parse(readFileSync(new URL(import.meta.resolve('claimcheck/profile.schema.json')), 'utf8'));
  const isValid = new Ajv().compile(schema);
  expect(isValid({ $schema: './claimcheck.profile.schema.json', ...shopProfile() })).toBe(true);
  const [type] = shopProfile().types;
  for (const change of [
    { version: 2 },
    { environment: [] },
    { types: [{ ...type, link: 'http://wiki.shop.test' }] },
    { types: [{ ...type, payload: { properties: { roles: { items: { oneOf: [] } } } } }] },
  ])
    expect(isValid({ ...shopProfile(), ...change }), JSON.stringify(change)).toBe(false);
});
