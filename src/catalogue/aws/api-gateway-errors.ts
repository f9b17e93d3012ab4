import type { Verifier } from '@/core/evidence/errors/verifier';

/** From AWS’s guides and its users’ reports. */
export const awsApiGatewayErrors: Verifier = {
  name: 'Amazon API Gateway',
  messages: [
    {
      says: ['(missing equal-sign) in Authorization header'],
      about: 'setup',
      meaning:
        'AWS read the header as its own Signature Version 4. It does that for a route that does not exist, or that uses IAM authorization.',
      remedy: 'Check the method, stage and path, give the route a JWT or Cognito authorizer, and deploy the API again.',
    },
    {
      says: ['the token does not have a valid audience'],
      about: 'audience',
      remedy:
        'Get a token for one of the authorizer’s audiences. Add the token’s aud to them only if it is your own API or app. A Cognito access token with no aud is checked by its client_id.',
    },
    { says: ['The incoming token has expired'], about: 'expired' },
  ],
};
