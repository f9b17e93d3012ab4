import type { Verifier } from '@/core/evidence/errors/verifier';

/** What its client sees in WWW-Authenticate. The values are the token’s own, not the expected ones. */
export const aspNetErrors: Verifier = {
  name: 'ASP.NET Core',
  messages: [
    { says: ["The token expired at '<exp>'"], about: 'expired' },
    { says: ["The token is not valid before '<nbf>'"], about: 'early', claim: 'nbf' },
    {
      says: ['The signature key was not found'],
      about: 'kid',
      remedy:
        'Check that the token is from your own issuer, and that Authority names that issuer or IssuerSigningKey is set.',
    },
    { says: ['The signature is invalid'], about: 'signature' },
    { says: ["The audience '<got>' is invalid", 'The audience is invalid'], about: 'audience' },
    { says: ["The issuer '<got>' is invalid", 'The issuer is invalid'], about: 'issuer' },
    {
      says: ['error_description="The token has no expiration'],
      about: 'claim-missing',
      claim: 'exp',
      remedy: 'Add the claim to the token. If it is there, give all Microsoft.IdentityModel packages the same version.',
    },
    {
      says: ['The token lifetime is invalid'],
      about: 'lifetime',
      faults: ['expired', '@nbf'],
      meaning: 'nbf is after exp, or the app’s LifetimeValidator rejected the token.',
      remedy: 'Compute nbf and exp from the same UTC time.',
    },
    { says: ['No SecurityTokenValidator available for token'], about: 'shape', mayBePrefix: true },
    {
      says: ['No authenticationScheme was specified, and there was no Default'],
      about: 'setup',
      meaning: 'The app has no default way to authenticate, so it never read the token.',
      remedy: 'Call AddAuthentication(JwtBearerDefaults.AuthenticationScheme).AddJwtBearer(…).',
    },
  ],
};
