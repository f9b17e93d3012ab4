import type { Verifier } from '@/core/evidence/errors/verifier';

/** Only the messages that it does not share with PyJWT. */
export const pythonJoseErrors: Verifier = {
  name: 'python-jose',
  messages: [
    {
      says: ['No access_token provided to compare against at_hash claim'],
      about: 'setup',
      claim: 'at_hash',
      meaning: 'The ID token has an at_hash, and jwt.decode was given no access token to check it with.',
      remedy: 'Pass the one that came with it: jwt.decode(id_token, key, access_token=…).',
    },
    { says: ['Error decoding token headers', 'Error decoding token claims'], about: 'shape', mayBePrefix: true },
    { says: ['claim (<claim>) must be an integer'], about: 'claim-type' },
    { says: ['missing required key "<claim>" among claims'], about: 'claim-missing' },
    {
      says: ['at_hash claim does not match access_token'],
      about: 'claim-value',
      claim: 'at_hash',
      remedy: 'Pass the access token that came in the same reply as this ID token.',
    },
    {
      says: ['Unable to parse an RSA_JWK from key', 'Unable to parse an ECKey from key'],
      about: 'own-key',
      meaning: 'The key passed is not one that python-jose can use.',
      remedy: 'Pass a PEM as text, or a JWK as a dict.',
    },
    {
      says: ['Unable to find an algorithm for key'],
      // PyJWT has the same words, and no jwk.construct.
      beside: /^(?![^]*PyJWK)/,
      about: 'key-type',
      meaning: 'The key has no alg, or one that python-jose does not know.',
      remedy: 'Name the issuer’s algorithm: jwk.construct(key, "RS256").',
    },
  ],
};
