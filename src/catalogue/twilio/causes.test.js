import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

for (const cause of [causes.twilioSecretNotOfApiKey, causes.twilioApiKeyUnsuitable])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'twilio', key: true, paste: 'Invalid Access Token' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });
