import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { keyPair, mint, NOW } from '../../testing/mint.js';
import { VERIFIERS } from '../../catalogue/all-verifiers';
import { matchWords } from '../evidence/errors/find-matches';

const rsa = keyPair('rsa');
const set = JSON.stringify({ keys: [{ ...rsa.publicJwk, kid: 'k1', use: 'sig' }] });
const CLAIMS = { iss: 'https://id.shop.test/', aud: 'orders', sub: 'u17', iat: NOW - 30, exp: NOW + 570 };
const refused = (message, change) =>
  judge(`${mint({ ...CLAIMS, ...change }, rsa.privateKey, { alg: 'RS256', kid: 'k1' })}\n\n${message}`, set);
const reply = (error, description) => JSON.stringify({ error, error_description: description });
const numericDate = (seconds) => `NumericDate{${seconds} -> Jan 6, 2026, 10:52:04 AM IST}`;

/** By speaker: the error as it is pasted, the finding, words of its advice, and how the token differs. */
const REFUSALS = {
  Keycloak: [
    [
      reply(
        'invalid_client',
        "Client authentication with signed JWT failed: Token audience doesn't match domain. Expected audiences are any of [https://kc.test/realms/a, https://kc.test/realms/a/token] but audience from token is '[orders]'",
      ),
      'audience-mismatch@aud',
      /"https:..kc.test.realms.a" or "https/,
    ],
    [reply('invalid_client', 'Invalid token audience'), 'audience-mismatch@aud', /realm’s issuer/],
    [reply('invalid_client', 'invalid signature algorithm'), 'alg-not-allowed@alg', /Credentials/],
    [reply('invalid_client', 'Token reuse detected'), 'claim-value@jti', /new jti/, { jti: 'j1' }],
    [reply('invalid_client', 'Signature on JWT token failed validation'), 'verifier-key', /another key/],
    [
      reply('invalid_grant', "Invalid token issuer. Expected 'http://keycloak:8080/realms/a'"),
      'issuer-mismatch@iss',
      /two names/,
      { iss: 'http://localhost:8080/realms/a' },
    ],
    [
      'WWW-Authenticate: Bearer realm="a", error="insufficient_scope", error_description="Missing openid scope"',
      'claim-value@scope',
      /scope=openid/,
      { scope: 'email' },
    ],
    ['Error: Grant validation failed. Reason: invalid token (wrong ISS)', 'issuer-mismatch@iss', /keycloak.json/],
  ],
  'Flask-JWT-Extended': [
    ['{"msg":"Missing Authorization Header"}', 'request-no-token', /proxy/],
    [
      `{"msg": "Missing 'Bearer' type in 'Authorization' header. Expected 'Authorization: Bearer <JWT>'"}`,
      'request-no-token',
      /one space/,
    ],
    [String.raw`{"msg":"Missing cookie \"access_token_cookie\""}`, 'request-no-token', /credentials/],
    ['{"msg":"Missing CSRF token"}', 'request-parameter@X-CSRF-TOKEN', /csrf_access_token/],
    ['{"msg":"Only refresh tokens are allowed"}', 'claim-value@type', /refresh token/, { type: 'access' }],
    ['{"msg":"Missing claim: identity"}', 'claim-missing@identity', /JWT_IDENTITY_CLAIM/],
  ],
  'Django REST framework': [
    ['{"detail":"Authentication credentials were not provided."}', 'request-no-token', /AUTH_HEADER_TYPES/],
    [
      '{"detail":"Given token not valid for any token type","code":"token_not_valid","messages":[{"token_class":"AccessToken","token_type":"access","message":"Token has wrong type"}]}',
      'claim-value@token_type',
      /access token/,
      { token_type: 'refresh' },
    ],
    ['{"detail":"Token has no id","code":"token_not_valid"}', 'claim-missing@jti', /JTI_CLAIM/],
  ],
  'passport-jwt': [
    [
      'Error: No auth token\n    at JwtStrategy.authenticate (/app/strategy.js:96:26)',
      'request-no-token',
      /jwtFromRequest/,
    ],
  ],
  'fast-jwt': [
    [
      '{"statusCode":401,"code":"FST_JWT_AUTHORIZATION_TOKEN_INVALID","error":"Unauthorized","message":"Authorization token is invalid: The aud claim value is not allowed."}',
      'audience-mismatch@aud',
      /orders/,
    ],
  ],
  'express-oauth2-jwt-bearer': [["InvalidTokenError: Unexpected 'aud' value", 'audience-mismatch@aud', /identifier/]],
  'openid-client': [
    [
      'RPError: unexpected iss value, expected https://id.shop.test, got: https://id.shop.test/',
      'issuer-mismatch@iss',
      /slash/,
    ],
    ['RPError: nonce mismatch, expected undefined, got: n1', 'claim-value@nonce', /session/, { nonce: 'n1' }],
    [`RPError: JWT expired, now ${NOW + 3600}, exp ${CLAIMS.exp}`, 'expired@exp', /1 hour ahead/],
  ],
  oauth4webapi: [['OperationProcessingError: JWT "nonce" (nonce) claim missing', 'claim-missing@nonce', /requires/]],
  'Auth.js': [
    [
      '[next-auth][error][JWT_SESSION_ERROR]\nhttps://next-auth.js.org/errors#jwt_session_error decryption operation failed',
      'verifier-setup',
      /NEXTAUTH_SECRET/,
    ],
  ],
  Okta: [
    [
      'Error: audience claim orders does not match expected audience: api://default',
      'audience-mismatch@aud',
      /api:..default/,
    ],
    [
      reply('invalid_client', 'The audience claim for client_assertion must be the endpoint invoked for the request.'),
      'audience-mismatch@aud',
      /very URL/,
    ],
  ],
  'jwt-auth for Laravel': [['{"message":"Token Signature could not be verified."}', 'verifier-key', /another key/]],
  LexikJWTAuthenticationBundle: [['{"code":401,"message":"JWT Token not found"}', 'request-no-token', /Apache/]],
  'lcobucci/jwt': [
    [
      'The token violates some mandatory constraints, details:\n- Token signer mismatch',
      'alg-not-allowed@alg',
      /SignedWith/,
    ],
  ],
  'league/oauth2-server': [
    [
      '{"error":"access_denied","message":"The resource owner or authorization server denied the request.","hint":"Access token has been revoked"}',
      'token-revoked',
      /database/,
    ],
  ],
  jose4j: [
    [
      `rejected due to invalid claims or other invalid content. Additional details: [[1] The JWT is no longer valid - the evaluation time ${numericDate(NOW + 3600)} is on or after the Expiration Time (exp=${numericDate(CLAIMS.exp)}) claim value.]`,
      'expired@exp',
      /1 hour ahead/,
    ],
    [
      "SRJWT07000: Failed to verify a token\nAdditional details: [[12] Issuer (iss) claim value (https://id.shop.test/) doesn't match expected value of https://id.shop.test]",
      'issuer-mismatch@iss',
      /expects "https:..id.shop.test".*slash/,
    ],
    [
      "[[8] Audience (aud) claim [orders] doesn't contain an acceptable identifier. Expected one of [billing, stock] as an aud value.]",
      'audience-mismatch@aud',
      /"billing" or "stock"/,
    ],
    [
      '[[8] Audience (aud) claim [orders] present in the JWT but no expected audience value(s) were provided to the JWT Consumer. Expected one of [] as an aud value.]',
      'verifier-setup',
      /setExpectedAudience/,
    ],
    [
      'Additional details: [[2] No Expiration Time (exp) claim present.]',
      'claim-missing@exp',
      /exp/,
      { exp: undefined },
    ],
  ],
  'jsonwebtoken for Rust': [
    ['called `Result::unwrap()` on an `Err` value: Error(InvalidAudience)', 'audience-mismatch@aud', /set_audience/],
  ],
  jwx: [[String.raw`level=error msg="failed to verify jwt: \"iat\" not satisfied"`, 'issued-in-future@iat', /Skew/]],
  'go-jose': [
    ['square/go-jose/jwt: validation failed, invalid audience claim (aud)', 'audience-mismatch@aud', /orders/],
    ['err="[invalid bearer token, square/go-jose: error in cryptographic primitive]"', 'verifier-key', /another key/],
  ],
  'gin-jwt': [['{"code":401,"message":"cookie token is empty"}', 'request-no-token', /TokenLookup/]],
  Authlib: [
    ['authlib.jose.errors.InvalidClaimError: invalid_claim: Invalid claim "iss"', 'issuer-mismatch@iss', /id.shop/],
  ],
  jwcrypto: [
    [
      `jwcrypto.jwt.JWTExpired: Expired at ${CLAIMS.exp}, time: ${NOW + 3600}(leeway: 60)`,
      'expired@exp',
      /1 hour ahead/,
    ],
  ],
  Hasura: [
    [
      `{"errors":[{"extensions":{"code":"jwt-invalid-claims"},"message":"claims key: 'https://hasura.io/jwt/claims' not found"}]}`,
      'claim-missing@https://hasura.io/jwt/claims',
      /claims_map/,
    ],
  ],
  'Hasura or PostgREST': [
    ['{"code":"PGRST301","message":"JWSError JWSInvalidSignature"}', 'verifier-key', /another key/],
  ],
  'Supabase Auth': [
    ['AuthApiError: invalid claim: missing sub claim', 'claim-missing@sub', /anon/, { sub: undefined }],
  ],
  'Amazon API Gateway': [
    [
      `{"message":"Invalid key=value pair (missing equal-sign) in Authorization header (hashed with SHA-256 and encoded with Base64): 'abc='."}`,
      'verifier-setup',
      /stage and path/,
    ],
  ],
  'Amazon Cognito': [
    [
      `NotAuthorizedException: Invalid login token. Token expired: ${NOW + 3600} >= ${CLAIMS.exp}`,
      'expired@exp',
      /1 hour ahead/,
    ],
  ],
  AWS: [
    [
      'Error: Could not assume role with OIDC: Not authorized to perform sts:AssumeRoleWithWebIdentity',
      'verifier-setup',
      /trust policy/,
    ],
  ],
  'Azure API Management': [['{ "statusCode": 401, "message": "JWT not present." }', 'request-no-token', /header-name/]],
  Vault: [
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
  ],
  Kubernetes: [
    [
      '[invalid bearer token, token audiences ["orders"] is invalid for the target audiences ["vault"]]',
      'audience-mismatch@aud',
      /"vault"/,
    ],
  ],
  'oauth2-proxy': [
    [
      'Error creating session during OAuth2 callback: audience from claim aud with value [orders] does not match with any of allowed audiences map[proxy:{}]',
      'audience-mismatch@aud',
      /"proxy".*mapper/,
    ],
  ],
  'Jitsi Meet': [
    [
      'conference.connectionError.notAllowed Room and token mismatched',
      'claim-value@room',
      /bare name/,
      { room: 'a/b' },
    ],
  ],
  LiveKit: [
    ['{"status": 401, "path": "/rtc/validate", "error": "invalid API key"}', 'issuer-mismatch@iss', /same project/],
  ],
  'ONLYOFFICE Docs': [['The document security token is not correctly formed.', 'verifier-key', /another key/]],
  Box: [
    [
      reply('invalid_grant', "Please check the 'sub' claim. The 'sub' specified is invalid."),
      'claim-value@sub',
      /box_sub_type/,
    ],
  ],
  Kong: [['{"exp":"token expired"}', 'time-refused', /clock/]],
  'Spring Security': [
    [
      '[invalid_id_token] An error occurred while attempting to decode the Jwt: The ID Token contains invalid claims: {iss=https://id.shop.test/}',
      'issuer-mismatch@iss',
      /issuer-uri/,
    ],
  ],
  'Nimbus JOSE+JWT': [
    [
      "An error occurred while attempting to decode the Jwt: Couldn't retrieve remote JWK set: Connection refused",
      'verifier-setup',
      /jwks_uri/,
    ],
  ],
  'Microsoft.IdentityModel': [
    [
      "System.ArgumentOutOfRangeException: IDX10603: Decryption failed. Keys tried: 'HS256'.",
      'verifier-setup',
      /too short/,
    ],
  ],
  'go-oidc': [
    [
      'oidc: malformed jwt: go-jose/go-jose: unexpected signature algorithm "RS256"; expected ["ES256"]',
      'alg-not-allowed@alg',
      /SupportedSigningAlgs/,
    ],
  ],
  'google-auth': [
    [
      "ValueError: Token has wrong audience orders, expected one of ['web', 'ios']",
      'audience-mismatch@aud',
      /"web" or "ios"/,
    ],
  ],
  'The verifier': [
    [
      'The token violates some mandatory constraints, details:\n- The token was issued in the future',
      'issued-in-future@iat',
      /clock/,
    ],
  ],
};

