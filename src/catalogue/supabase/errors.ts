import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its source and its users’ reports. It passes golang-jwt’s messages on too. */
export const supabaseErrors: Verifier = {
  name: 'Supabase Auth',
  messages: [
    {
      says: ['invalid claim: missing sub claim'],
      about: 'claim-missing',
      claim: 'sub',
      remedy: 'The anon and service keys name no user. Pass the session’s access token: supabase.auth.getUser(token).',
    },
    {
      says: ['User from sub claim in JWT does not exist'],
      about: 'claim-value',
      claim: 'sub',
      remedy: 'The user was deleted, or the database reset. Sign out, and sign in again.',
    },
    {
      says: ['Session from session_id claim in JWT does not exist'],
      about: 'revoked',
      meaning: 'The token’s session has ended, as by a sign-out.',
      remedy: 'Sign in again.',
    },
    {
      says: ['Unacceptable audience in id_token'],
      about: 'audience',
      remedy:
        'Sign in with one of the provider’s Client IDs in Supabase’s dashboard. Add the token’s aud there only if it is your own app’s client ID.',
    },
    {
      says: ['Passed nonce and nonce in id_token should either both exist or not'],
      about: 'parameter',
      claim: 'nonce',
      meaning: 'Only one of the ID token and the request has a nonce.',
      remedy: 'Give the provider the nonce’s SHA-256 in hex, and signInWithIdToken the nonce itself.',
    },
  ],
};
