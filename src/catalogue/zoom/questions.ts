import type { FollowUp } from '@/core/diagnosis/follow-up';

const WHICH_APP = 'Which kind of app are the credentials from?';

export const cobrowseCredentials = {
  id: 'zoom-cobrowse-credentials',
  text: WHICH_APP,
  answers: {
    sdk: 'The app that has Cobrowse: its SDK key and SDK secret',
    api: 'The app that has Cobrowse: its API key or API secret',
    'other-app': 'Another kind, such as a Meeting SDK or OAuth app',
    mixed: 'The key is from one app or account, and the secret from another',
  },
} satisfies FollowUp;

export const videoCredentials = {
  id: 'zoom-video-credentials',
  text: WHICH_APP,
  answers: {
    sdk: 'A Video SDK app: its SDK key and SDK secret',
    api: 'A Video SDK app: its API key or API secret',
    'other-app': 'Another kind, such as a Meeting SDK or OAuth app',
  },
} satisfies FollowUp;

export const videoSessionName = {
  id: 'zoom-video-session-name',
  text: 'Does the client join under the same session name as the server signs in tpc?',
  answers: { same: 'Yes, the same name', other: 'No, another name' },
} satisfies FollowUp;

export const meetingCredentials = {
  id: 'zoom-meeting-credentials',
  text: WHICH_APP,
  answers: {
    'meeting-sdk': 'An app with the Meeting SDK feature: both from development, or both from production',
    mixed: 'An app with the Meeting SDK feature: one from development, and one from production',
    'other-app': 'An app without that feature, such as a Server-to-Server OAuth or Video SDK app',
  },
} satisfies FollowUp;

export const meetingJoined = {
  id: 'zoom-meeting-joined',
  text: 'Which meeting does the app join?',
  answers: {
    own: 'One of the app’s own Zoom account',
    published: 'One of another account, and the app is published',
    unpublished: 'One of another account, and the app is not published',
    'other-number': 'A different meeting than the token was signed for',
  },
} satisfies FollowUp;

export const byokCredentials = {
  id: 'zoom-byok-credentials',
  text: 'In the Marketplace, what do the app’s credentials with this client ID have?',
  answers: {
    pasted: 'Public Key, with this key pasted in',
    'jwks-uri': 'Public Key, with a jwks_uri',
    'no-key': 'Client Secret, or only other keys',
    'other-pair': 'The key is under development and the client ID from production, or the reverse',
  },
} satisfies FollowUp;

export const byokJwksOpens = {
  id: 'zoom-byok-jwks-opens',
  text: 'If the app has a jwks_uri, what does it show from outside your network, with no login?',
  answers: {
    key: 'A JWKS with this key',
    'other-keys': 'A JWKS without this key',
    nothing: 'An error, a login or another page',
  },
} satisfies FollowUp;

export const byokSignedAnew = {
  id: 'zoom-byok-signed-anew',
  text: 'Is a new assertion signed for every request, retries included?',
  answers: { yes: 'Yes, each with a new jti', no: 'No, one is sent again' },
} satisfies FollowUp;

export const consumerKey = {
  id: 'zoom-consumer-key',
  text: 'Which key is in Zoom’s admin page for consumer authentication?',
  answers: {
    'this-key': 'The public half of the signing key, starting BEGIN PUBLIC KEY',
    'other-key': 'The key of another pair, or none',
    'other-form': 'This key in another form, such as a JWK or the private key',
  },
} satisfies FollowUp;

export const consumerEndpoint = {
  id: 'zoom-consumer-endpoint',
  text: 'Where is the address of your token endpoint set?',
  answers: { portal: 'In Zoom’s admin portal', attribute: 'In the page, with data-auth-endpoint' },
} satisfies FollowUp;

export const consumerReply = {
  id: 'zoom-consumer-reply',
  text: 'Where is the address of your token endpoint set, and what does the endpoint answer?',
  answers: {
    portal: 'In Zoom’s admin portal, and it answers {"loginUserIdJwt": …}',
    attribute: 'With data-auth-endpoint, and it answers {"token": …}',
    other: 'Any other combination, or the token alone',
  },
} satisfies FollowUp;
