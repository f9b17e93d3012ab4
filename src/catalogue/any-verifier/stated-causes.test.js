import { expect, it } from 'vitest';
import { NOW } from '../../testing/mint.js';
import { beside, CLAIMS, withSecret } from '../../testing/rejected.js';
import { iso } from '../../testing/scan-in-core.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './stated-causes';

const SETUP = ['verifier-setup'];
const NO_TOKEN = ['request-no-token'];
const EARLY = ['issued-in-future@iat'];
const NO_KEY = 'error in secret or public key callback: Unable to find a signing key that matches';

testCause(causes.verifierSetup, {
  invalid: {
    'keys that cannot be decoded': {
      key: true,
      paste: 'failed to verify signature: fetching keys oidc: failed to decode keys',
      errors: SETUP,
      says: /key set|JWKS/,
    },
    'a key of the wrong type': {
      key: true,
      paste: 'Key for the RS256 algorithm must be of type CryptoKey.',
      errors: SETUP,
      says: /wrong type/,
    },
    'Go’s wrong type, though the text entered is no key': {
      key: 'Some verification key',
      paste: 'key is of invalid type',
      leads: { message: 'The key function returns the wrong Go type.' },
    },
    'a host that is not found': {
      paste: 'error in secret or public key callback: getaddrinfo ENOTFOUND',
      status: 'likely',
      errors: SETUP,
      says: /fetches/,
    },
    'no connection to the JWKS': {
      ...WITH_SECRET,
      paste: 'connect ECONNREFUSED 127.0.0.1:8080 for /.well-known/jwks.json',
      errors: SETUP,
    },
    'a JWK with no algorithm': { paste: 'PyJWKError: Unable to find an algorithm for key: {}', errors: SETUP },
    'Box’s enterprise settings': {
      paste: '"Cannot obtain token based on the enterprise configuration for your app"',
      errors: SETUP,
    },
  },
  valid: {
    'no connection to a database': {
      ...WITH_SECRET,
      paste: 'Error: connect ECONNREFUSED 127.0.0.1:5432',
      errors: [],
      hasError: false,
    },
  },
});

testCause(causes.causeInMessage, {
  status: 'likely',
  invalid: {
    'a certificate that Entra lacks': {
      paste: 'AADSTS700027: invalid signature. [Reason - The key was not found.',
      errors: SETUP,
      says: /not registered/,
    },
    'a certificate that has expired': {
      paste: 'AADSTS700027: invalid signature. [Reason - The key used is expired.',
      errors: SETUP,
      says: /has expired/,
    },
    'a part of the token read as base64': {
      ...WITH_SECRET,
      paste: "binascii.Error: Incorrect padding\nb64decode(token.split('.')[1])",
      says: /parts are base64url/,
    },
  },
  valid: {
    'a photo read as base64': {
      ...WITH_SECRET,
      paste: 'binascii.Error: Incorrect padding\nb64decode(photo)',
      says: /parts are base64url/,
      hasError: false,
    },
  },
});

testCause(causes.tokenRevoked, {
  invalid: {
    revoked: { paste: 'UnauthorizedError: The token has been revoked.', errors: ['token-revoked'] },
    'no longer valid, and revoked': {
      paste: 'Error: token is no longer valid. The token has been revoked',
      errors: ['token-revoked'],
    },
  },
  valid: { 'merely no longer valid': { paste: 'The JWT is no longer valid', errors: ['time-refused'] } },
});

testCause(causes.noTokenArrived, {
  errors: NO_TOKEN,
  invalid: {
    'jsonwebtoken is given none': { paste: 'jwt must be provided', status: 'likely', says: /No token/ },
    'headers that are too large': { ...WITH_SECRET, paste: '431 Request Header Fields Too Large' },
    'a preflight': { ...WITH_SECRET, paste: 'Response for preflight has invalid HTTP status code 401' },
    'Prosody has nil': {
      claims: { room: 'sales' },
      paste: 'token_verification error Token nil not allowed to join: team@muc.meet.jitsi',
    },
  },
  valid: { 'a bare 401': { paste: '401 Unauthorized', errors: [] } },
});

testCause(causes.parameterRejected, {
  status: 'likely',
  invalid: {
    'the grant type': {
      paste: '{"error":"unsupported_grant_type"}',
      errors: ['request-parameter@grant_type'],
      says: /form-encoded/,
    },
    'the assertion’s type': {
      paste: 'Parameter client_assertion_type is missing',
      errors: ['request-parameter@client_assertion_type'],
      says: /client_assertion_type/,
    },
  },
  valid: { 'a bare 401': { paste: '401 Unauthorized' } },
});

const CHECK_EXP = "Please check the 'exp' claim.";

