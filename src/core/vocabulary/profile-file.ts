import { defineMessages } from './define-messages';

/** A profile of this name beside a hosted console loads by itself. */
export const HOSTED_PROFILE = 'claimcheck.profile.json';

export const hostedProfileMessages = defineMessages('hosted-profile', {
  unreachable: {
    code: 'profile-unreachable',
    message: 'It did not load, so tokens are checked without it.',
    remedy: 'If your team has a profile here, reload the page or open the profile’s file.',
  },
});
