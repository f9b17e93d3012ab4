import type { Verifier } from '@/core/evidence/errors/verifier';

/** As of August 2026. It passes Nimbus’s messages on too. */
export const springErrors: Verifier = {
  name: 'Spring Security',
  messages: [
    { says: ['Jwt expired at <exp>'], about: 'expired' },
    { says: ['Jwt used before <nbf>'], about: 'early', claim: 'nbf' },
    { says: ['The <claim> claim is not valid'], about: 'claim-value' },
    {
      says: ['the given typ value needs to be one of'],
      about: 'setup',
      meaning:
        'The verifier does not accept this typ. This often happens when an access token has "at+jwt" and the verifier expects "JWT".',
      remedy:
        'If your own issuer gives its access tokens this typ, replace the decoder’s default JwtTypeValidator with one that lists it. One added beside it does not help.',
    },
    { says: ['Malformed token', 'Malformed payload'], about: 'shape' },
    { says: ['Bearer token is malformed'], about: 'shape' },
    {
      says: ['Unable to resolve the Configuration with the provided Issuer'],
      about: 'key-set',
      meaning: 'Spring could not fetch the issuer’s discovery document.',
      remedy: 'Set issuer-uri to your own issuer’s address, and check that the server can reach it.',
    },
    {
      says: ['did not match the requested issuer'],
      about: 'setup',
      meaning: 'The discovery document names a different issuer from issuer-uri.',
      remedy: 'If that is your own issuer, set issuer-uri to it exactly, including any trailing slash.',
    },
    { says: ['Malformed Jwk set', 'IllegalStateException: Could not obtain the keys'], about: 'key-set' },
    { says: ['An error occurred while attempting to decode the Jwt'], about: 'any', isCatchAll: true },
    {
      says: ['This iss claim is not equal to the configured issuer', 'The ID Token contains invalid claims: {iss='],
      about: 'issuer',
      remedy:
        'Get the token from the issuer in issuer-uri. Change that setting only if iss is your own issuer, and copy it exactly from that issuer’s discovery document.',
    },
    { says: ['The ID Token contains invalid claims: {aud='], about: 'audience' },
    { says: ['The ID Token contains invalid claims: {iat=null'], about: 'claim-missing', claim: 'iat' },
    { says: ['The ID Token contains invalid claims: {iat='], about: 'early', claim: 'iat', faults: ['@iat'] },
    {
      says: ['Found multiple bearer tokens in the request'],
      about: 'parameter',
      claim: 'access_token',
      meaning: 'The request has a token in more than one place.',
      remedy: 'Send it in the Authorization header alone, with no access_token parameter.',
    },
    {
      says: ["Failed to find a Signature Verifier for Client: '"],
      about: 'setup',
      meaning: 'The authorization server has no key, or no algorithm, for this client’s assertions.',
      remedy:
        'Set tokenEndpointAuthenticationSigningAlgorithm in the registered client’s settings, and for a key pair jwkSetUrl too.',
    },
    {
      says: ['Failed to find a Signature Verifier for Client Registration'],
      about: 'no-key',
      meaning: 'The client’s registration has no key for this algorithm.',
      remedy: 'Set its jwk-set-uri, or an issuer-uri that leads to one.',
    },
  ],
};
