import { describe, expect, it } from 'vitest';
import { VERIFIERS } from '../../../catalogue/all-verifiers';
import { guessRejection } from './guess-rejection';
import { ERROR_NUMBER, GUESSES, VAGUE_GUESSES } from './guesses';

/** By guess: an error message that it recognises, and ordinary text with some of the same words. */
const EXAMPLES = {
  'jwks-not-fetched': {
    error: 'ERROR failed to fetch the JWKS: timeout',
    ordinary: 'INFO fetched 3 keys from jwks_uri',
  },
  'jwks-unreachable': {
    error: 'connect ECONNREFUSED 127.0.0.1:8080 for /.well-known/jwks.json',
    ordinary: 'ERROR connect ECONNREFUSED 127.0.0.1:5432',
  },
  'audience-wrong': {
    error: 'InvalidAudience: Invalid authorization token audience.',
    ordinary: 'Is the audience wrong?',
  },
  'not-meant-for': {
    error: 'Token was not issued for this audience',
    ordinary: 'The token was issued for this audience',
  },
  'audience-must': { error: 'Error: aud claim must be the server’s URL', ordinary: 'The aud claim must name the API.' },
  'issuer-must': {
    error: '401: iss claim must match the tenant',
    ordinary: 'The iss claim must match the tenant URL.',
  },
  'issuer-wrong': {
    error: 'Issuer (iss) claim mismatch in the ID token',
    ordinary: 'Error: the card issuer rejected the payment',
  },
  'issued-by-another': {
    error: 'id token not issued by correct OpenID provider',
    ordinary: 'The token was issued by our provider.',
  },
  'not-valid-yet': { error: 'Token used too early', ordinary: 'We will rotate the token in the future.' },
  expired: { error: 'Error: the access token has expired', ordinary: 'Hi, when the token is expired we call refresh.' },
  'used-too-late': {
    error: 'Token used too late, 1790000600.079 > 1790000570',
    ordinary: 'The voucher token was redeemed too late',
  },
  'key-unreadable': {
    error: 'Error: error:0909006C:PEM routines:get_name:no start line',
    ordinary: 'ERROR ssh: failed to parse public key',
  },
  'key-not-a-string': {
    error: 'TypeError: key must be a string or a buffer or a KeyObject',
    ordinary: 'The key must be a string or a buffer.',
  },
  'key-wrong-type': { error: 'key is of invalid type', ordinary: 'The cache key is of the wrong type' },
  'key-not-set': { error: 'Error: JWT secret is not set', ordinary: 'WARN no JWT secret configured, using JWKS' },
  'scope-missing': {
    error: 'Error: the token has insufficient scopes',
    ordinary: 'Error: insufficient permissions to write /tmp',
  },
  revoked: { error: '{"error":"Token revoked"}', ordinary: 'INFO refresh token revoked at logout' },
  'claim-missing': {
    error: 'Invalid login token. Missing a required claim: nonce',
    ordinary: 'Error: missing required scope in form',
  },
  'nbf-wrong': { error: 'Error: Invalid `nbf` value.', ordinary: 'nbf is optional' },
  'time-wrong': { error: 'Error: invalid exp in the token', ordinary: 'Check the exp claim.' },
  'no-matching-key': { error: 'Could not verify JWT: JWSError NoUsableKeys', ordinary: 'We have no suitable key yet.' },
  'key-not-found': { error: 'Server error: Public key "k1" not found.', ordinary: 'ERROR ssh: public key not found' },
  'kid-wrong': { error: 'Error: a key with kid a cannot be found', ordinary: '{"kid": "unknown"}' },
  'number-of-parts': { error: 'Invalid JSON web token: found 5 parts', ordinary: 'The signed kit has 5 parts' },
  'bad-encoding': {
    error: 'Error while decoding to JSON: Malformed UTF-8 characters',
    ordinary: 'Error: invalid base64 in field avatar',
  },
  'algorithm-wrong': { error: 'Error: unknown signing method', ordinary: 'Error: algorithm failed to converge' },
  'signature-wrong': {
    error: 'Signed JWT rejected: Invalid signature',
    ordinary: 'ERROR method signature mismatch in Foo.bar',
  },
  'verification-failed': {
    error: 'JSON::JWS::VerificationFailed',
    ordinary: 'import com.auth0.jwt.exceptions.SignatureVerificationException;',
  },
  'claim-wrong': { error: 'Error: invalid nonce in ID token', ordinary: 'Error: invalid nonce for transaction' },
  'token-missing': { error: 'Error: No auth token', ordinary: 'INFO no access token, showing the login' },
  'token-wrong': {
    error: 'Failed to authenticate since the JWT was invalid',
    ordinary: 'SyntaxError: Unexpected token < in JSON',
  },
  unauthorized: { error: '403 Forbidden', ordinary: 'Unauthorized use of this mail is prohibited, if you got it.' },
  'sign-in-fails': { error: 'The gateway rejects our new tokens', ordinary: 'The gateway accepts our new tokens' },
  'status-400': {
    error: 'AxiosError: Request failed with status code 400',
    ordinary: 'INFO GET /favicon.ico status code 400',
  },
  'error-number': { error: 'initialize: error code: 1, internal error code: 0', ordinary: 'initialize: error code: 0' },
  'custom-claim': {
    error: 'Error: token must contain a "tenant_id" claim',
    ordinary: 'The "tenant_id" claim is optional',
  },
  'library-crash': {
    error: 'TypeError: key.export is not a function\n    at verify (/app/node_modules/jsonwebtoken/verify.js:4:9)',
    ordinary: 'TypeError: rows.map is not a function\n    at render (/app/src/List.js:4:9)',
  },
  'library-error': {
    error: 'Error: Oops\n    at check (/app/node_modules/njwt/index.js:4:9)',
    ordinary: 'Error: Oops\n    at save (/app/src/db.js:4:9)',
  },
};

const guessFor = (text) => guessRejection(text, VERIFIERS, true)?.guessId;

describe.each(Object.entries(EXAMPLES))('%s', (id, { error, ordinary }) => {
  it(`recognises ${JSON.stringify(error)}`, () => expect(guessFor(error)).toBe(id));
  it(`passes over ${JSON.stringify(ordinary)}`, () => expect(guessFor(ordinary)).toBeUndefined());
});

it('has examples of every guess', () => {
  expect([...GUESSES, ...VAGUE_GUESSES, ERROR_NUMBER].filter(({ id }) => !EXAMPLES[id])).toEqual([]);
});