testCause(causes.timesRejected, {
  invalid: {
    'a token that has not expired here': {
      paste: 'jwt expired',
      status: 'likely',
      errors: ['time-refused'],
      says: /expired/,
    },
    'Zendesk’s iat': {
      paste: '?kind=error&message=Invalid+iat+parameter.+The+supplied+iat+value+is+more+than+3+minutes+off',
      status: 'likely',
      errors: ['time-refused'],
      says: /Zendesk/,
    },
    'GitHub’s exp': {
      type: 'github-app',
      key: true,
      paste: "claim ('exp') is too far in the future",
      says: /clock is fast/,
    },
    'Box’s exp too far ahead, on a token that has expired since': {
      claims: { exp: NOW - 5 },
      paste: `${CHECK_EXP} The 'exp' value exceeds the maximum value of 60 seconds`,
      leads: { code: 'time-refused' },
    },
  },
  valid: {
    'Box’s exp, on a token that has expired': {
      claims: { exp: NOW - 5 },
      paste: CHECK_EXP,
      leads: { code: 'expired' },
    },
    'a token that has expired here too': {
      paste: 'Error: the access token has expired',
      now: NOW + 999,
      errors: ['expired@exp'],
      leads: { certainty: undefined },
    },
    'the verifier’s clock is shown': {
      key: true,
      paste: `Token used too late, ${NOW + 900}.079 > ${NOW + 870}`,
      errors: ['expired@exp'],
      leads: { message: /ahead of this computer/ },
    },
  },
});

const BEHIND = { key: true, claims: { iat: NOW - 600 }, leads: { message: /behind/ } };

testCause(causes.signerClockAhead, {
  errors: EARLY,
  invalid: { 'php-jwt’s older words': { paste: 'Cannot handle token prior to 2016-01-15T14:44:28+1100' } },
  valid: {
    'Google shows the verifier’s clock': { ...BEHIND, paste: `Token used too early, ${NOW - 900} < ${NOW - 600}` },
    'jjwt shows the verifier’s clock': {
      ...BEHIND,
      paste: `JWT must not be accepted before ${iso(NOW - 600)}. Current time: ${iso(NOW - 900)}, a`,
    },
    'an iat that is ahead here too, beside a misspelled nbf': {
      claims: { iat: NOW + 300, not_before: NOW },
      paste: 'jwt not active',
    },
  },
});

testCause(causes.scopeMissing, {
  claims: { scope: 'read' },
  invalid: {
    insufficient_scope: { paste: 'WWW-Authenticate: Bearer error="insufficient_scope"', says: /Its scope is "read"/ },
  },
  valid: { 'a bare 403': { paste: 'HTTP/1.1 403 Forbidden' } },
});

testCause(causes.kidUnknown, {
  errors: ['kid-unknown@kid'],
  invalid: {
    '.NET’s error': {
      paste: "IDX10503: Signature validation failed. The token's kid is: 'k1', but",
      status: 'likely',
      says: /"k1"/,
    },
    'jwks-rsa’s error': { paste: `${NO_KEY} 'k1'`, status: 'likely', says: /"k1"/ },
    'SmallRye’s error': { paste: 'SRJWT07004: Failed to load a key while resolving' },
  },
  valid: { 'another token’s kid': { paste: `${NO_KEY} 'k0'`, errors: [], warnings: ['refusal-other-token'] } },
});

testCause(causes.algorithmRejected, {
  key: true,
  invalid: {
    'the token’s alg': {
      paste: 'error while executing keyfunc: unexpected signing method: RS256',
      errors: ['alg-not-allowed@alg'],
      says: /RS256/,
    },
  },
  valid: {
    'an error that may as well be about the token’s kid': {
      key: false,
      paste: 'Signed JWT rejected: Another algorithm expected, or no matching key(s) found',
    },
  },
});

const WANTS_WEB = { key: true, errors: ['audience-mismatch@aud'], says: /expects "web"\./ };
const MISSPELLED = { aud: undefined, audience: 'orders' };
const wantsIssuer = (issuer, remedy) => ({ paste: `jwt issuer invalid. expected: ${issuer}`, leads: { remedy } });

