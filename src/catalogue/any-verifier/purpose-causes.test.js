import { base64url, NOW } from '../../testing/mint.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './purpose-causes';

const SENT = 'Authorization: Bearer TOKEN';

testCause(causes.refreshTokenSent, {
  ...WITH_SECRET,
  claims: { token_type: 'refresh' },
  status: 'likely',
  says: /a refresh token/,
  invalid: { 'to an API': { paste: `${SENT}\n401 Unauthorized` } },
  valid: { 'to the refresh route': { paste: `POST /auth/refresh\n${SENT}\n401 Unauthorized` } },
});

testCause(causes.idTokenSent, {
  paste: `GET /orders 401\n${SENT}`,
  status: 'likely',
  says: /It is sent to an API/,
  invalid: { 'from Auth0': { claims: { iss: 'https://shop.eu.auth0.com/', nonce: 'n1' } } },
  valid: {
    'from Google': { claims: { iss: 'https://accounts.google.com', nonce: 'n1' } },
    'to Kubernetes': {
      claims: { iss: 'https://id.test/realms/a', typ: 'ID' },
      paste: 'kubectl\nBearer TOKEN\n401 Unauthorized',
    },
  },
});

const encrypted = (alg, keyBytes) =>
  [JSON.stringify({ alg, enc: 'A256GCM' }), ...[keyBytes, 12, 90, 16].map((size) => Buffer.alloc(size, 7))]
    .map(base64url)
    .join('.');

testCause(causes.encryptionNotExpected, {
  paste: 'failed to verify id_token: 401 Unauthorized',
  says: /most verifiers take only signed tokens/,
  invalid: { 'to a public key': { token: encrypted('RSA-OAEP-256', 256) } },
  valid: { 'with a direct key': { token: encrypted('dir', 0) } },
});

testCause(causes.nbfRequired, {
  ...WITH_SECRET,
  paste: 'Error: Invalid `nbf` value.',
  status: 'likely',
  says: /complains of nbf, and the token has none/,
  invalid: { 'no nbf': {} },
  valid: { 'an nbf': { claims: { nbf: NOW - 30 } } },
});

testCause(causes.clientIdAsAudience, {
  claims: { azp: 'web' },
  says: /app that asked for the token/,
  errors: ['audience-mismatch@aud'],
  invalid: { 'azp is expected': { paste: 'jwt audience invalid. expected: web' } },
  valid: { 'something else is expected': { paste: 'jwt audience invalid. expected: api' } },
});

testCause(causes.refreshTokenSent, {
  ...WITH_SECRET,
  claims: { typ: 'Refresh' },
  hasError: false,
  invalid: {
    'pasted alone': { paste: '', errors: [], warnings: ['token-not-for-api'] },
    'by its header': { paste: SENT, claims: {}, header: { alg: 'HS256', typ: 'Refresh' } },
  },
  valid: {
    'sent as refresh_token': { paste: 'grant_type=refresh_token&refresh_token=TOKEN' },
    'in a token reply': { paste: '{"refresh_token": "TOKEN"}' },
    'an access token': { paste: SENT, claims: { typ: 'Bearer' } },
  },
});

const REQUEST =
  'grant_type=client_credentials&client_assertion_type=urn:ietf:params:oauth:client-assertion-type:jwt-bearer';
const INVALID_CLIENT = '{"error":"invalid_client"}';

testCause(causes.requestObjectAsAssertion, {
  header: { typ: 'oauth-authz-req+jwt' },
  claims: { iss: 'web', sub: undefined, client_id: 'web', response_type: 'code', aud: 'https://id.test' },
  paste: `${REQUEST}&client_assertion=TOKEN\n${INVALID_CLIENT}`,
  says: /a request object/,
  invalid: {
    'as client_assertion': {},
    'with the claims of an assertion': { claims: { iss: 'web', sub: 'web', jti: 'j1', aud: 'https://id.test' } },
  },
  valid: {
    'as request': { paste: `client_id=web&request=TOKEN\n${INVALID_CLIENT}` },
    'an assertion': { header: { typ: 'JWT' } },
  },
});
