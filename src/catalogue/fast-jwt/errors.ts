import type { Verifier } from '@/core/evidence/errors/verifier';

/**
 * Version 6.3.7, with @fastify/jwt 10.2.9. The times in its messages have the clock tolerance added, so they are not
 * read.
 */
export const fastJwtErrors: Verifier = {
  name: 'fast-jwt',
  messages: [
    {
      says: ['No Authorization was found in request.headers', 'FST_JWT_NO_AUTHORIZATION_IN_HEADER'],
      about: 'no-token',
    },
    {
      says: ['No Authorization was found in request.cookies', 'FST_JWT_NO_AUTHORIZATION_IN_COOKIE'],
      about: 'no-token',
      remedy:
        'Check cookie.cookieName, and send the request with credentials: "include". With cookie.signed, a cookie whose own signature fails counts as none.',
    },
    { says: ['FST_JWT_AUTHORIZATION_TOKEN_EXPIRED', 'FAST_JWT_EXPIRED'], about: 'expired' },
    {
      says: ['FAST_JWT_INACTIVE'],
      about: 'early',
      claim: 'nbf',
      remedy: 'Sync both clocks, and set clockTolerance, which is in milliseconds.',
    },
    {
      says: ['The token algorithm is invalid'],
      about: 'algorithm',
      remedy: 'Add the token’s alg to the option algorithms, if it is the issuer’s, and pass a key of that kind.',
    },
    {
      says: ['The <claim> claim value is not allowed', 'None of <claim> claim values are allowed'],
      about: 'claim-value',
    },
    { says: ['The <claim> claim is required'], beside: /FA?ST_JWT|fast-jwt/, about: 'claim-missing' },
    { says: ['is not a valid base64url serialized JSON'], about: 'shape', mayBePrefix: true },
    { says: ['The token is malformed'], beside: /FA?ST_JWT|fast-jwt/, about: 'shape' },
    {
      says: ['FST_JWT_AUTHORIZATION_TOKEN_UNTRUSTED'],
      about: 'revoked',
      meaning: 'The app’s own trusted function rejected the token.',
      remedy: 'Check what the option trusted returns for it.',
    },
    { says: ['The key option must be a string', 'Unsupported PEM public key'], about: 'own-key' },
  ],
};
