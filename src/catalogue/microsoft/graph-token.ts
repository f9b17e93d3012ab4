import { asText } from '@/core/basics/json';
import { ISSUED } from '@/core/token-types/common';
import { matches, PROBABLE, SURE, when } from '@/core/token-types/marks';
import type { TokenType } from '@/core/token-types/token-type';

const GRAPH = /^(?:00000003-0000-0000-c000-000000000000|https:\/\/graph\.microsoft\.(?:com|us)\/?)\s*$/;
const ENTRA = /^https:\/\/(?:sts\.windows\.net|login\.microsoftonline\.com)\//;

export const microsoftGraph: TokenType = {
  ...ISSUED,
  id: 'microsoft-graph',
  name: 'Microsoft Graph access',
  vendor: 'Microsoft',
  group: 'Microsoft',
  keywords: ['Azure AD', 'AAD', 'Entra', 'Office 365'],
  summary: 'What Entra issues when an app asks for Graph’s scopes, or for none of its own API.',
  source: {
    label: 'Microsoft: Access tokens',
    url: 'https://learn.microsoft.com/entra/identity-platform/access-tokens',
  },
  key: { help: 'Only Graph may verify it.', isIssuerOnly: true },
  notForApi: {
    message:
      'This token is for Microsoft’s own API. Any other verifier finds its signature invalid, even with the right key: the nonce in the header was hashed before signing.',
    remedy: 'To call your own API, ask for one of its scopes, such as api://CLIENT-ID/.default.',
    severity: 'info',
  },
  marks: [
    when(
      'its aud is Graph',
      SURE + 4,
      ({ header, claims }) => GRAPH.test(asText(claims.aud) ?? '') && ('nonce' in header || matches(claims.iss, ENTRA)),
    ),
    when(
      'Entra issued it with a nonce in the header',
      PROBABLE,
      ({ header, claims }) => 'nonce' in header && matches(claims.iss, ENTRA),
    ),
  ],
};
