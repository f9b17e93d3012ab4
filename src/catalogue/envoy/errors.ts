import type { Verifier } from '@/core/evidence/errors/verifier';

/** google/jwt_verify_lib, as of 2023. Its messages carry no values. */
export const envoyErrors: Verifier = {
  name: 'Envoy and Istio',
  messages: [
    { says: ['Jwt is missing'], about: 'no-token' },
    { says: ['Jwt is not in the form of Header.Payload.Signature', 'Jwt header is an invalid JSON'], about: 'shape' },
    { says: ['Jwt is expired'], about: 'expired' },
    { says: ['Jwt not yet valid'], about: 'early', claim: 'nbf' },
    {
      says: ['Jwt issuer is not configured'],
      about: 'issuer',
      meaning:
        'iss does not match any provider in the configuration. Despite the wording, the token may be the wrong one.',
    },
    { says: ['Audiences in Jwt are not allowed'], about: 'audience' },
    { says: ['Jwt verification fails'], about: 'signature' },
    { says: ["Jwks doesn't have key to match kid or alg from Jwt"], about: 'kid' },
    {
      says: ['Jwks remote fetch is failed', 'Jwks is an invalid JSON', "Jwks doesn't have any valid public key"],
      about: 'key-set',
    },
    { says: ['Jwt payload [<claim>] field is not'], about: 'claim-type' },
    { says: ['Jwt header [alg] is not supported'], about: 'algorithm' },
    {
      says: ['RBAC: access denied'],
      about: 'any',
      meaning: 'An authorization policy denied the request, or no token came with it.',
      remedy: 'Paste the request, and compare the policy’s requestPrincipals with iss and sub.',
      isUnconfirmed: true,
    },
  ],
};
