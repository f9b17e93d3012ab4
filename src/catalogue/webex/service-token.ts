import { exp, iat, required } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

export const webexService: TokenType = {
  id: 'webex-service',
  name: 'Webex Connect service',
  vendor: 'Webex Connect',
  group: 'Webex',
  keywords: ['Cisco', 'imiconnect', 'imimobile', 'CPaaS', 'messaging API', 'event API'],
  summary: 'Authenticates a call to the messaging and event APIs.',
  source: {
    label: 'Webex Connect: Using JWT for API authentication',
    url: 'https://developers.imiconnect.io/reference/using-jwt-for-api-authentication',
  },
  algorithms: ['HS256'],
  header: { alg: '', typ: 'JWT' },
  key: {
    name: 'Service secret',
    help: 'The service secret, in base64 as the portal shows it. The decoded bytes sign.',
    encoding: 'base64',
    otherProducts: /\b(?:asset|guest|zoom|twilio)\b/,
  },
  claims: [
    {
      name: 'iss',
      label: 'Service ID',
      kind: 'id',
      required: true,
      help: 'The service ID.',
      mistakenNames: ['issuer', 'service_id'],
    },
    required(iat),
    exp,
  ],
  exampleValues: { iss: '10017' },
  lifetime: { initial: 3600, implied: 3600 },
  subjectClaim: 'iss',
  isSchemeInDoubt: true,
  // Nothing sets it apart from other tokens, so the user picks it.
  marks: [],
  parties: {
    signer: 'Your server, with the decoded secret',
    carrier: 'Your server’s API call',
    verifier: 'Webex Connect, with the service’s secret',
  },
};
