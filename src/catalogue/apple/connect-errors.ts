import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its one refusal, which gives no detail. */
export const appleConnectErrors: Verifier = {
  name: 'App Store Connect',
  types: ['apple-connect'],
  mark: /appstoreconnect|configured and signed bearer token/i,
  keyChecks: [
    'exp is less than the full 20 minutes ahead, which fail on a slightly fast clock',
    'kid is this key’s ID, and iss the Issuer ID, not the Team ID',
    'The key has not been revoked',
  ],
  messages: [
    {
      says: ['Provide a properly configured and signed bearer token'],
      about: 'any',
      isCatchAll: true,
    },
    { says: ['NOT_AUTHORIZED'], about: 'any', isCatchAll: true, isUnconfirmed: true },
  ],
};
