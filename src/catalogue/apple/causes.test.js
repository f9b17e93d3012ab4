import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

const pushedBy = (sub) => ({ iss: undefined, aud: 'https://web.push.apple.com', sub });

testCause(causes.applePushSubject, {
  header: { alg: 'ES256' },
  paste: '403 {"reason":"BadJwtToken"}',
  status: 'likely',
  says: /push service rejects a sub/,
  invalid: { 'an address on localhost': { claims: pushedBy('mailto:ops@localhost') } },
  valid: { 'an address on a public domain': { claims: pushedBy('mailto:ops@shop.com') } },
});

testCause(causes.appleAudiencePerApp, {
  paste: 'jwt audience invalid. expected: 1596',
  says: /bundle ID/,
  errors: ['audience-mismatch@aud'],
  invalid: {
    'Apple’s issuer': { claims: { iss: 'https://appleid.apple.com' } },
    'an ID token with a nonce': { claims: { iss: 'https://appleid.apple.com', nonce: 'n1' } },
  },
  valid: { 'any other issuer': {} },
});

for (const cause of [causes.apnsKeyIdOrTeamWrong, causes.apnsKeyRevoked, causes.apnsConnectionShared])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'apple-apns', key: true, paste: 'InvalidProviderToken' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });

for (const cause of [causes.appStoreLifetimeAtLimit, causes.appStoreKeyIdOrIssuerWrong, causes.appStoreKeyRevoked])
  testCause(cause, {
    status: 'open',
    invalid: {
      'the service rejects its token': {
        type: 'apple-connect',
        key: true,
        paste: 'Provide a properly configured and signed bearer token',
      },
    },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });

for (const cause of [causes.appleSignInClientIdWrong, causes.appleSignInKeyIdOrTeamWrong])
  testCause(cause, {
    status: 'open',
    invalid: {
      'the service rejects its token': { type: 'apple-sign-in', key: true, paste: '{"error":"invalid_client"}' },
    },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });
