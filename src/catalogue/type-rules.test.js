import { CompactEncrypt } from 'jose';
import { describe, expect, it } from 'vitest';
import { judge } from '../testing/judge.js';
import { keyPair, mint, newSecret, NOW } from '../testing/mint.js';
import { APPLE, CLIENT_ID, fingerprintOf, GOOGLE, ISSUER, TWILIO, USER_ID } from '../testing/other-services.js';
import { soundToken } from '../testing/sound-tokens.js';
import { SIGNABLE_TYPES, TOKEN_TYPES } from './all-types';

const IAT = NOW - 30;
const lasting = (seconds) => ({ exp: IAT + seconds });
const ahead = (seconds) => ({ exp: NOW + seconds });
const ofUser = (user) => `${user}.SHA256:${fingerprintOf()}`;

/** A change to the claims or, under `header`, to the header; then the one error and the one warning that result. */
const CASES = {
  'github-app': [
    [{ iss: 482913 }],
    [{ iss: 'Iv1.8a61f9b3a7aba766' }],
    [{ iss: '482913' }],
    [{ iat: NOW - 60, ...ahead(600) }],
    [{ iat: NOW - 3000, ...ahead(300) }],
    [ahead(601), 'lifetime-too-long@exp'],
    [{ iat: NOW - 7200, exp: NOW - 3600 }, 'expired@exp', 'lifetime-too-long@exp'],
    [{ iat: NOW - 7200, exp: NOW - 6540 }, 'expired@exp'],
    [{ iat: NOW + 20, ...ahead(620) }, 'issued-in-future@iat'],
    [{ iat: IAT + 0.5 }, undefined, 'claim-type@iat'],
    [{ iat: IAT * 1000, exp: (IAT + 540) * 1000 }, 'time-milliseconds@exp'],
    [{ header: { typ: undefined } }],
  ],
  'apple-apns': [
    [{ iat: NOW - 3599 }],
    [{ iat: NOW - 3600 }, 'expired@iat'],
    [lasting(3600)],
    [{ iss: 'com.shop.app' }, 'claim-value@iss'],
    [{ header: { kid: undefined } }, 'kid-missing@kid'],
    [{ header: { kid: `AuthKey_${APPLE.kid}` } }, 'claim-value@kid'],
  ],
  'apple-connect': [
    [ahead(1200)],
    [ahead(1201), 'lifetime-too-long@exp'],
    [{ iss: undefined, sub: 'user' }],
    [{ iss: undefined }, 'claim-missing@iss'],
    [{ iss: APPLE.team }, 'claim-value@iss'],
    [{ scope: 'GET /v1/apps' }, 'claim-type@scope'],
    [{ scope: ['GET /v1/ciWorkflows/1'], ...ahead(86400) }],
    [{ scope: ['GET /v1/apps'], ...ahead(86400) }, undefined, 'lifetime-too-long@exp'],
    [{ scope: ['POST /v1/apps'], ...ahead(86400) }, 'lifetime-too-long@exp'],
    [{ bid: 'test.shop', ...ahead(3500) }],
    [{ bid: 'test.shop', ...ahead(3700) }, undefined, 'lifetime-too-long@exp'],
  ],
  'apple-sign-in': [
    [ahead(15_777_000)],
    [ahead(15_777_001), 'lifetime-too-long@exp'],
    [{ aud: 'https://appleid.apple.com/auth/token' }, 'claim-value@aud'],
    [{ header: { kid: undefined } }, 'kid-missing@kid'],
  ],
  'google-service-account': [
    [lasting(3601), undefined, 'lifetime-long@exp'],
    [lasting(3901), 'lifetime-too-long@exp'],
    [{ scope: 'a,b' }, 'claim-value@scope'],
    [{ scope: '' }, 'claim-missing@scope'],
    [{ scope: undefined, target_audience: 'https://shop.test' }],
    [{ scope: undefined, sub: GOOGLE.account, aud: 'https://pubsub.googleapis.com/' }],
    [{ aud: 'https://www.googleapis.com/oauth2/v4/token' }, undefined, 'claim-value@aud'],
    [{ aud: 'https://oauth2.googleapis.com/token/' }, 'claim-value@aud'],
    [{ aud: 'https://www.googleapis.com/auth/drive' }, 'claim-value@aud'],
    [{ sub: '1017' }, 'claim-value@sub'],
    [{ header: { typ: undefined, kid: undefined } }],
  ],
  'entra-assertion': [
    [{ iss: 'shop', sub: 'shop' }, 'claim-value@iss'],
    [{ sub: USER_ID }, 'issuer-subject-differ@sub'],
    [{ aud: 'https://login.microsoftonline.com/shop.test/oauth2/token' }, undefined, 'claim-value@aud'],
    [{ iat: undefined, ...lasting(3600) }, undefined, 'lifetime-long@exp'],
    [{ nbf: IAT + 1, ...lasting(601) }],
    [{ jti: undefined }, undefined, 'claim-missing@jti'],
    [{ header: { 'x5t#S256': undefined } }, 'claim-missing@x5t#S256'],
    [{ header: { 'x5t#S256': undefined, kid: 'k1' } }],
    [{ header: { 'x5t#S256': undefined, x5t: 'hOBcHZi846VCHSJbFAs26Go9VTQ=' } }],
    [{ header: { x5t: '84E05C1D98BCE3A5421D225B140B36E86A3D5534' } }, 'thumbprint-mismatch@x5t'],
  ],
  salesforce: [
    [ahead(3600)],
    [ahead(-179), undefined, 'expired@exp'],
    [ahead(-180), 'expired@exp'],
    [{ aud: 'https://shop.my.site.com/partners' }],
    [{ aud: 'https://login.salesforce.com/services/oauth2/token' }, 'claim-value@aud'],
    [{ aud: 'test.salesforce.com' }, 'claim-value@aud'],
    [{ sub: undefined, prn: 'ann@shop.test' }],
  ],
  docusign: [
    [{ aud: 'account.docusign.com' }],
    [{ aud: 'account.docusign.com/' }, 'claim-value@aud'],
    [{ aud: 'demo.docusign.net' }, 'claim-value@aud'],
    [{ sub: 'ann@shop.test' }, 'claim-value@sub'],
    [{ scope: 'signature' }],
    [{ sub: undefined }],
    [{ scope: 'signature,impersonation' }, 'claim-value@scope'],
    [lasting(86400)],
    [{ iat: NOW - 3600 }, 'expired@iat'],
  ],
  snowflake: [
    [{ iat: IAT * 1000 + 7, exp: (IAT + 120) * 1000 + 7 }],
    [{ iat: (NOW - 3600) * 1000, exp: (NOW + 3600) * 1000 }, 'expired@iat'],
    [{ iat: IAT * 1e6, exp: (IAT + 120) * 1e6 }, 'time-milliseconds@exp'],
    [{ sub: 'shop-prod.etl' }, 'claim-value@sub'],
    [{ sub: 'shop-prod.etl', iss: ofUser('shop-prod.etl') }, 'claim-value@sub', 'claim-value@iss'],
    [{ iss: ofUser('SHOP-PROD.OTHER') }, 'claim-value@iss'],
    [{ iss: ofUser('SHOP-PROD.ETL.SHA256:').replace(':.', ':') }, 'claim-value@iss'],
    [{ iss: 'SHOP-PROD.ETL' }, 'claim-value@iss'],
    [{ iss: ofUser('SHOP-PROD.ETL').slice(0, -1) }, 'thumbprint-mismatch@iss'],
  ],
  twilio: [
    [lasting(86400)],
    [ahead(86400), undefined, 'lifetime-too-long@exp'],
    [ahead(86401), 'lifetime-too-long@exp'],
    [{ iss: TWILIO.sub }, undefined, 'claim-value@iss'],
    [{ grants: { identity: 17, video: {} } }, 'claim-value@grants'],
    [{ grants: { identity: 'ann' } }, 'claim-value@grants'],
    [{ grants: { identity: 'ann', chat: {} } }, 'claim-value@grants'],
    [{ grants: { identity: 'ann', voice: { incoming: { allow: true } } } }],
    [{ grants: { identity: 'ann lee', voice: {} } }, undefined, 'claim-value@grants'],
    [{ header: { cty: undefined } }, 'header-differs@cty'],
  ],
  'client-assertion': [
    [{ sub: 'other' }, 'issuer-subject-differ@sub'],
    [{ aud: `${ISSUER}/token`, header: { typ: undefined, kid: undefined } }],
    [{ iat: IAT + 0.5 }],
    [{ jti: undefined }, undefined, 'claim-missing@jti'],
  ],
  'webex-guest': [
    [{ exp: undefined }, 'claim-missing@exp'],
    [{ sub: 'ann@shop.test' }, undefined, 'claim-value@sub'],
  ],
  'oidc-id-token': [
    [{ at_hash: undefined }],
    [{ aud: ['shop-web', 'other'] }, undefined, 'claim-missing@azp'],
    [{ aud: ['shop-web', 'other'], azp: 'shop-web' }],
  ],
  'oauth-access-token': [
    [{ client_id: 17 }, 'claim-type@client_id'],
    [{ scope: ['read'] }, undefined, 'claim-type@scope'],
  ],
  cognito: [
    [{ token_use: 'id', aud: '4f9k2', nonce: 'n', at_hash: 'x' }],
    [{ token_use: 'refresh' }, 'claim-value@token_use'],
  ],
  'firebase-custom': [
    [{ uid: 'u'.repeat(128), claims: { tier: 'gold' } }],
    [{ uid: 'u'.repeat(129) }, 'claim-too-long@uid'],
    [{ claims: { amr: ['pwd'] } }, 'claim-value@claims'],
    [lasting(3601), 'lifetime-too-long@exp'],
  ],
  dpop: [
    [{ iat: NOW - 300 }, undefined, 'expired@iat'],
    [{ htu: `${ISSUER}/token?a=1` }, undefined, 'claim-value@htu'],
    [{ header: { typ: 'JWT' } }, 'header-differs@typ'],
    [{ header: { jwk: undefined } }, 'claim-missing@jwk'],
  ],
};

