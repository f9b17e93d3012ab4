import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its own messages. It passes jsonwebtoken’s on too. */
export const expressJwtErrors: Verifier = {
  name: 'express-jwt',
  messages: [
    { says: ['No authorization token was found'], about: 'no-token' },
    {
      says: ['Format is Authorization: Bearer [token]'],
      about: 'no-token',
      meaning: 'The Authorization header is not “Bearer”, one space and the token.',
    },
    {
      says: ['The token has been revoked'],
      beside: /revoked_token|UnauthorizedError/,
      about: 'revoked',
      meaning: 'The app’s own isRevoked function rejected the token.',
      remedy:
        'Get a new token. If every token is rejected, check what that function returns. Since version 7 it takes (req, token) and no callback.',
    },
    {
      says: ['express-jwt: `secret` is a required option'],
      about: 'no-key',
      meaning: 'The verifier’s own key is empty.',
      remedy: 'Check the variable’s name, and that it is loaded before this line runs: expressjwt({ secret }).',
    },
    {
      says: ['express-jwt: `algorithms` is a required option', 'Error: algorithms should be set'],
      about: 'setup',
      meaning: 'The verifier was given no list of algorithms.',
      remedy: 'Add algorithms: […] with the issuer’s algorithm.',
    },
  ],
};
