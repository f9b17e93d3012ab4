import { expect, it } from 'vitest';
import { beside, withRsa } from '../../testing/rejected.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './transport-causes';

testCause(causes.schemeNotRead, {
  ...WITH_SECRET,
  says: /is sent after/,
  invalid: {
    'JWT, and no token is found': {
      paste: 'Authorization: JWT TOKEN\n{"detail":"Authentication credentials were not provided."}',
    },
  },
  valid: {
    'JWT, and the request is stopped': { paste: 'Authorization: JWT TOKEN\n431 Request Header Fields Too Large' },
  },
});

const SCHEME = ['request-scheme'];

testCause(causes.prefixLeftOn, {
  invalid: {
    'jsonwebtoken’s error as JSON': {
      paste: 'Bearer TOKEN\n{"name":"JsonWebTokenError","message":"invalid token"}',
      errors: SCHEME,
    },
    'invalid base64': { paste: 'Bearer TOKEN\nError: "invalid base64 decoding"', errors: SCHEME },
    'malformed UTF-8': {
      paste: 'Bearer TOKEN\nError while decoding to JSON: Malformed UTF-8 characters',
      errors: SCHEME,
    },
  },
  valid: {
    'anyone’s “invalid token”': { paste: 'Bearer TOKEN\n{"message":"invalid token"}', errors: [] },
    'base64 in another field': {
      paste: 'Bearer TOKEN\n{"error":"invalid base64 in field avatar"}',
      errors: [],
      hasError: false,
    },
    'base64 in the secret': {
      paste: 'Bearer TOKEN\nerror: loading the secret: illegal base64 data at input byte 2',
      errors: [],
      hasError: false,
    },
    'base64 in a warning': {
      paste: 'Bearer TOKEN\nWARN skipped an avatar with invalid base64, no error',
      errors: [],
      hasError: false,
    },
  },
});

const UNEXPLAINED = { errors: [], warnings: ['refusal-unexplained'] };

testCause(causes.headerDropped, {
  ...WITH_SECRET,
  status: 'open',
  invalid: {
    'invalid or expired': { paste: '{"detail":"Invalid or expired token."}', ...UNEXPLAINED },
    'Gin’s log line': { paste: '[GIN] | 401 | 396µs | POST /orders', ...UNEXPLAINED },
    'a sentence': { paste: 'The gateway rejects our new tokens', ...UNEXPLAINED },
    'a sentence with a 401': { paste: 'POST /orders comes back 401', ...UNEXPLAINED },
    'a 401 with words of its own': { paste: '401 "no permissions to access the room"', ...UNEXPLAINED },
    'Firebase’s code': { paste: 'Firebase: Error (auth/missing-identifier).', ...UNEXPLAINED },
  },
  valid: { 'a 403': { paste: 'HTTP/1.1 403 Forbidden' } },
});

testCause(causes.replyPassedOn, {
  status: 'open',
  invalid: { 'the token in a reply': { paste: '{"token":"TOKEN"}\ninvalid token' } },
  valid: { 'the token alone': { paste: 'invalid token' } },
});

it('takes a method’s list of exceptions for no error message', async () => {
  expect((await beside(withRsa(), '    throws SignatureException, IOException {')).verdict.sentence).toMatch(
    /^No problem/,
  );
});
