import type { Verifier } from '@/core/evidence/errors/verifier';

/** Versions 2.6.0 to 2.12.1. */
export const pyjwtErrors: Verifier = {
  name: 'PyJWT',
  verifyCall: /jwt\.decode\(/,
  messages: [
    {
      says: ['Signature has expired'],
      about: 'expired',
      meaning: 'exp has passed. Despite the wording, the signature is not the problem.',
    },
    {
      says: ['The token is not yet valid (<claim>)'],
      about: 'early',
      remedy: 'Sync both clocks, and pass leeway=30 to jwt.decode.',
    },
    { says: ['Invalid audience'], about: 'audience', beside: /\baudience\s?=/ },
    {
      says: ['Invalid audience'],
      // Others say these two words too, mostly inside a sentence.
      beside: /InvalidAudienceError|jwt\.decode|pyjwt|python|\.py\b|(?:^|["']|: )Invalid audience(?:["']|\s*$)/im,
      about: 'setup',
      meaning:
        'PyJWT says this when a token has an aud and jwt.decode was given no audience. Version 2.6 says it for a mismatch too.',
      remedy:
        'Name your API in the call: jwt.decode(token, key, algorithms=[…], audience="…"). If it has audience= already, enter that value {{@audience}}.',
      claim: 'aud',
    },
    {
      says: ['Unable to find an algorithm for key', 'Unable to find a algorithm for key'],
      beside: /PyJWK/,
      about: 'key-type',
      meaning: 'The JWK’s alg is not one that PyJWT can verify with, as with an encryption key’s RSA-OAEP.',
      remedy: 'Take the key with the token’s kid from the JWKS. For an RSA or EC key, run pip install "pyjwt[crypto]".',
    },
    { says: ["Audience doesn't match"], about: 'audience' },
    { says: ['Invalid issuer'], about: 'issuer' },
    { says: ['Token is missing the "<claim>" claim'], about: 'claim-missing' },
    {
      says: ['Subject must be a string'],
      about: 'claim-type',
      claim: 'sub',
      meaning: 'Since version 2.10, PyJWT rejects a sub that is a number.',
    },
    { says: ['JWT ID must be a string'], about: 'claim-type', claim: 'jti' },
    { says: ['Signature verification failed'], about: 'signature' },
    {
      says: ['The specified alg value is not allowed'],
      about: 'algorithm',
      remedy: 'Add the token’s alg to algorithms=[…] in jwt.decode, if it is the issuer’s.',
    },
    { says: ['Not enough segments'], about: 'shape' },
    {
      says: ['Invalid header padding', 'Invalid payload padding', 'Invalid crypto padding', 'Invalid header string'],
      about: 'shape',
      mayBePrefix: true,
    },
    {
      says: ['Could not parse the provided public key', 'Could not deserialize key data'],
      about: 'own-key',
      meaning: 'The key passed is not a PEM that parses. jwt.encode says this for a private key too.',
      remedy:
        'Pass the PEM with its BEGIN line and real line breaks. For a certificate, pass load_pem_x509_certificate(pem).public_key().',
    },
    {
      says: ['should not be used as an HMAC secret'],
      about: 'key-type',
      meaning: 'A public or private key was passed for an HMAC algorithm.',
      remedy:
        'Name the algorithm that goes with the key, such as "RS256": algorithms=[…] in jwt.decode, algorithm= in jwt.encode.',
    },
    {
      says: ['Do you have cryptography installed?'],
      about: 'setup',
      meaning: 'PyJWT lacks the package for this algorithm.',
      remedy: 'Run pip install "pyjwt[crypto]".',
    },
    {
      says: ['you pass in a value for the "algorithms" argument'],
      about: 'setup',
      meaning: 'jwt.decode was given no list of algorithms.',
      remedy: 'Add algorithms=[…] with the issuer’s algorithm.',
    },
    { says: ['Unable to find a signing key that matches: "<kid>"'], about: 'kid' },
    { says: ['Fail to fetch data from the url'], about: 'key-set' },
    // By default these words are only a warning.
    {
      says: ['The HMAC key is…bytes long, which is below'],
      beside: /InvalidKeyError: The HMAC key/,
      about: 'key-size',
    },
    {
      says: ["module 'jwt' has no attribute '…code'"],
      about: 'setup',
      meaning: 'The module that is imported as jwt is not PyJWT: it is the package named jwt, or a jwt.py of your own.',
      remedy: 'Run pip uninstall jwt PyJWT, then pip install PyJWT. Rename any jwt.py in the project.',
    },
  ],
};
