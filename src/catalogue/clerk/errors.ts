import type { Verifier } from '@/core/evidence/errors/verifier';

/** @clerk/backend 3.27.0. */
export const clerkErrors: Verifier = {
  name: 'Clerk',
  messages: [
    {
      says: ['JWT is expired. Expiry date'],
      about: 'expired',
      remedy: 'A session token lasts about a minute. Call getToken() for each request, and sync the server’s clock.',
    },
    {
      says: ['JWT cannot be used prior to not before date claim'],
      about: 'early',
      claim: 'nbf',
      remedy: 'Sync the server’s clock. Allow a few seconds at most with clockSkewInMs.',
    },
    {
      says: ['JWT issued at date claim (iat) is in the future'],
      about: 'early',
      claim: 'iat',
      remedy: 'Sync the server’s clock. Allow a few seconds at most with clockSkewInMs.',
    },
    {
      says: ['Invalid JWT Authorized party claim (azp)'],
      about: 'claim-value',
      claim: 'azp',
      remedy:
        'If azp is your own front end’s origin, add it to authorizedParties. If not, it is right to reject the token.',
    },
    { says: ['Invalid JWT form. A JWT consists of three parts'], about: 'shape' },
    {
      says: ["Unable to find a signing key in JWKS that matches the kid='<kid>'"],
      about: 'kid',
      remedy: 'Take the publishable key and the secret key from the same Clerk instance, and clear the site’s cookies.',
    },
  ],
};
