import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 8.2.0, as its errors are printed for debugging. */
export const rustJsonwebtokenErrors: Verifier = {
  name: 'jsonwebtoken for Rust',
  messages: [
    { says: ['Error(InvalidSignature)'], about: 'signature' },
    {
      says: ['Error(ExpiredSignature)'],
      about: 'expired',
      meaning: 'exp has passed. Despite the wording, the signature is not the problem.',
    },
    { says: ['Error(ImmatureSignature)'], about: 'early', claim: 'nbf' },
    {
      says: ['Error(InvalidAudience)'],
      about: 'audience',
      remedy:
        'Name your API with validation.set_audience(&[…]). Since version 9, a token with an aud is rejected without that call.',
    },
    { says: ['Error(InvalidIssuer)'], about: 'issuer' },
    {
      says: ['Error(InvalidAlgorithm)'],
      about: 'algorithm',
      remedy:
        'Pass Validation::new(Algorithm::…) with the issuer’s algorithm, and a DecodingKey of that kind. The default is HS256. A list that mixes families, such as HS256 and RS256, fails too.',
    },
    { says: ['Error(InvalidToken)', 'Error(Base64('], about: 'shape', mayBePrefix: true },
    {
      says: ['Error(Base64(InvalidByte(0, 34)'],
      about: 'shape',
      statesCause: true,
      meaning: 'What it was given starts with byte 34, a double quote.',
      remedy: 'Remove the quotes. On a serde_json Value, call as_str() and not to_string().',
    },
    { says: ['MissingRequiredClaim("<claim>")'], about: 'claim-missing' },
    {
      says: ['Error(InvalidKeyFormat)', 'Error(InvalidEcdsaKey)'],
      about: 'own-key',
      meaning: 'The key passed does not parse as the kind that was asked for.',
      remedy:
        'Match the call to the key: from_rsa_pem, from_ec_pem or from_secret. An EC private key must be in PKCS #8.',
    },
  ],
};
