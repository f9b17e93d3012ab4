import { asNumber, type JsonObject } from '@/core/basics/json';
import { hasClaim, hasOnly, looksRandom, matches, PROBABLE, when } from '@/core/token-types/marks';
import { choices, exp, iat, required } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { signAgain, type Finding } from '@/core/vocabulary/finding';
import { whichOfTwo } from '@/core/vocabulary/fix';
import { quote } from '@/core/vocabulary/phrase';
import { isDuration, isInSubseconds } from '@/core/vocabulary/time-units';

export const SHORTEST = 1800;

const messages = defineMessages('zoom-meeting', {
  tokenExp: {
    code: 'lifetime-too-short',
    message: 'tokenExp is {{seconds}} s after iat. Zoom requires at least {{min}} s.',
    remedy: 'Set tokenExp to the same value as exp.',
    path: 'tokenExp',
    fix: signAgain('tokenExp equals exp'),
  },
  noMeeting: {
    code: 'claim-missing',
    message: 'The token has neither mn nor role. The web SDK needs both.',
    remedy: 'Add them if it is for the web SDK.',
    path: 'mn',
    severity: 'info',
  },
  oneOfTwo: {
    code: 'claim-missing',
    message: 'The token has {{given}} but no {{absent}}. Zoom takes both or neither.',
    remedy: 'Add {{absent}}.',
  },
  keysDiffer: {
    code: 'claim-value',
    message: 'sdkKey is {{sdkKey}} and appKey is {{appKey}}. They must be equal.',
    remedy: 'Set both to the client ID, or leave sdkKey out.',
    path: 'sdkKey',
  },
});

function checkTokenExp(claims: JsonObject): Finding[] {
  const [issued, ends] = [asNumber(claims.iat), asNumber(claims.tokenExp)];
  if (issued === undefined || ends === undefined || ends - issued >= SHORTEST) return [];
  // A fault that it shares with exp, or one of unit, is reported by the rules on time.
  if (ends === claims.exp || isInSubseconds(issued) || isDuration(ends)) return [];
  return [messages.tokenExp({ seconds: ends - issued, min: SHORTEST })];
}

function checkMeeting(isAbsent: (name: string) => boolean): Finding[] {
  if (isAbsent('mn') && isAbsent('role')) return [messages.noMeeting()];
  const [absent, given] = isAbsent('mn') ? ['mn', 'role'] : ['role', 'mn'];
  if (!isAbsent(absent)) return [];
  return [messages.oneOfTwo({ given, absent }, { path: absent })];
}

function checkSdkKey({ appKey, sdkKey }: JsonObject): Finding[] {
  if (!appKey || !sdkKey || appKey === sdkKey) return [];
  return [
    messages.keysDiffer(
      { sdkKey: quote(sdkKey), appKey: quote(appKey, 'appKey') },
      { question: whichOfTwo('the client ID', ['appKey', appKey], ['sdkKey', sdkKey]) },
    ),
  ];
}

export const zoomMeeting: TokenType = {
  id: 'zoom-meeting',
  name: 'Zoom Meeting SDK',
  vendor: 'Zoom',
  group: 'Zoom',
  keywords: ['meetingsdk', 'signature', 'web SDK', 'webinar'],
  summary: 'Lets an app start or join a Zoom meeting. Zoom also calls it the signature.',
  source: {
    label: 'Zoom: Meeting SDK auth endpoint sample',
    url: 'https://github.com/zoom/meetingsdk-auth-endpoint-sample',
  },
  algorithms: ['HS256'],
  header: { alg: '', typ: 'JWT' },
  key: {
    name: 'Client secret',
    help: 'The app’s client secret, as text.',
    otherProducts: /\b(?:video ?sdk|zoom video|cobrowse|s 2s|server to server|webhook|secret token|webex|twilio)\b/,
  },
  claims: [
    {
      name: 'appKey',
      label: 'Client ID',
      kind: 'id',
      required: true,
      help: 'The app’s client ID.',
      mistakenNames: ['client_id', 'api_key'],
    },
    { name: 'sdkKey', label: 'Older SDK key', kind: 'id', help: 'An older claim, equal to appKey.' },
    {
      name: 'mn',
      label: 'Meeting number',
      kind: 'id-or-integer',
      help: 'The meeting number. The web SDK needs it, with role.',
      mistakenNames: ['meeting_number'],
      shape: {
        pattern: /^\d+$/,
        wanted: 'the meeting number alone, in digits',
        correct: (value) =>
          /^(?:https?:\S+\/(?:j|s|w|wc|join)\/)?(\d{9,11})(?:[/?#]|$)/.exec(value.replace(/[ -]/g, ''))?.[1],
      },
    },
    {
      name: 'role',
      label: 'Role',
      kind: 'integer',
      help: 'Comes with mn: both or neither.',
      choices: choices({ 0: 'participant', 1: 'host' }),
      mistakenNames: ['role_type'],
    },
    required(iat),
    required(exp),
    {
      name: 'tokenExp',
      label: 'Session ends at',
      kind: 'time',
      required: true,
      generated: 'exp',
      help: 'At least 1800 s after iat, and usually equal to exp.',
    },
    {
      name: 'video_webrtc_mode',
      label: 'WebRTC video',
      kind: 'integer',
      help: 'WebRTC for video.',
      choices: choices({ 0: '', 1: '' }),
    },
  ],
  exampleValues: { appKey: 'testMt4sLw2Xy7Kq', mn: '5550100017', role: '0' },
  lifetime: { initial: 7200, min: SHORTEST, max: 172800 },
  subjectClaim: 'mn',
  marks: [
    hasClaim('appKey', 3),
    hasClaim('tokenExp', PROBABLE, 2),
    when('its role is a word', -1, ({ claims }) => matches(claims.role, /^[a-z]+$/i)),
    hasClaim('mn', 3),
    hasClaim('sdkKey', 2),
    when(
      'a generated key is all it has beside the times',
      2,
      ({ claims }) => hasOnly(claims, 'appKey', 'iat', 'exp') && looksRandom(claims.appKey),
    ),
  ],
  check: (claims, isAbsent) => [...checkTokenExp(claims), ...checkMeeting(isAbsent), ...checkSdkKey(claims)],
  serverCode: { perUser: { mn: 'meeting_number' } },
  parties: {
    signer: 'Your server, with the client secret',
    carrier: 'The Meeting SDK in the user’s app',
    verifier: 'Zoom, with the same secret',
  },
};
