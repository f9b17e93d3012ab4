import { expect, it } from 'vitest';
import { base64url, keyPair, mint, NOW } from '../../testing/mint.js';
import { beside, CLAIMS, withRsa, withSecret } from '../../testing/rejected.js';
import { soundToken } from '../../testing/sound-tokens.js';

const p256 = keyPair('p256');
const es256 = { token: mint(CLAIMS, p256.privateKey, { alg: 'ES256', kid: 'k1' }) };
const encrypted = (alg, keyBytes) => ({
  token: [JSON.stringify({ alg, enc: 'A256GCM' }), ...[keyBytes, 12, 90, 16].map((size) => Buffer.alloc(size, 7))]
    .map(base64url)
    .join('.'),
});
const keyless = (...how) => ({ token: soundToken(...how).token });
const ofSnowflake = (sub) => keyless('snowflake', { sub, iss: `${sub}.SHA256:${'A'.repeat(43)}=` });

const ENTRA_URL = 'https://login.microsoftonline.com/shop.test/oauth2/v2.0/token';
const OF_FIREBASE = 'Firebase ID token has incorrect "aud" (audience) claim. Expected "shop" but got "orders".';
const OF_SPRING =
  'An error occurred while attempting to decode the Jwt: Signed JWT rejected: Another algorithm expected, or no matching key(s) found';
const BAD_SIGNATURE = 'JWT signature does not match locally computed signature';
const SENT = 'Authorization: Bearer TOKEN';
const OKTA = 'https://shop.okta.com';
const AUTH0 = 'https://shop.eu.auth0.com/';
const ENTRA = 'https://sts.windows.net/c828c642-a349-4a2e-9831-3ef792e3df1a/';
const OF_GOOGLE = 'Request had invalid authentication credentials. Expected OAuth 2 access token.';
const USERINFO = 'GET /realms/shop/protocol/openid-connect/userinfo\n403 Forbidden';

