import type { Verifier } from '@/core/evidence/errors/verifier';

/** The policy validate-jwt, by Microsoft’s reference. It passes IdentityModel’s messages on too. */
export const azureApimErrors: Verifier = {
  name: 'Azure API Management',
  messages: [
    {
      says: ['JWT not present'],
      beside: /JWT not present\.|validate-jwt/,
      about: 'no-token',
      remedy: 'Send the token in the header that the policy’s header-name names, after the word in require-scheme.',
    },
    { says: ['TokenAudienceNotAllowed'], about: 'audience', isWrapper: true },
    { says: ['TokenIssuerNotAllowed'], about: 'issuer', isWrapper: true },
    { says: ['TokenSignatureKeyNotFound'], about: 'kid', isWrapper: true },
    { says: ['JWT token is missing the following claims: <claims>'], about: 'claim-missing' },
    {
      says: ['Claim <claim> value of <got> is not allowed'],
      about: 'claim-value',
      remedy: 'Compare the token’s value with the policy’s required-claims.',
    },
  ],
};
