import { APPLE, isAppleId, teamId } from './common';
import { fromYourServerTo } from '@/core/token-types/common';
import { isUnset, isUrl, matches, PROBABLE, SURE, when } from '@/core/token-types/marks';
import { exp, iat, required, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

const AUDIENCE = 'https://appleid.apple.com';

export const appleSignIn: TokenType = {
  ...APPLE,
  id: 'apple-sign-in',
  name: 'Sign in with Apple',
  keywords: ['SIWA', 'Apple ID', 'login', 'client_secret', 'p8'],
  summary: 'The client_secret that your server sends to Apple’s token endpoint.',
  source: {
    label: 'Apple: Creating a client secret',
    url: 'https://developer.apple.com/documentation/accountorganizationaldatasharing/creating-a-client-secret',
  },
  claims: [
    teamId,
    required(iat),
    required(exp),
    requiredId('aud', 'Audience', `Exactly ${AUDIENCE}.`, {
      initial: AUDIENCE,
      choices: [{ value: AUDIENCE, label: '' }],
    }),
    requiredId('sub', 'Client ID', 'The request’s client_id: the bundle ID for an app, the Services ID for the web.'),
  ],
  exampleValues: { iss: 'TEST7Q2K9D', kid: 'TEST4M8X3B', sub: 'test.shop.web' },
  lifetime: { initial: 86400, max: 15_777_000, from: 'now' },
  marks: [
    when(
      'its aud is Apple',
      SURE + 4,
      ({ claims }) => matches(claims.aud, /appleid\.apple\.com/i) && !isUrl(claims.iss),
    ),
    // WeatherKit's tokens have the same claims, and an id in the header.
    when(
      'it has Apple’s kind of kid and iss, a sub and no usable aud',
      PROBABLE + 1,
      ({ header, claims }) =>
        isAppleId(header.kid) && isAppleId(claims.iss) && 'sub' in claims && isUnset(claims.aud) && !('id' in header),
    ),
  ],
  parties: fromYourServerTo('Apple’s token endpoint'),
  tokenEndpoint: { parameter: 'client_secret', clientClaim: 'sub', requires: ['client_id'] },
  usage: (token) => [{ title: `In the request to ${AUDIENCE}/auth/token`, text: `client_secret=${token}` }],
};
