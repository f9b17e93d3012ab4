import { matches, SURE, when } from '@/core/token-types/marks';
import { exp, required, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

export const webexGuest: TokenType = {
  id: 'webex-guest',
  name: 'Webex guest',
  vendor: 'Webex',
  group: 'Webex',
  hasNoForm: true,
  keywords: ['Cisco', 'guest issuer'],
  summary: 'Signs a guest in to Webex. Deprecated in favour of Service App guests.',
  source: { label: 'Webex: Guest issuer', url: 'https://developer.webex.com/docs/guest-issuer' },
  algorithms: ['HS256'],
  header: { alg: '' },
  key: {
    help: 'The guest issuer’s secret, in base64. The decoded bytes sign.',
    encoding: 'base64',
    otherProducts: /\b(?:webex connect|imiconnect|client secret|zoom|twilio)\b/,
  },
  claims: [
    requiredId('sub', 'Guest ID', 'Your own stable id for the guest.', {
      shape: { pattern: /^[a-z\d-]+$/i, wanted: 'only letters, digits and hyphens', severity: 'warning' },
    }),
    { name: 'name', label: 'Guest’s name', kind: 'text', help: 'The name that others see.' },
    requiredId('iss', 'Guest issuer ID', 'The guest issuer’s ID.'),
    required(exp),
  ],
  lifetime: { initial: 3600 },
  // The base64 of ciscospark://
  marks: [when('its iss is a Webex ID', SURE + 1, ({ claims }) => matches(claims.iss, /^\s*Y2lzY29zcGFyazovL/))],
  parties: { signer: 'Your server, with the decoded secret', carrier: 'The guest’s app', verifier: 'Webex' },
};
