import { rfc } from '@/core/vocabulary/finding';
import { asBearer, ISSUED } from '@/core/token-types/common';
import { matches, SURE, when } from '@/core/token-types/marks';
import { requiredClaims, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

export const oauthAccessToken: TokenType = {
  ...ISSUED,
  id: 'oauth-access-token',
  name: 'OAuth access',
  vendor: 'RFC 9068',
  group: 'Standards',
  isStandard: true,
  keywords: ['bearer', 'at+jwt', 'access_token'],
  summary: 'An access token in the standard profile, with typ at+jwt.',
  source: rfc(9068, '2.2'),
  claims: [
    ...requiredClaims('iss', 'sub', 'aud', 'exp', 'iat', 'jti'),
    requiredId('client_id', 'Client ID', 'The app that it was issued to.'),
    { name: 'scope', label: 'Scopes', kind: 'text', help: 'What it allows, separated by spaces.', isUnconfirmed: true },
  ],
  marks: [when('its typ is at+jwt', SURE + 2, ({ header }) => matches(header.typ, /^(?:application\/)?at\+jwt$/i))],
  usage: asBearer,
};
