import { expect, it } from 'vitest';
import { issued, jwks, oauthError, testDiagnoses, testSpeaker, testWordings } from '../testing/error-examples.js';
import { judge } from '../testing/judge.js';
import { NOW } from '../testing/mint.js';
import { CLAIMS } from '../testing/rejected.js';
import { iso } from '../testing/scan-in-core.js';
import { QUESTIONS } from './all-questions';
import { VERIFIERS } from './all-verifiers';

// For verifiers with only a few examples each. The others have an errors.test.js in their own folder.

testWordings('jjwt', {
  expired: [
    'JWT expired 5 milliseconds ago at 2026-09-21T14:22:50Z. Current time: 2026-09-21T15:00:00Z. Allowed clock skew: 0 milliseconds.',
  ],
  signature: ['JWT signature does not match locally computed signature.'],
  'claim-value': ['Expected sub claim to be: u18, but was: u17.'],
  shape: ['JWT strings must contain exactly 2 period characters. Found: 0', "Illegal base64url character: ' '"],
  'key-size': ['is not secure enough for'],
});

testWordings('java-jwt', {
  expired: ['The Token has expired on 2026-09-21T14:22:50Z.'],
  early: ["The Token can't be used before 2026-09-21T14:22:50Z."],
  signature: ["The Token's Signature resulted invalid when verified using the Algorithm: SHA256withRSA"],
  algorithm: ["The provided Algorithm doesn't match the one defined in the JWT's Header."],
  'claim-value': ["The Claim 'aud' value doesn't contain the required audience."],
  'claim-missing': ["The Claim 'jti' is not present"],
  shape: ['The token was expected to have 3 parts, but got 0.'],
});

testWordings('Nimbus JOSE+JWT', {
  signature: ['Signed JWT rejected: Invalid signature'],
  kid: ['Signed JWT rejected: Another algorithm expected, or no matching key(s) found'],
  setup: ['JOSE header typ (type) at+jwt not allowed'],
  expired: ['Expired JWT'],
  early: ['JWT before use time'],
  audience: ['JWT audience rejected: [orders]'],
  'claim-missing': ['JWT missing required claims: [jti]'],
  shape: ['Missing dot delimiter(s)'],
  'key-size': ['The secret length must be at least 256 bits'],
});

testWordings('Spring Security', {
  expired: ['An error occurred while attempting to decode the Jwt: Jwt expired at 2026-09-21T14:22:50Z'],
  early: ['An error occurred while attempting to decode the Jwt: Jwt used before 2026-09-21T14:22:50Z'],
  'claim-value': ['An error occurred while attempting to decode the Jwt: The aud claim is not valid'],
  shape: ['Bearer token is malformed'],
});

testWordings('golang-jwt', {
  expired: ['token has invalid claims: token is expired'],
  early: ['token has invalid claims: token used before issued'],
  audience: ['token has invalid claims: token has invalid audience'],
  'claim-missing': ['token is missing required claim: jti claim is required'],
  signature: ['token signature is invalid: crypto/ecdsa: verification error'],
  algorithm: ['token signature is invalid: signing method RS256 is invalid'],
  shape: ['token is malformed: could not base64 decode header'],
});

testWordings('firebase/php-jwt', {
  expired: ['Expired token'],
  early: ['Cannot handle token with iat prior to 2026-09-21T14:22:50Z'],
  algorithm: ['Incorrect key for this algorithm'],
  kid: ['"kid" invalid, unable to lookup correct key'],
  'key-size': ['Provided key is too short'],
  shape: ['Wrong number of segments'],
  'claim-type': ['Payload exp must be a number'],
  'no-key': ['Key may not be empty'],
});

testWordings('ruby-jwt', {
  early: ['Signature nbf has not been reached'],
  audience: ['Invalid audience. Expected billing, received orders'],
  algorithm: ['Expected a different algorithm'],
  kid: ['Could not find public key for kid k1'],
  'no-key': ['No verification key available'],
  shape: ['Not enough or too many segments'],
  'claim-missing': ['Missing required claim jti'],
});