/** The cause's words, then a paste that has the trap, then one that only looks like it. */
const PAIRS = [
  [
    /it is sub that does not fit/,
    [withSecret({ room: '*' }), 'Room and token mismatched'],
    [withSecret({ room: 'sales' }), 'Room and token mismatched'],
  ],
  [
    /count that minimum from the moment of use/,
    [keyless('zoom-meeting', { tokenExp: NOW + 1790 }), 'initialize: error code: 1, internal error code: 0'],
    [keyless('zoom-meeting', { tokenExp: NOW + 3600 }), 'initialize: error code: 1, internal error code: 0'],
  ],
  [
    /multi-tenant address/,
    [withRsa(), 'The issuer is invalid\noptions.Authority = "https://login.microsoftonline.com/common";'],
    [withRsa(), 'The issuer is invalid\noptions.Authority = "https://login.microsoftonline.com/shop.test";'],
  ],
  [
    /personal Microsoft account/,
    [withRsa({ tid: '9188040d-6c67-4c5b-b112-36a304b66dad' }), 'The issuer is invalid'],
    [withRsa({ tid: 'c828c642-a349-4a2e-9831-3ef792e3df1a' }), 'The issuer is invalid'],
  ],
  [
    /Cognito access token has no aud/,
    [keyless('cognito'), 'Invalid login token. Missing a required claim: aud'],
    [keyless('cognito'), 'Invalid login token. Missing a required claim: nonce'],
  ],
  [
    /Cognito access token has no aud/,
    [keyless('cognito'), "IDX10206: Unable to validate audience. The 'audiences' parameter is empty"],
    [keyless('cognito'), 'Token is missing the "nonce" claim'],
  ],
  [
    /Cognito access token has no aud/,
    [keyless('cognito'), 'Token was not issued for this audience'],
    [keyless('cognito', { token_use: 'id', aud: '4f9k2' }), 'Token was not issued for this audience'],
  ],
  [
    /Firebase custom token/,
    [keyless('firebase-custom'), 'InvalidToken: This token has an invalid issuer.'],
    [keyless('firebase-custom'), 'signInWithCustomToken failed: invalid audience'],
  ],
  [/Google’s own sign-in/, [withRsa({ iss: 'https://accounts.google.com' }), OF_FIREBASE], [withRsa(), OF_FIREBASE]],
  [
    /You signed this token yourself/,
    [withSecret(), 'GET https://api.zoom.us/v2/users\n{"code":124,"message":"Invalid access token."}'],
    [withSecret(), 'GET https://api.zoom.us/v2/videosdk/sessions\n{"code":124,"message":"Invalid access token."}'],
  ],
  [
    /decodes the secret from base64/,
    [withSecret(), 'SignatureException\nJwts.parser().setSigningKey(jwtSecret).parseClaimsJws(token);'],
    [withSecret(), 'SignatureException\nJwts.parser().setSigningKey(jwtSecret.getBytes()).parseClaimsJws(token);'],
  ],
  [
    /decodes the secret from base64/,
    [withSecret(), `${BAD_SIGNATURE}\nKeys.hmacShaKeyFor(Decoders.BASE64.decode(SECRET));`],
    [withSecret(), `${BAD_SIGNATURE}\nDecoders.BASE64.decode(payload);`],
  ],
  [/not signed with RS256/, [es256, OF_SPRING], [withRsa(), OF_SPRING]],
  [/not signed with RS256/, [es256, OF_SPRING], [es256, `${OF_SPRING}\njws-algorithms: ES256`]],
  [
    /takes only "JWT"/,
    [keyless('oauth-access-token'), 'Failed to authenticate since the JWT was invalid'],
    [keyless('oauth-access-token'), '401 Unauthorized'],
  ],
  [
    /aud is a list/,
    [keyless('entra-assertion', { aud: [ENTRA_URL, 'shop'] }), 'AADSTS50027: JWT token is invalid or malformed.'],
    [keyless('entra-assertion', { aud: ENTRA_URL }), 'AADSTS50027: JWT token is invalid or malformed.'],
  ],
  [
    /wants the account alone/,
    [ofSnowflake('XY12345.EU-WEST-1.ETL'), 'JWT token is invalid'],
    [ofSnowflake('XY12345.ANN.LEE'), 'JWT token is invalid'],
  ],
  [
    /complains of nbf, and the token has none/,
    [withSecret(), 'Error: Invalid `nbf` value.'],
    [withSecret({ nbf: NOW - 30 }), 'Error: Invalid `nbf` value.'],
  ],
  [
    /most verifiers take only signed tokens/,
    [encrypted('RSA-OAEP-256', 256), 'failed to verify id_token: 401 Unauthorized'],
    [encrypted('dir', 0), 'failed to verify id_token: 401 Unauthorized'],
  ],
  [
    /PostgREST needs/,
    [{ token: mint(CLAIMS, 'tea-2024'), key: 'tea-2024' }, 'PGRST301 JWSError JWSInvalidSignature'],
    [withSecret(), 'PGRST301 JWSError JWSInvalidSignature'],
  ],
  [
    /org authorization server/,
    [withRsa({ iss: OKTA, aud: OKTA }), 'OktaJwtVerifier: Failed to validate JWT string'],
    [withRsa({ iss: OKTA, aud: OKTA }), `GET ${OKTA}/api/v1/users\n401 Unauthorized`],
  ],
  [
    /a refresh token/,
    [withSecret({ token_type: 'refresh' }), `${SENT}\n401 Unauthorized`],
    [withSecret({ token_type: 'refresh' }), `POST /auth/refresh\n${SENT}\n401 Unauthorized`],
  ],
  [
    /It is sent to an API/,
    [withRsa({ iss: AUTH0, nonce: 'n1' }), `GET /orders 401\n${SENT}`],
    [withRsa({ iss: 'https://accounts.google.com', nonce: 'n1' }), `GET /orders 401\n${SENT}`],
  ],
  [
    /goes to Microsoft Graph/,
    [withRsa({ iss: ENTRA }), 'GET https://graph.microsoft.com/v1.0/me\n401 Unauthorized'],
    [withRsa({ iss: ENTRA }), 'scope=https://graph.microsoft.com/.default\n401 Unauthorized'],
  ],
  [
    /sent to an API of your own/,
    [keyless('microsoft-graph'), 'GET https://localhost:5001/orders 401 Unauthorized'],
    [keyless('microsoft-graph'), 'redirectUri: "http://localhost:3000"\n401 Unauthorized'],
  ],
  [
    /Management API/,
    [withRsa({ iss: AUTH0 }), `GET ${AUTH0}api/v2/users\n401 Unauthorized`],
    [withRsa({ iss: AUTH0, aud: `${AUTH0}api/v2/` }), `GET ${AUTH0}api/v2/users\n401 Unauthorized`],
  ],
  [
    /user pool authorizer/,
    [keyless('cognito', { scope: 'aws.cognito.signin.user.admin' }), 'API Gateway: 401 Unauthorized'],
    [keyless('cognito', { scope: 'orders/read' }), 'API Gateway: 401 Unauthorized'],
  ],
  [
    /Google’s APIs want an access token/,
    [withRsa({ iss: 'https://accounts.google.com' }), OF_GOOGLE],
    [withRsa(), OF_GOOGLE],
  ],
  [/needs the scope openid/, [withRsa({ scope: 'email' }), USERINFO], [withRsa({ scope: 'openid email' }), USERINFO]],
  [
    /hasRole finds none/,
    [withRsa({ realm_access: { roles: ['admin'] } }), '403 Forbidden\n.hasRole("admin")'],
    [
      withRsa({ realm_access: { roles: ['admin'] } }),
      '403 Forbidden\n.hasRole("admin")\njwt.jwtAuthenticationConverter(roles)',
    ],
  ],
];

