import type { Verifier } from '@/core/evidence/errors/verifier';

/** The descriptions of its invalid_grant replies. */
export const salesforceErrors: Verifier = {
  name: 'Salesforce',
  types: ['salesforce'],
  mark: /salesforce\.com|approved this consumer/,
  messages: [
    {
      says: ["user hasn't approved this consumer"],
      about: 'setup',
      meaning: 'The user has not approved the app, in the org that this login host and aud lead to.',
      remedy:
        'Pre-authorise the user’s profile in the app’s policies, or have the user approve it once with the refresh_token scope. If that is done, check that the host and aud are right for a sandbox or for production.',
    },
    {
      says: ['audience is invalid'],
      about: 'audience',
      remedy:
        'Use https://login.salesforce.com, https://test.salesforce.com for a sandbox, or the Experience Cloud site’s address.',
    },
    { says: ['expired authorization code'], about: 'expired' },
    { says: ['invalid assertion'], about: 'any', isCatchAll: true },
    { says: ['invalid_client'], about: 'any', isCatchAll: true, isUnconfirmed: true },
    {
      says: ['invalid_client_id'],
      about: 'claim-value',
      claim: 'iss',
      meaning: 'iss is not a consumer key that this org knows.',
      isUnconfirmed: true,
    },
  ],
};