testWordings('Envoy and Istio', {
  'no-token': ['Jwt is missing'],
  expired: ['Jwt is expired'],
  issuer: ['Jwt issuer is not configured'],
  audience: ['Audiences in Jwt are not allowed'],
  signature: ['Jwt verification fails'],
  kid: ["Jwks doesn't have key to match kid or alg from Jwt"],
  'key-set': ['Jwks remote fetch is failed'],
});

testWordings('firebase-admin', {
  audience: ['Firebase ID token has incorrect "aud" (audience) claim. Expected "shop" but got "orders".'],
  kid: ['Firebase ID token has no "kid" claim.'],
  setup: ['but was given a custom token'],
});

testWordings('GitHub', {
  lifetime: ["('exp') is too far in the future"],
  expired: ["('exp') must be a numeric value representing the future time"],
  early: ["('iat') must be an Integer representing"],
  'claim-value': ["('iss') must be an Integer"],
  signature: ['{"message":"A JSON web token could not be decoded"}'],
});

testWordings('APNs', {
  expired: ['{"reason":"ExpiredProviderToken"}'],
  signature: ['{"reason":"InvalidProviderToken"}'],
  'no-token': ['{"reason":"MissingProviderToken"}'],
  setup: ['{"reason":"TooManyProviderTokenUpdates"}'],
});

testWordings('App Store Connect', { any: ['Provide a properly configured and signed bearer token'] });

testWordings('Sign in with Apple', { any: ['{"error":"invalid_client"}'] });

testWordings('Google’s token endpoint', {
  lifetime: ['invalid_grant: Token must be a short-lived token'],
  signature: ['invalid_grant: Invalid JWT Signature.'],
  'claim-value': ['invalid_grant: Invalid email or User ID'],
  audience: ['invalid_grant: Failed audience check'],
  setup: ['unauthorized_client: Client is unauthorized to retrieve access tokens'],
});

testWordings('Salesforce', {
  setup: ['{"error":"invalid_grant","error_description":"user hasn\'t approved this consumer"}'],
  audience: ['{"error":"invalid_grant","error_description":"audience is invalid"}'],
  expired: ['{"error":"invalid_grant","error_description":"expired authorization code"}'],
});

testWordings('DocuSign', {
  setup: ['{"error":"consent_required"}'],
  'claim-value': ['{"error":"invalid_grant","error_description":"issuer_not_found"}'],
  signature: ['{"error":"invalid_grant","error_description":"no_valid_keys_or_signatures"}'],
  expired: ['{"error":"invalid_grant","error_description":"expired_grant"}'],
});

testWordings('Snowflake', {
  any: ['390144: JWT token is invalid.'],
  'claim-value': ['JWT_TOKEN_INVALID_USER_IN_ISSUER'],
  algorithm: ['JWT_TOKEN_INVALID_ALGORITHM'],
});

testWordings('Twilio', {
  any: ['Error 20101'],
  expired: ['Error 20104'],
  signature: ['Error 20107'],
  lifetime: ['Error 20157'],
});

testWordings('Webex Connect', {
  any: ['TokenInvalid 38'],
  'no-token': ['TokenRequired 39'],
  expired: ['TokenExpired 40'],
});

testWordings('Zendesk', { lifetime: ['The supplied iat value is more than 3 minutes off'] });

testSpeaker('Django REST framework', [
  ['{"detail":"Authentication credentials were not provided."}', 'request-no-token', /AUTH_HEADER_TYPES/],
  [
    '{"detail":"Given token not valid for any token type","code":"token_not_valid","messages":[{"token_class":"AccessToken","token_type":"access","message":"Token has wrong type"}]}',
    'claim-value@token_type',
    /access token/,
    { token_type: 'refresh' },
  ],
  ['{"detail":"Token has no id","code":"token_not_valid"}', 'claim-missing@jti', /JTI_CLAIM/],
]);

