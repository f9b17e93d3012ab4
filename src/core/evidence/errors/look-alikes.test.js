import { describe, expect, it } from 'vitest';
import { judge } from '../../../testing/judge.js';
import { mint, newSecret, NOW } from '../../../testing/mint.js';
import { soundToken } from '../../../testing/sound-tokens.js';

const secret = newSecret();
const token = mint({ iss: 'https://id.shop.test/', aud: 'orders', sub: 'u17', iat: NOW - 30, exp: NOW + 570 }, secret);
const faultsOf = async (text, key = secret, more) => {
  const { errors, warnings } = await judge(text, key, more);
  return [...errors, ...warnings];
};

it.each([
  ['    print("Invalid issuer")', 'InvalidIssuerError("Invalid issuer")', 'issuer-mismatch@iss'],
  [
    '  raise Refused("Invalid issuer")',
    '  File "a.py", line 9, in f\n  raise Refused("Invalid issuer")',
    'issuer-mismatch@iss',
  ],
  [
    "if (e.message === 'invalid signature') retry();",
    "log('invalid signature')\nError: invalid signature",
    'verifier-key',
  ],
  ["if (!token) return res.status(401).send('Invalid token');", 'status: 401', 'refusal-unexplained'],
  ['ERROR Invalid issuer URL in config for github', 'ERROR Invalid issuer', 'issuer-mismatch@iss'],
  ['ERROR webhook: invalid signature from stripe', 'ERROR webhook: JWT has an invalid signature', 'verifier-key'],
  ['Hi, the expired token was replaced yesterday.', 'I get the Expired token error', 'time-refused'],
  [
    '{"errors":{"email":["Not a valid email address."]}}',
    'oauth2.googleapis.com: Not a valid email.',
    'claim-value@sub',
  ],
  ['{"code":1001,"message":"User does not exist: x."}', 'Cobrowse gives code: 1001', 'verifier-setup'],
  ['closed, code: 1011', "code: 3705, 'The signature has expired.'", 'time-refused'],
  [
    'InsecureKeyLengthWarning: The HMAC key is 6 bytes long, which is below',
    'InvalidKeyError: The HMAC key is 6 bytes long, which is below',
    'verifier-setup',
  ],
  [
    "jwt.verify(t, k, {\n // audience: 'old',\n audience: 'orders' })",
    "jwt.verify(t, k, {\n // audience: 'orders',\n audience: 'old' })",
    'audience-mismatch@aud',
  ],
  [
    'new TokenValidationParameters { ValidateAudience = false, ValidAudience = "a" }',
    'new TokenValidationParameters { ValidateIssuer = false, ValidAudience = "a" }',
    'audience-mismatch@aud',
  ],
  ['Is the audience wrong?', 'Wrong audience: orders', 'audience-mismatch@aud'],
  [
    '{"aud": "orders", "status": "failed"}',
    'InvalidAudience: Invalid authorization token audience.',
    'audience-mismatch@aud',
  ],
  [
    'Error: the card issuer rejected the payment',
    'oidc: id token issued by a different provider',
    'issuer-mismatch@iss',
  ],
  ['We will rotate the token in the future.', '{"message":"JWTIssuedAtFuture"}', 'issued-in-future@iat'],
  ['SyntaxError: Unexpected token < in JSON', 'AuthError: token verification failed', 'refusal-unexplained'],
  ['exp and iat are in seconds', '"nbf" not satisfied', 'issued-in-future@iat'],
  [
    'Please check the exp claim when you can.',
    `{"error":"invalid_grant","error_description":"Please check the 'exp' claim."}`,
    'time-refused',
  ],
  ['The token was issued by our provider.', 'id token not issued by correct OpenID provider', 'issuer-mismatch@iss'],
  ['We have no suitable key yet.', 'Could not verify JWT: JWSError NoUsableKeys', 'kid-missing@kid'],
  ['The claims are below.', 'An error occurred: AuthClaimMissing', 'refusal-unexplained'],
  [
    'The sub is u17.',
    "BoxAPIException: Please check the 'sub' claim. The 'sub' specified is invalid.",
    'claim-value@sub',
  ],
  ['token checked with no errors', 'HTTP/1.1 403 Forbidden', 'refusal-unexplained'],
  ['INFO fetched 3 keys from jwks_uri', 'ERROR failed to fetch the JWKS: timeout', 'verifier-setup'],
  ['ERROR ssh: public key not found', 'Server error: Public key "k1" not found.', 'kid-missing@kid'],
  ['ERROR redis: unable to find key', '401 invalid JWT: unable to find matching key', 'kid-missing@kid'],
  ['Error: missing required scope in form', 'Error: token is missing jti', 'claim-missing@jti'],
  ['Error: invalid nonce for transaction', 'Error: invalid nonce in ID token', 'claim-value@nonce'],
  ['INFO no access token, showing the login', '{"msg":"Missing Authorization Header"}', 'request-no-token'],
  ['Error: algorithm failed to converge', 'Error: unsupported algorithm', 'alg-not-allowed@alg'],
  ['ERROR method signature mismatch in Foo.bar', 'JSON::JWS::VerificationFailed', 'verifier-key'],
  ['error: missing token ; at line 4', 'failed to verify with any of the keys', 'verifier-key'],
  ['Unable to load public key for the mailer', 'invalid_client: Unable to load public key', 'kid-missing@kid'],
  ['Error: invalid flags in RegExp', 'Error: invalid exp in the token', 'time-refused'],
  ['Error: unknown hash algorithm', 'Error: unknown signing method', 'alg-not-allowed@alg'],
  ['ERROR assertion failed in main.c', 'ERROR client assertion failed validation', 'refusal-unexplained'],
  ["socket.write('HTTP/1.1 401 Unauthorized')", 'HTTP/1.1 401 Unauthorized', 'refusal-unexplained'],
  [
    'Unauthorized use of this mail is prohibited, if you got it.',
    'When I post it I get Unauthorized',
    'refusal-unexplained',
  ],
  ['ERROR wrote 400 rows too few', 'AxiosError: Request failed with status code 400', 'refusal-unexplained'],
  ['Error: insufficient permissions to write /tmp', 'Error: the token has insufficient scopes', 'scope-missing'],
  ['ERROR the user is missing a role', '403: missing required role', 'scope-missing'],
  ['INFO refresh token revoked at logout', '{"error":"Token revoked"}', 'token-revoked'],
  ['{"error":"the invitation was revoked"}', '{"error":"revoked token"}', 'token-revoked'],
  ['ERROR ssh: failed to parse public key', 'ValueError: Could not deserialize key data.', 'verifier-setup'],
  ['INFO the JWT secret is set', 'Error: JWT secret is not set', 'verifier-setup'],
  [
    'const jwt = read();\nTypeError: rows.map is not a function\n    at render (/app/src/List.js:4:9)',
    'TypeError: key.export is not a function\n    at verify (/app/node_modules/jsonwebtoken/verify.js:4:9)',
    'verifier-setup',
  ],
  [
    '} catch (NullPointerException e) { log(com.auth0.jwt.JWT.class); }',
    'java.lang.NullPointerException\n\tat com.auth0.jwt.JWTVerifier.verify(JWTVerifier.java:9)',
    'verifier-setup',
  ],
  ['issuer-uri: https://id.other.test', 'issuer-uri: https://id.other.test\n401 Unauthorized', 'issuer-mismatch@iss'],
  ['Order 401 errors out', 'We keep receiving 401 errors', 'refusal-unexplained'],
  ['401 Main Street', '401 when calling the API', 'refusal-unexplained'],
  [
    'The aud claim is where it goes, and we must set it.',
    'Error: aud claim must be the server’s URL',
    'audience-mismatch@aud',
  ],
  ['No matching rows', 'No matching JWK', 'kid-missing@kid'],
  [
    'Error: Oops\n    at save (/app/src/db.js:4:9)',
    'Error: Oops\n    at check (/app/node_modules/njwt/index.js:4:9)',
    'refusal-unexplained',
  ],
  [
    'java.lang.NullPointerException\n\tat com.shop.Orders.find(Orders.java:9)\n\tat com.shop.JwtAuthFilter.doFilter(JwtAuthFilter.java:4)',
    'java.lang.NullPointerException\n\tat java.base/java.util.Objects.requireNonNull(Objects.java:9)\n\tat io.jsonwebtoken.impl.Parser.parse(Parser.java:4)',
    'verifier-setup',
  ],
  [
    'TypeError: x is not a function\n    at done (/home/jose/jwt-demo/a.js:1:3)\n    at /app/node_modules/jsonwebtoken/verify.js:9:1',
    '  File "/v/site-packages/jwt/api_jwt.py", line 9, in decode\n    key.verify()\nAttributeError: no verify',
    'verifier-setup',
  ],
  [
    '(node:1) DeprecationWarning: Buffer()\n    at /app/node_modules/jsonwebtoken/verify.js:9:1',
    'Fatal error: Uncaught Error: Call to undefined method in /app/vendor/firebase/php-jwt/src/JWT.php:41',
    'verifier-setup',
  ],
  [
    '{"level":"info","msg":"token revoked"}',
    '{"level":"info","msg":"token revoked"}\n{"level":"error","msg":"bad audience in token"}',
    'audience-mismatch@aud',
  ],
  ['WARN no JWT secret configured, using JWKS', 'ERROR no JWT secret configured', 'verifier-setup'],
  ['ERROR mysql: 403 insufficient privileges for orders', 'error: insufficient scope', 'scope-missing'],
  ['INFO GET /favicon.ico status code 400', 'Error: Response code 400', 'refusal-unexplained'],
  ['The iss claim must match the tenant URL.', '401: iss claim must match the tenant', 'issuer-mismatch@iss'],
  [
    'If the token signature is invalid, the API answers with an error.',
    'The token signature is invalid',
    'verifier-key',
  ],
  ['Hi, when the token is expired we call refresh.', 'the token is expired', 'time-refused'],
  ['ERROR unleash: No constraint given for strategy', 'No constraint given.', 'verifier-setup'],
  ['log.Println("token is expired")', '2026/09/21 token is expired', 'time-refused'],
  ['We have a 401k plan.', 'The hub sends a 401 error.', 'refusal-unexplained'],
  ['import com.auth0.jwt.exceptions.SignatureVerificationException;', 'SignatureVerificationException', 'verifier-key'],
  [
    "verifyOptions: { issuer: 'https://other.test' }",
    "verifyOptions: { issuer: 'https://id.shop.test' }",
    'issuer-mismatch@iss',
  ],
  ['return new VerificationFailed();', 'return the next error JSON::JWS::VerificationFailed', 'verifier-key'],
  ['Error: a file cannot be found', 'Error: a key with kid a cannot be found', 'kid-missing@kid'],
  ['The kit has 5 parts', 'Invalid JSON web token: found 5 parts', 'refusal-unexplained'],
  ['except jwt.InvalidAudienceError:', 'jwt.InvalidAudienceError', 'audience-mismatch@aud'],
])('is quiet beside %j, and not beside %j', async (lookAlike, message, fault) => {
  expect(await faultsOf(`${token}\n${lookAlike}`)).toEqual([]);
  expect(await faultsOf(`${token}\n${message}`)).toEqual([fault]);
});

