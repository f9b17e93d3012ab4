import { asNumber } from '@/core/basics/json';
import { likelyIf, stillOpen, type Cause } from '@/core/diagnosis/cause';
import { openKeyCause } from '../any-verifier/signs';
import { zoomApiErrors } from './api-errors';
import { SHORTEST } from './meeting-token';

export const zoomApiSelfSigned: Cause = {
  id: 'zoom-api-self-signed',
  code: 'issuer-mismatch',
  path: 'iss',
  frequency: 'common',
  summary:
    'You signed this token yourself, and Zoom’s API takes only tokens that Zoom has issued. JWT apps ended in September 2023.',
  remedy: 'Create a Server-to-Server OAuth app, and send the access token that Zoom issues for it.',
  explains: ['any'],
  // Only its signer has the key that verifies it. The Video SDK's API still takes such tokens.
  test: ({ signature, paste, rejection: { verifier } }) =>
    likelyIf(verifier === zoomApiErrors && signature === 'valid' && !/video ?sdk/i.test(paste)),
};

export const zoomTokenExpTooNear: Cause = {
  id: 'zoom-token-exp-too-near',
  code: 'lifetime-too-short',
  path: 'tokenExp',
  frequency: 'occasional',
  summary:
    'tokenExp is no more than 30 minutes ahead. Zoom’s native SDKs are reported to count that minimum from the moment of use, not from iat.',
  remedy: 'Set exp and tokenExp well beyond it, such as iat + 7200, and sign just before use.',
  explains: ['any'],
  test: ({ token, judgedAt }) =>
    likelyIf(
      'appKey' in token.payload.object && (asNumber(token.payload.object.tokenExp) ?? Infinity) - judgedAt <= SHORTEST,
    ),
};

export const zoomTokenReplaced: Cause = {
  id: 'zoom-token-replaced',
  code: 'token-revoked',
  types: ['zoom-access'],
  frequency: 'common',
  summary:
    'The user has authorised the app again, and the newer token ends this one (not so for a Server-to-Server app).',
  remedy: 'Store and send the newest token.',
  explains: ['any'],
  test: stillOpen,
};

export const zoomAppDeactivated: Cause = {
  id: 'zoom-app-deactivated',
  code: 'token-revoked',
  types: ['zoom-access'],
  frequency: 'occasional',
  summary: 'The app is no longer activated, or no longer authorised by this user.',
  remedy: 'Activate the app, or have the user authorise it again, and get a new token.',
  explains: ['any'],
  test: stillOpen,
};

export const zoomCobrowseApiCredentials = openKeyCause({
  id: 'zoom-cobrowse-api-credentials',
  types: ['zoom-cobrowse'],
  frequency: 'common',
  summary: 'app_key and the secret are the API key and secret, not the SDK key and SDK secret shown beside them.',
  remedy: 'Sign with the app’s SDK key and SDK secret.',
});

export const zoomCobrowseCredentialsMixed = openKeyCause({
  id: 'zoom-cobrowse-credentials-mixed',
  types: ['zoom-cobrowse'],
  frequency: 'occasional',
  summary: 'The SDK key and the SDK secret are from different apps or accounts.',
  remedy: 'Copy both from the same app.',
});

export const zoomCobrowseSecretRegenerated = openKeyCause({
  id: 'zoom-cobrowse-secret-regenerated',
  types: ['zoom-cobrowse'],
  frequency: 'rare',
  summary: 'The SDK secret has been regenerated since.',
  remedy: 'Copy the current SDK secret, and sign again.',
});

export const zoomMeetingWrongAppType = openKeyCause({
  id: 'zoom-meeting-wrong-app-type',
  types: ['zoom-meeting'],
  frequency: 'common',
  summary:
    'The client ID and secret belong to an app without the Meeting SDK feature, such as a Server-to-Server OAuth or Video SDK app.',
  remedy: 'Sign with the client ID and secret of an app that has the Meeting SDK feature.',
});

export const zoomMeetingAppUnpublished = openKeyCause({
  id: 'zoom-meeting-app-unpublished',
  types: ['zoom-meeting'],
  frequency: 'occasional',
  summary: 'The app is unpublished, and so joins only the meetings of its own account.',
  remedy: 'Join a meeting of the app’s own account, or publish the app.',
});

export const zoomMeetingCredentialsMixed = openKeyCause({
  id: 'zoom-meeting-credentials-mixed',
  types: ['zoom-meeting'],
  frequency: 'occasional',
  summary: 'One of the client ID and the secret is from the development pair, and the other from the production pair.',
  remedy: 'Copy both from the same pair.',
});

export const zoomMeetingNumberDiffers = openKeyCause({
  id: 'zoom-meeting-number-differs',
  types: ['zoom-meeting'],
  frequency: 'rare',
  summary: 'The meeting joined is not the one in mn.',
  remedy: 'Sign for the meeting number that you join.',
});

export const zoomByokKeyNotOnApp = openKeyCause({
  id: 'zoom-byok-key-not-on-app',
  types: ['zoom-byok'],
  frequency: 'common',
  summary: 'The app’s credentials are set to Client Secret and not Public Key, or do not have this key.',
  remedy: 'Set them to Public Key, and add this key.',
});

export const zoomByokClientIdWrong = openKeyCause({
  id: 'zoom-byok-client-id-wrong',
  types: ['zoom-byok'],
  frequency: 'occasional',
  summary: 'The client ID is not that same app’s: development and production credentials differ.',
  remedy: 'Use the client ID of the credentials that have this key.',
});

export const zoomByokJwksUnreachable = openKeyCause({
  id: 'zoom-byok-jwks-unreachable',
  types: ['zoom-byok'],
  frequency: 'occasional',
  summary: 'The jwks_uri does not answer with the JWKS to everyone.',
  remedy: 'Serve it at a public address, with no login.',
});

export const zoomByokAssertionReused = openKeyCause({
  id: 'zoom-byok-assertion-reused',
  types: ['zoom-byok'],
  frequency: 'rare',
  summary: 'The assertion was sent more than once.',
  remedy: 'Sign a new one for each request.',
});

export const zoomVideoWrongCredentials = openKeyCause({
  id: 'zoom-video-wrong-credentials',
  types: ['zoom-video'],
  frequency: 'common',
  summary:
    'The key and secret are not a Video SDK app’s SDK credentials, but its API credentials or a Meeting SDK app’s.',
  remedy: 'Sign with the Video SDK app’s SDK key and SDK secret.',
});

export const zoomVideoSessionNameDiffers = openKeyCause({
  id: 'zoom-video-session-name-differs',
  types: ['zoom-video'],
  frequency: 'occasional',
  summary: 'The session is joined under another name than the one in tpc.',
  remedy: 'Join under the very name that is in tpc.',
});

export const zoomVideoSecretRegenerated = openKeyCause({
  id: 'zoom-video-secret-regenerated',
  types: ['zoom-video'],
  frequency: 'rare',
  summary: 'The SDK secret has been regenerated since.',
  remedy: 'Copy the current SDK secret, and sign again.',
});
