import { expect, it } from 'vitest';
import { NOW } from '../../testing/mint.js';
import { rejectedHmac, testDiagnoses, testWordings } from '../../testing/error-examples.js';

testWordings('PyJWT', {
  expired: ['jwt.exceptions.ExpiredSignatureError: Signature has expired'],
  early: ['The token is not yet valid (nbf)'],
  audience: ["Audience doesn't match"],
  issuer: ['jwt.exceptions.InvalidIssuerError: Invalid issuer'],
  'claim-missing': ['Token is missing the "nonce" claim'],
  'claim-type': ['Subject must be a string', 'JWT ID must be a string'],
  signature: ['jwt.exceptions.InvalidSignatureError: Signature verification failed'],
  algorithm: ['The specified alg value is not allowed'],
  shape: ['Not enough segments', 'Invalid header padding', 'Invalid crypto padding'],
  'own-key': ['Could not parse the provided public key.'],
  'key-type': ['should not be used as an HMAC secret'],
  setup: ['Do you have cryptography installed?'],
  kid: ['Unable to find a signing key that matches: "k1"'],
  'key-set': ['Fail to fetch data from the url'],
});

testDiagnoses([
  ['InvalidAudienceError: Invalid audience', {}, 'verifier-setup', /audience=/],
  [
    '  jwt.decode(token, key, audience="Orders")\nInvalidAudienceError: Invalid audience',
    {},
    'audience-mismatch@aud',
    /letter case/,
  ],
  ['Token is missing the "jti" claim', {}, 'claim-missing@jti', /requires/],
  ['InvalidSubjectError: Subject must be a string', { sub: 17 }, 'claim-type@sub', /"17"/],
  ['ImmatureSignatureError: The token is not yet valid (iat)', {}, 'issued-in-future@iat', /leeway/],
]);

it('takes a numeric sub for a likely cause of a bare 401 only under Python, and puts expiry before it', async () => {
  expect((await rejectedHmac('401 Unauthorized', { sub: 17 })).verdict.sentence).toBe(
    'This token was rejected, and nothing found so far explains why. Also, sub has the wrong type.',
  );
  const { errors, first } = await rejectedHmac('FastAPI answers 401 Unauthorized', { sub: 17 });
  expect([errors, first.certainty]).toEqual([['claim-type@sub'], 'likely']);
  expect((await rejectedHmac('401 Unauthorized', { sub: 17, exp: NOW - 5 })).errors).toEqual([
    'expired@exp',
    'claim-type@sub',
  ]);
  expect((await rejectedHmac('Subject must be a string', { sub: 17 })).first.certainty).toBeUndefined();
});
