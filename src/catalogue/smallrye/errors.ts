import type { Verifier } from '@/core/evidence/errors/verifier';

/** SmallRye JWT and quarkus-oidc. They pass jose4j’s messages on too. */
export const smallryeErrors: Verifier = {
  name: 'Quarkus',
  settings: { anyValue: 'any' },
  messages: [
    {
      says: ['SRJWT07000'],
      about: 'any',
      remedy: 'Paste the “Caused by” lines too, or log io.smallrye.jwt at DEBUG.',
      isCatchAll: true,
    },
    { says: ['No claim exists in sub, upn or preferred_username'], about: 'claim-missing', claim: 'sub' },
    {
      says: ['SRJWT07004', 'SRJWT07005'],
      about: 'kid',
      meaning: 'The verifier found no key for the token’s kid.',
      remedy: 'Enter the JWKS from mp.jwt.verify.publickey or its .location, and check that the server can read it.',
    },
    {
      says: ['SRJWT07002', 'SRJWT07003'],
      about: 'own-key',
      meaning: 'The verifier could not load its key.',
      remedy:
        'Put a PEM public key or a JWKS in mp.jwt.verify.publickey, or point mp.jwt.verify.publickey.location at one that the server can read.',
    },
    {
      says: ['SRJWT07009'],
      about: 'lifetime',
      remedy: 'Keep the token’s lifetime within smallrye.jwt.time-to-live.',
    },
    { says: ["JWK with kid '<kid>' is not available"], about: 'kid' },
  ],
};
