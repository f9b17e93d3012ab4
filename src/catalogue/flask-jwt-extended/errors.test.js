import { testSpeaker } from '../../testing/error-examples.js';

testSpeaker('Flask-JWT-Extended', [
  ['{"msg":"Missing Authorization Header"}', 'request-no-token', /proxy/],
  [
    `{"msg": "Missing 'Bearer' type in 'Authorization' header. Expected 'Authorization: Bearer <JWT>'"}`,
    'request-no-token',
    /one space/,
  ],
  [String.raw`{"msg":"Missing cookie \"access_token_cookie\""}`, 'request-no-token', /credentials/],
  ['{"msg":"Missing CSRF token"}', 'request-parameter@X-CSRF-TOKEN', /csrf_access_token/],
  ['{"msg":"Only refresh tokens are allowed"}', 'claim-value@type', /refresh token/, { type: 'access' }],
  ['{"msg":"Missing claim: identity"}', 'claim-missing@identity', /JWT_IDENTITY_CLAIM/],
]);
