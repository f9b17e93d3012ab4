import type { Verifier } from '@/core/evidence/errors/verifier';

/** The messages of its 401 replies to an app’s JWT. */
export const githubErrors: Verifier = {
  name: 'GitHub',
  types: ['github-app'],
  mark: /api\.github\.com|docs\.github\.com|claim \('(?:exp|iat|iss)'\)|web token could not be decoded/,
  messages: [
    {
      says: ["('exp') is too far in the future"],
      about: 'lifetime',
      meaning: 'exp is more than 10 minutes ahead of GitHub’s clock, as when the signer’s clock is fast.',
      remedy: 'Set exp to now + 540. A full 600 s fails whenever the signer’s clock is slightly fast.',
    },
    { says: ["('exp') must be a numeric value representing the future time"], about: 'expired', faults: ['@exp'] },
    {
      says: ["('iat') must be an Integer representing"],
      about: 'early',
      claim: 'iat',
      faults: ['@iat'],
      remedy: 'Backdate iat by 60 s, and write it as a whole number.',
    },
    {
      says: ["('iss') must be an Integer"],
      about: 'claim-value',
      claim: 'iss',
      meaning: 'iss is neither an app ID nor a client ID that GitHub knows.',
      remedy:
        'Copy the client ID or the app ID from the app’s settings, with no spaces. If it is right, try the app ID as a number.',
    },
    { says: ['A JSON web token could not be decoded'], about: 'signature', isCatchAll: true },
  ],
};
