import { asText, isObject, type JsonObject } from '@/core/basics/json';
import { checkBesidePolicy } from '@/core/policy/check-beside-policy';
import { MAIN_RESOURCES, POLICY_SOURCE } from '@/core/policy/policy';
import { EMAIL } from '@/core/token-types/common';
import { audiences, hasClaim, isUrl, looksRandom, PROBABLE, SURE, when } from '@/core/token-types/marks';
import { exp, iat, required } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';
import type { Finding } from '@/core/vocabulary/finding';
import { isPlaceholder } from '@/core/vocabulary/placeholders';

const AUDIENCE = 'https://cobrowse.io';

const messages = defineMessages('cobrowse-io', {
  customRole: {
    code: 'claim-value',
    message: 'role is null, which makes a custom role and needs a version 3 policy.',
    remedy: 'Add a version 3 policy, or leave role out.',
    path: 'role',
    source: POLICY_SOURCE,
  },
});

function checkCustomRole({ role, policy }: JsonObject, isAbsent: (name: string) => boolean): Finding[] {
  if (role !== null || !(isAbsent('policy') || (isObject(policy) && policy.version !== 3))) return [];
  return [messages.customRole()];
}

export const cobrowseIo: TokenType = {
  id: 'cobrowse-io',
  name: 'Cobrowse.io agent',
  vendor: 'Cobrowse.io',
  group: 'Cobrowse.io',
  keywords: ['co-browse', 'cobrowseio', 'screen share', 'policy', 'dashboard'],
  summary: 'Signs an agent in to Cobrowse.io, and can limit whose screens they see.',
  source: {
    label: 'Cobrowse.io: JSON Web Tokens',
    url: 'https://docs.cobrowse.io/agent-side-integrations/json-web-tokens-jwts',
  },
  algorithms: ['RS256'],
  header: { alg: '', typ: 'JWT' },
  key: {
    help: 'The RSA private key that the Generate button in the account’s integration settings gave you. A test key made here works only here.',
    portal: {
      form: 'spki',
      where:
        'Cobrowse.io made the pair, and has the public key already. Leave the one in the integration settings as it is: replacing it locks out every token signed with the account’s key. Use this copy only to compare the two.',
    },
  },
  claims: [
    required(iat),
    required(exp),
    {
      name: 'aud',
      label: 'Audience',
      kind: 'id',
      required: true,
      initial: AUDIENCE,
      isImpersonal: true,
      help: `Exactly ${AUDIENCE}.`,
      choices: [{ value: AUDIENCE, label: '' }],
      mistakenNames: ['audience'],
    },
    {
      name: 'iss',
      label: 'License key',
      kind: 'id',
      required: true,
      help: 'The account’s license key.',
      mistakenNames: ['issuer', 'license', 'license_key'],
    },
    {
      name: 'sub',
      label: 'Agent’s email',
      kind: 'id',
      required: true,
      help: 'The agent’s email, as the audit trail shows it.',
      caution: 'Give each agent their own.',
      mistakenNames: ['subject', 'email'],
      shape: { pattern: EMAIL, wanted: 'the agent’s email', severity: 'warning' },
    },
    {
      name: 'displayName',
      label: 'Agent’s name',
      kind: 'text',
      help: 'The agent’s name. It may be shown to the end user.',
    },
    {
      name: 'role',
      label: 'Role',
      kind: 'id',
      help: 'What the agent may do. null makes a version 3 policy the whole role.',
      choices: [
        { value: 'agent', label: '' },
        { value: 'administrator', label: '' },
        { value: null, label: 'custom role' },
      ],
    },
    {
      name: 'policy',
      label: 'Policy',
      kind: 'policy',
      help: 'Limits what the agent can reach.',
      caution: 'Without it the token is not restricted.',
      mistakenNames: ['policies'],
    },
  ],
  exampleValues: { iss: 'testLic8Hq2Vn5', sub: 'agent@shop.test', displayName: 'Test Agent' },
  lifetime: { initial: 3600, advisedMax: 86400 },
  marks: [
    when('its aud names cobrowse.io', SURE + 4, ({ claims }) =>
      audiences({ aud: claims.aud ?? claims.audience ?? '' }).some((audience) =>
        /^[^/]*(?:\/\/[^/]*)?cobrowse\.io/i.test(audience),
      ),
    ),
    when(
      'its policy names sessions or devices',
      PROBABLE,
      ({ claims: { policy } }) => isObject(policy) && MAIN_RESOURCES.some((name) => isObject(policy[name])),
    ),
    hasClaim('displayName', 2),
    when(
      'sub is an email and iss is a generated key',
      PROBABLE,
      ({ claims }) => looksRandom(claims.iss) && EMAIL.test(asText(claims.sub) ?? ''),
    ),
    when('its iss is a URL', -2, ({ claims }) => isUrl(claims.iss)),
    when('its aud is another service’s', -2, ({ claims }) =>
      audiences(claims).some((audience) => audience !== '' && !/cobrowse/i.test(audience) && !isPlaceholder(audience)),
    ),
  ],
  check: (passed, isAbsent, all) => [...checkCustomRole(passed, isAbsent), ...checkBesidePolicy(all)],
  serverCode: {
    perUser: { sub: 'email', displayName: 'display_name', role: 'agent_role' },
    route: {
      path: '/cobrowse-io/token',
      replyMembers: ['token'],
      isForAgentsOnly: true,
      note: 'Your own page fetches this, so the path and the reply are your choice.',
    },
  },
  parties: {
    signer: 'Your server, with its private key',
    carrier: 'The agent’s browser or the Agent SDK',
    verifier: 'Cobrowse.io, with the public key',
  },
  usage: (token) => [
    {
      title:
        'The dashboard. /code, /connect and /session/<id> take it the same way, and lists take filter_<name>= too.',
      text: `${AUDIENCE}/dashboard?token=${token}`,
    },
  ],
};