it.each(PAIRS)('says %s only where the paste shows it', async (words, trapped, alike) => {
  expect((await beside(...trapped)).first).toMatchObject({
    severity: 'error',
    message: expect.stringMatching(words),
  });
  expect((await beside(...alike)).findings.filter(({ message }) => words.test(message))).toEqual([]);
});

it('keeps a mismatch certain, with both values, and takes a trap alone only as likely', async () => {
  const google = withRsa({ iss: 'https://accounts.google.com' });
  const { first } = await beside(google, OF_FIREBASE);
  expect([first.code, first.certainty, first.difference]).toEqual([
    'audience-mismatch',
    undefined,
    { given: 'orders', expected: 'shop' },
  ]);
  expect((await beside(es256, OF_SPRING)).first.certainty).toBe('likely');
});

const PERSONAL = '9188040d-6c67-4c5b-b112-36a304b66dad';

it.each([
  [/decodes the secret/, withSecret(), `${BAD_SIGNATURE}\nJwts.parserBuilder().setSigningKey(secretKey).build();`],
  [/decodes the secret/, withSecret(), 'invalid signature\nconverter.setSigningKey("abc123");'],
  [/decodes the secret/, withSecret(), 'invalid signature\naes = base64.b64decode(ENCRYPTION_KEY)'],
  [/takes only "JWT"/, keyless('oauth-access-token'), 'GET /stores/springfield\n401 Unauthorized'],
  [/takes only "JWT"/, keyless('oauth-access-token'), 'HTTP/1.1 403 Forbidden\norg.springframework.security'],
  [/Cognito/, withRsa({ token_use: 'access', aud: undefined }), 'Token is missing the "aud" claim'],
  [/Zoom/, withSecret({ tokenExp: NOW + 60 }), '401 Unauthorized'],
  [
    /from Firebase/,
    withRsa({ iss: 'https://accounts.google.com' }),
    'In my Firebase project: jwt audience invalid. expected: web',
  ],
  [/personal Microsoft/, withRsa({ tid: PERSONAL }), 'jwt issuer invalid. expected: https://id.shop.test'],
])('keeps %s out of an ordinary refusal (%#)', async (words, signed, message) => {
  const { first } = await beside(signed, message);
  expect(first.severity).not.toBe('info');
  expect(first.message).not.toMatch(words);
});
