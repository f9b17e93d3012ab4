import { ISSUED } from '@/core/token-types/common';
import { isUrl, matches, PROBABLE, when } from '@/core/token-types/marks';
import type { TokenType } from '@/core/token-types/token-type';

export const auth0Opaque: TokenType = {
  ...ISSUED,
  id: 'auth0-opaque',
  name: 'Auth0 opaque access',
  vendor: 'Auth0',
  group: 'Other services',
  summary: 'The encrypted token that Auth0 issues when an app asks for no audience.',
  source: { label: 'Auth0: Access tokens', url: 'https://auth0.com/docs/secure/tokens/access-tokens' },
  key: { help: 'Only Auth0 has the key.', isIssuerOnly: true },
  notForApi: {
    message:
      'The app asked for no audience, so Auth0 gave it a token that is good only for /userinfo. It is not yours to decrypt.',
    remedy: 'Register your API in Auth0, and send its identifier as audience when the user signs in.',
    severity: 'warning',
  },
  marks: [
    when(
      'it is encrypted with dir and A256GCM, and its header names an issuer',
      PROBABLE,
      ({ header }) => header.alg === 'dir' && header.enc === 'A256GCM' && isUrl(header.iss),
    ),
    when('that is at Auth0', PROBABLE, ({ header }) => 'enc' in header && matches(header.iss, /\.auth0\.com\/?$/)),
  ],
};
