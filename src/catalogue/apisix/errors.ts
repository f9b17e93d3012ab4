import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its jwt-auth plugin, as its users report it. */
export const apisixErrors: Verifier = {
  name: 'APISIX',
  messages: [
    {
      says: ['missing user key in JWT token'],
      about: 'claim-missing',
      claim: 'key',
      remedy: 'Add the claim key, with the key of the consumer’s jwt-auth credential.',
    },
  ],
};
