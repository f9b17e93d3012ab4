import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { beside } from '../../testing/rejected.js';
import { judge } from '../../testing/judge.js';
import { mint, NOW } from '../../testing/mint.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './error-causes';

const COBROWSE = { type: 'zoom-cobrowse', key: true };

testCause(causes.zoomCobrowseUserIdShared, {
  ...COBROWSE,
  says: /duplicate user/,
  invalid: {
    'the number': { paste: '{"errorCode":1015}', errors: ['id-shared@user_id'] },
    'the name': { paste: 'session_error SESSION_DUPLICATE_USER', errors: ['id-shared@user_id'] },
  },
  valid: {
    'too many agents': { paste: '{"errorCode":1013}', errors: ['verifier-setup'] },
    'Cloudflare’s number': { paste: 'Cloudflare Error 1015', errors: [] },
    'a duration': { paste: 'started in 1015 ms', hasError: false },
  },
});

testCause(causes.zoomCobrowseOwnPinMissing, {
  ...COBROWSE,
  paste: '{"code":1009,"reason":"SESSION_START_PIN_REQUIRED"}',
  says: /enable_byop is 1/,
  invalid: { 'its own PIN is on': { claims: { enable_byop: 1 }, errors: ['request-mismatch@enable_byop'] } },
  valid: {
    'it is off': { claims: { enable_byop: 0 }, errors: ['request-parameter@PIN'] },
    'the PIN is taken': { claims: { enable_byop: 1 }, paste: 'error 1010', errors: ['request-parameter@PIN'] },
  },
});

testCause(causes.zoomCobrowseUndocumentedClaim, {
  ...COBROWSE,
  paste: 'Invalid token (code 124)',
  claims: { tenant: 'a' },
  says: /which Zoom does not document/,
  invalid: {
    'before the key is blamed': { errors: ['claim-undocumented@tenant'] },
    'two, and no key': { claims: { tenant: 'a', iss: 'b' }, key: '', says: /tenant and iss/ },
  },
  valid: {
    'only documented claims': { claims: { enable_byop: 1 }, errors: ['verifier-key'] },
    'no error': { paste: '', hasError: false, errors: [], warnings: [] },
    'another error': { paste: '{"errorCode":1004}' },
    'the working token has it too': { works: { claims: { tenant: 'b' } } },
    'a misspelled name': { claims: { user_name: undefined, userName: 'Ann' }, errors: ['claim-misspelled@userName'] },
  },
});

it('on 124, an expired token is blamed before its undocumented claim', async () => {
  const claims = { app_key: 'Ab3dEf5GhT6uk8Jq2LmN4p', role_type: 1, user_id: 'u-17', user_name: 'Ada', tenant: 'a' };
  const token = mint({ ...claims, iat: NOW - 9000, exp: NOW - 1000 }, randomBytes(18).toString('hex'));
  expect((await judge(`${token}\nerror 124`)).errors).toEqual(['expired@exp']);
});

it('does not take a WebSocket’s close code for a PIN that was not found', async () => {
  const { findings } = await beside(soundToken('zoom-cobrowse'), 'WebSocket closed with code 1006');
  expect(findings.filter(({ message }) => message.includes('PIN'))).toEqual([]);
});

testCause(causes.zoomByokClientUnknown, {
  type: 'zoom-byok',
  key: true,
  paste: '{"code":4702,"message":"Invalid client."}',
  says: /Zoom has no such app/,
  invalid: { 4702: { errors: ['issuer-mismatch@iss'] }, 4704: { paste: 'Zoom error 4704, invalid_client' } },
  valid: {
    'the app was found': { answers: { 'zoom-byok-credentials': 'no-key' }, errors: ['verifier-key'] },
    'an invalid JWT': { paste: '{"code":4724}', errors: ['verifier-key'] },
  },
});

it.each([1001, 1002, 1004, 1006, 1008, 1009, 1010, 1011, 1012, 1013, 1015, 1016, 1017, 9999])(
  'names a cause for Cobrowse’s %i, and not the secret',
  async (errorCode) => {
    const { errors } = await beside(soundToken('zoom-cobrowse'), JSON.stringify({ errorCode }));
    expect(errors).toEqual([expect.stringMatching(/^(?:verifier-setup|request-parameter@PIN|id-shared@user_id)$/)]);
  },
);

it.each([
  [4706, 'client_id'],
  [4711, 'refresh_token'],
])('names the parameter behind OAuth’s %i', async (code, name) => {
  expect((await beside(soundToken('zoom-byok'), JSON.stringify({ code }))).errors).toEqual([
    `request-parameter@${name}`,
  ]);
});