testSpeaker('passport-jwt', [
  [
    'Error: No auth token\n    at JwtStrategy.authenticate (/app/strategy.js:96:26)',
    'request-no-token',
    /jwtFromRequest/,
  ],
]);

testSpeaker('fast-jwt', [
  [
    '{"statusCode":401,"code":"FST_JWT_AUTHORIZATION_TOKEN_INVALID","error":"Unauthorized","message":"Authorization token is invalid: The aud claim value is not allowed."}',
    'audience-mismatch@aud',
    /orders/,
  ],
]);

testSpeaker('express-oauth2-jwt-bearer', [
  ["InvalidTokenError: Unexpected 'aud' value", 'audience-mismatch@aud', /identifier/],
]);

testSpeaker('openid-client', [
  [
    'RPError: unexpected iss value, expected https://id.shop.test, got: https://id.shop.test/',
    'issuer-mismatch@iss',
    /slash/,
  ],
  ['RPError: nonce mismatch, expected undefined, got: n1', 'claim-value@nonce', /session/, { nonce: 'n1' }],
  [`RPError: JWT expired, now ${NOW + 3600}, exp ${CLAIMS.exp}`, 'expired@exp', /1 hour ahead/],
]);

testSpeaker('oauth4webapi', [
  ['OperationProcessingError: JWT "nonce" (nonce) claim missing', 'claim-missing@nonce', /requires/],
]);

testSpeaker('Auth.js', [
  [
    '[next-auth][error][JWT_SESSION_ERROR]\nhttps://next-auth.js.org/errors#jwt_session_error decryption operation failed',
    'verifier-setup',
    /NEXTAUTH_SECRET/,
  ],
]);

testSpeaker('Okta', [
  [
    'Error: audience claim orders does not match expected audience: api://default',
    'audience-mismatch@aud',
    /api:..default/,
  ],
  [
    oauthError(
      'invalid_client',
      'The audience claim for client_assertion must be the endpoint invoked for the request.',
    ),
    'audience-mismatch@aud',
    /exact URL/,
  ],
]);

testSpeaker('jwt-auth for Laravel', [
  ['{"message":"Token Signature could not be verified."}', 'verifier-key', /another key/],
]);

testSpeaker('LexikJWTAuthenticationBundle', [
  ['{"code":401,"message":"JWT Token not found"}', 'request-no-token', /Apache/],
]);

testSpeaker('lcobucci/jwt', [
  [
    'The token violates some mandatory constraints, details:\n- Token signer mismatch',
    'alg-not-allowed@alg',
    /SignedWith/,
  ],
]);

testSpeaker('league/oauth2-server', [
  [
    '{"error":"access_denied","message":"The resource owner or authorization server denied the request.","hint":"Access token has been revoked"}',
    'token-revoked',
    /database/,
  ],
]);

testSpeaker('jsonwebtoken for Rust', [
  ['called `Result::unwrap()` on an `Err` value: Error(InvalidAudience)', 'audience-mismatch@aud', /set_audience/],
]);

testSpeaker('jwx', [
  [String.raw`level=error msg="failed to verify jwt: \"iat\" not satisfied"`, 'issued-in-future@iat', /Skew/],
]);

testSpeaker('go-jose', [
  ['square/go-jose/jwt: validation failed, invalid audience claim (aud)', 'audience-mismatch@aud', /orders/],
  ['err="[invalid bearer token, square/go-jose: error in cryptographic primitive]"', 'verifier-key', /another key/],
]);

testSpeaker('gin-jwt', [['{"code":401,"message":"cookie token is empty"}', 'request-no-token', /TokenLookup/]]);

testSpeaker('Authlib', [
  ['authlib.jose.errors.InvalidClaimError: invalid_claim: Invalid claim "iss"', 'issuer-mismatch@iss', /id.shop/],
]);

