import type { FollowUp } from '@/core/diagnosis/follow-up';

export const keySource = {
  id: 'cobrowse-io-key-source',
  text: 'Where is the private key from?',
  answers: {
    'this-account': 'The Generate button, in the account whose license key is in iss',
    'other-account': 'The Generate button, in another account',
    'own-key': 'We made it ourselves',
  },
} satisfies FollowUp;

export const whatFails = {
  id: 'cobrowse-io-what-fails',
  text: 'Is the agent signed in when it fails?',
  answers: { no: 'No, signing in fails', yes: 'Yes, but a device or session is missing or denied' },
} satisfies FollowUp;
