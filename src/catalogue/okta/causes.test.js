import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

const ORG = 'https://shop.okta.com';

testCause(causes.oktaOrgServerToken, {
  claims: { iss: ORG, aud: ORG },
  status: 'likely',
  says: /org authorization server/,
  invalid: { 'verified by your own API': { paste: 'OktaJwtVerifier: Failed to validate JWT string' } },
  valid: { 'sent to Okta’s API': { paste: `GET ${ORG}/api/v1/users\n401 Unauthorized` } },
});