it.each([
  ['zoom-meeting', 'errorMessage: "No permission"', 'verifier-setup'],
  ['zoom-meeting', 'errorMessage: "Token error"', 'verifier-setup'],
  ['zoom-meeting', '[Error: Error= 5 (unknown), internalErrorCode=124]', 'verifier-key'],
  ['zoom-video', 'Error 2014 5002', 'verifier-key'],
  ['zoom-video', 'See error 2003', 'refusal-unexplained'],
  ['zoom-video', 'onError, error: ZoomVideoSDKError_Session_Invalid_Param.', 'verifier-key'],
  ['docusign', '400 Bad Request on oauth/token', 'refusal-unexplained'],
  ['docusign', 'DocuSign_eSign::ApiError: Bad Request', 'refusal-unexplained'],
  ['zoom-cobrowse', '{"code":124}', 'verifier-key'],
  ['apple-connect', '{"code":"NOT_AUTHORIZED"}', 'verifier-key'],
  ['twilio', 'TwilioError: Invalid Access Token', 'verifier-key'],
])('reads %s’s %j beside its own token', async (typeId, message, fault) => {
  const own = soundToken(typeId);
  expect(await faultsOf(`${own.token}\n${message}`, own.key)).toEqual([fault]);
  expect((await judge(`${token}\n${message}`, secret)).errors).not.toContain('verifier-setup');
});

