import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

const named = (sub) => ({ sub, iss: `${sub}.SHA256:${'A'.repeat(43)}=` });

testCause(causes.snowflakeAccountWithRegion, {
  type: 'snowflake',
  paste: 'JWT token is invalid',
  invalid: {
    'a region': { claims: named('XY12345.EU-WEST-1.ETL'), says: /wants the account alone/ },
    'a second dot, which may be anything': { claims: named('XY12345.ANN.LEE'), status: 'open' },
  },
  valid: {
    'a user’s name with a dot': { claims: named('XY12345.ANN.LEE'), says: /wants the account alone/ },
    'one dot': { claims: named('XY12345.ETL'), status: 'open' },
  },
});

for (const cause of [causes.snowflakeKeyNotOnUser, causes.snowflakeUserOrAccountWrong])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'snowflake', key: true, paste: 'JWT token is invalid' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });
