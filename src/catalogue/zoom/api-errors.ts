import type { Verifier } from '@/core/evidence/errors/verifier';
import { anyOf } from '@/core/evidence/patterns';

/** The numbers in the 4700s are from Zoom’s page of OAuth errors. The other words are as its users report them. */
export const zoomApiErrors: Verifier = {
  name: 'Zoom’s API',
  types: ['zoom-access'],
  mark: anyOf(
    [
      /api\.zoom\.us\/v2/,
      /zoom\b[^.]{0,200}Invalid access token/,
      /Invalid access token, (?:does not contain scopes|this access token is not)/,
      /Account does not enabled/,
    ],
    'i',
  ),
  messages: [
    { says: ['Invalid access token'], codes: [124], about: 'any', isCatchAll: true },
    { says: ['Access token is expired'], about: 'expired' },
    {
      says: ['does not contain scopes'],
      about: 'scope',
      remedy:
        'Add one of the scopes that the message lists to the app in the Marketplace, then get a new token: a cached one keeps its old scopes.',
    },
    { says: ['Token cannot be empty'], about: 'no-token' },
    {
      says: [],
      codes: [4741],
      about: 'revoked',
      remedy: 'Use the token of the latest authorisation: each one revokes the earlier tokens.',
    },
    {
      says: ['The owner of the token does not exist'],
      codes: [4735],
      about: 'revoked',
      meaning: 'The user in uid no longer exists in the account.',
      remedy: 'Have a current user authorise the app.',
    },
    {
      says: ['The token is disabled by admin'],
      codes: [4738],
      about: 'setup',
      meaning: 'An admin has withdrawn the app’s pre-approval.',
      remedy: 'Ask that admin, or Zoom’s support, to allow the app.',
    },
    {
      says: ['Account does not enabled REST API'],
      about: 'setup',
      meaning:
        'Zoom ended its JWT app type in September 2023, so this API does not accept tokens that you sign yourself. The Video SDK’s API still does.',
      remedy: 'Create a Server-to-Server OAuth app, and send the access token that Zoom issues for it.',
      isUnconfirmed: true,
    },
    {
      says: ['Invalid access token, this access token is not supported as query parameter string'],
      about: 'parameter',
      claim: 'access_token',
      meaning: 'The token was sent in the URL, where Zoom no longer accepts it.',
      remedy: 'Send it as Authorization: Bearer, with no access_token parameter.',
    },
  ],
};
