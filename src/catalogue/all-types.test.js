import { describe, expect, it } from 'vitest';
import { judge } from '../testing/judge.js';
import { cobrowseClaims, keyPair, mint, newSecret, NOW } from '../testing/mint.js';
import { RECOGNISED_TYPES, soundToken } from '../testing/sound-tokens.js';
import { TOKEN_TYPES, typeById } from './all-types';

async function check(typeId, change, options) {
  const { token, key } = soundToken(typeId, change, options);
  return judge(token, key);
}
const IAT = NOW - 30;
const lasting = (seconds) => ({ exp: IAT + seconds });

it('lists the five main types first', () => {
  expect(TOKEN_TYPES.slice(0, 5).map(({ id }) => id)).toEqual([
    'zoom-cobrowse',
    'zoom-byok',
    'zoom-consumer',
    'cobrowse-io',
    'webex-connect',
  ]);
});

const NOTES = {
  'oidc-id-token': ['token-not-for-api'],
  'firebase-custom': ['token-not-for-api'],
  'microsoft-graph': ['token-not-for-api', 'signature-unverifiable'],
  cognito: ['claim-misplaced'],
};

it.each(RECOGNISED_TYPES)('finds no fault in a sound %s token', async (typeId) => {
  const { type, findings, signature, verdict } = await check(typeId);
  const unchecked = type.key.isIssuerOnly ? ['signature-unchecked'] : [];
  expect([type.id, findings.map(({ code }) => code)]).toEqual([typeId, [...unchecked, ...(NOTES[typeId] ?? [])]]);
  expect([signature, verdict.tone]).toEqual(type.key.isIssuerOnly ? ['unchecked', 'warning'] : ['valid', 'success']);
});

it('has a sound sample of every type that has marks, but for the issuers’ own', () => {
  const lacking = TOKEN_TYPES.filter(({ id, marks }) => marks.length > 0 && !RECOGNISED_TYPES.includes(id));
  expect(lacking.map(({ id }) => id)).toEqual(['zoom-access', 'auth0-opaque']);
});

describe.each(RECOGNISED_TYPES)('%s without a required claim', (typeId) => {
  const required = typeById(typeId)
    .claims.filter((rule) => rule.required && !rule.isUnconfirmed && !(typeId === 'docusign' && rule.unless))
    .map(({ name }) => name);
  it('has that one error', async () => {
    for (const name of required) {
      const { token, key } = soundToken(typeId, { [name]: undefined });
      expect((await judge(token, key, { as: typeId })).errors).toEqual([`claim-missing@${name}`]);
    }
    expect(required.length > 0).toBe(typeById(typeId).claims.length > 0);
  });
});