testSpeaker('jwcrypto', [
  [`jwcrypto.jwt.JWTExpired: Expired at ${CLAIMS.exp}, time: ${NOW + 3600}(leeway: 60)`, 'expired@exp', /1 hour ahead/],
]);

testSpeaker('Hasura', [
  [
    `{"errors":[{"extensions":{"code":"jwt-invalid-claims"},"message":"claims key: 'https://hasura.io/jwt/claims' not found"}]}`,
    'claim-missing@https://hasura.io/jwt/claims',
    /claims_map/,
  ],
]);

testSpeaker('Hasura or PostgREST', [
  ['{"code":"PGRST301","message":"JWSError JWSInvalidSignature"}', 'verifier-key', /another key/],
]);

testSpeaker('Supabase Auth', [
  ['AuthApiError: invalid claim: missing sub claim', 'claim-missing@sub', /anon/, { sub: undefined }],
]);

testSpeaker('Vault', [
  [
    '* error validating token: invalid audience (aud) claim: audience claim does not match any expected audience',
    'audience-mismatch@aud',
    /bound_audiences/,
  ],
  [
    '* error validating claims: claim "ref" does not match any associated bound claim values',
    'claim-value@ref',
    /bound_claims/,
    { ref: 'dev' },
  ],
  [
    '* error validating claims: claim "/kubernetes.io/namespace" does not match any associated bound claim values',
    'verifier-setup',
    /nested/,
  ],
]);

testSpeaker('Kubernetes', [
  [
    '[invalid bearer token, token audiences ["orders"] is invalid for the target audiences ["vault"]]',
    'audience-mismatch@aud',
    /"vault"/,
  ],
]);

testSpeaker('oauth2-proxy', [
  [
    'Error creating session during OAuth2 callback: audience from claim aud with value [orders] does not match with any of allowed audiences map[proxy:{}]',
    'audience-mismatch@aud',
    /"proxy".*mapper/,
  ],
]);

testSpeaker('Jitsi Meet', [
  ['conference.connectionError.notAllowed Room and token mismatched', 'claim-value@room', /bare name/, { room: 'a/b' }],
]);

testSpeaker('LiveKit', [
  ['{"status": 401, "path": "/rtc/validate", "error": "invalid API key"}', 'issuer-mismatch@iss', /same project/],
]);

testSpeaker('ONLYOFFICE Docs', [
  ['The document security token is not correctly formed.', 'verifier-key', /another key/],
]);

testSpeaker('Box', [
  [
    oauthError('invalid_grant', "Please check the 'sub' claim. The 'sub' specified is invalid."),
    'claim-value@sub',
    /box_sub_type/,
  ],
]);

testSpeaker('Kong', [['{"exp":"token expired"}', 'time-refused', /clock/]]);

testSpeaker('Spring Security', [
  [
    '[invalid_id_token] An error occurred while attempting to decode the Jwt: The ID Token contains invalid claims: {iss=https://id.shop.test/}',
    'issuer-mismatch@iss',
    /issuer-uri/,
  ],
]);

testSpeaker('Nimbus JOSE+JWT', [
  [
    "An error occurred while attempting to decode the Jwt: Couldn't retrieve remote JWK set: Connection refused",
    'verifier-setup',
    /jwks_uri/,
  ],
]);

testSpeaker('go-oidc', [
  [
    'oidc: malformed jwt: go-jose/go-jose: unexpected signature algorithm "RS256"; expected ["ES256"]',
    'alg-not-allowed@alg',
    /SupportedSigningAlgs/,
  ],
]);

testSpeaker('google-auth', [
  [
    "ValueError: Token has wrong audience orders, expected one of ['web', 'ios']",
    'audience-mismatch@aud',
    /"web" or "ios"/,
  ],
]);

testSpeaker('The verifier', [
  [
    'The token violates some mandatory constraints, details:\n- The token was issued in the future',
    'issued-in-future@iat',
    /clock/,
  ],
]);

