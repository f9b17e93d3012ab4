import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 2.6.0. Kubernetes and LiveKit pass its messages on. */
export const goJoseErrors: Verifier = {
  name: 'go-jose',
  messages: [
    { says: ['go-jose: error in cryptographic primitive'], about: 'signature' },
    { says: ['validation failed, token is expired (exp)'], about: 'expired' },
    { says: ['token not valid yet (nbf)'], about: 'early', claim: 'nbf' },
    { says: ['invalid audience claim (aud)'], about: 'audience' },
    { says: ['invalid issuer claim (iss)'], about: 'issuer' },
    { says: ['invalid subject claim (sub)'], about: 'claim-value', claim: 'sub' },
    { says: ['compact JWS format must have three parts'], about: 'shape' },
    {
      says: ['go-jose: unsupported key type/format'],
      about: 'key-type',
      meaning: 'The verifier has no key of a type that go-jose accepts.',
      remedy: 'Pass []byte(secret) for HMAC, or a parsed public key. A JWKS must contain the token’s kid.',
      isWrapper: true,
    },
  ],
};
