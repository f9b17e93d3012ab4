import type { Verifier } from '@/core/evidence/errors/verifier';

/** As its users report it. */
export const microsoftGraphErrors: Verifier = {
  name: 'Microsoft Graph',
  messages: [
    {
      says: ['Access token validation failure. Invalid audience'],
      about: 'audience',
      meaning: 'Graph accepts only tokens that were issued for Graph.',
      remedy: 'Get a second token for Graph’s scopes, such as https://graph.microsoft.com/.default.',
    },
    {
      says: ['/me request is only valid with delegated authentication flow'],
      about: 'parameter',
      claim: 'path',
      meaning: 'The token is an app’s own, with no user, so /me means nobody.',
      remedy: 'Call /users/{id} instead, or get a token by signing a user in.',
    },
    {
      says: ['Either scp or roles claim need to be present in the token'],
      about: 'scope',
      meaning: 'The token carries no permission at all.',
      remedy:
        'An app’s own token gets only application permissions. Add them, have an admin consent, and get a new token.',
    },
  ],
};
