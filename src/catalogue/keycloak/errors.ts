import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its server, its Java adapters and keycloak-connect 26.1.1, and its users’ reports. */
export const keycloakErrors: Verifier = {
  name: 'Keycloak',
  messages: [
    {
      says: [
        "Invalid token issuer. Expected '<expected>', but was '<got>'",
        "Invalid token issuer. Expected '<expected>'",
      ],
      about: 'issuer',
    },
    { says: ['Expected audience not available in the token', 'No audience in the token'], about: 'audience' },
    { says: ["Token type is incorrect. Expected '<expected>'"], about: 'claim-value', claim: 'typ' },
    { says: ["Expected issuedFor doesn't match"], about: 'claim-value', claim: 'azp' },
    { says: ['Subject missing in token'], about: 'claim-missing', claim: 'sub' },
    {
      says: ['Token is not active'],
      about: 'lifetime',
      faults: ['expired', 'not-yet-valid'],
      meaning: 'By the verifier’s clock, the token has expired or is not valid yet.',
    },
    {
      says: ['Unable to load public key'],
      beside: /(?:invalid|unauthorized)_client/,
      about: 'kid',
      meaning: 'The client has no key on file that matches the assertion’s kid.',
      remedy: 'Compare the kid with those of the client’s keys, or with those at its JWKS URL.',
    },
    { says: ['Parameter client_assertion_type is missing'], about: 'parameter', claim: 'client_assertion_type' },
    {
      says: [
        "Token audience doesn't match domain. Expected audiences are any of <expected> but audience",
        "Token audience doesn't match domain. Realm audience is '<expected>'",
        "Token audience doesn't match domain",
      ],
      about: 'audience',
      remedy: 'Put the realm’s issuer in aud, as its discovery document gives it.',
    },
    {
      says: ['Invalid token audience'],
      beside: /(?:invalid|unauthorized)_client/,
      about: 'audience',
      remedy: 'Put the realm’s issuer in aud, as its discovery document gives it.',
    },
    {
      says: ['Signature on JWT token failed validation'],
      about: 'signature',
      remedy: 'Enter the certificate or JWKS from the client’s Keys tab.',
    },
    {
      says: ['invalid signature algorithm'],
      beside: /(?:invalid|unauthorized)_client/,
      about: 'algorithm',
      remedy: 'Sign with the algorithm that is set in the client’s Credentials tab.',
    },
    {
      says: ['The issuer should match the subject'],
      about: 'claim-value',
      claim: 'iss',
      faults: ['issuer-subject-differ'],
      remedy: 'Put the client ID in both iss and sub.',
    },
    {
      says: ['client_id parameter not matching with client from JWT token'],
      about: 'parameter',
      claim: 'client_id',
      faults: ['request-mismatch'],
      meaning: 'The request’s client_id is not the assertion’s sub.',
      remedy: 'Put the same client ID in client_id, iss and sub.',
    },
    { says: ['Missing ID on the token', 'Token jti claim is required'], about: 'claim-missing', claim: 'jti' },
    {
      says: ['Token reuse detected'],
      beside: /(?:invalid|unauthorized)_client/,
      about: 'claim-value',
      claim: 'jti',
      meaning: 'This jti has been used before.',
      remedy: 'Sign a new assertion, with a new jti, for each request.',
    },
    {
      says: ['Token expiration is too far in the future and iat claim not present'],
      about: 'claim-missing',
      claim: 'iat',
      remedy: 'Add iat, or keep exp within a minute.',
    },
    {
      says: ['Token was issued too far in the past to be used now'],
      about: 'claim-value',
      claim: 'iat',
      meaning: 'iat is older than the verifier allows.',
      remedy: 'Sign a new assertion for each request, and sync the signer’s clock.',
    },
    {
      says: ['Parameter client_assertion_type has value'],
      about: 'parameter',
      claim: 'client_assertion_type',
      remedy: 'Send urn:ietf:params:oauth:client-assertion-type:jwt-bearer, percent-encoded once.',
    },
    { says: ['client_assertion parameter missing'], about: 'parameter', claim: 'client_assertion' },
    {
      says: ['Missing openid scope'],
      beside: /insufficient_scope/,
      about: 'claim-value',
      claim: 'scope',
      remedy: 'Ask for the token with scope=openid, which the userinfo endpoint needs.',
    },
    {
      says: ['Token verification failed'],
      beside: /Bearer realm=.{1,200}Token verification failed|openid-connect\/userinfo/,
      about: 'any',
      meaning:
        'Keycloak says this for an expired, revoked or wrongly signed token, and when it is called at a different address from the one in iss.',
      remedy:
        'Call your own Keycloak by the scheme, host and port that issued the token, or fix those with KC_HOSTNAME. Its log gives the reason.',
    },
    {
      says: ["User session not found or doesn't have client attached on it"],
      about: 'revoked',
      meaning: 'The token’s session has ended, by a sign-out, a time-out or a restart.',
      remedy: 'Sign in again. If it ends too soon, raise the realm’s SSO Session Idle.',
    },
    {
      says: ['Client is not within the token audience'],
      about: 'audience',
      remedy:
        'Add the client that asks for the exchange to aud, with an Audience mapper on the client that the token was issued to.',
    },
    {
      says: ["Token client and authorized client don't match"],
      about: 'claim-value',
      claim: 'azp',
      remedy: 'Refresh with the client_id that the token was issued to, which azp names.',
    },
    {
      says: [
        "Didn't find publicKey for kid: <kid>",
        "Didn't find publicKey for specified kid",
        'failed to load public key to verify token',
      ],
      about: 'kid',
      meaning: 'The adapter has no key with this kid. It is set to another realm, or could not fetch the realm’s keys.',
      remedy: 'Compare auth-server-url and realm with iss, and fetch the realm’s certs from the adapter’s own machine.',
    },
    {
      says: ['invalid token (wrong ISS)'],
      about: 'issuer',
      remedy:
        'Get the token from the realm that keycloak.json names. If iss is your own Keycloak under another address, use one address on both sides.',
    },
    {
      says: ['invalid token (wrong audience)'],
      about: 'audience',
      remedy: 'Add the API’s client ID to aud, with an Audience mapper.',
    },
    { says: ['invalid token (expired)'], about: 'expired' },
    {
      says: ['invalid token (wrong type)'],
      about: 'claim-value',
      claim: 'typ',
      expects: 'Bearer',
      remedy:
        'Send the access token, whose typ is "Bearer". One with typ "DPoP" is an access token too, but needs a verifier that checks DPoP proofs.',
    },
    { says: ['invalid token (signature)', 'invalid token (public key signature)'], about: 'signature' },
  ],
};
