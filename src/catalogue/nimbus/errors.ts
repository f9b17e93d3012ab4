import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 9.38. */
export const nimbusErrors: Verifier = {
  name: 'Nimbus JOSE+JWT',
  namespace: /\bcom\.nimbusds\./,
  messages: [
    { says: ['Signed JWT rejected: Invalid signature'], about: 'signature' },
    {
      says: ['Another algorithm expected, or no matching key(s) found'],
      about: 'kid',
      alsoAbout: 'algorithm',
      faults: ['alg-not-allowed'],
      meaning: 'The verifier has no key for this kid, or does not allow this alg: it does not say which.',
    },
    {
      says: ['JOSE header typ (type)…not allowed', 'JOSE header "typ" (type)…not allowed'],
      about: 'setup',
      meaning:
        'The verifier does not accept this typ. This often happens when an access token has "at+jwt" and the verifier expects "JWT".',
      remedy:
        'If your own issuer gives its access tokens this typ, allow it: setJWSTypeVerifier(new DefaultJOSEObjectTypeVerifier<>(new JOSEObjectType("at+jwt"))).',
    },
    { says: ['Expired JWT'], about: 'expired' },
    { says: ['JWT before use time'], about: 'early', claim: 'nbf' },
    { says: ['JWT audience rejected: <got>', 'JWT missing required audience'], about: 'audience' },
    { says: ['JWT <claim> claim has value <got>, must be <expected>'], about: 'claim-value' },
    { says: ['JWT missing required claims: [<claims>'], about: 'claim-missing' },
    {
      says: ['No JWE key selector is configured'],
      about: 'shape',
      meaning: 'The verifier was sent an encrypted token.',
    },
    { says: ['Missing dot delimiter(s)', 'Missing part delimiters', 'Missing second delimiter'], about: 'shape' },
    { says: ['The secret length must be at least 256 bits'], about: 'key-size' },
    { says: ["Couldn't retrieve remote JWK set"], about: 'key-set' },
    { says: ['Invalid unsecured/JWS/JWE header'], about: 'shape', mayBePrefix: true },
    { says: ['JWT issue time ahead of current time'], about: 'early', claim: 'iat' },
    { says: ['Unexpected JWT issuer: <got>'], about: 'issuer' },
  ],
};
