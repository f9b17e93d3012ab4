import type { Verifier } from '@/core/evidence/errors/verifier';

/** The errors of Haskell’s jose, which Hasura and older versions of PostgREST print as they are. */
export const haskellJoseErrors: Verifier = {
  name: 'Hasura or PostgREST',
  messages: [
    {
      says: ['JWSError JWSInvalidSignature'],
      about: 'signature',
      remedy: 'Enter the key from HASURA_GRAPHQL_JWT_SECRET, or PostgREST’s jwt-secret.',
    },
    {
      says: ['JWTIssuedAtFuture'],
      about: 'early',
      claim: 'iat',
      remedy: 'Sync both clocks: a container’s often lags after its host has slept. In Hasura, set allowed_skew.',
    },
    { says: ['JWTNotInAudience'], about: 'audience' },
    { says: ['JWTNotInIssuer'], about: 'issuer' },
    { says: ['CompactDecodeError'], about: 'shape' },
  ],
};
