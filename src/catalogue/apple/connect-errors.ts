import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its only error, which gives no detail. */
export const appleConnectErrors: Verifier = {
  name: 'App Store Connect',
  types: ['apple-connect'],
  mark: /appstoreconnect|configured and signed bearer token/i,
  messages: [
    {
      says: ['Provide a properly configured and signed bearer token'],
      about: 'any',
      isCatchAll: true,
    },
    { says: ['NOT_AUTHORIZED'], about: 'any', isCatchAll: true, isUnconfirmed: true },
  ],
};
