import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its single sign-on sends these URL-encoded. */
export const zendeskErrors: Verifier = {
  name: 'Zendesk',
  messages: [
    {
      says: ['The supplied iat value is more than 3 minutes off'],
      about: 'lifetime',
      meaning: 'iat is more than 3 minutes from Zendesk’s clock.',
      faults: ['@iat'],
      remedy: 'Sign at the moment of the redirect, in seconds, and sync the signer’s clock.',
    },
    { says: ['JWT signature invalid'], about: 'signature' },
  ],
};
