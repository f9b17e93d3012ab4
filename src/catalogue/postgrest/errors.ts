import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its source and its users’ reports. Supabase’s data API is PostgREST. */
export const postgrestErrors: Verifier = {
  name: 'PostgREST',
  messages: [
    { says: ['JWT issued at future'], about: 'early', claim: 'iat' },
    {
      says: ['JWT not in audience'],
      about: 'audience',
      remedy:
        'Get a token for the audience in jwt-aud. Change that setting only if the token’s aud names your own API.',
    },
    {
      says: [
        'No suitable key or wrong key type',
        'None of the keys was able to decode the JWT',
        'No suitable key was found to decode the JWT',
      ],
      about: 'signature',
      faults: ['kid-unknown'],
      meaning: 'No key in jwt-secret verifies the token.',
      remedy: 'Enter the value of jwt-secret. For RS256 or ES256 it must be the public key as a JWK or JWKS.',
    },
    {
      says: ['Expected 3 parts in JWT'],
      about: 'shape',
      remedy:
        'Something other than a JWT came after “Bearer”: often an API key, or the word undefined. Paste the request.',
    },
    {
      says: ['Server lacks JWT secret'],
      about: 'no-key',
      meaning: 'The verifier has no key.',
      remedy: 'Set jwt-secret, or PGRST_JWT_SECRET.',
    },
  ],
};
