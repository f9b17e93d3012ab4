import { expect } from 'vitest';
import { base64url } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

const FIREBASE = 'https://securetoken.google.com/shop';
const OF_GOOGLE = { iss: 'https://accounts.google.com' };
const WRONG_AUDIENCE = 'Firebase ID token has incorrect "aud" (audience) claim. Expected "shop" but got "orders".';
const NO_KEY = "SigningKeyNotFoundError: Unable to find a signing key that matches 'k1'";

testCause(causes.firebaseCustomTokenSent, {
  type: 'firebase-custom',
  says: /Firebase custom token/,
  invalid: { 'to a verifier': { paste: 'InvalidToken: This token has an invalid issuer.' } },
  valid: { 'to sign in': { paste: 'signInWithCustomToken failed: invalid audience' } },
});

testCause(causes.googleTokenForFirebase, {
  says: /Google’s own sign-in/,
  invalid: {
    'the mismatch stays certain, with both values': {
      claims: OF_GOOGLE,
      paste: WRONG_AUDIENCE,
      leads: {
        code: 'audience-mismatch',
        certainty: undefined,
        difference: expect.objectContaining({ given: 'orders', expected: 'shop' }),
      },
    },
  },
  valid: {
    'another issuer': { paste: WRONG_AUDIENCE },
    'Firebase is merely mentioned': {
      claims: OF_GOOGLE,
      paste: 'In my Firebase project: jwt audience invalid. expected: web',
      says: /from Firebase/,
    },
  },
});

testCause(causes.googleKeysForFirebase, {
  claims: { iss: FIREBASE },
  status: 'likely',
  says: /Firebase has others/,
  invalid: { 'Google’s keys': { paste: `${NO_KEY}\nhttps://www.googleapis.com/oauth2/v3/certs` } },
  valid: {
    'Firebase’s keys': {
      paste: `${NO_KEY}\nhttps://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com`,
    },
  },
});

const unsigned = (iss) =>
  [{ alg: 'none' }, { ...CLAIMS, iss }].map((part) => `${base64url(JSON.stringify(part))}.`).join('');

testCause(causes.firebaseEmulator, {
  paste: 'Firebase ID token has no "kid" claim',
  says: /emulator/,
  errors: ['alg-none@alg'],
  invalid: { 'Firebase’s issuer': { token: unsigned(FIREBASE) } },
  valid: { 'any other issuer': { token: unsigned(CLAIMS.iss) } },
});
