import { keyPair } from '../../testing/mint.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

const NO_KEY = "Unable to find a signing key that matches 'k1'";
const NO_KEYS = 'The JWKS endpoint did not contain any signing keys';
const signer = { ...keyPair('rsa').publicJwk, kid: 'k1' };
const other = { ...keyPair('p256').publicJwk, kid: 'k2', use: 'sig' };
const jwks = (...keys) => JSON.stringify({ keys });

testCause(causes.keyWithoutUseSkipped, {
  status: 'likely',
  says: /has no use member/,
  invalid: {
    'only the other key has use': { paste: NO_KEY, key: jwks(signer, other) },
    'no key has use, and none is found': { paste: NO_KEYS, key: jwks(signer) },
  },
  valid: {
    'no key has use, and only this one is not found': { paste: NO_KEY, key: jwks(signer) },
    'the key has use': { paste: NO_KEYS, key: jwks({ ...signer, use: 'sig' }) },
  },
});
