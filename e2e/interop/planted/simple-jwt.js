// Django REST framework with its own replies, which have the same words for most faults.
import { join } from 'node:path';
import { findPythonWithSimpleJwt } from '../../../.scripts/programs.js';
import { newSecret } from '../../../src/testing/mint.js';
import * as faults from './faults.js';
import { startProgram } from './start-program.js';

const { ISSUER, inClaim } = faults;
const secret = newSecret() + newSecret();
const APP = join(import.meta.dirname, 'simple-jwt.py');

export const simpleJwt = {
  name: 'Simple JWT',
  start: () => startProgram((port) => [findPythonWithSimpleJwt(), APP, port], { SECRET_KEY: secret, ISSUER }),
  signingKey: secret,
  developersKey: secret,
  header: { alg: 'HS256', typ: 'JWT' },
  claims: (id) => ({ token_type: 'access', user_id: id, aud: 'orders', iss: ISSUER }),
  request: faults.bearer,
  faults: {
    'another audience': inClaim('aud', 'storefront'),
    'another issuer': inClaim('iss', 'https://id.shop.test'),
    'another algorithm': faults.otherAlgorithm('HS384'),
    'another key': faults.otherKey(newSecret()),
    'another token type': inClaim('token_type', 'refresh'),
    'no user': inClaim('user_id'),
    'no jti': inClaim('jti'),
    'a claim of another type': inClaim('aud', { name: 'orders' }),
    expiry: faults.expired,
    'not yet valid': faults.notYetValid,
    'another scheme': faults.otherScheme,
    'another header': faults.otherHeader,
  },
};
