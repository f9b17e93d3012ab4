import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './causes';

testCause(causes.pyjwtLacksCryptography, {
  status: 'likely',
  says: /package cryptography/,
  invalid: { 'in Python': { paste: 'Algorithm not supported\nFile "app.py", line 3' } },
  valid: { 'in PHP': { paste: 'Algorithm not supported\nin JWT.php:120' } },
});

testCause(causes.pyjwtIgnoresVerifyFalse, {
  status: 'likely',
  says: /ignores verify=False/,
  invalid: { 'with no key': { paste: 'ValueError: Could not deserialize key data.\njwt.decode(token, verify=False)' } },
  valid: {
    'with a key': { paste: 'ValueError: Could not deserialize key data.\njwt.decode(token, key, verify=False)' },
  },
});

testCause(causes.pyjwtNumericSub, {
  ...WITH_SECRET,
  claims: { sub: 17 },
  status: 'likely',
  invalid: {
    'under FastAPI': {
      paste: '401 Unauthorized\n{"detail":"Could not validate credentials"}',
      leads: { path: 'sub', certainty: 'likely' },
    },
    'from Flask-JWT-Extended': { claims: { sub: 17, fresh: false }, paste: '401 Unauthorized' },
  },
  valid: {
    'with no sign of Python': { paste: '401 Unauthorized' },
    'a sub that is text': { claims: {}, paste: '401 Unauthorized\nserver: uvicorn' },
  },
});
