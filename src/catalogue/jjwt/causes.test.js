import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './causes';

testCause(causes.jjwtDecodesSecret, {
  ...WITH_SECRET,
  status: 'open',
  invalid: { 'jjwt’s error': { paste: 'JWT signature does not match locally computed signature' } },
  valid: { 'another library’s error': { paste: 'JsonWebTokenError: invalid signature' } },
});
