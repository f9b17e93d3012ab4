import { asText, type JsonObject } from '@/core/basics/json';
import { audiences, SURE, when } from '@/core/token-types/marks';
import type { TokenType } from '@/core/token-types/token-type';

const hasZoomIssuer = ({ iss }: JsonObject) => /^(?:zm:cid:|https:\/\/event\.zoom\.us$)/.test(asText(iss) ?? '');

export const zoomAccess: TokenType = {
  id: 'zoom-access',
  name: 'Zoom-issued',
  vendor: 'Zoom',
  group: 'Zoom',
  summary:
    'An OAuth access token, or a webhook’s download_token. Zoom issues it, and it is sent back to Zoom’s API. The way it is recognised is unconfirmed.',
  source: { label: 'Zoom: Bring Your Own Key', url: 'https://developers.zoom.us/docs/integrations/byok/' },
  algorithms: [],
  header: {},
  key: { help: 'Only Zoom has the key.', isIssuerOnly: true },
  claims: [],
  hasOpenClaims: true,
  lifetime: { initial: 3600 },
  subjectClaim: 'uid',
  marks: [
    when('its iss is Zoom’s own', 2 * SURE, ({ claims }) => hasZoomIssuer(claims)),
    when(
      'its aud is Zoom’s API',
      SURE,
      ({ header, claims }) =>
        audiences(claims).includes('https://oauth.zoom.us') &&
        (header.v === '2.0' || ('uid' in claims && !('sub' in claims))),
    ),
    when('its header has v "2.0"', 2, ({ header }) => header.v === '2.0'),
  ],
  parties: { signer: 'Zoom’s token endpoint', carrier: 'Your server’s API call', verifier: 'Zoom’s API' },
};