describe.each(Object.entries(CASES))('%s', (typeId, cases) => {
  it.each(cases.map(([change, error, warning]) => [change, [error ?? []].flat(), [warning ?? []].flat()]))(
    'with %j has the errors %j and the warnings %j',
    async ({ header, ...change }, errors, warnings) => {
      const { token, key } = soundToken(typeId, change, { header });
      const report = await judge(token, key);
      expect([report.type.id, report.errors, report.warnings]).toEqual([typeId, errors, warnings]);
    },
  );
});

it.each([
  ['an app with a plain name', { iss: 'shop' }],
  ['a service with a number', { iss: '12045', sub: 'u-1' }],
  ['Webex Connect’s messaging API', { iss: '12045' }, { alg: 'HS256' }],
  ['Apple Music', { iss: APPLE.team, exp: NOW + 86400 * 100 }, { alg: 'ES256', kid: APPLE.kid }],
  ['WeatherKit', { iss: APPLE.team, sub: 'test.shop' }, { alg: 'ES256', kid: APPLE.kid, id: 'T.test.shop' }],
  ['Apple’s own sign-in', { iss: 'https://appleid.apple.com', aud: 'test.shop', sub: '0012.ab' }],
  ['Google Wallet', { iss: GOOGLE.account, aud: 'google', typ: 'savetowallet' }],
  ['Google Chat', { iss: 'chat@system.gserviceaccount.com', aud: '1234567890' }],
  [
    'Salesforce’s own',
    { iss: 'https://shop.my.salesforce.com', aud: ['https://shop.my.salesforce.com'], sub: 'uid:5' },
  ],
  ['Entra, for your own API', { iss: `https://sts.windows.net/${CLIENT_ID}/`, aud: 'api://shop', scp: 'read' }],
  ['Keycloak, for an API', { iss: `${ISSUER}/realms/a`, aud: 'account', sub: 'u', nonce: 'n', scope: 'openid' }],
  ['a sign-in link', { iss: ISSUER, sub: 'u-1', nonce: 'n' }],
  ['a service that is its own subject', { iss: 'shop', sub: 'shop', aud: ISSUER, exp: NOW + 86400 }],
  ['an app with a policy of its own', { iss: ISSUER, sub: 'u', policy: { devices: { max: 3 } } }],
  ['an API that names a vendor in its path', { iss: 'shop', aud: `${ISSUER}/integrations/cobrowse.io` }],
  ['single sign-on to Zoom', { iss: ISSUER, sub: 'u', aud: 'https://shop.zoom.us' }],
  ['an app with an appId', { iss: ISSUER, appId: 'AB12345678' }, { alg: 'HS256' }],
  ['an app with a tokenExp', { tokenExp: NOW + 600, role: 'admin' }, { alg: 'HS256' }],
  ['an app that sets cty', { sub: 'u', name: 'Ann' }, { alg: 'HS256', cty: 'text/plain' }],
  ['a forger who writes Graph’s aud', { iss: ISSUER, sub: 'u', aud: 'https://graph.microsoft.com' }],
  ['a forger who writes Zoom’s aud', { iss: ISSUER, sub: 'u', aud: 'https://oauth.zoom.us' }],
  ['an ACME request', { status: 'deactivated' }, { alg: 'ES256', nonce: 'n', url: ISSUER }],
])('leaves a token of %s generic', async (_, claims, header = { alg: 'RS256' }) => {
  const key = header.alg === 'HS256' ? newSecret() : keyPair(header.alg === 'ES256' ? 'p256' : 'rsa').privateKey;
  const { type, errors, warnings } = await judge(mint({ iat: NOW, exp: NOW + 600, ...claims }, key, header));
  expect([type.id, errors, warnings]).toEqual(['generic', [], []]);
});

