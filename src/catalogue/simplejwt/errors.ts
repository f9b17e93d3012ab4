import type { Verifier } from '@/core/evidence/errors/verifier';

/** Other software uses its shorter messages too, so they count only when the paste also mentions it. */
const OWN = /token_not_valid|simplejwt|\bTokenError\b/;

/** With Simple JWT 5.2.2. */
export const simplejwtErrors: Verifier = {
  name: 'Django REST framework',
  messages: [
    {
      says: ['Authentication credentials were not provided'],
      about: 'no-token',
      remedy:
        'List JWTAuthentication in DEFAULT_AUTHENTICATION_CLASSES, and start the header with a word of AUTH_HEADER_TYPES, by default Bearer. Under Apache, set WSGIPassAuthorization On.',
    },
    {
      says: ['Authorization header must contain two space-delimited values'],
      about: 'no-token',
      meaning: 'The Authorization header is not “Bearer”, one space and the token.',
    },
    {
      says: ['Token has wrong type'],
      beside: OWN,
      about: 'claim-value',
      claim: 'token_type',
      remedy: 'Send the access token to the API, and the refresh token only to the refresh view.',
    },
    {
      says: ['Token has no type'],
      beside: OWN,
      about: 'claim-missing',
      claim: 'token_type',
      remedy:
        'Have the signer add "token_type": "access". If your own issuer writes "access" in another claim, name that in TOKEN_TYPE_CLAIM. This check keeps refresh tokens out of the API.',
    },
    {
      says: ['Token has no id'],
      beside: OWN,
      about: 'claim-missing',
      claim: 'jti',
      remedy:
        'Have the signer add the claim. If your own issuer gives each token its ID in another claim, name that in JTI_CLAIM. The blacklist depends on it.',
    },
    {
      says: ['Token contained no recognizable user identification'],
      about: 'claim-missing',
      claim: 'user_id',
      remedy:
        'Add the claim to the token, or set USER_ID_CLAIM in SIMPLE_JWT to the claim that names the user, such as "sub".',
    },
    {
      says: ['Token is blacklisted'],
      beside: OWN,
      about: 'revoked',
      meaning: 'The token was revoked at sign-out, or by a refresh that replaced it.',
      remedy:
        'With ROTATE_REFRESH_TOKENS, keep the new refresh token from each reply, and refresh only once at a time.',
    },
    {
      says: ['Given token not valid for any token type', 'Token is invalid or expired'],
      beside: OWN,
      about: 'any',
      meaning: 'Simple JWT gives this same message for an expired token, a wrong signature and a malformed token.',
      remedy:
        'Enter SIGNING_KEY, by default Django’s SECRET_KEY, or VERIFYING_KEY for a key pair. Check that no quotes are sent around the token.',
      isCatchAll: true,
    },
    {
      says: ['User not found'],
      beside: /"User not found", ?"code": ?"user_not_found"/,
      about: 'claim-value',
      claim: 'user_id',
      remedy: 'The verifier’s database has no such user. Check that it is the one that the token was issued from.',
    },
  ],
};
