import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its source and tests. */
export const hasuraErrors: Verifier = {
  name: 'Hasura',
  messages: [
    { says: ['Could not verify JWT: JWTExpired'], about: 'expired' },
    { says: ['Could not verify JWT: JWTNotYetValid'], about: 'early', claim: 'nbf' },
    {
      says: ["claims key: '<claim>' not found"],
      about: 'claim-missing',
      remedy:
        'Have the issuer add the claim, with x-hasura-allowed-roles and x-hasura-default-role inside, and get a new token. Or set claims_map in HASURA_GRAPHQL_JWT_SECRET.',
    },
    {
      says: ['JWT claim does not contain <claim>'],
      about: 'claim-missing',
      remedy: 'Add the missing value inside the claim https://hasura.io/jwt/claims.',
    },
    {
      says: ['Your requested role is not in allowed roles'],
      about: 'parameter',
      claim: 'x-hasura-role',
      meaning: 'The role asked for is not among the token’s x-hasura-allowed-roles.',
      remedy:
        'Ask for one of those roles in the header x-hasura-role. Have the issuer add another role only if the user should have it. With no such header, x-hasura-default-role must be on that list.',
    },
    {
      says: [
        'Missing Authorization header in JWT authentication mode',
        "Missing 'Authorization' or 'Cookie' header in JWT authentication mode",
      ],
      about: 'no-token',
    },
  ],
};
