import type { Verifier } from '@/core/evidence/errors/verifier';

/** Versions 2.5 to 3. */
export const rubyJwtErrors: Verifier = {
  name: 'ruby-jwt',
  messages: [
    { says: ['Signature has expired'], about: 'expired' },
    { says: ['Signature nbf has not been reached'], about: 'early', claim: 'nbf' },
    {
      says: ['Invalid iat'],
      about: 'early',
      claim: 'iat',
      faults: ['@iat'],
      remedy: 'Sync both clocks, and backdate iat by 30 s. The option leeway does not cover iat.',
    },
    { says: ['Invalid audience. Expected <expected>, received <got>'], about: 'audience' },
    { says: ['Invalid issuer. Expected <expected>, received <got>'], about: 'issuer' },
    { says: ['Invalid subject. Expected <expected>, received <got>'], about: 'claim-value', claim: 'sub' },
    { says: ['Signature verification failed', 'Signature verification raised'], about: 'signature' },
    {
      says: ['Expected a different algorithm'],
      about: 'algorithm',
      remedy: 'Pass the issuer’s algorithm: JWT.decode(token, key, true, algorithm: …).',
    },
    { says: ['Could not find public key for kid <kid>', 'No key id (kid)'], about: 'kid' },
    {
      says: ['No verification key available', 'HMAC key cannot be empty'],
      about: 'no-key',
      meaning: 'The verifier’s own key is empty.',
      remedy: 'Check the variable’s name, and that it is loaded before this line runs: JWT.decode(token, key).',
    },
    { says: ['Nil JSON web token'], about: 'no-token' },
    { says: ['Not enough or too many segments'], about: 'shape' },
    { says: ['Invalid segment encoding', 'Invalid base64 encoding'], about: 'shape', mayBePrefix: true },
    { says: ['Missing required claim <claim>'], about: 'claim-missing' },
    {
      says: ['An algorithm must be specified'],
      about: 'setup',
      meaning: 'JWT.decode was given no algorithm.',
      remedy: 'Pass the issuer’s algorithm: JWT.decode(token, key, true, algorithm: …).',
    },
  ],
};
