import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { mint, newSecret, NOW } from '../../testing/mint.js';
import { beside } from '../../testing/rejected.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { testAnswers } from '../../testing/test-answers.js';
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

testAnswers(
  { type: 'zoom-cobrowse', key: true, paste: 'TOKEN_INVALID', alone: 'Cobrowse error 2001 TOKEN_INVALID' },
  'zoom-cobrowse-credentials',
  [
    [causes.zoomCobrowseApiCredentials, { 'zoom-cobrowse-credentials': 'api' }],
    [causes.zoomCobrowseWrongAppType, { 'zoom-cobrowse-credentials': 'other-app' }],
    [causes.zoomCobrowseCredentialsMixed, { 'zoom-cobrowse-credentials': 'mixed' }],
    [causes.zoomCobrowseSecretRegenerated, { 'key-changed': 'replaced' }],
  ],
);

testAnswers(
  {
    type: 'zoom-meeting',
    key: true,
    paste: 'Invalid signature.',
    alone: "{errorCode: 3712, errorMessage: 'Signature is invalid.'}",
  },
  'zoom-meeting-credentials',
  [
    [causes.zoomMeetingWrongAppType, { 'zoom-meeting-credentials': 'other-app' }],
    [causes.zoomMeetingCredentialsMixed, { 'zoom-meeting-credentials': 'mixed' }],
    [causes.zoomMeetingAppUnpublished, { 'zoom-meeting-joined': 'unpublished' }],
    [causes.zoomMeetingNumberDiffers, { 'zoom-meeting-joined': 'other-number' }],
  ],
);

testAnswers(
  {
    type: 'zoom-byok',
    key: true,
    paste: '{"error":"invalid_client"}',
    alone: 'POST https://zoom.us/oauth/token\n{"error":"invalid_client"}',
  },
  'zoom-byok-credentials',
  [
    [causes.zoomByokKeyNotOnApp, { 'zoom-byok-credentials': 'no-key' }],
    [causes.zoomByokClientIdWrong, { 'zoom-byok-credentials': 'other-pair' }],
    [causes.zoomByokJwksUnreachable, { 'zoom-byok-credentials': 'jwks-uri', 'zoom-byok-jwks-opens': 'nothing' }],
    [causes.zoomByokAssertionReused, { 'zoom-byok-signed-anew': 'no' }],
  ],
);

testAnswers({ type: 'zoom-consumer', key: true, paste: '401 Unauthorized' }, 'zoom-consumer-key', [
  [causes.zoomConsumerOtherKey, { 'zoom-consumer-key': 'other-key' }],
  [causes.zoomConsumerKeyForm, { 'zoom-consumer-key': 'other-form' }],
  [causes.zoomConsumerReplyMember, { 'zoom-consumer-reply': 'other' }],
]);

testAnswers(
  { type: 'zoom-video', key: true, paste: 'Verify JWT failed', alone: 'Verify JWT failed' },
  'zoom-video-credentials',
  [
    [causes.zoomVideoWrongCredentials, { 'zoom-video-credentials': 'api' }],
    [causes.zoomVideoSessionNameDiffers, { 'zoom-video-session-name': 'other' }],
    [causes.zoomVideoSecretRegenerated, { 'key-changed': 'replaced' }],
  ],
);

testCause(causes.zoomConsumerReplyMember, {
  type: 'zoom-consumer',
  paste: '{"token": "TOKEN"}\n401 Unauthorized',
  invalid: { 'token, for the portal’s endpoint': { answers: { 'zoom-consumer-endpoint': 'portal' } } },
  valid: { 'token, for data-auth-endpoint': { answers: { 'zoom-consumer-endpoint': 'attribute' } } },
});

it('does not doubt a session name that the paste shows', async () => {
  const report = await beside(
    soundToken('zoom-video', { tpc: 'stand-up' }),
    "sessionName: 'stand-up'\nVerify JWT failed",
  );
  expect(report.causes.find(({ id }) => id === 'zoom-video-session-name-differs').status).toBe('ruled-out');
});

const TOKEN_ERROR = "{ errorCode: 3265, errorMessage: 'Token error' }";
const accessToken = soundToken('zoom-access').token;
const zak = mint({ aud: 'clientsm', iss: 'web', uid: 'u1', exp: NOW + 7200 }, newSecret());
const joinWith = (value) => `ZoomMtg.join({ signature: 'TOKEN', zak: ${value} })\n${TOKEN_ERROR}`;

testCause(causes.zoomAccessTokenAsZak, {
  type: 'zoom-meeting',
  says: /access token is passed as the ZAK/,
  invalid: {
    'beside the signature': { paste: joinWith(`'${accessToken}'`) },
    'from the token reply': { paste: joinWith('reply.access_token') },
    'beside the error alone': { type: 'zoom-access', paste: `ZoomMtg ${TOKEN_ERROR}` },
    'with no error': { type: 'zoom-access', paste: 'joinParam.userZAK = "TOKEN"', hasError: false },
  },
  valid: {
    'a ZAK': { paste: joinWith(`'${zak}'`) },
    'a variable': { paste: joinWith('zakToken') },
    'fetching the ZAK': {
      type: 'zoom-access',
      paste: 'GET https://api.zoom.us/v2/users/me/token?type=zak\nAuthorization: Bearer TOKEN\n\n401 Unauthorized',
    },
  },
});

it.each([
  ['zoom-cobrowse', 'ZOOM_MEETING_SDK_SECRET', true],
  ['zoom-cobrowse', 'ZOOM_API_SECRET', true],
  ['zoom-cobrowse', 'ZOOM_S2S_SECRET', true],
  ['zoom-cobrowse', 'ZOOM_SDK_SECRET', false],
  ['zoom-cobrowse', 'ZOOM_COBROWSE_SDK_SECRET', false],
  ['zoom-video', 'ZOOM_MEETING_SDK_SECRET', true],
  ['zoom-video', 'ZOOM_VIDEO_SDK_SECRET', false],
  ['zoom-meeting', 'ZOOM_VIDEO_SDK_SECRET', true],
  ['zoom-meeting', 'ZOOM_CLIENT_SECRET', false],
  ['webex-connect', 'WEBEX_SERVICE_SECRET', true],
  ['webex-connect', 'WEBEX_JWT_SECRET', false],
])('%s signed with %s is another product’s: %s', async (type, name, isOther) => {
  const { token, key } = soundToken(type);
  const settings = `PORT=3000\n${name}=${key}\n`;
  const { signature, warnings } = await judge(token, settings);
  expect([signature, warnings.includes('secret-other-product')]).toEqual(['valid', isOther]);
  if (type === 'webex-connect') return;
  const { first, question } = await judge(`${token}\n401 Unauthorized`, settings);
  expect([first.code === 'secret-other-product', question === undefined]).toEqual([isOther, isOther]);
});

it('lets Zoom speak when its object has both wordings', async () => {
  const reply = "{ result: 'Invalid signature.', errorCode: 3712, errorMessage: 'Signature is invalid.' }";
  expect((await beside(soundToken('zoom-meeting', { tokenExp: NOW + 600 }), reply)).errors).toEqual([
    'lifetime-too-short@tokenExp',
  ]);
  const { causes: ranked } = await beside(soundToken('zoom-meeting'), reply);
  expect(ranked.find(({ status }) => status === 'open').id).toBe('zoom-meeting-wrong-app-type');
});
