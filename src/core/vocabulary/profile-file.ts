/** A profile of this name beside a hosted console loads by itself. */
export const HOSTED_PROFILE = 'claimcheck.profile.json';
