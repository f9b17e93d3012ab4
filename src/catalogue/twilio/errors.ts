import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its access-token errors, mostly by number. */
export const twilioErrors: Verifier = {
  name: 'Twilio',
  types: ['twilio'],
  mark: /twilio/i,
  messages: [
    {
      says: ['AccessTokenInvalid', 'unable to validate your Access Token', 'Invalid Access Token'],
      codes: [20101, 20151, 51007],
      about: 'any',
      isCatchAll: true,
    },
    {
      says: [],
      codes: [20102],
      about: 'claim-value',
      claim: 'cty',
      remedy:
        'Make the token with the helper library’s AccessToken, which sets cty to "twilio-fpa;v=1". A capability token lacks it.',
      faults: ['@alg', '@typ'],
    },
    {
      says: ['Invalid Access Token issuer or subject', 'Invalid Access Token issuer/subject'],
      codes: [20103],
      about: 'claim-value',
      claim: 'iss',
      faults: ['@sub'],
      remedy: 'Use an API key’s SID that still exists as iss, and its live, active Account SID as sub.',
    },
    { says: [], codes: [20104, 20156], about: 'expired', faults: ['@exp'] },
    { says: [], codes: [20105], about: 'early' },
    { says: [], codes: [20106], about: 'claim-value', claim: 'grants' },
    { says: [], codes: [20107, 20159], about: 'signature' },
    { says: [], codes: [20157], about: 'lifetime' },
    {
      says: [],
      codes: [20160],
      about: 'shape',
      meaning: 'It is not a proper JWT, or a Restricted key signed it.',
      remedy: 'Sign with a Main or Standard API key.',
    },
  ],
};
