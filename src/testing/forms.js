import { randomBytes } from 'node:crypto';
import { keyPair, newSecret } from './mint.js';
import {
  APPLE,
  CLIENT_ID,
  ENTRA_URL,
  fingerprintOf,
  GOOGLE,
  googleKeyFile,
  ISSUER,
  TWILIO,
  USER_ID,
} from './other-services.js';

export function secretIn(encoding) {
  const bytes =
    encoding === 'utf8' ? Buffer.from(newSecret()) : Buffer.concat([Buffer.from([0xfb, 0xff, 0xfe]), randomBytes(32)]);
  return { text: bytes.toString(encoding), verifier: bytes };
}

/** `format` is pkcs8, or what openssl's own commands write: pkcs1 or sec1. */
export function privateKeyIn(kind, format) {
  const { privateKey, publicKey } = keyPair(kind);
  return { text: privateKey.export({ type: format, format: 'pem' }), verifier: publicKey };
}

/** For each form: what a user types, the key as its vendor gives it, and the claims that must result beside the times. */
export const FORMS = {
  'zoom-cobrowse': {
    key: () => secretIn('utf8'),
    typed: { app_key: 'Kq3vT8sLw2Xy', user_id: 'c-17', user_name: 'Zoë' },
    claims: { app_key: 'Kq3vT8sLw2Xy', role_type: 1, user_id: 'c-17', user_name: 'Zoë' },
    header: { alg: 'HS256', typ: 'JWT' },
    lifetime: 7200,
  },
  'zoom-byok': {
    key: () => privateKeyIn('rsa', 'pkcs1'),
    typed: { client_id: 'Zx81hQ0p', kid: '2026-a' },
    claims: { iss: 'Zx81hQ0p', sub: 'Zx81hQ0p', aud: 'https://zoom.us/oauth/token' },
    header: { alg: 'RS256', typ: 'JWT', kid: '2026-a' },
    lifetime: 300,
  },
  'zoom-consumer': {
    key: () => privateKeyIn('p256', 'sec1'),
    typed: { email: 'visitor@example.com' },
    claims: { email: 'visitor@example.com' },
    header: { cty: 'text/plain', alg: 'ES256' },
    lifetime: 3600,
  },
  'cobrowse-io': {
    key: () => privateKeyIn('rsa', 'pkcs8'),
    typed: { iss: 'lic8Hq2', sub: 'agent@example.com', policy: "{ version: 2, devices: { id: 'd-1' } }" },
    claims: {
      aud: 'https://cobrowse.io',
      iss: 'lic8Hq2',
      sub: 'agent@example.com',
      policy: { version: 2, devices: { id: 'd-1' } },
    },
    header: { alg: 'RS256', typ: 'JWT' },
    lifetime: 3600,
  },
  'webex-connect': {
    key: () => secretIn('base64'),
    typed: { appId: 'TR21063826', userId: '1017' },
    claims: { appId: 'TR21063826', userId: '1017' },
    header: { alg: 'HS256', typ: 'JWT' },
    lifetime: 3600,
  },
  'zoom-video': {
    key: () => secretIn('utf8'),
    typed: { app_key: 'Vd9sLw2Xy', tpc: 'Stand-up #4' },
    claims: { app_key: 'Vd9sLw2Xy', role_type: 0, tpc: 'Stand-up #4', version: 1 },
    header: { alg: 'HS256', typ: 'JWT' },
    lifetime: 7200,
  },
  'zoom-meeting': {
    key: () => secretIn('utf8'),
    typed: { appKey: 'Mt4sLw2Xy' },
    claims: { appKey: 'Mt4sLw2Xy' },
    header: { alg: 'HS256', typ: 'JWT' },
    lifetime: 7200,
  },
  'webex-service': {
    key: () => secretIn('base64'),
    typed: { iss: '12045' },
    claims: { iss: '12045' },
    header: { alg: 'HS256', typ: 'JWT' },
    lifetime: 3600,
  },
  'apple-apns': {
    key: () => privateKeyIn('p256', 'pkcs8'),
    typed: { iss: APPLE.team, kid: APPLE.kid },
    claims: { iss: APPLE.team },
    header: { alg: 'ES256', kid: APPLE.kid },
  },
  'apple-connect': {
    key: () => privateKeyIn('p256', 'pkcs8'),
    typed: { iss: CLIENT_ID, scope: '["GET /v1/apps"]', kid: APPLE.kid },
    claims: { iss: CLIENT_ID, aud: 'appstoreconnect-v1', scope: ['GET /v1/apps'] },
    header: { alg: 'ES256', kid: APPLE.kid, typ: 'JWT' },
    lifetime: 900,
  },
  'apple-sign-in': {
    key: () => privateKeyIn('p256', 'pkcs8'),
    typed: { iss: APPLE.team, sub: 'test.shop.web', kid: APPLE.kid },
    claims: { iss: APPLE.team, aud: 'https://appleid.apple.com', sub: 'test.shop.web' },
    header: { alg: 'ES256', kid: APPLE.kid },
    lifetime: 86400,
  },
  'google-service-account': {
    key: () => ({ text: googleKeyFile(), pem: keyPair('rsa').privatePem, verifier: keyPair('rsa').publicKey }),
    typed: { scope: 'openid email' },
    claims: { iss: GOOGLE.account, scope: 'openid email', aud: 'https://oauth2.googleapis.com/token' },
    header: { alg: 'RS256', typ: 'JWT', kid: GOOGLE.keyId },
    lifetime: 3600,
  },
  'entra-assertion': {
    key: () => privateKeyIn('rsa', 'pkcs8'),
    typed: { client_id: CLIENT_ID, aud: ENTRA_URL, thumbprint: '84E05C1D98BCE3A5421D225B140B36E86A3D5534' },
    claims: { iss: CLIENT_ID, sub: CLIENT_ID, aud: ENTRA_URL },
    header: { alg: 'PS256', typ: 'JWT', x5t: 'hOBcHZi846VCHSJbFAs26Go9VTQ' },
    lifetime: 600,
  },
  'github-app': {
    key: () => privateKeyIn('rsa', 'pkcs1'),
    typed: { iss: '482913' },
    claims: { iss: 482913 },
    header: { alg: 'RS256', typ: 'JWT' },
    lifetime: 540,
  },
  salesforce: {
    key: () => privateKeyIn('rsa', 'pkcs8'),
    typed: { iss: '3MVG9aBc.dEf_12', sub: 'ann@shop.test' },
    claims: { iss: '3MVG9aBc.dEf_12', sub: 'ann@shop.test', aud: 'https://login.salesforce.com' },
    header: { alg: 'RS256' },
    lifetime: 180,
  },
  docusign: {
    key: () => privateKeyIn('rsa', 'pkcs1'),
    typed: { iss: CLIENT_ID, sub: USER_ID },
    claims: { iss: CLIENT_ID, sub: USER_ID, aud: 'account-d.docusign.com', scope: 'signature impersonation' },
    header: { alg: 'RS256', typ: 'JWT' },
    lifetime: 3600,
  },
  snowflake: {
    key: () => privateKeyIn('rsa', 'pkcs8'),
    typed: { sub: 'SHOP-PROD.ETL' },
    claims: { sub: 'SHOP-PROD.ETL', iss: `SHOP-PROD.ETL.SHA256:${fingerprintOf()}` },
    header: { alg: 'RS256', typ: 'JWT' },
    lifetime: 3540,
  },
  twilio: {
    key: () => secretIn('utf8'),
    typed: { ...TWILIO, grants: "{ identity: 'ann', voice: { incoming: { allow: true } } }" },
    claims: { ...TWILIO, grants: { identity: 'ann', voice: { incoming: { allow: true } } } },
    header: { alg: 'HS256', typ: 'JWT', cty: 'twilio-fpa;v=1' },
    lifetime: 3600,
  },
  'client-assertion': {
    key: () => privateKeyIn('p256', 'pkcs8'),
    typed: { client_id: 'shop-web', aud: ISSUER, kid: '2026-a' },
    claims: { iss: 'shop-web', sub: 'shop-web', aud: ISSUER },
    header: { alg: 'ES256', typ: 'client-authentication+jwt', kid: '2026-a' },
    lifetime: 300,
  },
  generic: {
    key: () => secretIn('utf8'),
    typed: { payload: '{"sub": "u-1", "scopes": ["read"]}' },
    claims: { sub: 'u-1', scopes: ['read'] },
    header: { alg: 'HS256', typ: 'JWT' },
    lifetime: 3600,
  },
};

const STAMPS = ['iat', 'nbf', 'exp', 'jti', 'tokenExp'];

export const withoutStamps = (claims) =>
  Object.fromEntries(Object.entries(claims).filter(([name]) => !STAMPS.includes(name)));

/** Fills in a type's form in a Playwright page, and gives the key that it used. */
export async function fillForm(page, typeId, key = FORMS[typeId].key()) {
  await page.goto(`${/^file:[^#]*/.exec(page.url()) ?? './'}#/sign/${typeId}`);
  await page.locator(`a[href="#/learn/${typeId}"]`).waitFor();
  for (const [name, value] of Object.entries(FORMS[typeId].typed)) await page.locator(`[name="${name}"]`).fill(value);
  await page.getByTestId('key-input').fill(key.text);
  return key;
}
