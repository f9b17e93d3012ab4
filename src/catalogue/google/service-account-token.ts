import type { JsonObject } from '@/core/basics/json';
import { asGrant, EMAIL, fromYourServerTo, OPTIONAL } from '@/core/token-types/common';
import { isOwnSubject, isUnset, isUrl, matches, SURE, when } from '@/core/token-types/marks';
import { exp, iat, required, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';
import type { Finding } from '@/core/vocabulary/finding';
import { quote } from '@/core/vocabulary/phrase';

const TOKEN_URL = 'https://oauth2.googleapis.com/token';
const OLDER_URLS = /^https:\/\/(?:www\.googleapis\.com\/oauth2\/v\d|accounts\.google\.com\/o\/oauth2)\/token$/;
const API = /^https:\/\/(?!oauth2\.)[\w.-]+\.googleapis\.com\/(?!oauth2|auth\/)/;

const AUDIENCE = {
  code: 'claim-value',
  remedy: `Send "${TOKEN_URL}".`,
  path: 'aud',
  fix: { kind: 'set-claim', name: 'aud', value: TOKEN_URL },
} as const;

const messages = defineMessages('google-service-account', {
  audience: { ...AUDIENCE, message: `aud is {{aud}}. Google documents ${TOKEN_URL}.`, severity: 'error' },
  olderAudience: {
    ...AUDIENCE,
    message: `aud is {{aud}}. Google documents ${TOKEN_URL}, though its older samples use this.`,
    severity: 'warning',
  },
});

export const isServiceAccount = ({ iss }: JsonObject): boolean => matches(iss, /\.gserviceaccount\.com\s*$/);

function checkAudience({ aud }: JsonObject): Finding[] {
  if (aud === undefined || aud === TOKEN_URL || matches(aud, API)) return [];
  return [messages[matches(aud, OLDER_URLS) ? 'olderAudience' : 'audience']({ aud: quote(aud) })];
}

export const googleServiceAccount: TokenType = {
  id: 'google-service-account',
  name: 'Google service account',
  vendor: 'Google',
  group: 'Google',
  keywords: ['GCP', 'Google Cloud', 'Workspace', 'domain-wide delegation', 'jwt-bearer'],
  summary: 'Is exchanged for an access token. With sub equal to iss and an API as aud, it is sent to that API itself.',
  source: {
    label: 'Google: OAuth for server to server applications',
    url: 'https://developers.google.com/identity/protocols/oauth2/service-account',
  },
  algorithms: ['RS256'],
  header: { alg: '', typ: 'JWT', kid: '' },
  headerRules: { typ: OPTIONAL, kid: { need: 'optional', help: 'The key file’s private_key_id.' } },
  key: { name: 'JSON key file', help: 'The account’s JSON key file, whole. It gives iss and kid too.' },
  claims: [
    requiredId('iss', 'Service account', 'The key file’s client_email.', {
      isKeyAccount: true,
      shape: { pattern: EMAIL, wanted: 'the service account’s email' },
    }),
    requiredId('scope', 'Scopes', 'The scopes, separated by spaces.', {
      kind: 'text',
      isImpersonal: true,
      unless: (claims) => 'target_audience' in claims || matches(claims.aud, API),
      shape: {
        pattern: /^[^,]*$/,
        wanted: 'scopes separated by spaces, not commas',
        correct: (scope) => scope.replace(/[\s,]+/g, ' ').trim(),
      },
    }),
    requiredId('aud', 'Audience', 'Google’s token endpoint.', {
      initial: TOKEN_URL,
      unless: (claims) => isOwnSubject(claims) && 'scope' in claims,
    }),
    {
      name: 'sub',
      label: 'User to act as',
      kind: 'id',
      help: 'For domain-wide delegation: the user’s email.',
      shape: { pattern: EMAIL, wanted: 'the user’s email' },
    },
    required(iat),
    required(exp),
  ],
  exampleValues: {
    iss: 'test@shop-test.iam.gserviceaccount.com',
    scope: 'https://www.googleapis.com/auth/cloud-platform',
  },
  lifetime: { initial: 3600, max: 3600, tolerated: 3900 },
  subjectClaim: 'iss',
  marks: [
    // An account also signs for Wallet, gateways and its owner's services, where these rules do not apply.
    when(
      'its iss is a service account',
      SURE + 3,
      ({ claims }) =>
        isServiceAccount(claims) &&
        (isUnset(claims.aud) || 'scope' in claims || matches(claims.aud, /googleapis\.com|accounts\.google\.com/)),
    ),
    when(
      'its aud is Google’s token endpoint',
      SURE,
      ({ claims }) =>
        (matches(claims.aud, /oauth2\.googleapis\.com/) || matches(claims.aud, OLDER_URLS)) && !isUrl(claims.iss),
    ),
  ],
  check: checkAudience,
  serverCode: { perUser: { sub: 'user_email' } },
  parties: fromYourServerTo('Google’s token endpoint'),
  usage: asGrant,
  tokenEndpoint: { parameter: 'assertion', sameHosts: /^(?:(?:oauth2|www)\.googleapis|accounts\.google)\.com$/ },
};
