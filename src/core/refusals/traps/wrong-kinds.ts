import { audiences, matches } from '../../token-types/marks';
import { finding } from '../../vocabulary/finding';
import { GOOGLE_SIGN_IN, isFrom } from '../case';
import { claimOf } from '../../evidence/errors/read-rejections';
import { zoomApiErrors } from '@/catalogue/zoom/api-errors';
import type { Trap } from './trap';

/** The issuer has several kinds of token, and the verifier takes another. */
export const WRONG_KINDS: Trap[] = [
  {
    about: ['kid', 'signature', 'any'],
    fits: ({ token: { payload }, paste }, { message }) =>
      // Okta's own APIs do take it.
      (message.about !== 'any' || /Jwt-?Verifier/i.test(paste)) &&
      matches(payload.object.iss, /^https:\/\/[\w.-]+\.okta(?:preview|-emea)?\.com$/) &&
      audiences(payload.object).some((audience) => audience === payload.object.iss),
    cause: finding(
      'token-not-for-api',
      'This access token is from Okta’s org authorization server, which does not publish the key for it.',
      'Get the token from a custom authorization server, such as /oauth2/default, and give the verifier that issuer.',
    ),
  },
  {
    about: ['any'],
    // Only its signer has the key that verifies it. The Video SDK's API still takes such tokens.
    fits: ({ signature, paste }, { verifier }) =>
      verifier === zoomApiErrors && signature === 'valid' && !/video ?sdk/i.test(paste),
    cause: finding(
      'issuer-mismatch',
      'You signed this token yourself, and Zoom’s API takes only tokens that Zoom has issued. JWT apps ended in September 2023.',
      'Create a Server-to-Server OAuth app, and send the access token that Zoom issues for it.',
      { path: 'iss' },
    ),
  },
  {
    about: ['audience', 'claim-missing'],
    fits: ({ token: { payload } }, refusal) =>
      claimOf(refusal) === 'aud' &&
      matches(payload.object.iss, /cognito-idp\./) &&
      payload.object.token_use === 'access' &&
      !('aud' in payload.object),
    cause: finding(
      'audience-mismatch',
      'A Cognito access token has no aud, unless the app asks for a resource binding.',
      'Send your API’s URL as resource when the user signs in through managed login, and expect that as aud. Where that is not possible, use a verifier that requires your own app’s client_id and token_use "access", such as aws-jwt-verify.',
      { path: 'aud' },
    ),
  },
  {
    about: ['audience', 'issuer', 'kid'],
    fits: ({ token, paste }) =>
      matches(token.payload.object.aud, /^https:\/\/identitytoolkit\.googleapis\.com\//) &&
      !/signInWithCustomToken|custom-token|different audience/i.test(paste),
    cause: finding(
      'token-not-for-api',
      'This is a Firebase custom token, which serves only to sign in. The verifier wants the ID token that comes of that.',
      'Sign in with it on the client (signInWithCustomToken), and send the result of getIdToken().',
    ),
  },
  {
    about: ['audience', 'issuer', 'kid'],
    fits: (held) =>
      isFrom(held, GOOGLE_SIGN_IN) &&
      /Firebase ID token|Firebase\\+Auth\b|same Firebase project|securetoken\.google\.com/i.test(held.paste),
    cause: finding(
      'token-not-for-api',
      'This ID token is from Google’s own sign-in, and the verifier wants one from Firebase.',
      'Sign in to Firebase with it, and send the result of user.getIdToken(), not the credential’s idToken.',
    ),
  },
  {
    about: ['any', 'signature', 'kid'],
    // With a direct key, the verifier is its own issuer and means to decrypt.
    fits: ({ token, paste }) =>
      token.isEncrypted && matches(token.header.object.alg, /^(?:RSA|ECDH)/) && !/decrypt/i.test(paste),
    cause: finding(
      'token-encrypted',
      'The token is encrypted (JWE), and most verifiers take only signed tokens.',
      'Give the verifier the key to decrypt it. If the claims need not be secret, the issuer can send this app signed tokens instead.',
    ),
  },
];