it.each(Object.entries(REFUSALS).flatMap(([speaker, rows]) => rows.map((row) => [speaker, ...row])))(
  '%s: %s',
  async (speaker, message, error, words, change) => {
    const { errors, first, findings } = await refused(message, change);
    expect(errors).toEqual([error]);
    expect(`${first.message} ${first.remedy}`).toMatch(words);
    expect(findings.find(({ code }) => code === 'refusal-explained').message).toContain(`${speaker} said`);
  },
);

it.each([
  ['{"detail":"Token is invalid or expired","code":"token_not_valid"}', /SIGNING_KEY/],
  [
    'WWW-Authenticate: Bearer realm="a", error="invalid_token", error_description="Token verification failed"',
    /KC_HOSTNAME/,
  ],
  ['INFO Topic selectors not matched, not provided or authorization error', /mercure.publish/],
])('names no cause for “%s”, which has several', async (message, next) => {
  const { errors, first } = await refused(message);
  expect([errors, first.code, first.remedy]).toEqual([[], 'refusal-unexplained', expect.stringMatching(next)]);
});

it.each([
  'Forbidden (Missing CSRF token): /admin/login',
  'npm WARN No auth token for this registry',
  'The token has no expiration, as we agreed.',
  'The token has no id, so we key the cache on its hash.',
  'The sub claim is required by our style guide.',
  'Refresh token reuse detected for 0 users today',
  'GitHub says that the old deploy token has been revoked.',
  'livekit.agents: openai returned Invalid API key',
  'SAML response: issuer idp-a does not match expected issuer: idp-b',
  'The upload link exceeds maximum allowed expiration',
  'mkdir /data: permissions denied',
  'The lease is valid from 2026-01-01, time permitting.',
  'Is there a scope (aud) claim present.',
  'ErrorKind::ExpiredSignature => StatusCode::GONE,',
  "throw new Error('JwtStrategy requires a secret or key');",
  "if (error.message === 'Could not verify JWT: JWTExpired') refresh();",
])('finds none of the catalogue’s words in “%s”', (text) => {
  expect(matchWords(text).map(({ words }) => words)).toEqual([]);
});

it('starts no wording with a slot or a gap, which would be tried at every place in a paste', () => {
  const wordings = VERIFIERS.flatMap(({ messages }) => messages.flatMap(({ says }) => says));
  expect(wordings.filter((says) => /^[<…]/.test(says))).toEqual([]);
});
