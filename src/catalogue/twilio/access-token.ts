import { isObject, type JsonObject } from '@/core/basics/json';
import { OPTIONAL, REQUIRED } from '@/core/token-types/common';
import { hasClaim, matches, PROBABLE, SURE, when } from '@/core/token-types/marks';
import { exp, iat, required, requiredId } from '@/core/token-types/registered-claims';
import type { Shape, TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';
import type { Finding } from '@/core/vocabulary/finding';
import { phrase } from '@/core/vocabulary/phrase';

const messages = defineMessages('twilio', {
  grants: {
    code: 'claim-value',
    message: 'grants lacks {{what}}. Twilio expects that.',
    remedy: 'Give grants {{what}}.',
    path: 'grants',
  },
});

const sid = (prefix: string, what: string): Shape => ({
  pattern: new RegExp(`^${prefix}[\\da-f]{32}$`, 'i'),
  wanted: `${what}: ${prefix} and 32 hex digits`,
  severity: 'warning',
});

const CREDENTIAL = sid('CR', 'a credential’s SID');

function checkGrants({ grants }: JsonObject): Finding[] {
  if (!isObject(grants)) return [];
  const { identity, chat, data_sync, voice } = grants;
  const lacks = (grant: unknown, name: string) => isObject(grant) && !grant[name];
  const pushSids = Object.values(grants).map((grant) => isObject(grant) && grant.push_credential_sid);
  const faults: [isBroken: boolean, what: string, isUnconfirmed?: boolean][] = [
    [!matches(identity, /\S/) || Array.isArray(identity), 'an identity, as text'],
    [Object.keys(grants).every((name) => name === 'identity'), 'a product’s grant, such as video, voice or chat'],
    [lacks(chat, 'service_sid'), 'a service_sid in chat'],
    [lacks(data_sync, 'service_sid'), 'a service_sid in data_sync'],
    [isObject(voice) && lacks(voice.outgoing, 'application_sid'), 'an application_sid in voice.outgoing'],
    [
      pushSids.some((value) => value && !matches(value, CREDENTIAL.pattern)),
      `a push_credential_sid that is ${CREDENTIAL.wanted}`,
      true,
    ],
    [isObject(voice) && matches(identity, /\W/), 'an identity of only letters, digits and _ for Voice', true],
  ];
  return faults
    .filter(([isBroken]) => isBroken)
    .map(([, what, isUnconfirmed]) =>
      messages.grants(
        { what: phrase(what) },
        {
          certainty: isUnconfirmed ? 'unconfirmed' : undefined,
        },
      ),
    );
}

export const twilio: TokenType = {
  id: 'twilio',
  name: 'Twilio access',
  vendor: 'Twilio',
  group: 'Other services',
  keywords: ['voice', 'video', 'chat', 'conversations', 'sync'],
  summary: 'Lets a client SDK use Voice, Video, Conversations or Sync.',
  source: { label: 'Twilio: Access tokens', url: 'https://www.twilio.com/docs/iam/access-tokens' },
  algorithms: ['HS256', 'HS384', 'HS512'],
  header: { alg: '', typ: 'JWT', cty: 'twilio-fpa;v=1' },
  headerRules: { cty: REQUIRED, typ: OPTIONAL },
  key: {
    name: 'API key secret',
    help: 'The secret of a Main or Standard API key, not the account’s Auth Token.',
    otherProducts: /\b(?:auth token|sendgrid|zoom|webex)\b/,
  },
  claims: [
    requiredId('iss', 'API key SID', 'The SID of the API key that signs.', { shape: sid('SK', 'an API key’s SID') }),
    requiredId('sub', 'Account SID', 'The live account’s SID.', { shape: sid('AC', 'the account’s SID') }),
    requiredId('grants', 'Grants', 'The user’s identity, and a grant for each product.', {
      kind: 'object',
      initial: '{ "identity": "user_17", "video": {} }',
    }),
    requiredId('jti', 'Token ID', 'The token’s own id.', { required: false, generated: 'reusable-id' }),
    iat,
    required(exp),
  ],
  exampleValues: { iss: 'SK7e577e577e577e577e577e577e577e57', sub: 'AC7e577e577e577e577e577e577e577e57' },
  lifetime: { initial: 3600, max: 86400, from: 'either' },
  marks: [
    when('its cty is Twilio’s', SURE + 4, ({ header }) => matches(header.cty, /^twilio-fpa/)),
    when(
      'its iss and sub are Twilio SIDs',
      PROBABLE,
      ({ claims }) => matches(claims.iss, /^(?:SK|AC)\w{32}$/) && matches(claims.sub, /^(?:SK|AC)\w{32}$/),
    ),
    hasClaim('grants', 2),
  ],
  check: checkGrants,
  serverCode: { perUser: { 'grants.identity': 'identity' } },
  parties: {
    signer: 'Your server, with the API key’s secret',
    carrier: 'Twilio’s SDK in your app',
    verifier: 'Twilio',
  },
};
