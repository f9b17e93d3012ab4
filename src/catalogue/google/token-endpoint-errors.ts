import type { Verifier } from '@/core/evidence/errors/verifier';
import { anyOf } from '@/core/evidence/patterns';

/** From its guide to service accounts. */
export const googleErrors: Verifier = {
  name: 'Google’s token endpoint',
  types: ['google-service-account'],
  mark: anyOf([
    /oauth2\.googleapis\.com|google\.auth\b/,
    /Invalid JWT(?::| Signature)/,
    /unauthorized to retrieve access tokens/,
  ]),
  messages: [
    {
      says: ['Token must be a short-lived token'],
      about: 'lifetime',
      meaning: 'iat and exp do not match Google’s clock, or are over an hour apart.',
      faults: ['expired', '@iat', '@exp'],
      remedy: 'Sync the signer’s clock, which is the usual cause, and keep exp within an hour of iat.',
    },
    { says: ['Invalid JWT Signature'], about: 'signature' },
    {
      says: ['Not a valid email', 'Invalid email or User ID'],
      about: 'claim-value',
      claim: 'sub',
      meaning: 'sub is not a user that Google knows.',
      remedy: 'Put the email of a user in the domain in sub, or leave sub out.',
    },
    { says: ['Failed audience check…The right audience is <expected>', 'Failed audience check'], about: 'audience' },
    {
      says: ['Invalid OAuth scope or ID token audience'],
      about: 'claim-value',
      claim: 'scope',
      remedy: 'List known scopes, separated by spaces and not commas.',
    },
    {
      says: ['Unauthorized client or scope in request'],
      about: 'setup',
      meaning: 'Domain-wide delegation has not been granted.',
      remedy: 'Grant it in the Admin console, and allow up to 24 hours.',
    },
    {
      says: ['Client is unauthorized to retrieve access tokens'],
      about: 'setup',
      meaning: 'Delegation was granted to the account’s email, or not for these scopes.',
      remedy: 'Grant it to the numeric client ID in the Admin console.',
    },
    {
      says: ['admin_policy_enforced'],
      about: 'setup',
      meaning: 'An admin’s policy forbids one of the scopes.',
      remedy: 'Ask the admin to allow it.',
    },
    {
      says: ['disabled_client', 'deleted_client'],
      about: 'setup',
      meaning: 'The key is disabled, or the client deleted.',
      remedy: 'Enable or restore it in the Cloud console.',
    },
    {
      says: ['org_internal'],
      about: 'setup',
      meaning: 'The account is outside the organisation.',
      remedy: 'Use a service account of the organisation.',
    },
  ],
};
