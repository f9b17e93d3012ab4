import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 9.16.1, on client assertions. */
export const oidcProviderErrors: Verifier = {
  name: 'oidc-provider',
  messages: [
    {
      says: [
        'must equal the endpoint url, issuer identifier or token endpoint url',
        'must include the endpoint url, issuer identifier or token endpoint url',
      ],
      about: 'audience',
      remedy: 'Put the issuer from the server’s discovery document in aud.',
    },
    {
      says: ['iss (JWT issuer) must be the client_id'],
      about: 'claim-value',
      claim: 'iss',
      faults: ['issuer-subject-differ'],
      remedy: 'Put the client ID in both iss and sub.',
    },
    { says: ['unique jti (JWT ID) must be provided'], about: 'claim-missing', claim: 'jti' },
    { says: ['expiration must be specified in the client_assertion JWT'], about: 'claim-missing', claim: 'exp' },
    {
      says: ['client assertion tokens must only be used once'],
      about: 'claim-value',
      claim: 'jti',
      meaning: 'This jti has been used before.',
      remedy: 'Sign a new assertion, with a new jti, for each request.',
    },
  ],
};
