import type { Verifier } from '@/core/evidence/errors/verifier';

/** Other software uses its shorter messages too, so they count only when the paste also mentions it. */
const OWN = /["']msg["']:|flask_jwt_extended/;

/** Version 4.4.4. It passes PyJWT’s messages on too. */
export const flaskJwtExtendedErrors: Verifier = {
  name: 'Flask-JWT-Extended',
  messages: [
    { says: ['Missing Authorization Header'], beside: OWN, about: 'no-token' },
    {
      says: ["Missing 'Bearer' type in 'Authorization' header", 'Bad Authorization header. Expected'],
      about: 'no-token',
      meaning: 'The Authorization header is not “Bearer”, one space and the token.',
    },
    {
      says: ['Missing cookie "access_token_cookie"', 'Missing cookie "refresh_token_cookie"'],
      about: 'no-token',
      meaning: 'The token’s cookie did not come with the request.',
      remedy:
        'Send the request with credentials: "include", and check JWT_COOKIE_SECURE, JWT_COOKIE_SAMESITE and the cookie’s path. For a token in a header, add "headers" to JWT_TOKEN_LOCATION.',
    },
    {
      says: ['Missing CSRF token'],
      beside: OWN,
      about: 'parameter',
      claim: 'X-CSRF-TOKEN',
      remedy: 'Copy the cookie csrf_access_token into the header X-CSRF-TOKEN. For a refresh, copy csrf_refresh_token.',
    },
    {
      says: ['CSRF double submit tokens do not match'],
      about: 'parameter',
      claim: 'X-CSRF-TOKEN',
      remedy:
        'Send the token’s csrf claim in the header X-CSRF-TOKEN. The access token and the refresh token each have their own.',
    },
    {
      says: ['Only refresh tokens are allowed'],
      about: 'claim-value',
      claim: 'type',
      expects: 'refresh',
      remedy: 'Send the refresh token to a route with @jwt_required(refresh=True).',
    },
    {
      says: ['Only non-refresh tokens are allowed'],
      about: 'claim-value',
      claim: 'type',
      expects: 'access',
      remedy: 'Send the access token. Only a route with @jwt_required(refresh=True) takes the refresh token.',
    },
    {
      says: ['Fresh token required'],
      beside: OWN,
      about: 'claim-value',
      claim: 'fresh',
      expects: 'true',
      remedy: 'Sign in again, and make the token with create_access_token(…, fresh=True).',
    },
    {
      says: ['Missing claim: <claim>'],
      beside: OWN,
      about: 'claim-missing',
      remedy:
        'Add the claim to the token, or set JWT_IDENTITY_CLAIM to the claim in which your own issuer names the user. Version 4 reads sub, where version 3 read identity.',
    },
    {
      says: ['Token has been revoked'],
      beside: OWN,
      about: 'revoked',
      meaning: 'The app’s blocklist has this token.',
      remedy:
        'Sign in again. If every token is rejected, check that token_in_blocklist_loader returns False for a good one.',
    },
    {
      says: ['JWT_SECRET_KEY or flask SECRET_KEY must be set'],
      about: 'no-key',
      meaning: 'The verifier’s own key is empty.',
      remedy: 'Set app.config["JWT_SECRET_KEY"].',
    },
    {
      says: ['JWT_PUBLIC_KEY must be set to use'],
      about: 'no-key',
      meaning: 'The verifier has no public key.',
      remedy: 'Set app.config["JWT_PUBLIC_KEY"] to the PEM.',
    },
  ],
};
