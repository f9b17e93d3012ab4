import { claimLike, hasClaim, isDigit, when } from '@/core/token-types/marks';
import { choices, exp, iat, required } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';

const AGENT = 2;

const messages = defineMessages('zoom-cobrowse', {
  pinForAgent: {
    code: 'claim-misplaced',
    message: 'enable_byop is in an agent’s token. It goes in the customer’s.',
    remedy: 'Set it in the token with role_type 1.',
    path: 'enable_byop',
  },
});

export const zoomCobrowse: TokenType = {
  id: 'zoom-cobrowse',
  name: 'Zoom Cobrowse',
  vendor: 'Zoom',
  group: 'Zoom',
  keywords: ['co-browse', 'screen share', 'contact center', 'SDK token', 'BYOP'],
  summary: 'Lets a customer start a cobrowse session, or an agent join it.',
  source: { label: 'Zoom Cobrowse SDK: Authorize', url: 'https://developers.zoom.us/docs/cobrowse-sdk/authorize/' },
  algorithms: ['HS256'],
  header: { alg: '', typ: 'JWT' },
  key: {
    name: 'SDK secret',
    help: 'The SDK secret from Zoom’s portal, as text.',
    otherProducts: /\b(?:meeting|oauth|s 2s|server to server|api (?:key|secret)|webhook|secret token|webex|twilio)\b/,
  },
  claims: [
    {
      name: 'app_key',
      label: 'SDK key',
      kind: 'id',
      required: true,
      help: 'The app’s SDK key.',
      caution: 'Do not use the API key, which the portal shows beside it.',
      mistakenNames: ['sdk_key', 'api_key'],
    },
    {
      name: 'role_type',
      label: 'Role',
      kind: 'integer',
      required: true,
      help: 'Whose token this is.',
      choices: choices({ 1: 'customer', 2: 'agent' }),
      initial: '1',
      mistakenNames: ['role'],
    },
    required(iat),
    required(exp),
    {
      name: 'user_id',
      label: 'User ID',
      kind: 'id',
      required: true,
      help: 'The user’s ID.',
      caution: 'Each user in a session needs a different one.',
      mistakenNames: ['user_identity', 'user_key', 'uid'],
    },
    {
      name: 'user_name',
      label: 'User name',
      kind: 'text',
      required: true,
      maxLength: 80,
      help: 'The user’s name, at most 80 characters.',
      mistakenNames: ['name', 'display_name'],
    },
    {
      name: 'enable_byop',
      label: 'Bring Your Own PIN',
      kind: 'integer',
      help: 'Bring Your Own PIN. Goes in the customer’s token.',
      choices: choices({ 0: 'off', 1: 'on' }),
      mistakenNames: ['byop'],
    },
  ],
  exampleValues: {
    app_key: 'testKq3vT8sLw2Xy',
    user_id: 'test-customer-17',
    user_name: 'Test Customer',
    companion_user_id: 'test-agent-3',
    companion_user_name: 'Test Agent',
  },
  lifetime: {
    initial: 7200,
    min: 1800,
    max: 172800,
    remarks: { 900: 'Zoom’s own sample payloads last 900 s, below its minimum: this was probably copied from one.' },
  },
  subjectClaim: 'user_id',
  marks: [
    hasClaim('app_key', 3, 2),
    hasClaim('role_type', 1),
    when('its role is a number', 2, ({ claims }) => isDigit(claimLike(claims, 'role_type'))),
    hasClaim('user_id', 1, 0.5),
    hasClaim('user_name', 1, 0.5),
    hasClaim('enable_byop', 3, 2),
    when('only Zoom puts those together', 3, ({ claims }) =>
      ['app_key', 'role_type', 'user_id', 'user_name'].every((name) => name in claims),
    ),
  ],
  check: (claims) => (claims.role_type === AGENT && claims.enable_byop === 1 ? [messages.pinForAgent()] : []),
  serverCode: {
    perUser: { user_id: 'user_id', user_name: 'user_name' },
    route: {
      path: '/zoom-cobrowse/token',
      replyMembers: ['token'],
      note: 'Your own page fetches this, so the path and the reply are your choice. A customer and an agent must never have the same user ID.',
    },
  },
  parties: {
    signer: 'Your server, with the SDK secret',
    carrier: 'The customer’s or agent’s browser',
    verifier: 'Zoom, with the same secret',
  },
  usage: (token, claims) =>
    claims.role_type === AGENT
      ? [
          {
            title: 'The agent’s ACCESS_TOKEN goes in an iframe',
            text: `<iframe src="https://us01-zcb.zoom.us/sdkapi/zcb/frame-templates/desk?access_token=${token}"></iframe>`,
          },
        ]
      : [{ title: 'The customer’s SDK_TOKEN starts the session', text: `session.start({ sdkToken: '${token}' });` }],
  companion: {
    label: 'agent',
    roleClaim: 'role_type',
    role: AGENT,
    distinctClaim: 'user_id',
    ownClaims: ['user_id', 'user_name'],
    omits: ['enable_byop'],
  },
};
