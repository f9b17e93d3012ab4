import { createHash } from 'node:crypto';
import { secretIn } from './forms.js';
import { base64url, cobrowseClaims, keyPair, mint, NOW } from './mint.js';
import {
  APPLE,
  CLIENT_ID,
  ENTRA_URL,
  fingerprintOf,
  GOOGLE,
  hashOf,
  ISSUER,
  TWILIO,
  USER_ID,
} from './other-services.js';

const withSecret = (encoding) => () => {
  const { text, verifier } = secretIn(encoding);
  return { signer: verifier, key: text };
};
const withPair = (kind) => () => ({ signer: keyPair(kind).privateKey, key: keyPair(kind).publicPem });
const times = (now, lifetime) => ({ iat: now - 30, exp: now - 30 + lifetime });
const HS256 = { alg: 'HS256', typ: 'JWT' };
const RS256 = { alg: 'RS256', typ: 'JWT' };
const OF_APPLE = { alg: 'ES256', kid: APPLE.kid };
const rsa = withPair('rsa');
const p256 = withPair('p256');

/** Each type as its vendor documents it: header, key and claims. */
const SOUND = {
  'zoom-cobrowse': [HS256, withSecret('utf8'), (now) => cobrowseClaims({}, now)],
  'zoom-byok': [
    { alg: 'ES256', typ: 'JWT', kid: 'k1' },
    p256,
    (now) => ({ iss: 'Zx81hQ0p', sub: 'Zx81hQ0p', aud: 'https://zoom.us/oauth/token', ...times(now, 300), jti: 'j-1' }),
  ],
  'zoom-consumer': [
    { cty: 'text/plain', alg: 'ES256' },
    p256,
    (now) => ({ exp: now + 3600, email: 'visitor@example.com' }),
  ],
  'cobrowse-io': [
    { alg: 'RS256', typ: 'JWT' },
    rsa,
    (now) => ({ ...times(now, 3600), aud: 'https://cobrowse.io', iss: 'lic8Hq2', sub: 'agent@example.com' }),
  ],
  'webex-connect': [HS256, withSecret('base64'), (now) => ({ exp: now + 3600, appId: 'TR21063826' })],
  'zoom-video': [
    HS256,
    withSecret('utf8'),
    (now) => ({ app_key: 'Vd9sLw2Xy', role_type: 1, tpc: 'Stand-up', version: 1, ...times(now, 7200) }),
  ],
  'zoom-meeting': [
    HS256,
    withSecret('utf8'),
    (now) => ({ appKey: 'Mt4sLw2Xy', mn: 8123456789, role: 0, ...times(now, 7200), tokenExp: now + 7170 }),
  ],
  'github-app': [RS256, rsa, (now) => ({ ...times(now, 540), iss: 'Iv23liAbCdEf12345678' })],
  'apple-apns': [OF_APPLE, p256, (now) => ({ iss: APPLE.team, iat: now - 30 })],
  'apple-connect': [
    { ...OF_APPLE, typ: 'JWT' },
    p256,
    (now) => ({ iss: CLIENT_ID, ...times(now, 900), aud: 'appstoreconnect-v1' }),
  ],
  'apple-sign-in': [
    OF_APPLE,
    p256,
    (now) => ({ iss: APPLE.team, ...times(now, 86400), aud: 'https://appleid.apple.com', sub: 'test.shop.web' }),
  ],
  'google-service-account': [
    { ...RS256, kid: GOOGLE.keyId },
    rsa,
    (now) => ({
      iss: GOOGLE.account,
      scope: 'https://www.googleapis.com/auth/drive',
      aud: 'https://oauth2.googleapis.com/token',
      ...times(now, 3600),
    }),
  ],
  'entra-assertion': [
    { alg: 'PS256', typ: 'JWT', 'x5t#S256': hashOf('a certificate').toString('base64url') },
    rsa,
    (now) => ({ iss: CLIENT_ID, sub: CLIENT_ID, aud: ENTRA_URL, jti: USER_ID, nbf: now - 30, ...times(now, 600) }),
  ],
  salesforce: [
    { alg: 'RS256' },
    rsa,
    (now) => ({ iss: '3MVG9aBc.dEf_12', sub: 'ann@shop.test', aud: 'https://login.salesforce.com', exp: now + 180 }),
  ],
  docusign: [
    RS256,
    rsa,
    (now) => ({
      iss: CLIENT_ID,
      sub: USER_ID,
      aud: 'account-d.docusign.com',
      ...times(now, 3600),
      scope: 'signature impersonation',
    }),
  ],
  snowflake: [
    RS256,
    rsa,
    (now) => ({ iss: `SHOP-PROD.ETL.SHA256:${fingerprintOf()}`, sub: 'SHOP-PROD.ETL', ...times(now, 3540) }),
  ],
  twilio: [
    { ...HS256, cty: 'twilio-fpa;v=1' },
    withSecret('utf8'),
    (now) => ({ ...TWILIO, jti: 'j-1', grants: { identity: 'ann', video: {} }, ...times(now, 3600) }),
  ],
  'client-assertion': [
    { alg: 'ES256', typ: 'client-authentication+jwt', kid: 'k1' },
    p256,
    (now) => ({ iss: 'shop-web', sub: 'shop-web', aud: ISSUER, ...times(now, 60), jti: 'j-1' }),
  ],
  'webex-guest': [
    HS256,
    withSecret('base64'),
    (now) => ({
      sub: 'guest-17',
      name: 'Guest',
      iss: base64url(`ciscospark://us/ORGANIZATION/${CLIENT_ID}`),
      exp: now + 3600,
    }),
  ],
  'oidc-id-token': [
    RS256,
    rsa,
    (now) => ({ iss: ISSUER, sub: 'u-1', aud: 'shop-web', ...times(now, 3600), nonce: 'n-1', at_hash: 'x'.repeat(22) }),
  ],
  'oauth-access-token': [
    { alg: 'RS256', typ: 'at+jwt' },
    rsa,
    (now) => ({
      iss: ISSUER,
      sub: 'u-1',
      aud: 'https://api.shop.test',
      client_id: 'shop-web',
      ...times(now, 3600),
      jti: 'j-1',
      scope: 'read write',
    }),
  ],
  'microsoft-graph': [
    { ...RS256, nonce: 'n-1' },
    rsa,
    (now) => ({
      aud: '00000003-0000-0000-c000-000000000000',
      iss: `https://sts.windows.net/${CLIENT_ID}/`,
      scp: 'User.Read',
      ...times(now, 3600),
    }),
  ],
  cognito: [
    { kid: 'k1', alg: 'RS256' },
    rsa,
    (now) => ({
      sub: USER_ID,
      iss: 'https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_Ab12',
      client_id: '4f9k2',
      origin_jti: CLIENT_ID,
      token_use: 'access',
      ...times(now, 3600),
    }),
  ],
  'firebase-custom': [
    RS256,
    rsa,
    (now) => ({
      aud: 'https://identitytoolkit.googleapis.com/google.identity.identitytoolkit.v1.IdentityToolkit',
      iss: GOOGLE.account,
      sub: GOOGLE.account,
      uid: 'u-1',
      ...times(now, 3600),
    }),
  ],
  dpop: [
    { typ: 'dpop+jwt', alg: 'ES256', jwk: keyPair('p256').publicJwk },
    p256,
    (now) => ({ jti: 'j-1', htm: 'POST', htu: `${ISSUER}/token`, iat: now - 30 }),
  ],
  generic: [HS256, withSecret('utf8'), (now) => ({ sub: 'u-1', ...times(now, 3600) })],
};

