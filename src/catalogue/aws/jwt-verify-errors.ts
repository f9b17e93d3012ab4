import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 5.2.1. */
export const awsJwtVerifyErrors: Verifier = {
  name: 'aws-jwt-verify',
  messages: [
    {
      says: [
        'Audience not allowed: <got>. Expected one of: <expected>',
        'Audience not allowed: <got>. Expected: <expected>',
        'Client ID ("audience") not allowed: <got>. Expected: <expected>',
        'Missing Audience. Expected: <expected>',
      ],
      about: 'audience',
    },
    {
      says: [
        'Issuer not allowed: <got>. Expected one of: <expected>',
        'Issuer not allowed: <got>. Expected: <expected>',
        'Missing Issuer. Expected: <expected>',
      ],
      about: 'issuer',
    },
    {
      says: ['Token use not allowed: <got>. Expected: <expected>', 'Missing Token use. Expected'],
      about: 'claim-value',
      claim: 'token_use',
      remedy: 'Send the kind of token that tokenUse names. An API should normally take the access token.',
    },
    {
      says: [
        'Client ID not allowed: <got>. Expected one of: <expected>',
        'Client ID not allowed: <got>. Expected: <expected>',
        'Missing Client ID. Expected',
      ],
      about: 'claim-value',
      claim: 'client_id',
    },
    { says: ['Scope not allowed: <got>. Expected', 'Missing Scope. Expected'], about: 'claim-value', claim: 'scope' },
    { says: ['Token expired at <exp>'], about: 'expired' },
    { says: ["Token can't be used before <nbf>"], about: 'early', claim: 'nbf' },
  ],
};
