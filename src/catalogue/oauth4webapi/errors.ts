import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 3.8.9, which openid-client 6 and Auth.js use. */
export const oauth4webapiErrors: Verifier = {
  name: 'oauth4webapi',
  messages: [
    { says: ['unexpected JWT "aud" (audience) claim value'], about: 'audience' },
    { says: ['unexpected JWT "iss" (issuer) claim value'], about: 'issuer' },
    { says: ['unexpected JWT "exp" (expiration time) claim value'], about: 'expired' },
    { says: ['unexpected JWT "nbf" (not before) claim value'], about: 'early', claim: 'nbf' },
    {
      says: ['unexpected ID Token "nonce" claim value'],
      about: 'claim-value',
      claim: 'nonce',
      remedy:
        'Pass the nonce of the sign-in request as expectedNonce. In Auth.js, add "nonce" to the provider’s checks.',
    },
    { says: ['unexpected ID Token "azp" (authorized party) claim value'], about: 'claim-value', claim: 'azp' },
    { says: ['JWT "<claim>" (…) claim missing'], about: 'claim-missing' },
    {
      says: ['unexpected JWT "alg" header parameter'],
      about: 'algorithm',
      remedy: 'Set the client’s id_token_signed_response_alg to the issuer’s algorithm.',
    },
    { says: ['JWT verification key, no applicable keys found'], about: 'kid' },
    { says: ['failed to parse JWT Header body as base64url encoded JSON'], about: 'shape', mayBePrefix: true },
    {
      says: ['"issuer" property does not match the expected value'],
      about: 'setup',
      meaning: 'The discovery document names a different issuer from the one in the client’s settings.',
      remedy: 'If that is your own issuer, set the client’s issuer to it exactly, including any trailing slash.',
    },
  ],
};
