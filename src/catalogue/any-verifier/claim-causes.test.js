import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { NOW } from '../../testing/mint.js';
import { CLAIMS, withRsa } from '../../testing/rejected.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './claim-causes';

testCause(causes.settingDiffers, {
  ...WITH_SECRET,
  invalid: {
    'no settings are shown': { paste: '401 Unauthorized', status: 'open' },
  },
  valid: {
    'the code sets both': {
      paste: `401 Unauthorized\n.withIssuer("${CLAIMS.iss}").withAudience("orders")`,
      status: 'open',
    },
  },
});

testCause(causes.invisibleInSetting, {
  invalid: {
    'one value on both sides': {
      paste: 'Invalid audience. Expected orders, received orders',
      leads: { code: 'verifier-setup', remedy: /invisible/ },
    },
  },
  valid: { 'two values': { paste: 'Invalid audience. Expected web, received orders' } },
});

testCause(causes.strictAboutTypes, {
  paste: '401 Unauthorized',
  invalid: {
    'an iat in quotes': { claims: { iat: String(NOW) }, errors: ['claim-type@iat'], leads: { certainty: 'likely' } },
  },
  valid: { 'a numeric sub': { claims: { sub: 17 } } },
});

const granted = (push_credential_sid) => ({
  grants: { identity: 'ann', chat: { service_sid: 'IS1', push_credential_sid } },
});

testCause(causes.warningEnforced, {
  key: true,
  invalid: {
    'a doubtful grant, before the key on file': {
      type: 'twilio',
      claims: granted('todo'),
      paste: 'Invalid Access Token',
      errors: ['claim-value@grants'],
    },
    'a future iat, for a service that gives no reason': {
      type: 'zoom-meeting',
      claims: { iat: NOW + 30 },
      paste: 'Invalid signature.',
      errors: ['issued-in-future@iat'],
    },
  },
  valid: {
    'a good grant': {
      type: 'twilio',
      claims: granted(`CR${'a1'.repeat(16)}`),
      paste: 'Invalid Access Token',
      errors: ['verifier-key'],
    },
    'a future iat, for a library that names the signature': {
      claims: { iat: NOW + 30 },
      paste: 'JsonWebTokenError: invalid signature',
      errors: ['verifier-key'],
    },
  },
});

testCause(causes.lifetimeAtLimit, {
  type: 'apple-connect',
  paste: '401 Unauthorized',
  status: 'open',
  invalid: { 'the full 20 minutes': { claims: { iat: NOW, exp: NOW + 1200 } } },
  valid: { '10 minutes': { claims: { iat: NOW, exp: NOW + 600 } } },
});

testCause(causes.fractionalTimes, {
  paste: '401 Unauthorized',
  status: 'open',
  invalid: { 'a fraction in exp': { claims: { exp: NOW + 570.25 } } },
  valid: { 'whole seconds': {} },
});

testCause(causes.emailUnverified, {
  paste: '401 Unauthorized',
  status: 'open',
  invalid: { 'not verified': { claims: { email_verified: false } } },
  valid: { verified: { claims: { email_verified: true } } },
});

testCause(causes.permissionLacking, {
  status: 'open',
  invalid: { 'a 403': { paste: 'HTTP/1.1 403 Forbidden' } },
  valid: { 'a 401': { paste: '401 Unauthorized' } },
});

testCause(causes.sessionEnded, {
  paste: '401 Unauthorized',
  status: 'open',
  invalid: { 'an app’s own token': {} },
  valid: { 'a token that is signed for a service': { type: 'github-app' } },
});

testCause(causes.idTokenAsAudience, {
  paste: 'jwt audience invalid. expected: web',
  says: /This is an ID token/,
  errors: ['audience-mismatch@aud'],
  invalid: { 'a nonce': { claims: { nonce: 'n1' } } },
  valid: { 'a nonce and a scope': { claims: { nonce: 'n1', scope: 'read' } } },
});

it.each([
  [null, true],
  [false, true],
  [17, false],
])('says of an iss of %j whether a setting may be unloaded', async (iss, isUnset) => {
  expect((await judge(withRsa({ iss }).token)).first.remedy.includes('not loaded')).toBe(isUnset);
});

it('takes an exp before 1970 for one that was never set', async () => {
  const remedyAt = async (exp) => (await judge(withRsa({ iat: undefined, exp }).token)).first.remedy;
  expect(await remedyAt(-62135596800)).toContain('never set');
  expect(await remedyAt(NOW - 5)).toContain('renew');
});

const BOTH = {
  paste: 'jwt:\n  issuer: https://id.other.test/\n  audience: billing\n401 Unauthorized',
  errors: ['audience-mismatch@aud', 'issuer-mismatch@iss'],
};
const NEITHER = { paste: 'jwt:\n  issuer: https://id.shop.test/\n  audience: orders\n401 Unauthorized', errors: [] };
testCause(causes.issuerUnlikeSettings, {
  invalid: {
    'in code': { paste: '401 Unauthorized\n.withIssuer("https://id.shop.test")', errors: ['issuer-mismatch@iss'] },
  },
  valid: { 'the token’s own, in code': { paste: `401 Unauthorized\n.withIssuer("${CLAIMS.iss}")` } },
});
for (const cause of [causes.issuerUnlikeSettings, causes.audienceUnlikeSettings])
  testCause(cause, {
    invalid: { 'both differ, and both are named': BOTH },
    valid: { 'both are the token’s': NEITHER },
  });
