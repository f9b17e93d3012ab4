import { randomBytes } from 'node:crypto';
import { mint } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

const iss = 'https://shop.eu.auth0.com/';
const CALL = `GET ${iss}api/v2/users\n401 Unauthorized`;

testCause(causes.auth0ManagementAudience, {
  paste: CALL,
  status: 'likely',
  says: /Management API/,
  invalid: { 'a token for another API': { claims: { iss } } },
  valid: {
    'a token for that API': { claims: { iss, aud: `${iss}api/v2/` } },
    'an ID token, which is named once': {
      claims: { iss, nonce: 'n1' },
      paste: `${CALL}\nAuthorization: Bearer TOKEN`,
      errors: ['token-not-for-api'],
    },
  },
});

testCause(causes.auth0IssuerSlash, {
  paste: 'The iss claim is not valid',
  says: /ends in a slash/,
  errors: ['issuer-mismatch@iss'],
  invalid: { 'Auth0’s issuer': { claims: { iss } } },
  valid: { 'any other issuer': {} },
});

const secret = randomBytes(48);

testCause(causes.auth0Base64Secret, {
  paste: 'invalid signature',
  key: secret.toString('base64'),
  says: /older client secrets/,
  errors: ['secret-base64-decoded'],
  invalid: { 'Auth0’s issuer': { token: mint({ ...CLAIMS, iss }, secret) } },
  valid: { 'any other issuer': { token: mint(CLAIMS, secret) } },
});
