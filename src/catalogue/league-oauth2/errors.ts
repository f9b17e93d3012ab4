import type { Verifier } from '@/core/evidence/errors/verifier';

/** Other software uses its shorter messages too, so they count only when the paste also mentions it. */
const OWN = /resource owner or authorization server denied|League\\+OAuth2|OAuthServerException/;

/** From its BearerTokenValidator, which Laravel Passport uses. */
export const leagueOauth2Errors: Verifier = {
  name: 'league/oauth2-server',
  messages: [
    { says: ['Missing "Authorization" header'], beside: OWN, about: 'no-token' },
    {
      says: ['Access token has been revoked'],
      beside: OWN,
      about: 'revoked',
      meaning: 'The server’s database has this token’s jti as revoked, or does not have it.',
      remedy: 'Get a new token, and check that the API reads the database of the server that issued it.',
    },
    {
      says: ['Access token could not be verified'],
      beside: OWN,
      about: 'any',
      meaning: 'The signature or the times failed: it does not say which.',
      remedy:
        'Enter the server’s public key, in Laravel storage/oauth-public.key. New keys make every older token invalid.',
    },
  ],
};
