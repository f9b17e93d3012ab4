import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './causes';

const NO_KID = '"kid" empty, unable to lookup correct key';

testCause(causes.phpJwtBareSecret, {
  status: 'likely',
  says: /bare secret/,
  invalid: { 'a shared secret': { ...WITH_SECRET, paste: NO_KID, errors: ['verifier-setup'] } },
  valid: {
    'a key pair': { header: { kid: undefined }, paste: NO_KID, errors: ['kid-missing@kid'] },
    'a JWKS in the code': { ...WITH_SECRET, paste: '"kid" empty\nJWT::decode($jwt, JWK::parseKeySet($keys));' },
  },
});
