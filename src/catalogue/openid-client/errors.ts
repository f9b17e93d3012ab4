import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 5.7.1. Version 6 uses oauth4webapi’s messages. */
export const openidClientErrors: Verifier = {
  name: 'openid-client',
  messages: [
    { says: ['unexpected iss value, expected <expected>, got: <got>'], about: 'issuer' },
    {
      says: [
        'aud mismatch, expected <expected>, got: <got>',
        'aud is missing the client_id, expected <expected> to be included in',
      ],
      about: 'audience',
    },
    {
      says: ['azp mismatch, got: <got>'],
      about: 'claim-value',
      claim: 'azp',
      remedy:
        'Use a token that your own client asked for. List the token’s azp in additionalAuthorizedParties only if you trust that app.',
    },
    {
      says: ['nonce mismatch, expected <expected>, got: <got>'],
      about: 'claim-value',
      claim: 'nonce',
      remedy: 'Keep the nonce of the sign-in request in the session, and pass it among the checks of client.callback.',
    },
    {
      says: ['unexpected JWT alg received'],
      about: 'algorithm',
      remedy: 'Set the client’s id_token_signed_response_alg to the issuer’s algorithm.',
    },
    { says: ['JWT expired, now <now>, exp <exp>'], about: 'expired' },
    { says: ['JWT not active yet, now <now>, nbf <nbf>'], about: 'early', claim: 'nbf' },
    { says: ['missing required JWT property <claim>'], about: 'claim-missing' },
    { says: ['JWT <claim> claim must be a JSON numeric value'], about: 'claim-type' },
    { says: ['failed to validate JWT signature'], about: 'signature' },
    { says: ["no valid key found in issuer's jwks_uri"], about: 'kid' },
  ],
};
