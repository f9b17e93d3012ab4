import { NOW } from '../../testing/mint.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './causes';

testCause(causes.expiresInWithoutUnit, {
  ...WITH_SECRET,
  says: /counts as milliseconds/,
  errors: ['expired@exp'],
  invalid: {
    'the token lasted three seconds': { claims: { exp: NOW - 27 }, paste: 'jwt expired\n{ expiresIn: "3600" }' },
  },
  valid: {
    'the token lasted an hour': {
      claims: { iat: NOW - 3627, exp: NOW - 27 },
      paste: 'jwt expired\n{ "expiresIn": "3600" }',
    },
  },
});

testCause(causes.signGivenAlgorithms, {
  ...WITH_SECRET,
  says: /Current versions of jsonwebtoken throw/,
  errors: ['alg-not-allowed@alg'],
  invalid: { 'in sign': { paste: "invalid algorithm\njwt.sign(user, pem, { algorithms: 'RS256' });" } },
  valid: {
    'in verify': {
      paste: "invalid algorithm\njwt.sign(user, pem);\njwt.verify(token, pem, { algorithms: ['RS256'] });",
    },
  },
});