const CASES = {
  'zoom-cobrowse': [
    [lasting(1799), 'lifetime-too-short@exp'],
    [lasting(1800)],
    [lasting(172800)],
    [lasting(172801), 'lifetime-too-long@exp'],
    [{ user_name: '😀'.repeat(80) }],
    [{ user_name: 'x'.repeat(81) }, 'claim-too-long@user_name'],
    [{ role_type: 0 }, 'claim-value@role_type'],
    [{ role_type: 2 }],
    [{ iat: IAT + 0.5 }, undefined, 'claim-type@iat'],
    [{ role_type: 3 }, 'claim-value@role_type'],
    [{ role_type: '1' }, 'claim-type@role_type'],
    [{ user_id: 17 }, 'claim-type@user_id'],
    [{ user_id: '' }, 'claim-missing@user_id'],
    [{ enable_byop: 0 }],
    [{ enable_byop: 1 }],
    [{ enable_byop: 2 }, 'claim-value@enable_byop'],
    [{ enable_byop: true }, 'claim-type@enable_byop'],
    [{ app_key: undefined }, 'claim-missing@app_key'],
    [{ user_id: undefined, user_identity: 'c' }, 'claim-misspelled@user_identity'],
    [{ app_key: undefined, appKey: 'Kq3v' }, 'claim-misspelled@appKey'],
  ],
  'zoom-byok': [
    [{ sub: 'other' }, 'issuer-subject-differ@sub'],
    [{ aud: 'https://zoomgov.com/oauth/token' }],
    [{ aud: ['https://zoom.us/oauth/token'] }],
    [{ aud: 'https://zoom.us' }, undefined, 'claim-value@aud'],
    [{ aud: undefined }, 'claim-missing@aud'],
    [lasting(400 * 86400)],
  ],
  'zoom-consumer': [
    [{ email: undefined }],
    [{ tier: 'gold' }],
    [{ exp: undefined }, 'claim-missing@exp'],
    [{ email: undefined, Email: 'a@example.com' }, undefined, 'claim-misspelled@Email'],
  ],
  'cobrowse-io': [
    [lasting(86400)],
    [lasting(86401), undefined, 'lifetime-long@exp'],
    [{ aud: 'https://cobrowse.io/' }, 'claim-value@aud'],
    [{ role: 'administrator' }],
    [{ sub: 'agent-17' }, undefined, 'claim-value@sub'],
    [{ version: 2, devices: {} }, undefined, 'claim-misplaced@devices'],
    [{ version: 2, devices: 3 }],
    [{ policy: { version: 2, sessions: { id: '${id}' } } }, 'claim-placeholder@policy'],
    [{ policy: { version: 2, devices: { custom_data: { user: 'undefined' } } } }, 'claim-placeholder@policy'],
    [{ role: 'admin' }, 'claim-value@role'],
    [{ role: null }, 'claim-value@role'],
    [{ role: null, policy: { version: 3, sessions: {} } }],
    [{ policy: '{"version":2,"sessions":{}}' }, 'claim-type@policy'],
    [{ policy: { version: 2, device: {} } }, 'policy-unknown-resource@policy'],
  ],
  'webex-connect': [
    [{ exp: undefined }, undefined, 'never-expires@exp'],
    [{ userId: 17 }, 'claim-type@userId'],
    [{ appId: undefined, app_id: 'TR21063826' }, 'claim-misspelled@app_id'],
  ],
  'zoom-video': [
    [lasting(1799), 'lifetime-too-short@exp'],
    [lasting(1800)],
    [lasting(172800)],
    [lasting(172801), 'lifetime-too-long@exp'],
    [{ tpc: 'x'.repeat(200) }],
    [{ tpc: 'x'.repeat(201) }, 'claim-too-long@tpc'],
    [{ tpc: 'a !#$%&()+-:;<=.>?@[]^_{}|~,\\' }],
    [{ tpc: 'a/b' }, 'claim-value@tpc'],
    [{ tpc: undefined }, 'claim-missing@tpc'],
    [{ role_type: 2 }, 'claim-value@role_type'],
    [{ version: 2 }, 'claim-value@version'],
    [{ user_key: 'x'.repeat(36) }],
    [{ session_key: 'x'.repeat(37) }, 'claim-too-long@session_key'],
    [{ geo_regions: 'US,DE' }],
    [{ geo_regions: 'US,FR' }, 'claim-value@geo_regions'],
    [{ hold: 2 }],
    [{ hold: 3 }, 'claim-value@hold'],
    [{ cloud_recording_option: 2 }],
    [{ role_type: 0, cloud_recording_option: 1 }, 'claim-value@cloud_recording_option'],
  ],
  'zoom-meeting': [
    [{ tokenExp: IAT + 1800 }],
    [{ tokenExp: IAT + 1799 }, 'lifetime-too-short@tokenExp'],
    [{ exp: IAT + 900, tokenExp: IAT + 900 }, 'lifetime-too-short@exp'],
    [{ mn: '8123456789' }],
    [{ mn: undefined, role: undefined }],
    [{ role: undefined }, 'claim-missing@role'],
    [{ mn: undefined }, 'claim-missing@mn'],
    [{ sdkKey: 'Mt4sLw2Xy' }],
    [{ sdkKey: 'other' }, 'claim-value@sdkKey'],
    [{ role: 2 }, 'claim-value@role'],
    [{ mn: 'https://zoom.us/j/8123456789' }, 'claim-value@mn'],
    [{ iat: NOW - 3600, tokenExp: NOW }, 'expired@tokenExp'],
    [{ iat: NOW - 3600, tokenExp: NOW + 1 }],
    [{ iat: NOW - 3600, exp: NOW, tokenExp: NOW }, 'expired@exp'],
  ],
};

describe.each(Object.entries(CASES))('%s', (typeId, cases) => {
  it.each(cases.map(([change, error, warning]) => [change, [error ?? []].flat(), [warning ?? []].flat()]))(
    'with %j has the errors %j and the warnings %j',
    async (change, errors, warnings) => {
      const report = await check(typeId, change);
      expect([report.type.id, report.errors, report.warnings]).toEqual([typeId, errors, warnings]);
    },
  );
});

