import { ISSUED } from '@/core/token-types/common';
import { matches, SURE, when } from '@/core/token-types/marks';
import { requiredClaims, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';

const messages = defineMessages('cognito', {
  noAudience: {
    code: 'claim-misplaced',
    message:
      'This access token has no aud, so an audience check fails on it. Cognito adds one only for a resource binding.',
    remedy:
      'To get an aud, send your API’s URL as resource when the user signs in through managed login. Without one, have the verifier require your own app’s client_id and token_use "access".',
    path: 'aud',
  },
});

export const cognito: TokenType = {
  ...ISSUED,
  id: 'cognito',
  name: 'Amazon Cognito',
  vendor: 'Cognito',
  group: 'Other services',
  keywords: ['AWS', 'user pool'],
  summary: 'A user pool’s ID token or access token.',
  source: { label: 'aws-jwt-verify', url: 'https://github.com/awslabs/aws-jwt-verify' },
  claims: [
    ...requiredClaims('iss', 'exp'),
    requiredId('token_use', 'Kind of token', 'A verifier takes one kind and rejects the other.', {
      choices: [
        { value: 'access', label: 'access token' },
        { value: 'id', label: 'ID token' },
      ],
    }),
  ],
  isSchemeInDoubt: true,
  marks: [
    // A load balancer signs the user's claims anew, under the pool's iss.
    when('a load balancer signed it', -2 * SURE, ({ header }) => matches(header.signer, /^arn:/)),
    when('its iss is a user pool', 2 * SURE, ({ claims }) =>
      matches(claims.iss, /^https:\/\/(?:issuer-)?cognito-idp\./),
    ),
    when(
      'it has token_use and Cognito’s own claims',
      SURE + 1,
      ({ claims }) => 'token_use' in claims && ('origin_jti' in claims || 'cognito:username' in claims),
    ),
  ],
  check: ({ token_use }, isAbsent) => (token_use === 'access' && isAbsent('aud') ? [messages.noAudience()] : []),
};
