import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './causes';

testCause(causes.jitsiSubDiffers, {
  ...WITH_SECRET,
  paste: 'Room and token mismatched',
  status: 'likely',
  says: /the problem is sub/,
  invalid: {
    'every room is allowed': { claims: { room: '*' } },
    'Prosody’s error around a long token': {
      claims: { room: '*', context: { name: 'Ann'.repeat(150) } },
      paste: 'token_verification error Token TOKEN not allowed to join: a@muc',
      errors: ['claim-value@sub'],
    },
  },
  valid: { 'one room is allowed': { claims: { room: 'sales' } } },
});
