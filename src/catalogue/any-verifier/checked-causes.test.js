import { NOW } from '../../testing/mint.js';
import { CLAIMS, withRsa } from '../../testing/rejected.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './checked-causes';

testCause(causes.tokenDamaged, {
  status: 'ruled-out',
  invalid: { 'a whole token': { paste: '401 Unauthorized' } },
  valid: { 'a token cut short': { token: withRsa().token.slice(0, -40), paste: '401 Unauthorized' } },
});

testCause(causes.timesWrong, {
  paste: '401 Unauthorized',
  status: 'ruled-out',
  invalid: { 'a current token': {} },
  valid: { 'an expired token': { claims: { exp: NOW - 1 }, paste: 'GET /orders 401 3.1 ms', errors: ['expired@exp'] } },
});

testCause(causes.rulesBroken, {
  paste: '401 Unauthorized',
  status: 'ruled-out',
  invalid: { 'ordinary claims': {} },
  valid: { 'an iss that is a number': { claims: { iss: 17 } } },
});

testCause(causes.signatureWrong, {
  paste: '401 Unauthorized',
  status: 'ruled-out',
  invalid: { 'the key verifies': { key: true } },
  valid: { 'no key is entered': {} },
});

testCause(causes.headerMalformed, {
  status: 'ruled-out',
  invalid: { 'Bearer and a space': { paste: 'Authorization: Bearer TOKEN\n401 Unauthorized' } },
  valid: {
    'another scheme': { paste: 'Authorization: JWT TOKEN\n401 Unauthorized' },
    'no header is shown': { paste: '401 Unauthorized' },
  },
});

const GRANT = 'curl https://oauth2.googleapis.com/token -d assertion=TOKEN -d grant_type=';

testCause(causes.tokenRequestWrong, {
  type: 'google-service-account',
  status: 'ruled-out',
  invalid: { 'the right grant': { paste: `${GRANT}urn:ietf:params:oauth:grant-type:jwt-bearer\n401 Unauthorized` } },
  valid: {
    'the wrong grant': { paste: `${GRANT}password\n401 Unauthorized` },
    'no request is shown': { paste: '401 Unauthorized' },
  },
});

testCause(causes.issuerUnexpected, {
  paste: '401 Unauthorized',
  status: 'ruled-out',
  invalid: { 'the issuer entered is the token’s': { expectedIssuer: CLAIMS.iss } },
  valid: { 'another is entered': { expectedIssuer: 'https://other.test/' }, 'none is entered': {} },
});

testCause(causes.audienceUnexpected, {
  paste: '401 Unauthorized',
  status: 'ruled-out',
  invalid: { 'the audience entered is the token’s': { expectedAudience: 'orders' } },
  valid: { 'another is entered': { expectedAudience: 'web' }, 'none is entered': {} },
});