it('does not put a service’s name to words that anyone may use', async () => {
  expect((await judge(`${token}\n{"code":"not_authorized"}`)).first.message).not.toContain('App Store');
  expect(await faultsOf(`${token}\nError 2014 5002`)).toEqual([]);
  expect(await faultsOf(`${token}\nApiError: Bad Request`)).toEqual([]);
});

describe('a pasted exchange', () => {
  const sent = (bearer) => `GET /a HTTP/1.1\nHost: a.test\nAuthorization: Bearer ${bearer}\n\n`;
  const ok = 'HTTP/1.1 200 OK\nContent-Type: application/json\n\n';
  const rejected = 'HTTP/1.1 401 Unauthorized\n\ninvalid signature\n\n';

  it.each([
    ['a body that succeeded', `${sent(token)}${ok}{"rows":[{"note":"jwt expired"}]}`, []],
    ['a page', `${sent(token)}HTTP/1.1 200 OK\nContent-Type: text/html\n\n<p>\n\njwt expired`, []],
    ['a 401 before the token was sent', `GET /a HTTP/1.1\n\n${rejected}${sent(token)}${ok}{}`, []],
    ['an error with a 200', `${sent(token)}${ok}{"errors":[{"message":"invalid signature"}]}`, ['verifier-key']],
    ['a 200 to another request', `${sent(token)}${rejected}GET /keys HTTP/1.1\n\n${ok}{}`, ['verifier-key']],
    ['the reply that gave the token', `${ok}{"access_token":"${token}"}\n\ninvalid signature`, ['verifier-key']],
    ['an error after the exchange', `${sent(token)}${ok}{}\n\nThe app logs: invalid signature`, ['verifier-key']],
    ['a 304', `${sent(token).replace('Bearer ', '')}HTTP/1.1 304 Not Modified\n`, []],
    ['a redirect to the login', `${sent(token).replace('Bearer ', '')}HTTP/1.1 302 Found\n`, ['request-scheme']],
  ])('%s', async (_, text, faults) => {
    expect(await faultsOf(text)).toEqual(faults);
  });
});
