import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

for (const cause of [causes.salesforceCertificateOfAnotherKey, causes.salesforceConsumerKeyWrong])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'salesforce', key: true, paste: 'invalid assertion' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });
