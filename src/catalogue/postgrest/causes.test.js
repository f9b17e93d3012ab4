import { mint } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './causes';

testCause(causes.postgrestSecretTooShort, {
  paste: 'PGRST301 JWSError JWSInvalidSignature',
  says: /PostgREST needs/,
  invalid: { 'a short secret': { token: mint(CLAIMS, 'tea-2024'), key: 'tea-2024' } },
  valid: { 'a long secret': { ...WITH_SECRET } },
});
