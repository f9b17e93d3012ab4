import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 7.0.5. It allows no clock skew unless JWT::$leeway is set. */
export const phpJwtErrors: Verifier = {
  name: 'firebase/php-jwt',
  namespace: /\bFirebase\\JWT\\/,
  messages: [
    { says: ['Expired token'], about: 'expired' },
    {
      says: ['Cannot handle token with iat prior to <iat>'],
      about: 'early',
      claim: 'iat',
      remedy: 'Sync both clocks, and set JWT::$leeway = 60.',
    },
    { says: ['Cannot handle token prior to'], about: 'early', remedy: 'Sync both clocks, and set JWT::$leeway = 60.' },
    {
      says: ['Cannot handle token with nbf prior to <nbf>'],
      about: 'early',
      claim: 'nbf',
      remedy: 'Sync both clocks, and set JWT::$leeway = 60.',
    },
    { says: ['Signature verification failed'], about: 'signature' },
    {
      says: ['Incorrect key for this algorithm', 'Algorithm not supported', 'Empty algorithm'],
      about: 'algorithm',
      remedy: 'Name the issuer’s algorithm in new Key($key, …).',
    },
    { says: ['"kid" invalid, unable to lookup correct key', '"kid" empty'], about: 'kid' },
    {
      says: ['Provided key is too short'],
      about: 'key-size',
      meaning: 'Since version 7, php-jwt rejects short keys that used to work.',
    },
    { says: ['Wrong number of segments'], about: 'shape' },
    { says: ['Invalid header encoding', 'Invalid claims encoding'], about: 'shape', mayBePrefix: true },
    { says: ['Payload <claim> must be a number'], about: 'claim-type' },
    {
      says: ['Key may not be empty'],
      about: 'no-key',
      meaning: 'The verifier’s own key is empty.',
      remedy: 'Check the variable’s name, and that it is loaded before this line runs: new Key($key, $alg).',
    },
    {
      says: ['OpenSSL unable to validate key'],
      about: 'own-key',
      meaning: 'The verifier’s key is not a PEM that parses.',
      remedy: 'Pass the PEM with its BEGIN line and real line breaks.',
    },
    {
      says: ['supplied key param cannot be coerced into a public key'],
      about: 'own-key',
      meaning: 'OpenSSL was given something other than a public key or certificate, often the private key.',
    },
    {
      says: ['must be an instance of Firebase\\JWT\\Key', 'JWT::decode(): Argument #3'],
      about: 'setup',
      meaning: 'Since version 6, decode takes neither a bare key nor a list of algorithms.',
      remedy: 'Call JWT::decode($jwt, new Key($key, "HS256")), with the issuer’s algorithm.',
    },
  ],
};
