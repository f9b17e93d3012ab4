import { describe, expect, it } from 'vitest';
import { cobrowseClaims, keyPair, mint, newSecret, NOW } from '../../testing/mint.js';
import { catalogueWith } from '../../testing/profiles.js';
import { harOf, iso, scanInCore } from '../../testing/scan-in-core.js';
import { ISSUERS, shopKeys, shopProfile, shopToken } from '../../testing/shop-profile.js';
import { inspect } from '../inspect/inspect';
import { rowsToCsv, rowsToJson } from './export-rows';
import { countCauses, filterRows } from './filter-rows';
import { notesOf } from './sentences';

const catalogue = await catalogueWith(shopProfile());
const secret = newSecret();
const scan = (tokens, options) =>
  scanInCore(tokens.map((token) => `${iso(NOW)} ${token}\n`).join(''), { catalogue, ...options });

const production = shopToken();
const staging = shopToken({ iss: ISSUERS.staging }, 'staging');
const crossed = shopToken({}, 'staging');
const other = mint(cobrowseClaims(), secret);
const claims = JSON.parse(Buffer.from(production.split('.')[1], 'base64url'));

describe('a scan with a profile', () => {
  it('counts each environment, and verifies with its keys', async () => {
    const result = await scan([staging, production, crossed, other]);
    expect(result.causes).toEqual([[], [], ['environment-mismatch'], []]);
    expect(result.profile.environments).toEqual([
      { name: 'production', tokens: 2, failing: 1 },
      { name: 'staging', tokens: 1, failing: 0 },
      { name: null, tokens: 1, failing: 0 },
    ]);
    expect(notesOf(result).join(' ')).toContain(
      'The profile’s keys verify 2 of 4 signatures. 1 signature was not checked.',
    );
    expect(notesOf(result)).not.toContain('Signatures were not checked.');
  });

  it('has no groups, and claims no check, when no token is the team’s', async () => {
    const result = await scan([other]);
    expect(result.profile.environments).toEqual([]);
    expect(notesOf(result)).toContain('Signatures were not checked.');
  });

  it('leaves to the profile the tokens that the given key does not fit', async () => {
    const result = await scan([production, other], { key: secret });
    expect(result.rows.map(({ signature }) => signature)).toEqual(['valid', 'valid']);
    expect(notesOf(result).join(' ')).toContain(
      'The key verifies 1 of 2 signatures. The profile’s keys verify 1 of 2 signatures.',
    );
  });

  it('fails a token of another environment than the one it was sent to, also as a request', async () => {
    expect((await scan([production, staging], { environment: 'production' })).causes).toEqual([
      [],
      ['environment-mismatch'],
    ]);
    const har = harOf({
      request: { headers: [{ name: 'Authorization', value: `Bearer ${staging}` }] },
      response: { status: 401 },
    });
    const { requests } = await scanInCore(har, { catalogue, environment: 'production' });
    expect(requests[0].findings[0].code).toBe('environment-mismatch');
    expect(requests[0].input.environment).toBe('production');
  });

  it('says which keys were not fetched, until they are', async () => {
    const file = shopProfile();
    const jwksUri = 'https://id.shop.test/jwks';
    Object.assign(file.environments[0], { jwks: undefined, jwksUri });
    const before = await scan([production], { catalogue: await catalogueWith(file) });
    expect(notesOf(before)).toContain('The keys of production are at a jwksUri, and have not been fetched.');
    const fetched = { [jwksUri]: JSON.stringify(shopKeys('production')) };
    const after = await scan([production], { catalogue: await catalogueWith(file, fetched) });
    expect(after.profile).toMatchObject({ verified: 1, unfetched: [] });
  });

  describe.each([
    ['no key', ''],
    ['another vendor’s secret', secret],
  ])('gives the inspector’s verdict, with %s, on', (_, key) => {
    it.each([
      ['a good token', production],
      ['another environment’s key', crossed],
      ['an unknown kid', shopToken({}, 'stranger')],
      ['a stranger’s key under a known kid', shopToken({}, 'stranger', { kid: 'production' })],
      ['no kid', shopToken({}, 'stranger', { kid: undefined })],
      ['another algorithm', mint(claims, keyPair('rsa').privateKey, { alg: 'RS256' })],
      ['an unknown issuer', shopToken({ iss: 'https://elsewhere.test' })],
    ])('%s', async (_, text) => {
      const [row] = (await scan([text], { key })).rows;
      const opened = { text: row.usesProfileKeys || row.signature === 'unchecked' ? '' : key };
      const report = await inspect({ text, key: opened, now: NOW }, catalogue);
      const errors = (list) => list.filter(({ severity }) => severity === 'error').map(({ code }) => code);
      expect([errors(row.causes), row.signature]).toEqual([errors(report.findings), report.signature]);
    });
  });

  it('fails a token whose algorithm its environment’s keys cannot verify, where the type allows any', async () => {
    const iss = 'https://plain.test';
    const environments = [{ name: 'production', type: 'generic', claims: { iss }, jwks: shopKeys('production') }];
    const options = { catalogue: await catalogueWith({ ...shopProfile(), environments }) };
    const { rows } = await scan([shopToken({ iss }), mint({ ...claims, iss }, secret)], options);
    expect(rows.map(({ isFailing }) => isFailing)).toEqual([false, true]);
  });

  it('filters by environment', async () => {
    const { rows } = await scan([production, staging, crossed, other]);
    const listed = (filter) => filterRows(rows, { text: '', onlyFailing: false, ...filter }).map(({ token }) => token);
    expect(listed({ environment: 'production' })).toEqual([crossed, production]);
    expect(listed({ environment: null })).toEqual([other]);
    expect(listed({ text: 'staging' })).toEqual([staging]);
    expect(countCauses(rows, { environment: 'staging' }).size).toBe(0);
    expect(countCauses(rows, { environment: 'production' }).size).toBe(1);
  });

  it('exports the environment last, and only with a profile', async () => {
    const { rows } = await scan([staging, other]);
    const plain = rowsToCsv(rows, NOW).trim().split('\r\n');
    expect(rowsToCsv(rows, NOW, true).trim().split('\r\n')).toEqual(
      ['environment', '"staging"', '""'].map((cell, index) => `${plain[index]},${cell}`),
    );
    expect(JSON.parse(rowsToJson(rows, NOW, [], true)).tokens.map((row) => row.environment)).toEqual(['staging', null]);
    expect(rowsToJson(rows, NOW)).not.toContain('"environment"');
  });
});
