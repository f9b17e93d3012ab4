import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its only error, which gives no detail. */
export const appleSignInErrors: Verifier = {
  name: 'Sign in with Apple',
  types: ['apple-sign-in'],
  mark: /appleid\.apple\.com/,
  messages: [
    { says: ['invalid_client'], about: 'any', meaning: 'Apple could not authenticate the client.', isCatchAll: true },
  ],
};
