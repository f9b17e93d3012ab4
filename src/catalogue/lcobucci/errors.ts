import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its source. Its messages carry no values. */
export const lcobucciErrors: Verifier = {
  name: 'lcobucci/jwt',
  messages: [
    { says: ['The token is not allowed to be used by this audience'], about: 'audience' },
    { says: ['The token was not issued by the given issuers'], about: 'issuer' },
    { says: ['The token cannot be used yet'], about: 'early', claim: 'nbf' },
    { says: ['Token signature mismatch'], about: 'signature' },
    {
      says: ['Token signer mismatch'],
      about: 'algorithm',
      remedy: 'Give SignedWith the signer for the issuer’s algorithm. Hmac and Rsa each have a class named Sha256.',
    },
    { says: ['"Expiration Time" claim missing'], about: 'claim-missing', claim: 'exp' },
    {
      says: ['"Not Before" claim missing'],
      about: 'claim-missing',
      claim: 'nbf',
      remedy: 'Have the signer add the claim: StrictValidAt needs iat, nbf and exp.',
    },
    {
      says: ['"Issued At" claim missing'],
      about: 'claim-missing',
      claim: 'iat',
      remedy: 'Have the signer add the claim: StrictValidAt needs iat, nbf and exp.',
    },
    { says: ['The JWT string must have two dots'], about: 'shape' },
    {
      says: ['Error while decoding from Base64Url, invalid base64 characters detected'],
      about: 'shape',
      mayBePrefix: true,
    },
    { says: ['Key provided is shorter than…bits'], about: 'key-size' },
    {
      says: ['It was not possible to parse your key', 'This key is not compatible with this signer'],
      about: 'own-key',
      meaning: 'The key passed is not a PEM of the kind that the signer needs.',
      remedy:
        'Pass the PEM with its BEGIN line, real line breaks and passphrase. For a shared secret, use an Hmac signer.',
    },
    {
      says: ['No constraint given'],
      beside: /No constraint given\.|NoConstraintsGiven/,
      about: 'setup',
      meaning: 'The validator was given nothing to check, which it rejects.',
      remedy: 'Set its validation constraints, SignedWith at least.',
    },
  ],
};
