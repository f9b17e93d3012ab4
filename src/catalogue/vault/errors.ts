import type { Verifier } from '@/core/evidence/errors/verifier';

/** Its JWT and Kubernetes auth methods, which OpenBao shares. */
export const vaultErrors: Verifier = {
  name: 'Vault',
  messages: [
    {
      says: ['invalid audience (aud) claim', 'audience claim does not match any expected audience'],
      about: 'audience',
      remedy:
        'Ask for a token with one of the role’s bound_audiences. Add the token’s aud there only if it names your own Vault.',
    },
    {
      says: ['audience claim found in JWT but no audiences bound to the role'],
      about: 'setup',
      claim: 'aud',
      meaning: 'The token has an aud, and the role expects none.',
      remedy: 'Set the role’s bound_audiences to the name of your own Vault, and ask for tokens with that audience.',
    },
    {
      says: ['invalid issuer (iss) claim'],
      about: 'issuer',
      remedy:
        'Get the token from the issuer in the auth method’s bound_issuer. Change that setting only if iss is your own issuer: Vault will then trust its tokens.',
    },
    {
      says: ['invalid subject (sub) claim'],
      about: 'claim-value',
      claim: 'sub',
      remedy: 'Compare the token’s value with the role’s bound_subject.',
    },
    // A name that starts with a slash points into a nested claim.
    {
      says: ['claim "/…" does not match any associated bound claim values'],
      about: 'setup',
      meaning: 'The role’s bound_claims do not allow the value of a nested claim.',
      remedy: 'Compare the claim with bound_claims. A * needs bound_claims_type "glob".',
    },
    {
      says: ['claim "<claim>" does not match any associated bound claim values'],
      about: 'claim-value',
      remedy: 'Compare the token’s value with the role’s bound_claims. A * needs bound_claims_type "glob".',
    },
    {
      says: ['no known key successfully validated the token signature'],
      about: 'signature',
      remedy:
        'Enter the keys from jwt_validation_pubkeys. They do not follow the issuer’s rotations, as jwks_url does.',
    },
    {
      says: ['service account name not authorized'],
      about: 'setup',
      meaning: 'The role does not list the token’s service account.',
      remedy:
        'Set the pod’s serviceAccountName to one in bound_service_account_names. Add this account only if it is your own and should have the role.',
    },
    {
      says: ['role with oidc role_type is not allowed'],
      about: 'setup',
      meaning: 'The role is for signing in with a browser.',
      remedy: 'Log in with a role that has role_type=jwt.',
    },
  ],
};
