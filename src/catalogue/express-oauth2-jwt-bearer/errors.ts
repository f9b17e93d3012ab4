import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 1.10.0. It passes jose’s messages on too. */
export const expressOauth2JwtBearerErrors: Verifier = {
  name: 'express-oauth2-jwt-bearer',
  settings: { prefix: /auth0/ },
  messages: [
    {
      says: ["Unexpected 'aud' value"],
      about: 'audience',
      remedy: 'Have the client ask for the API’s identifier as its audience, and give auth() the same.',
    },
    {
      says: ["Unexpected 'iss' value"],
      about: 'issuer',
      remedy:
        'Set issuerBaseURL to your own tenant’s domain, and have the client sign in there. A custom domain is another issuer.',
    },
    { says: ["Unexpected 'exp' value"], about: 'expired', faults: ['@exp'] },
    {
      says: ["Unexpected 'alg' value"],
      about: 'algorithm',
      remedy: 'Set tokenSigningAlg to the issuer’s algorithm. HS256 needs the option secret too.',
    },
    {
      says: ['Failed to fetch authorization server metadata'],
      beside: /InvalidTokenError|invalid_token|express-oauth2/,
      about: 'key-set',
      meaning: 'The verifier could not fetch the issuer’s discovery document.',
      remedy: 'Set issuerBaseURL to your own issuer’s address, and check that the server can reach it.',
    },
    {
      says: ["An 'audience' is required to validate the 'aud' claim"],
      about: 'setup',
      meaning: 'The verifier has no expected audience.',
      remedy: 'Pass audience to auth(), or set AUDIENCE.',
    },
  ],
};
