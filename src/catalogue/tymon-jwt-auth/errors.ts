import type { Verifier } from '@/core/evidence/errors/verifier';

/** tymon/jwt-auth and its forks. */
export const tymonJwtAuthErrors: Verifier = {
  name: 'jwt-auth for Laravel',
  messages: [
    {
      says: ['Token Signature could not be verified'],
      beside: /Token Signature could not be verified/,
      about: 'signature',
      remedy: 'Enter JWT_SECRET as the key. After changing it, run php artisan config:clear and sign in again.',
    },
    {
      says: ['The token could not be parsed from the request'],
      about: 'no-token',
      remedy:
        'Send “Authorization: Bearer” and the token. Apache drops that header unless .htaccess passes it on, as with CGIPassAuth On.',
    },
    {
      says: ['Issued At (iat) timestamp cannot be in the future'],
      about: 'early',
      claim: 'iat',
      remedy: 'Sync both clocks, and set JWT_LEEWAY.',
    },
    {
      says: ['Not Before (nbf) timestamp cannot be in the future'],
      about: 'early',
      claim: 'nbf',
      remedy: 'Sync both clocks, and set JWT_LEEWAY.',
    },
    {
      says: ['Token has expired and can no longer be refreshed'],
      about: 'expired',
      meaning: 'The token is older than refresh_ttl.',
      remedy: 'Sign in again. JWT_REFRESH_TTL sets how long a token can be refreshed.',
    },
    {
      says: ['JWT payload does not contain the required claims'],
      about: 'setup',
      meaning: 'The verifier requires a claim that the token lacks.',
      remedy:
        'Have the signer add each of required_claims in config/jwt.php. A ttl of null leaves exp out, so set one.',
    },
    {
      says: ['The token has been blacklisted'],
      about: 'revoked',
      meaning: 'The token was revoked at sign-out, or by a refresh that replaced it.',
      remedy: 'Send the token that the refresh returned. For requests that overlap, set JWT_BLACKLIST_GRACE_PERIOD.',
    },
    {
      says: ['token_not_provided'],
      about: 'no-token',
      remedy: 'If the request has the Authorization header, Apache drops it: set CGIPassAuth On.',
    },
  ],
};
