import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its token endpoint, from its users’ reports. */
export const boxErrors: Verifier = {
  name: 'Box',
  messages: [
    {
      says: ["Please check the 'exp' claim. The 'exp' value exceeds the maximum value"],
      about: 'lifetime',
      meaning: 'exp is more than 60 seconds ahead of Box’s clock, as when the signer’s clock is fast.',
      remedy: 'Sync the signer’s clock, and set exp 45 seconds ahead.',
    },
    {
      says: ["Please check the 'exp' claim"],
      about: 'lifetime',
      faults: ['expired', '@exp'],
      meaning: 'exp has passed by Box’s clock, or is more than 60 seconds ahead of it.',
      remedy: 'Sync the signer’s clock, which is the usual cause, and set exp 45 seconds ahead.',
    },
    { says: ["MUST be before the expiration date…listed in the 'exp' claim"], about: 'expired' },
    {
      says: ["Please check the 'sub' claim"],
      about: 'claim-value',
      claim: 'sub',
      remedy:
        'Put the enterprise ID or the user ID in sub, as text, and "enterprise" or "user" in box_sub_type. A free account’s enterprise ID of 0 does not work.',
    },
    {
      says: ["Please check the 'jti' claim"],
      about: 'claim-value',
      claim: 'jti',
      remedy: 'Give each assertion a new random jti of 16 to 128 characters.',
    },
    {
      says: [
        'This app is not authorized by the enterprise',
        'Cannot obtain token based on the enterprise configuration',
      ],
      about: 'setup',
      meaning: 'No admin has authorized the app.',
      remedy: 'Have one authorize its client ID in the Admin Console, and again after each change of scopes.',
    },
  ],
};
