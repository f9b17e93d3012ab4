import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { isFrom } from '@/core/diagnosis/facts';
import { matches } from '@/core/token-types/marks';
import { GOOGLE_SIGN_IN } from '../google/issuer';

const FIREBASE = /^https:\/\/securetoken\.google\.com\//;

export const firebaseCustomTokenSent: Cause = {
  id: 'firebase-custom-token-sent',
  code: 'token-not-for-api',
  frequency: 'common',
  summary:
    'This is a Firebase custom token, which serves only to sign in. The verifier wants the ID token that the sign-in returns.',
  remedy: 'Sign in with it on the client (signInWithCustomToken), and send the result of getIdToken().',
  explains: ['audience', 'issuer', 'kid'],
  test: ({ token, paste }) =>
    likelyIf(
      matches(token.payload.object.aud, /^https:\/\/identitytoolkit\.googleapis\.com\//) &&
        !/signInWithCustomToken|custom-token|different audience/i.test(paste),
    ),
};

export const googleTokenForFirebase: Cause = {
  id: 'google-token-for-firebase',
  code: 'token-not-for-api',
  frequency: 'common',
  summary: 'This ID token is from Google’s own sign-in, and the verifier wants one from Firebase.',
  remedy: 'Sign in to Firebase with it, and send the result of user.getIdToken(), not the credential’s idToken.',
  explains: ['audience', 'issuer', 'kid'],
  test: (facts) =>
    likelyIf(
      isFrom(facts, GOOGLE_SIGN_IN) &&
        /Firebase ID token|Firebase\\+Auth\b|same Firebase project|securetoken\.google\.com/i.test(facts.paste),
    ),
};

export const googleKeysForFirebase: Cause = {
  id: 'google-keys-for-firebase',
  code: 'verifier-setup',
  frequency: 'common',
  summary:
    'The token is from Firebase, and the pasted code uses the keys of Google’s own sign-in. Firebase has others.',
  remedy: 'Verify it with the Firebase Admin SDK, or with the keys of securetoken@system.gserviceaccount.com.',
  explains: ['kid', 'signature'],
  test: (facts) =>
    likelyIf(isFrom(facts, FIREBASE) && /googleapis\.com\/oauth2\/v\d\/certs|\bverify_oauth2_token\(/.test(facts.code)),
};

export const firebaseEmulator: Cause = {
  id: 'firebase-emulator',
  code: 'alg-none',
  frequency: 'common',
  summary: 'Firebase’s Auth emulator issues unsigned tokens.',
  remedy: 'In development, set FIREBASE_AUTH_EMULATOR_HOST for the verifier too. Never set it in production.',
  leadsTo: ['alg-none'],
  test: (facts) => likelyIf(isFrom(facts, FIREBASE)),
};
