import { ISSUED } from '@/core/token-types/common';
import { isUrl, matches, SURE, when } from '@/core/token-types/marks';
import { requiredClaims } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';

const messages = defineMessages('id-token', {
  noAzp: {
    code: 'claim-missing',
    message: 'aud names several parties, and there is no azp. Strict clients reject that.',
    remedy: 'Have the issuer put the client ID in azp.',
    path: 'azp',
    severity: 'warning',
  },
});

export const oidcIdToken: TokenType = {
  ...ISSUED,
  id: 'oidc-id-token',
  name: 'OpenID Connect ID',
  vendor: 'OpenID Connect',
  group: 'Standards',
  isStandard: true,
  keywords: ['OIDC', 'id_token'],
  summary: 'Tells an app who has signed in.',
  source: { label: 'OpenID Connect Core §2', url: 'https://openid.net/specs/openid-connect-core-1_0.html#IDToken' },
  claims: requiredClaims('iss', 'sub', 'aud', 'exp', 'iat'),
  notForApi: {
    message: 'An ID token is for the app that the user signed in to, which its aud names. APIs mostly reject it.',
    remedy: 'To call an API, send the access token from the same reply.',
    severity: 'info',
  },
  marks: [
    // A nonce alone is common in other tokens.
    when(
      'it has at_hash or c_hash, or a nonce beside iss, sub and aud',
      SURE,
      ({ claims }) =>
        'at_hash' in claims ||
        'c_hash' in claims ||
        (('nonce' in claims || claims.typ === 'ID') && isUrl(claims.iss) && 'sub' in claims && 'aud' in claims),
    ),
    when(
      'it has a scope, or is typed as something else',
      -SURE,
      ({ header, claims }) => 'scope' in claims || 'scp' in claims || matches(header.typ, /\+/),
    ),
  ],
  check: ({ aud }, _, { azp }) => (Array.isArray(aud) && aud.length > 1 && azp === undefined ? [messages.noAzp()] : []),
  parties: { signer: 'The sign-in service', carrier: 'The sign-in’s reply', verifier: 'The app' },
};