testDiagnoses([
  [
    'Invalid issuer. Expected ["https://id.shop.test/"], received http://id.shop.test/',
    { iss: 'http://id.shop.test/' },
    'issuer-mismatch@iss',
    /proxy/,
  ],
  [
    'JWT iss claim has value http://localhost:8080/realms/a, must be http://keycloak:8080/realms/a',
    { iss: 'http://localhost:8080/realms/a' },
    'issuer-mismatch@iss',
    /two names/,
  ],
  [
    '{"message":"has incorrect \\"aud\\" (audience) claim. Expected \\"shop\\" but got \\"orders\\"."}',
    {},
    'audience-mismatch@aud',
    /"shop"/,
  ],
  [
    'token signature is invalid: key is of invalid type: RSA verify expects *rsa.PublicKey',
    {},
    'verifier-setup',
    /ParseRSAPublicKeyFromPEM/,
  ],
  ['https://shop.test/login?kind=error&message=JWT+signature+invalid', {}, 'verifier-key', /another key/],
  ['> the signature\n> is invalid', {}, 'verifier-key', /another key/],
  [
    `JWT expired 1 milliseconds ago at ${iso(CLAIMS.exp)}. Current time: ${iso(NOW + 3600)}.`,
    {},
    'expired@exp',
    /1 hour ahead/,
  ],
  [
    `JWT early by 1 milliseconds before ${iso(NOW - 30)}. Current time: ${iso(NOW - 50)}.`,
    { nbf: NOW - 30 },
    'not-yet-valid@nbf',
    /20 seconds behind/,
  ],
  ['token is expired by 1h0m2.5s', {}, 'expired@exp', /1 hour 9 minutes ahead/],
  [
    `HTTP/1.1 401 Unauthorized\r\nDate: ${new Date((NOW + 900) * 1000).toUTCString()}\r\n\r\nJwt is expired`,
    {},
    'expired@exp',
    /15 minutes ahead/,
  ],
]);

it.each([
  ['{"detail":"Token is invalid or expired","code":"token_not_valid"}', /SIGNING_KEY/],
  [
    'WWW-Authenticate: Bearer realm="a", error="invalid_token", error_description="Token verification failed"',
    /KC_HOSTNAME/,
  ],
  ['INFO Topic selectors not matched, not provided or authorization error', /mercure.publish/],
])('names no cause for “%s”, which has several', async (message, next) => {
  // The verifier's own advice comes once the questions are used up.
  const answers = Object.fromEntries(QUESTIONS.map(({ id }) => [id, 'unknown']));
  const { errors, first } = await judge(`${issued()}\n\n${message}`, jwks, { answers });
  expect([errors, first.code, first.remedy]).toEqual([[], 'refusal-unexplained', expect.stringMatching(next)]);
});

it('starts no wording with a slot or a gap, which would be tried at every place in a paste', () => {
  const wordings = VERIFIERS.flatMap(({ messages }) => messages.flatMap(({ says }) => says));
  expect(wordings.filter((says) => /^[<…]/.test(says))).toEqual([]);
});

const remedies = VERIFIERS.flatMap(({ messages }) => messages.flatMap(({ remedy }) => remedy ?? []));

it('never says to turn a check off', () => {
  const turnsOff = /\bto (?:None|false)\b|\bturn\b.*\boff\b|verify_signature|\bskip|\bdisable/i;
  expect(remedies.filter((remedy) => turnsOff.test(remedy))).toEqual([]);
});

it('asks whose value it is before it says to trust the token’s', () => {
  const trusts = /\b(?:add|set|use|make|point)\b[^.]*(?:token’s (?:iss|aud|sub)|this (?:value|issuer)|one in iss)/i;
  expect(remedies.filter((remedy) => trusts.test(remedy) && !/your own|trust/.test(remedy))).toEqual([]);
});
