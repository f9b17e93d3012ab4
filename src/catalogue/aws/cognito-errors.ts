import type { Verifier } from '@/core/evidence/errors/verifier';

/** From its users’ reports. */
export const awsCognitoErrors: Verifier = {
  name: 'Amazon Cognito',
  messages: [
    {
      says: ["Invalid login token. Issuer doesn't match providerName"],
      about: 'issuer',
      remedy:
        'Check that the token is from your own user pool. The key in Logins is that pool’s issuer, without https://.',
    },
    {
      says: ['Token is not from a supported provider of this identity pool'],
      about: 'setup',
      meaning: 'The identity pool does not list this provider and app client.',
      remedy:
        'Get the token from one of the identity pool’s providers. Add this user pool and client ID to them only if both are your own.',
    },
    { says: ['Invalid login token. Token expired: <now> >= <exp>'], about: 'expired' },
    {
      says: ['Access Token does not have required scopes'],
      beside: /NotAuthorizedException|cognito|amplify/i,
      about: 'claim-value',
      claim: 'scope',
      remedy:
        'If users may read and change their own profile through this app, allow its client the scope aws.cognito.signin.user.admin, and ask for it at sign-in.',
    },
  ],
};
