import type { Verifier } from '@/core/evidence/errors/verifier';

/** The ID-token checks of Google’s libraries for Node.js and Python. */
export const googleAuthErrors: Verifier = {
  name: 'google-auth',
  messages: [
    { says: ['Wrong recipient, payload audience != requiredAudience'], about: 'audience' },
    {
      says: [
        'Token has wrong audience <got>, expected one of <expected>',
        'Token has wrong audience <got>, expected <expected>',
      ],
      about: 'audience',
    },
    { says: ['Invalid issuer, expected one of [<expected>], but got <got>'], about: 'issuer' },
    { says: ['Token used too late, <now>', 'Token expired, …< <now>'], about: 'expired' },
    { says: ['Token used too early, <now>'], about: 'early', claim: 'iat' },
    { says: ['Expiration time too far in future'], about: 'lifetime' },
    { says: ['No pem found for envelope', 'Certificate for key id <kid> not found'], about: 'kid' },
    { says: ['Invalid token signature', 'Could not verify token signature'], about: 'signature' },
    { says: ['Failed to retrieve verification certificates'], about: 'key-set' },
    { says: ["Can't parse token envelope"], about: 'shape', mayBePrefix: true },
    { says: ['Token does not contain required claim <claim>'], about: 'claim-missing' },
    { says: ["Wrong issuer. 'iss' should be one of the following: <expected>"], about: 'issuer' },
    { says: ['No issue time in token'], about: 'claim-missing', claim: 'iat' },
    { says: ['No expiration time in token'], about: 'claim-missing', claim: 'exp' },
    {
      says: ['Wrong number of segments in token'],
      about: 'shape',
      remedy: 'Send the ID token. An access token (ya29.…) or an authorization code is not a JWT.',
    },
  ],
};
