import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 4.13. */
export const honoErrors: Verifier = {
  name: 'Hono',
  messages: [
    { says: ['JwtTokenExpired: token'], about: 'expired' },
    { says: [") is being used before it's valid"], about: 'early', claim: 'nbf' },
    { says: ['Invalid "iat" claim, must be a valid number lower than "<now>"'], about: 'early', claim: 'iat' },
    { says: [') signature mismatched'], about: 'signature' },
    {
      says: ['JwtTokenInvalid: invalid JWT token'],
      about: 'shape',
      faults: ['kid-unknown'],
      meaning: 'The token is not well formed, or the verifier’s JWKS has no key with its kid.',
      remedy:
        'If the verifier uses a JWKS, enter that JWKS. If not, log the exact value that the verifier is given, and paste that.',
      mayBePrefix: true,
    },
    { says: ['JWT algorithm mismatch: expected'], about: 'algorithm' },
    {
      says: ['JWT verification requires "alg" option'],
      about: 'setup',
      meaning: 'The verifier was not told which algorithm to expect.',
      remedy: 'Pass the issuer’s algorithm: verify(token, key, "HS256"), or jwt({ secret, alg: "HS256" }).',
    },
    { says: ['expected issuer "<expected>", got'], about: 'issuer' },
    { says: ['expected audience "<expected>", got'], about: 'audience' },
    { says: ['required "aud" in jwt payload'], about: 'claim-missing', claim: 'aud' },
  ],
};
