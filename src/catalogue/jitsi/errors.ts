import type { Verifier } from '@/core/evidence/errors/verifier';

/** Other software uses its shorter messages too, so they count only when the paste also mentions it. */
const OWN = /jitsi|prosody|xmpp|passwordRequired/i;

/** Its token modules for Prosody. */
export const jitsiErrors: Verifier = {
  name: 'Jitsi Meet',
  messages: [
    {
      says: ["Sorry, you're not allowed to join this call"],
      about: 'any',
      remedy: 'Paste Prosody’s log line, which says why.',
    },
    { says: ['token_verification…Token nil not allowed to join:'], about: 'no-token', isUnconfirmed: true },
    { says: ['Not acceptable by exp'], about: 'expired' },
    { says: ['Not acceptable by nbf'], about: 'early', claim: 'nbf' },
    {
      says: ['Invalid or incorrect alg'],
      about: 'algorithm',
      remedy: 'Sign with the algorithm in Prosody’s signature_algorithm, which Docker sets from JWT_SIGN_TYPE.',
    },
    {
      says: ["invalid 'iss' claim"],
      beside: OWN,
      about: 'issuer',
      remedy: 'Put app_id in iss. Add the token’s iss to asap_accepted_issuers only if it is your own app.',
    },
    {
      says: ["invalid 'aud' claim"],
      beside: OWN,
      about: 'audience',
      remedy: 'Sign with a value from asap_accepted_audiences. Add the token’s aud only if it names your own server.',
    },
    {
      says: ['Room and token mismatched', 'not allowed to join:'],
      beside: /Room and token mismatched|token_verification/i,
      about: 'claim-value',
      claim: 'room',
      meaning: 'room is not the room being joined, or sub is not its domain or tenant.',
      remedy: 'Put the room’s bare name in room, and the domain or tenant in sub. A "*" opens every room.',
      isUnconfirmed: true,
    },
  ],
};
