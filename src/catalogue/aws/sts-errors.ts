import type { Verifier } from '@/core/evidence/errors/verifier';

/**
 * STS on web identities, from AWS’s guides and its users’ reports. Cognito’s identity pools share the first message.
 */
export const awsStsErrors: Verifier = {
  name: 'AWS',
  messages: [
    {
      says: ['Incorrect token audience'],
      about: 'audience',
      remedy:
        'Get a token for an audience that the identity provider lists, in IAM or in the identity pool. Add the token’s aud there only if it is your own app.',
    },
    {
      says: ['No OpenIDConnect provider found in your account'],
      about: 'setup',
      meaning: 'The role’s account has no identity provider for the token’s iss.',
      remedy:
        'Check that you are calling the right AWS account. Create a provider in IAM only for an issuer that you trust, with the URL from that issuer’s own settings, copied exactly.',
    },
    {
      says: ["Couldn't retrieve verification key from your identity provider"],
      about: 'key-set',
      meaning: 'AWS could not get the token’s key from its issuer.',
      remedy:
        'The discovery document and jwks_uri must answer from the public internet within 5 s, and the JWKS must contain the token’s kid.',
    },
    {
      says: ['Not authorized to perform sts:AssumeRoleWithWebIdentity'],
      about: 'setup',
      meaning: 'The role’s trust policy does not allow this token, or there is no such role.',
      remedy:
        'Compare the policy’s conditions with the token’s sub and aud, which must match exactly. A * needs StringLike, and should match only your own workloads. Then check the role’s ARN.',
    },
  ],
};
