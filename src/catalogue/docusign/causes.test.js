import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

testCause(causes.docusignConsentMissing, {
  status: 'open',
  invalid: { 'the service rejects its token': { type: 'docusign', key: true, paste: '400 Bad Request' } },
  valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
});

for (const cause of [causes.docusignKeyOfAnotherIntegration, causes.docusignKeyOfAnotherEnvironment])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'docusign', key: true, paste: 'no_valid_keys_or_signatures' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });
