import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its verify.go, and its users’ reports for the JWKS. */
export const goOidcErrors: Verifier = {
  name: 'go-oidc',
  messages: [
    { says: ['id token issued by a different provider, expected "<expected>" got "<got>"'], about: 'issuer' },
    { says: ['oidc: expected audience "<expected>" got'], about: 'audience' },
    { says: ['before the nbf (not before) time'], about: 'early', claim: 'nbf' },
    { says: ['id token signed with unsupported algorithm'], about: 'algorithm' },
    { says: ['oidc: malformed jwt'], about: 'shape', mayBePrefix: true },
    { says: ['fetching keys oidc', 'oidc: get keys failed', 'oidc: failed to decode keys'], about: 'key-set' },
    {
      says: ['clientID must be provided or SkipClientIDCheck must be set'],
      about: 'setup',
      meaning: 'The verifier has no expected audience.',
      remedy: 'Set ClientID in oidc.Config.',
    },
    {
      says: ['failed to verify id token signature'],
      about: 'signature',
      faults: ['kid-unknown'],
      meaning: 'No key in the issuer’s JWKS verifies the token.',
    },
    {
      says: ['oidc: malformed jwt: …unexpected signature algorithm'],
      about: 'algorithm',
      remedy:
        'Add the token’s alg to SupportedSigningAlgs, if it is the issuer’s. For HS256, give the issuer a key pair to sign with.',
    },
    {
      says: ['oidc: issuer did not match the issuer returned by provider'],
      about: 'setup',
      meaning: 'The discovery document names a different issuer from the one in the verifier’s settings.',
      remedy: 'If that is your own issuer, set the issuer URL to it exactly, including any trailing slash.',
    },
  ],
};
