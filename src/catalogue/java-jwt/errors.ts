import type { Verifier } from '@/core/evidence/errors/verifier';

/** Auth0’s Java library, as of July 2026. */
export const javaJwtErrors: Verifier = {
  name: 'java-jwt',
  namespace: /\bcom\.auth0\.jw[kt]\./,
  messages: [
    { says: ['The Token has expired on <exp>'], about: 'expired' },
    { says: ["The Token can't be used before <nbf>"], about: 'early' },
    { says: ["The Token's Signature resulted invalid when verified using the Algorithm"], about: 'signature' },
    { says: ["The provided Algorithm doesn't match the one defined in the JWT's Header"], about: 'algorithm' },
    {
      says: [
        "The Claim '<claim>' value doesn't contain the required",
        "The Claim '<claim>' value doesn't match the required",
      ],
      about: 'claim-value',
    },
    { says: ["The Claim '<claim>' is not present"], about: 'claim-missing' },
    { says: ['The token was expected to have 3 parts'], about: 'shape' },
    {
      says: ["doesn't have a valid JSON format", 'not a valid base 64 encoded string'],
      about: 'shape',
      mayBePrefix: true,
    },
    {
      says: ["The claim '<claim>' contained a non-numeric date value", 'contained a non-numeric date value'],
      about: 'claim-type',
    },
  ],
};
