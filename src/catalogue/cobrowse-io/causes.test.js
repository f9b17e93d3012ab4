import { testCause } from '../../testing/test-cause.js';
import { testAnswers } from '../../testing/test-answers.js';
import * as causes from './causes';

const REJECTED = { type: 'cobrowse-io', key: true, paste: '401 Unauthorized' };

testAnswers(REJECTED, 'cobrowse-io-key-source', [
  [causes.cobrowseIoOwnKey, { 'cobrowse-io-key-source': 'own-key' }],
  [causes.cobrowseIoOtherAccount, { 'cobrowse-io-key-source': 'other-account' }],
  [causes.cobrowseIoKeyReplaced, { 'key-changed': 'replaced' }],
]);

testCause(causes.cobrowseIoPolicyDenies, {
  ...REJECTED,
  claims: { policy: { version: 2, devices: {}, sessions: {} } },
  answers: { 'cobrowse-io-what-fails': 'yes' },
  says: /policy does not allow/,
  invalid: { 'the agent is signed in': {} },
  valid: {
    'signing in fails': { answers: { 'cobrowse-io-what-fails': 'no' } },
    'no policy': { claims: { policy: undefined } },
  },
});
