import { asNumber, type JsonObject } from '@/core/basics/json';
import { likelyIf, ruledOut, stillOpen, type Cause } from '@/core/diagnosis/cause';
import type { Facts } from '@/core/diagnosis/facts';
import { ask, dependsOn, namedBy } from '@/core/diagnosis/follow-up';
import { audiences, matches } from '@/core/token-types/marks';
import { decodePart } from '@/core/token/decode-part';
import { openKeyCause, orByItsName, passesClaim, replacedKeyCause } from '../any-verifier/signs';
import { zoomApiErrors } from './api-errors';
import { SHORTEST } from './meeting-token';
import {
  byokCredentials,
  byokJwksOpens,
  byokSignedAnew,
  cobrowseCredentials,
  consumerEndpoint,
  consumerKey,
  consumerReply,
  meetingCredentials,
  meetingJoined,
  videoCredentials,
  videoSessionName,
} from './questions';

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

const AS_ZAK = /(?<![a-z])(?:user_?)?zak(?:_?token)?["']?\s{0,9}[:=]\s{0,9}["'`]?/.source;
const TOKEN_AS_ZAK = new RegExp(String.raw`${AS_ZAK}eyJ[\w-]+\.([\w-]+)`, 'i');
const VARIABLE_AS_ZAK = new RegExp(String.raw`${AS_ZAK}[\w.]{0,40}\baccess_token\b`, 'i');

const isOauthToken = (claims: JsonObject) =>
  matches(claims.iss, /^zm:cid:/) || audiences(claims).includes('https://oauth.zoom.us');

function passesOauthTokenAsZak({ token, before, paste, code, rejection }: Facts): boolean {
  // The SDK's own token is mostly the one that is checked, and the ZAK stands beside it.
  const [, payload] = TOKEN_AS_ZAK.exec(paste) ?? [];
  if (payload) return isOauthToken(decodePart(payload, 'payload').object);
  const isZak = new RegExp(`${AS_ZAK}$`, 'i').test(before) || rejection.message.codes?.includes(3265) === true;
  return (isZak && isOauthToken(token.payload.object)) || VARIABLE_AS_ZAK.test(code);
}

export const zoomAccessTokenAsZak: Cause = {
  id: 'zoom-access-token-as-zak',
  code: 'request-parameter',
  path: 'zak',
  frequency: 'common',
  summary: 'An OAuth access token is passed as the ZAK, which is another token.',
  remedy: 'Use the access token to fetch the user’s ZAK from GET /v2/users/me/token?type=zak, and pass that as zak.',
  explains: ['any', 'setup'],
  needsNoError: true,
  test: (facts) => likelyIf(passesOauthTokenAsZak(facts)),
};

export const zoomCobrowseApiCredentials = orByItsName(
  openKeyCause({
    id: 'zoom-cobrowse-api-credentials',
    types: ['zoom-cobrowse'],
    frequency: 'common',
    summary: 'app_key and the secret are the API key and secret, not the SDK key and SDK secret shown beside them.',
    remedy: 'Sign with the app’s SDK key and SDK secret.',
    asks: [namedBy(cobrowseCredentials, 'api')],
  }),
  /\bapi\b/,
);

export const zoomCobrowseWrongAppType = orByItsName(
  openKeyCause({
    id: 'zoom-cobrowse-wrong-app-type',
    types: ['zoom-cobrowse'],
    frequency: 'occasional',
    summary: 'The credentials are from another type of app, such as a Meeting SDK or OAuth app.',
    remedy: 'Sign with the SDK key and SDK secret of the app that has Cobrowse.',
    asks: [namedBy(cobrowseCredentials, 'other-app')],
  }),
  /^(?!.*\bapi\b)/,
);

export const zoomCobrowseCredentialsMixed = openKeyCause({
  id: 'zoom-cobrowse-credentials-mixed',
  types: ['zoom-cobrowse'],
  frequency: 'occasional',
  summary: 'The SDK key and the SDK secret are from different apps or accounts.',
  remedy: 'Copy both from the same app.',
  asks: [namedBy(cobrowseCredentials, 'mixed')],
});

export const zoomCobrowseSecretRegenerated = replacedKeyCause({
  id: 'zoom-cobrowse-secret-regenerated',
  types: ['zoom-cobrowse'],
  summary: 'The SDK secret has been regenerated since.',
  remedy: 'Copy the current SDK secret, and sign again.',
});

export const zoomMeetingWrongAppType = orByItsName(
  openKeyCause({
    id: 'zoom-meeting-wrong-app-type',
    types: ['zoom-meeting'],
    frequency: 'common',
    summary:
      'The client ID and secret belong to an app without the Meeting SDK feature, such as a Server-to-Server OAuth or Video SDK app.',
    remedy: 'Sign with the client ID and secret of an app that has the Meeting SDK feature.',
    asks: [namedBy(meetingCredentials, 'other-app')],
  }),
);

export const zoomMeetingAppUnpublished: Cause = {
  id: 'zoom-meeting-app-unpublished',
  code: 'verifier-setup',
  types: ['zoom-meeting'],
  frequency: 'occasional',
  summary: 'The app is unpublished, and so joins only the meetings of its own account.',
  remedy: 'Join a meeting of the app’s own account, or publish the app.',
  explains: ['signature', 'any'],
  test: ({ answers }) => dependsOn(answers, namedBy(meetingJoined, 'unpublished')),
};

export const zoomMeetingCredentialsMixed = openKeyCause({
  id: 'zoom-meeting-credentials-mixed',
  types: ['zoom-meeting'],
  frequency: 'occasional',
  summary: 'One of the client ID and the secret is from the development pair, and the other from the production pair.',
  remedy: 'Copy both from the same pair.',
  asks: [namedBy(meetingCredentials, 'mixed')],
});

export const zoomMeetingNumberDiffers: Cause = {
  id: 'zoom-meeting-number-differs',
  code: 'request-mismatch',
  path: 'mn',
  types: ['zoom-meeting'],
  frequency: 'rare',
  summary: 'The meeting joined is not the one in mn.',
  remedy: 'Sign for the meeting number that you join.',
  explains: ['signature', 'any'],
  test(facts) {
    if (facts.hasToken && !('mn' in facts.token.payload.object)) return undefined;
    return passesClaim(facts, 'mn', ['meetingNumber', 'meeting_number'])
      ? ruledOut()
      : dependsOn(facts.answers, namedBy(meetingJoined, 'other-number'));
  },
};

export const zoomByokKeyNotOnApp = openKeyCause({
  id: 'zoom-byok-key-not-on-app',
  types: ['zoom-byok'],
  frequency: 'common',
  summary: 'The app’s credentials are set to Client Secret and not Public Key, or do not have this key.',
  remedy: 'Set them to Public Key, and add this key.',
  asks: [
    ask(byokCredentials, { 'no-key': 'likely', pasted: 'ruled-out', 'other-pair': 'ruled-out' }),
    ask(byokJwksOpens, { 'other-keys': 'likely', key: 'ruled-out' }),
  ],
});

export const zoomByokClientIdWrong = openKeyCause({
  id: 'zoom-byok-client-id-wrong',
  types: ['zoom-byok'],
  frequency: 'occasional',
  summary: 'The client ID is not that same app’s: development and production credentials differ.',
  remedy: 'Use the client ID of the credentials that have this key.',
  asks: [namedBy(byokCredentials, 'other-pair')],
});

export const zoomByokJwksUnreachable = openKeyCause({
  id: 'zoom-byok-jwks-unreachable',
  types: ['zoom-byok'],
  frequency: 'occasional',
  summary: 'The jwks_uri does not answer with the JWKS to everyone.',
  remedy: 'Serve it at a public address, with no login.',
  asks: [
    ask(byokCredentials, { pasted: 'ruled-out', 'no-key': 'ruled-out', 'other-pair': 'ruled-out' }),
    namedBy(byokJwksOpens, 'nothing'),
  ],
});

export const zoomByokAssertionReused: Cause = {
  id: 'zoom-byok-assertion-reused',
  code: 'id-reused',
  path: 'jti',
  types: ['zoom-byok'],
  frequency: 'rare',
  summary: 'The assertion was sent more than once.',
  remedy: 'Sign a new one for each request.',
  explains: ['any'],
  test: ({ answers }) => dependsOn(answers, namedBy(byokSignedAnew, 'no')),
};

export const zoomConsumerOtherKey = openKeyCause({
  id: 'zoom-consumer-other-key',
  types: ['zoom-consumer'],
  frequency: 'common',
  summary: 'Zoom’s admin page does not have the public key of the pair that signs.',
  remedy: 'Export the public key of the signing pair {{@publicKey}}, and paste it there.',
  asks: [namedBy(consumerKey, 'other-key')],
});

export const zoomConsumerKeyForm = openKeyCause({
  id: 'zoom-consumer-key-form',
  types: ['zoom-consumer'],
  frequency: 'occasional',
  summary: 'The key in Zoom’s admin page is not in the form that Zoom takes: a public key in SPKI PEM.',
  remedy: 'Export the form that starts with BEGIN PUBLIC KEY {{@publicKey}}, and paste that.',
  asks: [namedBy(consumerKey, 'other-form')],
});

export const zoomConsumerReplyMember: Cause = {
  id: 'zoom-consumer-reply-member',
  code: 'request-no-token',
  types: ['zoom-consumer'],
  frequency: 'common',
  summary: 'Your endpoint’s reply does not have the token under the name that Zoom’s web SDK reads.',
  remedy:
    'Answer {"loginUserIdJwt": …} if the endpoint is set in the admin portal, or {"token": …} if it is set with data-auth-endpoint.',
  explains: ['any', 'no-token'],
  test({ answers, before }) {
    const name = /"(loginUserIdJwt|token)"\s?:\s?"$/.exec(before)?.[1];
    return dependsOn(
      answers,
      name ? namedBy(consumerEndpoint, name === 'token' ? 'portal' : 'attribute') : namedBy(consumerReply, 'other'),
    );
  },
};

export const zoomVideoWrongCredentials = orByItsName(
  openKeyCause({
    id: 'zoom-video-wrong-credentials',
    types: ['zoom-video'],
    frequency: 'common',
    summary:
      'The key and secret are not a Video SDK app’s SDK credentials, but its API credentials or a Meeting SDK app’s.',
    remedy: 'Sign with the Video SDK app’s SDK key and SDK secret.',
    asks: [namedBy(videoCredentials, 'api', 'other-app')],
  }),
);

export const zoomVideoSessionNameDiffers: Cause = {
  id: 'zoom-video-session-name-differs',
  code: 'request-mismatch',
  path: 'tpc',
  types: ['zoom-video'],
  frequency: 'occasional',
  summary: 'The session is joined under a different name than the one in tpc.',
  remedy: 'Join under exactly the name that is in tpc.',
  explains: ['any'],
  test: (facts) =>
    passesClaim(facts, 'tpc', ['sessionName', 'topic'])
      ? ruledOut()
      : dependsOn(facts.answers, namedBy(videoSessionName, 'other')),
};

export const zoomVideoSecretRegenerated = replacedKeyCause({
  id: 'zoom-video-secret-regenerated',
  types: ['zoom-video'],
  summary: 'The SDK secret has been regenerated since.',
  remedy: 'Copy the current SDK secret, and sign again.',
});
