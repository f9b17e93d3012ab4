import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its users’ reports. It passes golang-jwt’s messages on too. */
export const mercureErrors: Verifier = {
  name: 'Mercure',
  messages: [
    {
      says: ['Topic selectors not matched'],
      about: 'any',
      meaning: 'No token came, or it did not verify, or its mercure claim does not cover the topic.',
      remedy: 'Enter the hub’s publisher or subscriber key. To publish, list the topic in mercure.publish.',
    },
  ],
};
