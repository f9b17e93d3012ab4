import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './algorithm-causes';

testCause(causes.keyPairExpected, {
  ...WITH_SECRET,
  status: 'likely',
  says: /expects RS256 or a JWKS/,
  invalid: {
    'RS256 listed, and no key found': { paste: "secret or public key must be provided\nalgorithms: ['RS256']" },
  },
  valid: {
    'a mere import, and no key found': { paste: "secret or public key must be provided\nimport jwks from 'jwks-rsa';" },
  },
});

testCause(causes.secretForKeyPair, {
  status: 'likely',
  says: /verifies it with a secret/,
  invalid: { 'the client secret': { paste: 'invalid algorithm\njwt.verify(token, process.env.CLIENT_SECRET)' } },
  valid: {
    'the signer’s complaint': {
      paste: 'secretOrPrivateKey must be an asymmetric key when using RS256\njwt.verify(token, JWT_SECRET)',
      leads: { message: /^The key passed is a secret/ },
    },
  },
});

testCause(causes.algorithmNotListed, {
  ...WITH_SECRET,
  status: 'likely',
  says: /is not among them/,
  invalid: { 'only HS512': { paste: '401 Unauthorized\nalgorithms=["HS512"]' } },
  valid: {
    'HS256 too': { paste: '401 Unauthorized\nalgorithms=["HS512", "HS256"]' },
    'only RS256, which is named once': {
      paste: '401 Unauthorized\nalgorithms=["RS256"]',
      errors: ['alg-not-allowed@alg'],
    },
  },
});