testCause(causes.valueRejected, {
  invalid: {
    '.NET hides both values': {
      key: true,
      paste: "IDX10214: Audiences: 'System.String'. Did not match: validationParameters.ValidAudience: 'System.String'",
      errors: ['audience-mismatch@aud'],
      says: /does not accept/,
    },
    'Ruby’s audience': {
      key: true,
      paste: 'JWT::InvalidAudError (Invalid audience. Expected b, received orders):',
      errors: ['audience-mismatch@aud'],
      says: /expects "b"/,
    },
    'an issuer before a full stop': {
      key: true,
      paste: `Expected iss claim to be: ${CLAIMS.iss}., but was: ${CLAIMS.iss}.`,
      errors: ['issuer-mismatch@iss'],
      says: /test\/\."/,
    },
    'in backticks': { ...WANTS_WEB, paste: 'I get `jwt audience invalid. expected: web` here' },
    'in HTML': { ...WANTS_WEB, paste: '<pre>jwt audience invalid. expected: web</pre>' },
    'in a query': { ...WANTS_WEB, paste: '/cb?e=jwt%20audience%20invalid.%20expected%3A%20web&state=1' },
    'in a log line': { ...WANTS_WEB, paste: 'jwt audience invalid. expected: web, requestId=77' },
    'go-oidc’s audience': { ...WANTS_WEB, paste: 'oidc: expected audience "web" got ["orders"]' },
    'Google’s audience': { ...WANTS_WEB, paste: 'Token has wrong audience orders, expected web' },
    'an issuer in quotes': {
      key: true,
      paste: `Invalid token issuer. Expected 'https://id.shop.test', but was '${CLAIMS.iss}'`,
      errors: ['issuer-mismatch@iss'],
      says: /test"/,
    },
    'an issuer in an error that is cut short': {
      paste: 'Issuer (iss) claim mismatch in the ID token; expected "https://id.shop.test", found',
      status: 'likely',
      errors: ['issuer-mismatch@iss'],
      says: /expects "https:\/\/id.shop.test"/,
    },
    'an audience inside Spring’s error': {
      paste: 'while attempting to decode the Jwt: The required audience is missing',
      status: 'likely',
      errors: ['audience-mismatch@aud'],
      says: /orders/,
    },
    'an issuer with undefined in it': { ...wantsIssuer('https://id.shop.test/undefined', /unset variable/) },
    'an issuer in capitals': { claims: { iss: 'my_api' }, ...wantsIssuer('MY_API', /letter case/) },
    'a placeholder for the issuer': { ...wantsIssuer('${ISSUER}', /unset variable/) },
    'an issuer that only starts with null': { ...wantsIssuer('https://null-island.test/', /a different issuer/) },
    'no iss': { claims: { iss: undefined }, ...wantsIssuer(CLAIMS.iss, /add iss/) },
    'an issuer, beside a misspelled aud': {
      claims: MISSPELLED,
      paste: 'jwt issuer invalid. expected: https://shop.test',
      errors: ['issuer-mismatch@iss'],
    },
    'a claim of the app’s own': {
      ...WITH_SECRET,
      claims: { org: 'x' },
      paste: '401 {"message":"claim \'org\' is invalid"}',
      errors: ['claim-value@org'],
    },
    'Prosody’s room': {
      claims: { room: 'sales' },
      paste: 'token_verification error Token not allowed to join: team@muc.meet.jitsi',
      errors: ['claim-value@room'],
    },
    'Twilio’s header': {
      header: { kid: undefined },
      paste: 'Error Domain=com.twilio.voice.error Code=20102',
      errors: ['claim-value@cty'],
    },
  },
  valid: {
    'a misspelled aud': {
      claims: MISSPELLED,
      paste: 'jwt audience invalid. expected: orders',
      errors: ['claim-misspelled@audience'],
    },
    'a user, not an audience': { paste: 'Token was not issued for this user', errors: [], hasError: false },
  },
});

testCause(causes.claimRequired, {
  ...WITH_SECRET,
  invalid: {
    'two claims': {
      header: {},
      paste: 'JWT missing required claims: [jti, scope]',
      errors: ['claim-missing@jti'],
      says: /jti or scope/,
    },
    'Spring’s iat': {
      header: {},
      key: false,
      claims: { iat: undefined },
      paste: 'The ID Token contains invalid claims: {iat=null}',
      errors: ['claim-missing@iat'],
    },
    'an app’s own words': {
      paste: 'Error: token must contain a "tenant_id" claim',
      errors: ['claim-missing@tenant_id'],
    },
    'a KeyError on the payload': {
      paste: "payload = jwt.decode(token, key)\nuser = payload['user_id']\nKeyError: 'user_id'",
      errors: ['claim-missing@user_id'],
    },
  },
  valid: {
    'a KeyError on a request': {
      paste: "payload = request.get_json()\nname = payload['name']\nKeyError: 'name'",
      errors: [],
      hasError: false,
    },
    'an insurance claim': { paste: 'Error: claim "CLM-20391" not found', errors: [] },
    documentation: { paste: 'Each token must contain a "tenant_id" claim.', errors: [], hasError: false },
    'source code': { paste: 'throw new Error(\'missing "tenant_id" claim\');', errors: [], hasError: false },
  },
});

const unmarshal = (kind, field) => `json: cannot unmarshal ${kind} into Go struct field ${field}`;

testCause(causes.claimTypeRejected, {
  claims: { email_verified: 'true' },
  invalid: {
    'text for a boolean': {
      paste: unmarshal('string', '.email_verified of type bool'),
      errors: ['claim-type@email_verified'],
    },
    'text for a list': {
      paste: unmarshal('string', 'Claims.Standard.aud of type []string'),
      errors: ['claim-type@aud'],
    },
  },
  valid: {
    'a list, which this token does not have': { paste: unmarshal('array', 'Claims.aud of type string'), errors: [] },
    'another struct’s exp': { paste: unmarshal('number', 'Player.exp of type string'), errors: [], hasError: false },
    'a field that is no claim': { paste: unmarshal('string', 'Order.total of type int'), errors: [], hasError: false },
  },
});

it('does not check at a log’s time that is still to come, since its zone must be another', async () => {
  const loggedAt = (time) => `${iso(time).slice(0, 19).replace('T', ' ')} INFO sent TOKEN`;
  expect((await beside(withSecret(), loggedAt(NOW + 6 * 3600))).judgedAt).toBe(NOW);
  expect((await beside(withSecret(), loggedAt(NOW - 10))).judgedAt).toBe(NOW - 10);
});
