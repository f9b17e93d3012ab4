import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

const NO_KEY =
  'An error occurred while attempting to decode the Jwt: Signed JWT rejected: Another algorithm expected, or no matching key(s) found';

testCause(causes.springTrustsOnlyRs256, {
  paste: NO_KEY,
  status: 'likely',
  says: /not signed with RS256/,
  invalid: { ES256: { header: { alg: 'ES256' } } },
  valid: { RS256: {}, 'ES256 is allowed': { header: { alg: 'ES256' }, paste: `${NO_KEY}\njws-algorithms: ES256` } },
});

testCause(causes.springRejectsTyp, {
  type: 'oauth-access-token',
  status: 'likely',
  says: /takes only "JWT"/,
  invalid: { 'Spring’s error': { paste: 'Failed to authenticate since the JWT was invalid' } },
  valid: {
    'a bare 401': { paste: '401 Unauthorized' },
    'a word that starts with spring': { paste: 'GET /stores/springfield\n401 Unauthorized' },
    'a 403': { paste: 'HTTP/1.1 403 Forbidden\norg.springframework.security' },
  },
});

testCause(causes.springIgnoresRealmRoles, {
  claims: { realm_access: { roles: ['admin'] } },
  status: 'likely',
  says: /hasRole finds none/,
  invalid: { 'no converter': { paste: '403 Forbidden\n.hasRole("admin")' } },
  valid: { 'a converter': { paste: '403 Forbidden\n.hasRole("admin")\njwt.jwtAuthenticationConverter(roles)' } },
});