it('says that a 900 s lifetime comes from Zoom’s own sample', async () => {
  expect((await check('zoom-cobrowse', lasting(900))).first.message).toMatch(/15 minutes.*30 minutes.*sample/);
  expect((await check('zoom-cobrowse', lasting(901))).first.message).not.toContain('sample');
});

it('gives the vendor’s own error code', async () => {
  expect((await check('webex-connect', { exp: NOW })).first.vendorError).toContain('TokenExpired 40');
  expect((await check('webex-connect', { userId: 17 })).first.vendorError).toContain('TokenInvalid 38');
  expect((await check('zoom-meeting', { role: 2 })).first.vendorError).toBe('3708');
});

it.each([
  [31, ['secret-too-short']],
  [32, []],
])('judges a Webex secret of %i bytes', async (length, errors) => {
  const secret = Buffer.from(newSecret()).subarray(0, length);
  expect((await judge(mint({ exp: NOW + 60, appId: 'TR21063826' }, secret), secret.toString('base64'))).errors).toEqual(
    errors,
  );
});

it.each([
  ['zoom-byok', 'PS256'],
  ['zoom-consumer', 'RS256'],
  ['webex-connect', 'RS256'],
])('only warns of %s signed with the unconfirmed %s', async (typeId, alg) => {
  const { token } = await judge(soundToken(typeId).token);
  const report = await judge(
    mint(token.payload.text, keyPair('rsa').privateKey, { ...token.header.object, alg }),
    keyPair('rsa').publicPem,
  );
  expect([report.errors, report.warnings, report.first.certainty]).toEqual([
    [],
    ['alg-not-allowed@alg'],
    'unconfirmed',
  ]);
});

it('says that a Video SDK token checked as Cobrowse is the other product’s, and the reverse', async () => {
  for (const [real, as] of [
    ['zoom-video', 'zoom-cobrowse'],
    ['zoom-cobrowse', 'zoom-video'],
  ]) {
    const { errors, first } = await judge(soundToken(real).token, '', { as });
    expect([errors, first.action.type]).toEqual([['type-other-product'], real]);
  }
});

it('ends a Webex service token an hour after iat, whatever exp says', async () => {
  const token = mint({ iss: '12045', iat: NOW, exp: NOW + 7200 }, newSecret());
  expect((await judge(token, '', { as: 'webex-service', now: NOW + 3599 })).findings).toEqual([]);
  expect((await judge(token, '', { as: 'webex-service', now: NOW + 3600 })).errors).toEqual(['expired@iat']);
});

it('checks only the times of Zoom’s own access token', async () => {
  const claims = { aud: 'https://oauth.zoom.us', iss: 'zm:cid:Zx81', uid: 'u', iat: NOW - 60, exp: NOW + 60 };
  const token = mint(claims, newSecret(), { alg: 'HS512', v: '2.0' });
  const report = await judge(token, newSecret());
  expect([report.type.id, report.signature, report.errors]).toEqual(['zoom-access', 'unchecked', []]);
  expect((await judge(token, '', { now: NOW + 60 })).errors).toEqual(['expired@exp']);
});

it.each([
  ['OpenID Connect', { iss: 'https://id.example.com', sub: '1017', aud: 'web', email: 'a@example.com', name: 'A' }],
  ['Firebase', { iss: 'https://securetoken.example.com/p', aud: 'p', user_id: 'u', sub: 'u' }],
  ['Entra', { aud: 'api://x', iss: 'https://sts.example.com/t/', appid: '1f0c9a52-6f0e', ver: '1.0' }],
  ['a client with a shared secret', { iss: 'c', sub: 'c', aud: 'https://id.example.com/token', jti: 'j' }],
  ['a session', { userId: 17, role: 'admin', version: 1 }],
])('leaves a token of %s generic', async (_, claims) => {
  const { type, errors } = await judge(mint({ ...claims, iat: NOW, exp: NOW + 60 }, newSecret()));
  expect([type.id, errors]).toEqual(['generic', []]);
});

it('reports independent faults together, and an old token’s expiry last', async () => {
  const token = mint(cobrowseClaims({ role_type: '1', user_name: '', exp: IAT + 900 }), newSecret());
  const { errors, verdict } = await judge(token, '', { now: NOW + 86400 });
  expect(errors).toEqual(['claim-type@role_type', 'claim-missing@user_name', 'lifetime-too-short@exp', 'expired@exp']);
  expect(verdict.sentence).toBe(
    'This Zoom Cobrowse token fails because role_type has the wrong type, with 3 more errors below; its signature was not checked.',
  );
});
