import { expect, it } from 'vitest';
import { CATALOGUE } from '../../catalogue/catalogue';
import { keyPair, newSecret } from '../../testing/mint.js';
import { shopProfile, shopToken } from '../../testing/shop-profile.js';
import { written } from '../vocabulary/finding';
import { profileText, readProfile } from './read-profile';

async function read(text) {
  const { profile, findings } = await readProfile(text, CATALOGUE);
  return {
    profile,
    found: findings.map(({ code, path }) => `${code}@${path}`),
    words: JSON.stringify(findings.map((each) => written(each))),
  };
}

/** The shop's profile with a value set at a path, or taken out. */
function changed(path, value) {
  const profile = shopProfile();
  const steps = path.split(/[.[\]]+/).filter(Boolean);
  const parent = steps.slice(0, -1).reduce((inner, step) => inner[step], profile);
  Object.defineProperty(parent, steps.at(-1), { value, enumerable: true });
  return JSON.stringify(profile);
}

const TENANT = 'types[0].payload.properties.tenant';

it('opens format 1 whole, however it was saved', async () => {
  const text = JSON.stringify(shopProfile(), null, 2).replaceAll('\n', '\r\n');
  for (const bytes of [Buffer.from(`\ufeff${text}`), Buffer.from(`\ufeff${text}`, 'utf16le')])
    expect((await read(profileText(bytes))).profile).toEqual(shopProfile());
  expect(profileText(Buffer.from(changed('name', 'Café'), 'latin1')).code).toBe('profile-invalid');
});

it.each([
  ['name', undefined, /is missing/],
  ['name', 'a\n*/', /one line/],
  ['enviroments', [], /Did you mean environments/],
  ['version', '1', /must be the number 1/],
  ['format', 'claimcheck-presets', /not a profile/],
  [`${TENANT}.format`, 'email', /does not support/],
  [`${TENANT}.maxlength`, 3, /Did you mean maxLength/],
  ['types[0].payload.additionalProperties', false, /does not support/],
  ['types[0].payload.properties.roles.items.oneOf', [], /does not support/],
  ['types[0].payload.properties.roles.items', [], /must be an object/],
  ['types[0].payload.properties.__proto__', { oneOf: [] }, /cannot use/],
  [`${TENANT}.type`, 'text', /one of string/],
  [`${TENANT}.pattern`, '^(?=a)', /Look-ahead/],
  [`${TENANT}.pattern`, '(a', /brackets/],
  ['types[0].recognise', {}, /at least one claim/],
  ['types[0].algorithms[0]', 'none', /an algorithm that signs/],
  ['types[0].lifetime.min', 9000, /is above max/],
  ['errors[0].link', 'javascript:alert(1)', /https/],
  ['errors[0].link', 'http://wiki.shop.test', /https/],
  ['errors[0].says', 'a <got>', /too few fixed words/],
  ['errors[0].type', 'shop-acess', /Did you mean shop-access/],
  ['environments[0].jwksUri', 'http://id.shop.test/jwks', /https/],
  ['environments[0].jwks', { keys: [{ kty: 'EC', crv: 'P-256', kid: 'a', x: 'AA' }] }, /cannot be used/],
  ['environments[1].name', 'production', /repeats environments\[0\]/],
  ['presets[0].type', 'zoom-access', /with a form/],
])('reports a mistake at %s: %j', async (path, value, words) => {
  const result = await read(changed(path, value));
  expect([result.profile, result.found]).toEqual([undefined, [`profile-invalid@${path}`]]);
  expect(result.words).toMatch(words);
});

it('refuses the id of a built-in type', async () => {
  expect((await read(changed('types[0].id', 'zoom-cobrowse'))).found).toContain('profile-invalid@types[0].id');
});

it('refuses broken JSON, a repeated name, a newer format and a large file', async () => {
  expect((await read('{\n"format": 1,,}')).words).toMatch(/not JSON.*line 2/);
  expect((await read(changed('name', 'a').replace('{', '{"name":"b",'))).found).toEqual(['profile-invalid@name']);
  expect((await read(changed('version', 2))).found).toEqual(['profile-newer@version']);
  expect((await read(changed('name', 'a'.repeat(2 ** 20)))).found).toEqual(['input-too-large@undefined']);
});

const bare = (key, type) => key.export({ type, format: 'der' }).toString('base64');
const secret = newSecret();

it('refuses a secret among the items of a claim that is named like one', async () => {
  const path = 'types[0].payload.properties.client_secret';
  expect((await read(changed(path, { items: { const: secret } }))).found).toEqual([
    `profile-secret@${path}.items.const`,
  ]);
  expect((await read(changed(path, { items: { type: 'string', maxLength: 9 } }))).found).toEqual([]);
});

it.each([
  ['environments[0].jwks.keys[0]', () => keyPair('p256').privateJwk],
  ['environments[0].jwks.keys[0]', () => ({ kty: 'oct', k: secret })],
  ['environments[0].secret', () => secret],
  ['environments[0].claims.api_key', () => secret],
  ['environments[0].jwksUri', () => `https://raj:${secret}@id.shop.test/jwks`],
  ['presets[0].values.note', () => keyPair('p256').privatePem],
  ['presets[0].values.extraClaims', () => `{"password":"${secret}"}`],
  ['errors[0].fix', () => JSON.stringify({ kty: 'oct', k: 'c2hvcC1zaGFyZWQtc2VjcmV0' })],
  ['errors[0].fix', () => `Sign with ${bare(keyPair('p256').privateKey, 'pkcs8')}`],
  ['errors[0].fix', () => bare(keyPair('p256').privateKey, 'sec1')],
  ['errors[0].meaning', () => `The secret is Zq81${secret}`],
  ['presets[0].values.key', () => secret],
  ['errors[0].fix', () => `Send ${shopToken()}`],
  ['errors[0].link', () => `https://wiki.shop.test/?access_token=${secret}`],
])('refuses a secret at %s, and does not repeat it', async (path, value) => {
  const { found, words } = await read(changed(path, value()));
  expect(found).toEqual([`profile-secret@${path}`]);
  expect(words).not.toContain(secret);
});

it.each([
  ['types[0].payload.properties.id_token', { type: 'string', description: 'The ID token.' }],
  ['types[0].payload.properties.properties', { type: 'object', properties: { const: { const: [] } } }],
  ['types[0].payload.properties.token_use', { const: 'access' }],
  ['errors[0].says', 'SHOP-4013 bad client_secret=<got>'],
  ['errors[0].meaning', 'The password has expired.'],
  ['errors[0].fix', 'Reset the password: see the wiki.'],
  ['errors[0].fix', bare(keyPair('p256').publicKey, 'spki')],
  ['types[0].payload.properties.properties', { enum: ['a'], type: ['string'] }],
  ['types[0].recognise.values', ['a', 'b']],
  ['environments[0].claims.claims', ['a', 'b']],
  ['$schema', './claimcheck.profile.schema.json'],
])('takes %s: %j', async (path, value) => expect((await read(changed(path, value))).found).toEqual([]));

it('version 1.0 is version 1, and an empty file is called empty', async () => {
  const text = '{"format": "claimcheck-profile", "version": 1.0, "name": "Shop"}';
  expect((await readProfile(text, CATALOGUE)).findings).toEqual([]);
  expect(written((await readProfile(' ', CATALOGUE)).findings[0]).message).toBe('The profile is empty.');
});
