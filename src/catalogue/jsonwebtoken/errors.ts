import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 9.0.3. */
export const jsonwebtokenErrors: Verifier = {
  name: 'jsonwebtoken',
  verifyCall: /jwt\.verify\(/,
  messages: [
    { says: ['jwt must be provided'], about: 'no-token' },
    {
      says: ['jwt must be a string'],
      about: 'no-token',
      meaning: 'jwt.verify was given something other than text, such as an object or a promise.',
      remedy: 'Pass the token itself: await the call that returns it, or take it out of the object that contains it.',
    },
    { says: ['jwt malformed'], about: 'shape' },
    { says: ['JsonWebTokenError: invalid token'], about: 'shape', mayBePrefix: true },
    {
      says: ['invalid token'],
      beside: /JsonWebTokenError\W{1,20}message\W{1,9}invalid token/,
      about: 'shape',
      mayBePrefix: true,
    },
    { says: ['invalid signature'], about: 'signature' },
    { says: ['jwt signature is required'], about: 'shape', faults: ['alg-none'] },
    {
      says: ['invalid algorithm'],
      about: 'algorithm',
      remedy:
        'Add the token’s alg to the option algorithms of jwt.verify, if it is the issuer’s. Without that option the key decides, and a PEM that does not parse counts as a secret.',
    },
    { says: ['jwt expired…expiredAt: <exp>', 'jwt expired'], about: 'expired' },
    { says: ['jwt not active'], about: 'early', claim: 'nbf' },
    {
      says: ['maxAge exceeded'],
      about: 'claim-value',
      claim: 'iat',
      meaning: 'iat is older than the verifier allows.',
      remedy: 'Sign a fresh token. Raise maxAge only if tokens this old should be accepted.',
    },
    { says: ['invalid exp value'], about: 'claim-type', claim: 'exp' },
    { says: ['invalid nbf value'], about: 'claim-type', claim: 'nbf' },
    { says: ['jwt audience invalid. expected: <expected>'], about: 'audience' },
    { says: ['jwt issuer invalid. expected: <expected>'], about: 'issuer' },
    { says: ['jwt subject invalid. expected: <expected>'], about: 'claim-value', claim: 'sub' },
    { says: ['jwt jwtid invalid. expected: <expected>'], about: 'claim-value', claim: 'jti' },
    { says: ['jwt nonce invalid. expected: <expected>'], about: 'claim-value', claim: 'nonce' },
    {
      says: ['secret or public key must be provided'],
      about: 'no-key',
      meaning: 'The verifier’s own key is empty.',
      remedy: 'Check the variable’s name, and that it is loaded before this line runs: jwt.verify(token, key).',
    },
    {
      says: ['secretOrPrivateKey must have a value'],
      about: 'setup',
      meaning: 'The signer’s key is empty, so no token was made.',
      remedy: 'Check the variable’s name, and that it is loaded before this line runs: jwt.sign(claims, key).',
    },
    {
      says: ['error in secret or public key callback'],
      about: 'key-set',
      meaning: 'The function that fetches the verifier’s key failed. The rest of the message says why.',
      isWrapper: true,
    },
    {
      says: ['must be an asymmetric key when using'],
      about: 'own-key',
      meaning: 'The key passed is a secret, a PEM that does not parse, or the wrong half of the pair.',
      remedy:
        'Sign with the private key and verify with the public one. A PEM needs its BEGIN line and real line breaks: key.replace(/\\\\n/g, "\\n").',
    },
    {
      says: ['must be a symmetric key when using'],
      about: 'key-type',
      meaning: 'A public or private key was passed for an HMAC algorithm.',
      remedy: 'Pass the shared secret, or set the algorithm that goes with the key, such as RS256.',
    },
    {
      says: ['parameter "…" requires curve'],
      about: 'key-type',
      meaning: 'The key is not on the curve that alg needs.',
      remedy: 'Pass a key on that curve: P-256 for ES256.',
    },
    {
      says: ['"algorithms" is not allowed in "options"'],
      about: 'setup',
      meaning: 'jwt.sign was given the option algorithms, which only jwt.verify takes, so no token was made.',
      remedy: 'Write algorithm there, without the s, and give it one name.',
    },
    { says: ['has a minimum key size of 2048 bits'], about: 'key-size' },
    { says: ['secretOrPublicKey is not valid key material'], about: 'own-key' },
    {
      says: ["The edge runtime does not support Node.js 'crypto' module"],
      beside: /jsonwebtoken|jwt\.verify/,
      about: 'setup',
      meaning: 'jsonwebtoken needs Node’s crypto module, which the Edge runtime lacks.',
      remedy: 'Verify with jose’s jwtVerify there, or run this code under Node.',
    },
  ],
};
