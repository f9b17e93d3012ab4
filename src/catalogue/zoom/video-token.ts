import { asText, valueAsText, type JsonObject } from '@/core/basics/json';
import { hasClaim, when } from '@/core/token-types/marks';
import { choices, exp, iat, required } from '@/core/token-types/registered-claims';
import type { ClaimRule, TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';
import type { Finding } from '@/core/vocabulary/finding';
import { phrase, quote } from '@/core/vocabulary/phrase';

const PARTICIPANT = 0;
const PUNCTUATION = '! # $ % & ( ) + - : ; < = . > ? @ [ ] ^ _ { } | ~ , \\';
const REGIONS = ['AU', 'BR', 'CA', 'CN', 'DE', 'HK', 'IN', 'JP', 'MX', 'NL', 'SG', 'US'];

const messages = defineMessages('zoom-video', {
  sessionName: {
    code: 'claim-value',
    message: `tpc holds {{character}}. Zoom allows only letters, digits, spaces and ${PUNCTUATION}`,
    remedy: 'Rename the session, both here and where it is joined.',
    path: 'tpc',
  },
  regions: {
    code: 'claim-value',
    message: 'geo_regions is {{given}}. Zoom allows only {{allowed}}, separated by commas.',
    remedy: 'List only those, in capitals.',
    path: 'geo_regions',
  },
  hostsOnly: {
    code: 'claim-value',
    message: '{{name}} is {{value}} in a participant’s token. Zoom allows it for hosts only.',
    remedy: 'Leave it out, or set role_type to 1.',
  },
});

const option = (name: string, label: string, highest: number, help: string): ClaimRule => ({
  name,
  label,
  kind: 'integer',
  help,
  choices: Array.from({ length: highest + 1 }, (_, value) => ({ value, label: '' })),
});

function checkSessionName({ tpc }: JsonObject): Finding[] {
  const character = [...(asText(tpc) ?? '')].find((mark) => !/[A-Za-z\d]/.test(mark) && !PUNCTUATION.includes(mark));
  return character === undefined ? [] : [messages.sessionName({ character: quote(character) })];
}

function checkRegions({ geo_regions }: JsonObject): Finding[] {
  const given = asText(geo_regions);
  if (!given || given.split(',').every((region) => REGIONS.includes(region.trim()))) return [];
  return [messages.regions({ given: quote(given), allowed: phrase(REGIONS.join(', ')) })];
}

function checkRecording({ role_type, cloud_recording_option: recording }: JsonObject): Finding[] {
  if (role_type !== PARTICIPANT || !recording) return [];
  const name = 'cloud_recording_option';
  return [
    messages.hostsOnly(
      { name, value: quote(recording) },
      {
        path: name,
        question: {
          asks: 'Is this user the host?',
          answers: [
            {
              label: 'No: leave the option out',
              consequence: 'This token no longer sets the recording.',
              fix: { kind: 'remove-claim', name },
            },
            {
              label: 'Yes: make it a host’s token',
              consequence: 'The user gets a host’s rights.',
              fix: { kind: 'set-claim', name: 'role_type', value: 1 },
            },
          ],
        },
      },
    ),
  ];
}

export const zoomVideo: TokenType = {
  id: 'zoom-video',
  name: 'Zoom Video SDK',
  vendor: 'Zoom',
  group: 'Zoom',
  keywords: ['videosdk', 'signature', 'session'],
  summary: 'Lets a host or a participant join a Video SDK session.',
  source: { label: 'Zoom Video SDK: Authorize', url: 'https://developers.zoom.us/docs/video-sdk/auth/' },
  algorithms: ['HS256'],
  header: { alg: '', typ: 'JWT' },
  key: {
    name: 'SDK secret',
    help: 'The Video SDK secret from Zoom’s portal, as text.',
    otherProducts: /\b(?:meeting|oauth|s 2s|server to server|api (?:key|secret)|webhook|secret token|webex|twilio)\b/,
  },
  claims: [
    {
      name: 'app_key',
      label: 'SDK key',
      kind: 'id',
      required: true,
      help: 'The Video SDK key.',
      mistakenNames: ['sdk_key', 'api_key'],
    },
    {
      name: 'role_type',
      label: 'Role',
      kind: 'integer',
      required: true,
      help: 'Whose token this is.',
      choices: choices({ 0: 'participant', 1: 'host' }),
      initial: '0',
      mistakenNames: ['role'],
    },
    {
      name: 'tpc',
      label: 'Session name',
      kind: 'text',
      required: true,
      maxLength: 200,
      help: 'The session’s name, at most 200 characters.',
      mistakenNames: ['topic', 'session_name'],
    },
    {
      name: 'version',
      label: 'Version',
      kind: 'integer',
      required: true,
      help: 'Always 1.',
      choices: choices({ 1: '' }),
      initial: '1',
    },
    required(iat),
    required(exp),
    {
      name: 'user_key',
      label: 'User key',
      kind: 'id',
      maxLength: 36,
      help: 'Your id for the user, at most 36 characters.',
    },
    { name: 'user_identity', label: 'User identity', kind: 'id', maxLength: 36, help: 'The former name of user_key.' },
    {
      name: 'session_key',
      label: 'Session key',
      kind: 'id',
      maxLength: 36,
      help: 'Your id for the session, at most 36 characters.',
    },
    {
      name: 'geo_regions',
      label: 'Regions',
      kind: 'text',
      isImpersonal: true,
      help: `Comma-separated, from ${REGIONS.join(' ')}.`,
    },
    option('cloud_recording_option', 'Cloud recording', 2, 'How the session is recorded. Hosts only.'),
    option('cloud_recording_transcript_option', 'Transcript', 2, 'How the recording is transcribed.'),
    option('hold', 'Hold', 2, 'From 0 to 2.'),
    option('cloud_recording_election', 'Recording election', 1, '0 or 1.'),
    option('video_webrtc_mode', 'WebRTC video', 1, 'WebRTC for video.'),
    option('audio_webrtc_mode', 'WebRTC audio', 1, 'WebRTC for audio.'),
    { name: 'telemetry_tracking_id', label: 'Telemetry ID', kind: 'id', help: 'An id for telemetry.' },
  ],
  exampleValues: { app_key: 'testVd9sLw2Xy7Kq', tpc: 'Test session' },
  lifetime: { initial: 7200, min: 1800, max: 172800 },
  subjectClaim: 'user_key',
  marks: [
    hasClaim('tpc', 4, 3),
    hasClaim('app_key', 2, 1),
    hasClaim('role_type', 2, 1),
    // Many other tokens have a version too.
    when(
      'it has version 1',
      3,
      ({ claims }) =>
        valueAsText(claims.version) === '1' && ('tpc' in claims || ('app_key' in claims && 'role_type' in claims)),
    ),
  ],
  check: (claims) => [...checkSessionName(claims), ...checkRegions(claims), ...checkRecording(claims)],
  serverCode: { perUser: { tpc: 'session_name', user_key: 'user_key', session_key: 'session_key' } },
  parties: {
    signer: 'Your server, with the SDK secret',
    carrier: 'The Video SDK in the user’s app',
    verifier: 'Zoom, with the same secret',
  },
};
