import type { FollowUp } from '@/core/diagnosis/follow-up';

export const assetKey = {
  id: 'webex-asset-key',
  text: 'What does the app asset’s page in Webex Connect have for JWT?',
  answers: {
    'this-secret': 'The signing secret, in base64',
    'other-secret': 'Another secret, or this one not in base64',
    rsa: 'An RSA key',
    off: 'JWT is off, or Webex support has not enabled it for the API that is called',
  },
} satisfies FollowUp;

export const sameIds = {
  id: 'webex-same-ids',
  text: 'Is the token signed for the same app asset and user as the app uses?',
  answers: { yes: 'Yes, the same', 'other-app': 'No, for another app asset', 'other-user': 'No, for another user ID' },
} satisfies FollowUp;
