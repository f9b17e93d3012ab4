import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 13.10.0 for Node, and one wording of the SDK for Go. */
export const firebaseAdminErrors: Verifier = {
  name: 'firebase-admin',
  messages: [
    {
      says: [
        'has incorrect "aud" (audience) claim. Expected "<expected>" but got "<got>"',
        'has invalid "aud" (audience) claim; expected "<expected>" but got "<got>"',
      ],
      about: 'audience',
    },
    { says: ['has incorrect "iss" (issuer) claim. Expected "<expected>" but got "<got>"'], about: 'issuer' },
    { says: ['has incorrect algorithm. Expected'], about: 'algorithm' },
    { says: ['has no "kid" claim'], about: 'kid' },
    {
      says: ['but was given a custom token'],
      about: 'setup',
      meaning: 'A custom token was passed where an ID token belongs.',
      remedy: 'Sign in with it on the client (signInWithCustomToken), and send the result of getIdToken().',
    },
    { says: ['Firebase ID token has expired'], about: 'expired' },
    {
      says: ['Decoding Firebase ID token failed', 'Failed to parse Firebase ID token'],
      about: 'shape',
      mayBePrefix: true,
    },
    { says: ['Firebase ID token has invalid signature'], about: 'signature' },
    {
      says: ['has "kid" claim which does not correspond to a known public key'],
      about: 'kid',
      remedy:
        'Send a new result of getIdToken(). A token from Google Sign-In, or a session cookie, is signed with other keys.',
    },
    { says: ['has no "sub" (subject) claim'], about: 'claim-missing', claim: 'sub' },
    {
      says: ['Firebase ID token has been revoked'],
      about: 'revoked',
      meaning: 'The user’s tokens were revoked after this one was issued, as by a change of password.',
      remedy: 'Have the user sign in again.',
    },
  ],
};
