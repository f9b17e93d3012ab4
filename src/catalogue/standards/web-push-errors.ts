import type { Verifier } from '@/core/evidence/errors/verifier';

/** What push services answer to a VAPID token (RFC 8292), as their users report it. */
export const webPushErrors: Verifier = {
  name: 'The push service',
  messages: [
    {
      says: ['BadJwtToken'],
      about: 'any',
      meaning: 'Apple says this for a wrong key, sub, aud or exp.',
      remedy:
        'Set sub to a mailto: or https: address that is not on localhost, and aud to the endpoint’s origin. Sign with the key that the browser subscribed with, and keep exp within a day.',
    },
    {
      says: ['aud claim in the token MUST include the origin of the push resource'],
      about: 'audience',
      remedy: 'Set aud separately for each subscription, to its endpoint’s scheme and host.',
    },
  ],
};
