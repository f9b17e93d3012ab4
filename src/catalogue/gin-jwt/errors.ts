import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 2.6.4. It passes golang-jwt’s messages on too. */
export const ginJwtErrors: Verifier = {
  name: 'gin-jwt',
  messages: [
    {
      says: ['auth header is empty', 'cookie token is empty', 'query token is empty'],
      beside: /"code":\s?401\b|gin-jwt/,
      about: 'no-token',
      meaning: 'No token was found in any place that TokenLookup names. The message names only the last of them.',
    },
  ],
};
