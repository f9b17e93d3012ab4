import type { Verifier } from '@/core/evidence/errors/verifier';

/** The reasons that Apple’s push service gives. */
export const appleApnsErrors: Verifier = {
  name: 'APNs',
  types: ['apple-apns'],
  mark: /ProviderToken|Key(?:Id)?InToken/,
  messages: [
    { says: ['ExpiredProviderToken'], about: 'expired', meaning: 'iat is more than an hour old.', faults: ['@iat'] },
    {
      says: ['InvalidProviderToken'],
      about: 'signature',
      meaning: 'The kid, the team and the key do not belong together.',
      isCatchAll: true,
    },
    { says: ['MissingProviderToken'], about: 'no-token' },
    {
      says: ['BadEnvironmentKeyIdInToken', 'BadEnvironmentKeyInToken'],
      about: 'setup',
      meaning: 'The key is for the other environment.',
      remedy: 'Use a sandbox key with the sandbox host, and a production key with the production host.',
    },
    {
      says: ['UnrelatedKeyIdInToken'],
      about: 'setup',
      meaning: 'This connection was first used with an unrelated key.',
      remedy: 'Open a separate connection for each key.',
    },
    {
      says: ['TooManyProviderTokenUpdates'],
      about: 'setup',
      meaning: 'A new token was sent too often on one connection.',
      remedy: 'Keep each token for 20 to 60 minutes.',
    },
  ],
};
