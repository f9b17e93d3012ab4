import { valueAsText, type JsonObject } from '@/core/basics/json';
import { isPlaceholder } from '@/core/vocabulary/placeholders';
import { claimLike, hasClaim, hasOnly, isUrl, when } from '@/core/token-types/marks';
import { exp } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

const appIdOf = (claims: JsonObject) => {
  const given = claimLike(claims, 'appId') ?? claims.application_id;
  return valueAsText((Array.isArray(given) ? given[0] : given) ?? '').trim();
};

export const webexConnect: TokenType = {
  id: 'webex-connect',
  name: 'Webex Connect',
  vendor: 'Webex Connect',
  group: 'Webex',
  keywords: ['Cisco', 'imiconnect', 'imimobile', 'CPaaS', 'in-app messaging', 'live chat', 'Core SDK'],
  summary: 'Authorises an app to use the Core SDK and the Thread, Topic and Segment APIs.',
  source: {
    label: 'Webex Connect: JWT setup and validation',
    url: 'https://developers.webexconnect.io/docs/jwt-setup-validation',
  },
  algorithms: ['HS256'],
  doubtfulAlgorithms: {
    pattern: /^RS256$/,
    reason: 'Since 6.19 new assets default to RSA keys, with claims whose names are not known here.',
  },
  header: { alg: '', typ: 'JWT' },
  key: {
    name: 'App asset secret',
    help: 'The secret as the app asset’s page has it: at least 32 bytes, base64-encoded. The decoded bytes sign.',
    encoding: 'base64',
    minSecretBytes: 32,
    otherProducts: /\b(?:service (?:key|secret)|guest|zoom|twilio)\b/,
    portal: { form: 'secret', where: 'Enter the base64 form of the secret on the app asset’s page.' },
  },
  claims: [
    exp,
    {
      name: 'appId',
      label: 'App ID',
      kind: 'id',
      required: true,
      help: 'The app asset’s id, shaped like TR21063826.',
      mistakenNames: ['application_id'],
    },
    {
      name: 'userId',
      label: 'User ID',
      kind: 'id',
      help: 'The user’s id in Webex Connect. Checked on user-centred resources.',
    },
    {
      name: 'customerId',
      label: 'Customer ID',
      kind: 'id',
      help: 'The customer profile’s id. Checked only when linking or unlinking a profile.',
    },
  ],
  exampleValues: { appId: 'TR00000017', userId: 'test-user-17' },
  lifetime: { initial: 3600 },
  subjectClaim: 'userId',
  marks: [
    hasClaim('appId', 3, 2),
    when('that is shaped like an app asset’s id', 6, ({ claims }) => /^[A-Z]{2}\d{8}$/i.test(appIdOf(claims))),
    when(
      'that is unset or mangled, and it has no claim of another service',
      2,
      ({ claims }) =>
        'appId' in claims &&
        hasOnly(claims, 'appId', 'userId', 'customerId', 'iat', 'exp') &&
        (/^(?:|\d{8}|[A-Z]{2}\d{6,7}|[A-Z]{2}\d{9,10})$/.test(appIdOf(claims)) || isPlaceholder(appIdOf(claims))),
    ),
    when('its iss is a URL', -3, ({ claims }) => isUrl(claims.iss)),
    hasClaim('userId', 1),
    when('it has customerId beside userId', 0.5, ({ claims }) => 'userId' in claims && 'customerId' in claims),
  ],
  serverCode: {
    perUser: { userId: 'user_id', customerId: 'customer_id' },
    route: {
      path: '/webex-connect/token',
      replyMembers: ['token'],
      note: 'Your own app fetches this and calls setSecurityToken, so the path and the reply are your choice.',
    },
  },
  parties: {
    signer: 'Your server, with the decoded secret',
    carrier: 'Your app’s SDK or API call',
    verifier: 'Webex Connect, with the asset’s secret',
  },
  usage: (token) => [
    { title: 'In the SDK', text: `setSecurityToken('${token}');` },
    {
      title: 'For the Thread, Topic and Segment APIs, once Webex support has enabled it and it is on in the app asset',
      text: `Authorization: Bearer ${token}`,
    },
  ],
};
