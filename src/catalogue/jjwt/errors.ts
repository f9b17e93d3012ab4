import type { Verifier } from '@/core/evidence/errors/verifier';

/** As of June 2026, with the wording of times up to 0.11 too. */
export const jjwtErrors: Verifier = {
  name: 'jjwt',
  namespace: /\bio\.jsonwebtoken\./,
  messages: [
    {
      says: ['JWT expired…milliseconds ago at <exp>. Current time: <now>', 'JWT expired at <exp>. Current time: <now>'],
      about: 'expired',
    },
    {
      says: [
        'JWT early by…milliseconds before <nbf>. Current time: <now>',
        'JWT must not be accepted before <nbf>. Current time: <now>',
      ],
      about: 'early',
      claim: 'nbf',
    },
    { says: ['JWT signature does not match locally computed signature'], about: 'signature' },
    {
      says: [
        'Expected <claim> claim to be: <expected>, but was: <got>',
        "Missing expected '<expected>' value in '<claim>' claim",
      ],
      about: 'claim-value',
    },
    { says: ["Missing '<claim>' claim. Expected value"], about: 'claim-missing' },
    { says: ['exactly 2 period characters'], about: 'shape' },
    {
      says: ['may not contain whitespace', 'Illegal base64url character', 'Illegal base64 character'],
      about: 'shape',
      mayBePrefix: true,
    },
    { says: ['is not secure enough for'], about: 'key-size' },
    {
      says: ['key may not be used to verify', 'PrivateKeys may not be used to verify'],
      about: 'key-type',
      meaning: 'The parser was given the wrong kind of key for the token’s alg.',
      remedy: 'Pass verifyWith the public key, or for HMAC a SecretKey.',
    },
    {
      says: ['unable to locate signature verification key'],
      about: 'no-key',
      meaning: 'The parser has no key.',
      remedy: 'Add verifyWith(key) or keyLocator(…) to the parser.',
    },
    { says: ['Unsecured JWSs'], about: 'algorithm' },
    {
      says: ['Signed Claims JWSs are not supported'],
      about: 'setup',
      meaning: 'A signed token was given to the method for unsigned ones.',
      remedy: 'Call parseClaimsJws in place of parseClaimsJwt.',
    },
  ],
};
