import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its one refusal, which gives no detail. */
export const appleSignInErrors: Verifier = {
  name: 'Sign in with Apple',
  types: ['apple-sign-in'],
  mark: /appleid\.apple\.com/,
  keyChecks: [
    'sub and client_id are the bundle ID for a code from the app, and the Services ID for one from the web',
    'kid is this key’s ID, and iss the ID of the team that owns it',
  ],
  messages: [
    { says: ['invalid_client'], about: 'any', meaning: 'Apple could not authenticate the client.', isCatchAll: true },
  ],
};
