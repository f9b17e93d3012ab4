import type { Verifier } from '@/core/evidence/errors/verifier';

/** Versions 4 and 5. Version 5 chains its fragments with colons. */
export const golangJwtErrors: Verifier = {
  name: 'golang-jwt',
  messages: [
    { says: ['token is expired by <ago>', 'token is expired'], about: 'expired' },
    { says: ['token is not valid yet'], about: 'early', claim: 'nbf' },
    { says: ['token used before issued'], about: 'early', claim: 'iat' },
    { says: ['token has invalid audience'], about: 'audience' },
    { says: ['token has invalid issuer'], about: 'issuer' },
    { says: ['token has invalid subject'], about: 'claim-value', claim: 'sub' },
    { says: ['token is missing required claim: <claim> claim is required'], about: 'claim-missing' },
    { says: ['invalid type for claim: <claim> is invalid'], about: 'claim-type' },
    {
      says: [
        'token signature is invalid',
        'signature is invalid',
        'crypto/ecdsa: verification error',
        'crypto/rsa: verification error',
      ],
      about: 'signature',
    },
    {
      says: ['token signature is invalid: key is of invalid type', 'key is of invalid type'],
      about: 'key-type',
      meaning: 'The key function returns the wrong Go type.',
      remedy: 'Return []byte(secret) for HMAC, and jwt.ParseRSAPublicKeyFromPEM(pem) for RSA.',
    },
    {
      says: [
        'token signature is invalid: signing method…is invalid',
        'signing method…is invalid',
        'signing method (alg) is unavailable',
        'unexpected signing method',
      ],
      about: 'algorithm',
    },
    { says: ['invalid number of segments'], about: 'shape' },
    {
      says: ['could not base64 decode header', "tokenstring should not contain 'bearer '"],
      about: 'shape',
      mayBePrefix: true,
    },
    {
      says: ['error while executing keyfunc'],
      about: 'kid',
      meaning: 'The verifier’s key function found no key for this token.',
      isWrapper: true,
    },
  ],
};
