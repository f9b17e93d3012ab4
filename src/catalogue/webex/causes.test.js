import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

for (const cause of [causes.webexAssetHasAnotherSecret, causes.webexAppOrUserWrong, causes.webexJwtNotEnabled])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'webex-connect', key: true, paste: 'TokenInvalid' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });
