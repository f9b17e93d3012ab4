import { expect, it } from 'vitest';
import { NOW } from '../../testing/mint.js';
import { beside } from '../../testing/rejected.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './causes';

const INVALID = '{"code":124,"message":"Invalid access token."}';

testCause(causes.zoomApiSelfSigned, {
  ...WITH_SECRET,
  status: 'likely',
  says: /You signed this token yourself/,
  invalid: { 'the REST API': { paste: `GET https://api.zoom.us/v2/users\n${INVALID}` } },
  valid: { 'the Video SDK’s API': { paste: `GET https://api.zoom.us/v2/videosdk/sessions\n${INVALID}`, errors: [] } },
});

testCause(causes.zoomTokenExpTooNear, {
  type: 'zoom-meeting',
  paste: 'initialize: error code: 1, internal error code: 0',
  says: /count that minimum from the moment of use/,
  invalid: { 'just under 30 minutes ahead': { claims: { tokenExp: NOW + 1790 } } },
  valid: {
    'an hour ahead': { claims: { tokenExp: NOW + 3600 } },
    'another token’s tokenExp': {
      ...WITH_SECRET,
      type: undefined,
      claims: { tokenExp: NOW + 60 },
      paste: '401 Unauthorized',
      says: /Zoom/,
    },
  },
});

for (const cause of [causes.zoomTokenReplaced, causes.zoomAppDeactivated])
  testCause(cause, {
    status: 'open',
    invalid: {
      'the service rejects its token': {
        type: 'zoom-access',
        key: true,
        paste: '{"code":124,"message":"Invalid access token."}',
      },
    },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });

for (const cause of [
  causes.zoomCobrowseApiCredentials,
  causes.zoomCobrowseCredentialsMixed,
  causes.zoomCobrowseSecretRegenerated,
])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'zoom-cobrowse', key: true, paste: 'TOKEN_INVALID' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });

for (const cause of [
  causes.zoomMeetingWrongAppType,
  causes.zoomMeetingAppUnpublished,
  causes.zoomMeetingCredentialsMixed,
  causes.zoomMeetingNumberDiffers,
])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'zoom-meeting', key: true, paste: 'Invalid signature.' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });

for (const cause of [
  causes.zoomByokKeyNotOnApp,
  causes.zoomByokClientIdWrong,
  causes.zoomByokJwksUnreachable,
  causes.zoomByokAssertionReused,
])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'zoom-byok', key: true, paste: '{"error":"invalid_client"}' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });

for (const cause of [
  causes.zoomVideoWrongCredentials,
  causes.zoomVideoSessionNameDiffers,
  causes.zoomVideoSecretRegenerated,
])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'zoom-video', key: true, paste: 'Verify JWT failed' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });

it('lets Zoom speak when its object has both wordings', async () => {
  const reply = "{ result: 'Invalid signature.', errorCode: 3712, errorMessage: 'Signature is invalid.' }";
  expect((await beside(soundToken('zoom-meeting', { tokenExp: NOW + 600 }), reply)).errors).toEqual([
    'lifetime-too-short@tokenExp',
  ]);
  expect((await beside(soundToken('zoom-meeting'), reply)).first.steps[0]).toContain('Meeting SDK feature');
});