export const RECOGNISED_TYPES = Object.keys(SOUND);

/** Only their issuers can verify these, so they come with no key. */
const ISSUED = {
  'zoom-access': [
    { alg: 'HS512', v: '2.0' },
    () => ({ signer: secretIn('utf8').verifier, key: '' }),
    (now) => ({ aud: 'https://oauth.zoom.us', iss: `zm:cid:${CLIENT_ID}`, uid: 'u-1', ...times(now, 3600) }),
  ],
};

/** Entra signs a Graph token with the nonce's hash in the header, and then puts the nonce itself there. */
function mintWithHashedNonce(claims, signer, header) {
  const nonce = header.nonce && createHash('sha256').update(header.nonce).digest('base64url');
  return mint(claims, signer, { ...header, nonce }).replace(/^[^.]*/, base64url(JSON.stringify(header)));
}

/** A correct token but for `change`, where undefined leaves a claim out, and the key field's text that verifies it. */
export function soundToken(typeId, change = {}, { header: headerChange, now = NOW } = {}) {
  const [header, makeKey, claims] = SOUND[typeId] ?? ISSUED[typeId];
  const { signer, key } = makeKey();
  const sign = typeId === 'microsoft-graph' ? mintWithHashedNonce : mint;
  return { token: sign({ ...claims(now), ...change }, signer, { ...header, ...headerChange }), key, signer };
}
