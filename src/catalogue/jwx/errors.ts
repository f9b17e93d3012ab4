import type { Verifier } from '@/core/evidence/errors/verifier';

/** lestrrat-go/jwx, from its source. */
export const jwxErrors: Verifier = {
  name: 'jwx',
  messages: [
    { says: ['"exp" not satisfied: token is expired', '"exp" not satisfied'], about: 'expired' },
    {
      says: ['"nbf" not satisfied'],
      about: 'early',
      claim: 'nbf',
      remedy: 'Sync both clocks, and pass jwt.WithAcceptableSkew.',
    },
    {
      says: ['"iat" not satisfied'],
      about: 'early',
      claim: 'iat',
      remedy: 'Sync both clocks, and pass jwt.WithAcceptableSkew.',
    },
    { says: ['"aud" not satisfied'], about: 'audience' },
    { says: ['"iss" not satisfied'], about: 'issuer' },
    {
      says: ['could not verify message using any of the signatures or keys'],
      about: 'signature',
      remedy: 'Enter the verifier’s key or JWKS. jwx passes over a key with no alg, so give each key its alg.',
    },
    { says: ['failed to find key with key ID "<kid>"'], about: 'kid' },
  ],
};
