import { NOW } from '../../testing/mint.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './causes';

testCause(causes.googleApiWantsAccessToken, {
  paste: 'Request had invalid authentication credentials. Expected OAuth 2 access token.',
  status: 'likely',
  says: /Google’s APIs want an access token/,
  invalid: { 'Google’s ID token': { claims: { iss: 'https://accounts.google.com' } } },
  valid: { 'another issuer’s token': {} },
});

testCause(causes.googleClientIdsDiffer, {
  claims: { aud: '1-a.apps.googleusercontent.com' },
  says: /two Google client IDs/,
  errors: ['audience-mismatch@aud'],
  invalid: {
    'another client ID is expected': { paste: 'jwt audience invalid. expected: 1-b.apps.googleusercontent.com' },
  },
  valid: { 'something else is expected': { paste: 'jwt audience invalid. expected: shop' } },
});

testCause(causes.googleSignerClockSlow, {
  ...WITH_SECRET,
  claims: { exp: NOW - 27 },
  says: /clock is probably slow/,
  errors: ['expired@exp'],
  invalid: {
    'Google’s error': {
      paste: 'Invalid JWT: Token must be a short-lived token (60 minutes) and in a reasonable timeframe.',
    },
  },
  valid: { 'a library’s error': { paste: 'jwt expired' } },
});

for (const cause of [causes.googleKeyOfAnotherAccount, causes.googleKeyDisabled])
  testCause(cause, {
    status: 'open',
    invalid: {
      'the service rejects its token': { type: 'google-service-account', key: true, paste: 'Invalid JWT Signature.' },
    },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });
