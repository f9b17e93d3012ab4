import type { Verifier } from '@/core/evidence/errors/verifier';

/** As of October 2024. The wording moves, so the codes alone match too. */
export const identityModelErrors: Verifier = {
  name: 'Microsoft.IdentityModel',
  namespace: /\b(?:Microsoft|System)\.IdentityModel\./,
  verifyCall: /new TokenValidationParameters/,
  messages: [
    {
      says: [
        "IDX10205…Issuer: '<got>'. Did not match: validationParameters.ValidIssuer: '<expected>'…ValidIssuers: '<expected>'…Issuer: '<expected>'",
        "IDX10205…Issuer: '<got>'. Did not match: validationParameters.ValidIssuer: '<expected>'…ValidIssuers: '<expected>'",
        "IDX10205…Issuer: '<got>'. Did not match: validationParameters.ValidIssuer: '<expected>'",
        'IDX10205',
      ],
      about: 'issuer',
    },
    {
      says: [
        "IDX10214…Audiences: '<got>'. Did not match: validationParameters.ValidAudience: '<expected>'…ValidAudiences: '<expected>'",
        "IDX10214…Audiences: '<got>'. Did not match: validationParameters.ValidAudience: '<expected>'",
        'IDX10214',
      ],
      about: 'audience',
    },
    {
      says: ['IDX10204'],
      about: 'setup',
      meaning: 'The verifier has no expected issuer.',
      remedy: 'Set TokenValidationParameters.ValidIssuer, or Authority.',
    },
    {
      says: ['IDX10208'],
      about: 'setup',
      meaning: 'The verifier has no expected audience.',
      remedy: 'Set TokenValidationParameters.ValidAudience, or Audience.',
    },
    { says: ['IDX10206'], about: 'claim-missing', claim: 'aud' },
    { says: ['IDX10211'], about: 'claim-missing', claim: 'iss' },
    { says: ['IDX10225'], about: 'claim-missing', claim: 'exp' },
    { says: ["IDX10222…ValidFrom…'<nbf>'…Current time…'<now>'", 'IDX10222'], about: 'early', claim: 'nbf' },
    { says: ["IDX10223…ValidTo…'<exp>'…Current time…'<now>'", 'IDX10223'], about: 'expired' },
    {
      says: ['IDX10224'],
      about: 'lifetime',
      faults: ['expired', '@nbf'],
      meaning: 'nbf is after exp.',
      remedy: 'Compute nbf and exp from the same UTC time.',
    },
    {
      says: ['IDX10256', 'IDX10257'],
      about: 'setup',
      meaning: 'The token’s typ is absent, or not one that the verifier accepts.',
      remedy:
        'Send the kind of token that TokenValidationParameters.ValidTypes lists. Add a type only if your own issuer gives it to access tokens.',
    },
    {
      says: ['IDX10500'],
      about: 'no-key',
      meaning: 'The verifier has no keys.',
      remedy: 'Set TokenValidationParameters.IssuerSigningKey, or an Authority that it can reach.',
    },
    { says: ['IDX20803'], about: 'key-set', meaning: 'The verifier could not fetch the issuer’s configuration.' },
    { says: ["IDX10503…The token's kid is: '<kid>'"], about: 'kid' },
    { says: ['IDX10503', 'IDX10517'], about: 'signature' },
    {
      says: ['IDX10511'],
      about: 'signature',
      meaning:
        'The verifier has a key with this kid, and the signature fails with it. A token for Microsoft Graph always does.',
    },
    {
      says: ['IDX10501'],
      about: 'kid',
      remedy:
        'Check that the token is from your own issuer, and that Authority names that issuer: the verifier loads its keys from there.',
    },
    { says: ['IDX10504'], about: 'shape', faults: ['alg-none'], meaning: 'The token has no signature.' },
    { says: ['IDX10653', 'IDX10720'], about: 'key-size' },
    {
      says: ['IDX10703'],
      about: 'no-key',
      meaning: 'The verifier’s own key is empty.',
      remedy: 'Check the variable’s name, and that it is loaded before this line runs: new SymmetricSecurityKey(…).',
    },
    {
      says: ['IDX10634'],
      about: 'key-type',
      meaning: 'The verifier’s key does not match the token’s alg.',
      remedy: 'Use a SymmetricSecurityKey for HS256, and an RsaSecurityKey for RS256.',
      faults: ['alg-not-allowed'],
    },
    { says: ['IDX10696'], about: 'algorithm' },
    {
      says: ['IDX10603', 'IDX10609'],
      about: 'setup',
      meaning: 'The token is encrypted, and the verifier could not decrypt it.',
      remedy: 'Set TokenValidationParameters.TokenDecryptionKey, or ask the issuer for a signed token.',
      faults: ['token-not-for-api', 'token-not-decrypted'],
    },
    {
      says: ['IDX10708', 'IDX14120', 'IDX14121', 'IDX14122', 'IDX12709', 'IDX12741', 'IDX14101', 'IDX14102'],
      about: 'shape',
      mayBePrefix: true,
    },
    {
      says: ['IDX14100'],
      about: 'shape',
      faults: ['claim-type@iat'],
      meaning: 'The token could not be read. Some versions say “no dots” for any such failure.',
      remedy:
        'If the token is well formed, give every Microsoft.IdentityModel and System.IdentityModel package the same version, since mixed versions cause this error, often after a move to .NET 8. So does an iat written as a date. Otherwise, log the exact value that the verifier is given, and paste that.',
      mayBePrefix: true,
    },
    // Older versions gave this number to a short key, some of them with the words for decryption.
    {
      says: [
        'IDX10603: The algorithm',
        "IDX10603: The '…' cannot have less than",
        'ArgumentOutOfRangeException: IDX10603',
      ],
      about: 'key-size',
    },
    {
      says: ["IDX40001: Issuer: '<got>'", 'IDX40001'],
      about: 'issuer',
      remedy: 'Compare the API’s Instance and TenantId with the tenant in iss.',
    },
    {
      says: ['IDX10230'],
      about: 'lifetime',
      faults: ['expired', 'not-yet-valid'],
      meaning: 'The app’s own LifetimeValidator rejected the token.',
      remedy: 'Check that it compares with DateTime.UtcNow.',
    },
    { says: ['IDX10231'], about: 'audience', meaning: 'The app’s own AudienceValidator rejected the token.' },
    { says: ['IDX10516'], about: 'kid' },
    {
      says: ['IDX12723', 'IDX12729'],
      about: 'shape',
      remedy:
        'Remove any quotes or “Bearer ”. If a well-formed token still fails, give all Microsoft.IdentityModel packages the same version.',
      mayBePrefix: true,
    },
    {
      says: ['IDX20108'],
      about: 'setup',
      meaning: 'The issuer’s address is not https.',
      remedy: 'Give Authority an https address. For a local issuer, dotnet dev-certs https makes a certificate.',
    },
    {
      says: ['IDW10201'],
      about: 'claim-missing',
      claim: 'scp',
      meaning: 'The token has neither scp nor roles.',
      remedy:
        'Send an access token for one of the API’s scopes, not an ID token. An app with no user needs an app role, with an admin’s consent.',
    },
  ],
};
