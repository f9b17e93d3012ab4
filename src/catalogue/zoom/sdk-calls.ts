import type { SdkCall } from '@/core/evidence/requests/sdk-call';

const SAME_APP = 'Use one app’s credentials on the server and in the client.';

export const zoomSdkCalls: SdkCall[] = [
  {
    name: 'Meeting SDK call',
    type: 'zoom-meeting',
    pattern: /\bmeeting_?number\b|\.join\(/i,
    unmistakable: /\bZoomMtg(?:Embedded)?\.(?:join|createClient)\(/,
    arguments: [
      {
        claim: 'mn',
        names: ['meetingNumber', 'meeting_number'],
        normalise: (value) => value.replace(/[\s-]/g, ''),
        remedy: 'Sign a token for each meeting, with the same number as is joined.',
      },
      {
        claim: 'role',
        names: ['role'],
        remedy: 'Pass the role that was asked for on to the signer: 0 joins, and 1 starts as host.',
      },
      { claim: 'appKey', names: ['sdkKey', 'apiKey'], remedy: SAME_APP },
    ],
  },
  {
    name: 'Video SDK call',
    type: 'zoom-video',
    pattern: /\.join(?:Session)?\(|\bsessionName\b/,
    unmistakable: /\bZoomVideo\.createClient\(|\bvideoSDKJWT\b/,
    arguments: [
      {
        claim: 'tpc',
        names: ['sessionName', 'topic'],
        position: /\.join\(\s*(["'`])([^"'`$\n]+)\1\s*,\s*(?:["'`]eyJ|[\w.]{0,40}(?:token|jwt|signature))/i,
        normalise: (value) => value.toLowerCase(),
        remedy: 'Join with the same session name as was signed.',
      },
      {
        claim: 'role_type',
        names: ['role'],
        remedy: 'Pass the role that was asked for on to the signer: 0 joins, and 1 hosts.',
      },
    ],
  },
  {
    name: 'Cobrowse session’s start',
    type: 'zoom-cobrowse',
    pattern: /\bsdkToken\b/,
    unmistakable: /\.start\(\{[^}]{0,200}\bsdkToken\b/,
    arguments: [{ claim: 'app_key', names: ['sdkKey'], remedy: SAME_APP }],
    fixed: {
      before: /\bsdkToken["']?\s?[:=]\s?["'`]$/,
      claim: 'role_type',
      value: 1,
      message: 'This is an agent’s token, and it is used to start the customer’s session.',
      remedy: 'Start the session with a token whose role_type is 1. The agent’s token goes in the iframe.',
    },
  },
  {
    name: 'Cobrowse agent’s iframe',
    type: 'zoom-cobrowse',
    pattern: /frame-templates\/desk|zcb\.zoom\.us\S{0,80}access_token=/,
    unmistakable: /frame-templates\/desk\?access_token=/,
    fixed: {
      before: /access_token=$/,
      claim: 'role_type',
      value: 2,
      message: 'This is a customer’s token, and it is used in the agent’s iframe.',
      remedy: 'Give the iframe a token whose role_type is 2, with a user_id of its own.',
    },
  },
];
