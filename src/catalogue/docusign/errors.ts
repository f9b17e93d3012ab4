import type { Verifier } from '@/core/evidence/errors/verifier';

/** The errors of its JWT grant. */
export const docusignErrors: Verifier = {
  name: 'DocuSign',
  types: ['docusign'],
  mark: /docusign|no_valid_keys_or_signatures/i,
  messages: [
    {
      says: ['consent_required'],
      about: 'setup',
      meaning: 'The user has not consented to these scopes. The token is not the cause.',
      remedy: 'Have the user or an admin grant consent for "signature impersonation" once.',
    },
    {
      says: ['user_not_found', 'invalid_subject'],
      about: 'claim-value',
      claim: 'sub',
      remedy: 'Use the GUID of an active user in this environment, not an email.',
    },
    {
      says: ['issuer_not_found'],
      about: 'claim-value',
      claim: 'iss',
      faults: ['@aud'],
      remedy: 'Check the integration key, and that aud names the environment that it exists in.',
    },
    {
      says: ['no_valid_keys_or_signatures'],
      about: 'signature',
      meaning: 'The key is wrong, exp is missing, aud is malformed, or nbf is ahead.',
      isCatchAll: true,
    },
    { says: ['expired_grant'], about: 'expired' },
  ],
};
