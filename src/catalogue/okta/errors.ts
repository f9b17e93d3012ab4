import type { Verifier } from '@/core/evidence/errors/verifier';

/** @okta/jwt-verifier 4.0.2, and its users’ reports for client assertions. */
export const oktaErrors: Verifier = {
  name: 'Okta',
  settings: { prefix: /okta/ },
  messages: [
    {
      says: [
        'does not match expected audience: <expected>',
        'does not match one of the expected audiences: <expected>',
        'do not include expected audience: <expected>',
        'does not match expected client id: <expected>',
      ],
      beside: /\baudience claims? /,
      about: 'audience',
    },
    { says: ['does not match expected issuer: <expected>'], beside: /okta/i, about: 'issuer' },
    { says: ["claim '<claim>' value '<got>' does not match expected value '<expected>'"], about: 'claim-value' },
    {
      says: ['Error while resolving signing key for kid "<kid>"'],
      about: 'kid',
      remedy:
        'Get the token from a custom authorization server, such as /oauth2/default, and give the verifier that issuer. Only Okta can verify the org server’s access tokens.',
      isWrapper: true,
    },
    { says: ['Jwt cannot be parsed'], about: 'shape', mayBePrefix: true },
    {
      says: ['The audience claim for client_assertion must be the endpoint invoked'],
      about: 'audience',
      remedy: 'Put the exact URL that the request goes to in aud, such as https://…/oauth2/v1/token.',
    },
    { says: ['The client_assertion token is expired'], about: 'expired' },
    {
      says: ['The client_assertion token has an expiration too far into the future'],
      about: 'lifetime',
      remedy:
        'Set exp 5 minutes ahead. The limit is an hour, and a full hour fails whenever the signer’s clock is slightly fast.',
    },
    {
      says: ['The client_assertion token has already been used'],
      about: 'claim-value',
      claim: 'jti',
      remedy: 'Sign a new assertion, with a new jti, for each request and each retry.',
    },
    {
      says: ['The client_assertion JWT kid is invalid'],
      about: 'kid',
      meaning: 'The app has no active key with the assertion’s kid.',
      remedy: 'Copy the kid from the app’s public keys in the Admin Console.',
    },
    { says: ['The client_assertion signature is invalid'], about: 'signature' },
  ],
};