it('has no form for the tokens that others issue', () => {
  expect(
    TOKEN_TYPES.filter((type) => !SIGNABLE_TYPES.includes(type))
      .map(({ id }) => id)
      .sort(),
  ).toEqual(
    'auth0-opaque cognito dpop firebase-custom microsoft-graph oauth-access-token oidc-id-token webex-guest zoom-access'.split(
      ' ',
    ),
  );
});

it('notes an exp on GitHub’s very bound, and an assertion’s token endpoint', async () => {
  const notesOf = async (...sample) => (await judge(soundToken(...sample).token)).notes;
  expect(await notesOf('github-app', ahead(600))).toEqual(['lifetime-long@exp']);
  expect(await notesOf('client-assertion', { aud: `${ISSUER}/token` })).toEqual(['claim-value@aud']);
});

it('lists the faults of an assertion that is checked as a vendor’s', async () => {
  const { token } = soundToken('client-assertion', { iss: CLIENT_ID, sub: CLIENT_ID });
  expect((await judge(token, '', { as: 'entra-assertion' })).errors).toEqual(['alg-not-allowed@alg']);
});

describe('an encrypted token', () => {
  const secret = newSecret().slice(0, 32);
  const encrypted = (more) =>
    new CompactEncrypt(Buffer.from('{}'))
      .setProtectedHeader({ alg: 'dir', enc: 'A256GCM', ...more })
      .encrypt(Buffer.from(secret));

  it.each(['', newSecret().slice(0, 32)])('from Auth0 is for /userinfo, whatever key is tried', async (key) => {
    const { type, errors, findings } = await judge(await encrypted({ iss: 'https://shop.eu.auth0.com/' }), key);
    expect([type.id, errors]).toEqual(['auth0-opaque', []]);
    expect(findings.find(({ code }) => code === 'token-not-for-api').remedy).toContain('audience');
  });

  it('with no issuer in its header is generic', async () => {
    expect((await judge(await encrypted())).type.id).toBe('generic');
  });
});
