import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 6.3.1. Its messages carry no values. */
export const joseErrors: Verifier = {
  name: 'jose',
  verifyCall: /jwtVerify\(/,
  messages: [
    { says: ['"exp" claim timestamp check failed', 'ERR_JWT_EXPIRED'], about: 'expired' },
    {
      says: [
        'ERR_JWT_EXPIRED…"iat" claim timestamp check failed (too far in the past)',
        '"iat" claim timestamp check failed (too far in the past)',
      ],
      about: 'claim-value',
      claim: 'iat',
      meaning: 'iat is older than the verifier allows.',
      remedy: 'Sign a fresh token. Raise maxTokenAge only if tokens this old should be accepted.',
    },
    { says: ['"nbf" claim timestamp check failed'], about: 'early', claim: 'nbf' },
    { says: ['"iat" claim timestamp check failed (it should be in the past)'], about: 'early', claim: 'iat' },
    { says: ['unexpected "<claim>" claim value'], about: 'claim-value' },
    { says: ['missing required "<claim>" claim'], about: 'claim-missing' },
    { says: ['"<claim>" claim must be a number'], about: 'claim-type' },
    {
      says: ['unexpected "typ" JWT header value'],
      about: 'setup',
      meaning:
        'The verifier does not accept this typ. This often happens when an access token has "at+jwt" and the verifier expects "JWT".',
      remedy:
        'Send the kind of token that the option typ of jwtVerify names. Change it only if your own issuer gives that kind another typ.',
    },
    { says: ['signature verification failed', 'ERR_JWS_SIGNATURE_VERIFICATION_FAILED'], about: 'signature' },
    { says: ['Invalid Compact JWS'], about: 'shape' },
    {
      says: ['Invalid Compact JWE'],
      about: 'shape',
      meaning: 'The verifier decrypts its tokens, and what it got is not an encrypted one.',
      remedy: 'For a signed token, call jwtVerify in place of jwtDecrypt.',
    },
    { says: ['JWS Protected Header is invalid'], about: 'shape', mayBePrefix: true },
    { says: ['Header Parameter value not allowed', 'ERR_JOSE_ALG_NOT_ALLOWED'], about: 'algorithm' },
    {
      says: ['Unsupported "alg" value for a JSON Web Key Set'],
      about: 'setup',
      meaning: 'A JWKS cannot verify this alg, as with a token signed with a shared secret.',
      remedy: 'Pass the secret in place of the JWKS, or have the issuer sign with a key pair.',
    },
    {
      says: ['algorithm must be of type', 'algorithm must be one of type', 'instances must be of type "…" for the'],
      about: 'key-type',
      meaning: 'The key passed is of the wrong type for the token’s alg.',
      remedy: 'Pass new TextEncoder().encode(secret) for HMAC, and await importSPKI(pem, alg) for a public key.',
    },
    { says: ['no applicable key found', 'ERR_JWKS_NO_MATCHING_KEY'], about: 'kid' },
    {
      says: ['ERR_JWKS_MULTIPLE_MATCHING_KEYS', 'multiple matching keys found'],
      about: 'key-set',
      faults: ['kid-missing'],
      meaning: 'Several keys in the JWKS match the token.',
      remedy: 'Give each key its own kid, and put it in the token’s header.',
    },
    {
      says: [
        'ERR_JWKS_TIMEOUT',
        'Expected 200 OK from the JSON Web Key Set HTTP response',
        'JSON Web Key Set malformed',
      ],
      about: 'key-set',
    },
    { says: ['requires key modulusLength to be 2048 bits or larger'], about: 'key-size' },
    {
      says: ['decryption operation failed'],
      about: 'setup',
      meaning: 'The verifier’s key does not decrypt the token.',
      remedy: 'Give it the key that the token was encrypted for.',
      faults: ['token-not-decrypted'],
    },
  ],
};
