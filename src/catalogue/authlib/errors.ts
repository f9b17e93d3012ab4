import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 1.2.0. */
export const authlibErrors: Verifier = {
  name: 'Authlib',
  messages: [
    { says: ['BadSignatureError: bad_signature'], about: 'signature' },
    { says: ['expired_token: The token is expired'], about: 'expired' },
    { says: ['invalid_claim: Invalid claim "<claim>"'], about: 'claim-value' },
    { says: ['missing_claim: Missing "<claim>" claim'], about: 'claim-missing' },
    {
      says: ['ValueError: Invalid JSON Web Key Set'],
      about: 'kid',
      meaning: 'Despite the wording, the JWKS was read. It has no key with the token’s kid.',
    },
    { says: ['Invalid input segments length'], about: 'shape' },
  ],
};
