import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 4.1.0. */
export const jwksRsaErrors: Verifier = {
  name: 'jwks-rsa',
  messages: [
    { says: ["Unable to find a signing key that matches '<kid>'"], about: 'kid' },
    { says: ['No KID specified and JWKS endpoint returned more than 1 key'], about: 'kid' },
    {
      says: ['The JWKS endpoint did not contain any keys', 'The JWKS endpoint did not contain any signing keys'],
      about: 'key-set',
      meaning: 'The verifier found no signing key at its JWKS URL.',
    },
    {
      says: ['Too many requests to the JWKS endpoint'],
      about: 'setup',
      meaning: 'The client hit its own rate limit, often through tokens with unknown kids.',
      remedy: 'Create one client for the whole process, with cache: true.',
    },
  ],
};
