import { asNumber, type JsonObject } from '@/core/basics/json';
import { asClientAssertion, ASYMMETRIC, checkSameClient, fromYourServerTo, OPTIONAL } from '@/core/token-types/common';
import { isOwnSubject, isUrl, matches, PROBABLE, SURE, when } from '@/core/token-types/marks';
import { exp, iat, required, requiredId } from '@/core/token-types/registered-claims';
import type { Claims, TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';
import { rfc, type Finding } from '@/core/vocabulary/finding';
import { quote } from '@/core/vocabulary/phrase';

const messages = defineMessages('client-assertion', {
  audience: {
    code: 'claim-value',
    message:
      'aud is {{aud}}. RFC 7523 allows that, but its update (RFC 10070) wants the server’s issuer identifier alone.',
    remedy: 'If it is rejected, send the issuer from the server’s discovery document.',
    path: 'aud',
    severity: 'info',
    certainty: 'unconfirmed',
  },
});

const TOKEN_ENDPOINT = /token(?:\.oauth2)?\/?$/i;

/** For an assertion with no typ of its own. */
const hasItsShape = ({ header, claims }: Claims) =>
  isOwnSubject(claims) &&
  isUrl(claims.aud) &&
  !matches(header.typ, /\+jwt$/i) &&
  !matches(header.alg, /^HS/) &&
  (matches(claims.aud, TOKEN_ENDPOINT) ||
    (asNumber(claims.exp) ?? Infinity) - (asNumber(claims.iat ?? claims.nbf) ?? 0) <= 600);

function noteAudience({ aud }: JsonObject): Finding[] {
  if (aud === undefined || !(matches(aud, TOKEN_ENDPOINT) || (Array.isArray(aud) && aud.length > 1))) return [];
  return [messages.audience({ aud: quote(aud) })];
}

export const clientAssertion: TokenType = {
  id: 'client-assertion',
  name: 'OAuth client assertion',
  vendor: 'RFC 7523',
  group: 'Standards',
  isStandard: true,
  keywords: ['private_key_jwt', 'client_assertion', 'client authentication', 'OIDC', 'Okta', 'Auth0', 'Keycloak'],
  summary: 'Proves to any token endpoint which client is calling (private_key_jwt).',
  source: rfc(7523, '3'),
  algorithms: ASYMMETRIC,
  doubtfulAlgorithms: {
    pattern: /^HS/,
    reason: 'A shared secret works only for a client registered for client_secret_jwt.',
  },
  header: { alg: '', typ: 'client-authentication+jwt', kid: '' },
  headerRules: { typ: OPTIONAL, kid: OPTIONAL },
  key: {
    help: 'The client’s private key. The algorithm follows the key.',
    portal: { form: 'jwks', where: 'Register it as the client’s jwks, or serve it at its jwks_uri.' },
  },
  claims: [
    requiredId('iss', 'Client ID', 'The client ID, sent as both iss and sub.', { field: 'client_id' }),
    requiredId('sub', 'Client ID', 'The client ID again.', { field: 'client_id' }),
    requiredId('aud', 'Audience', 'The server’s issuer identifier, or for some servers the token endpoint.', {
      kind: 'audience',
    }),
    iat,
    required(exp),
    requiredId('jti', 'Assertion ID', 'New for every assertion. OpenID Connect requires it, OAuth alone does not.', {
      generated: 'random-id',
      isUnconfirmed: true,
    }),
  ],
  exampleValues: { client_id: 'test-shop-web', aud: 'https://id.shop.test' },
  lifetime: { initial: 300 },
  marks: [
    when('its typ says so', SURE + 1, ({ header }) => matches(header.typ, /client-authentication\+jwt$/i)),
    when('iss equals sub and its aud is a URL', PROBABLE, hasItsShape),
    when('that is a token endpoint', 3, (token) => hasItsShape(token) && matches(token.claims.aud, TOKEN_ENDPOINT)),
  ],
  check: (passed) => [...checkSameClient(passed, 'RFC 7523'), ...noteAudience(passed)],
  parties: fromYourServerTo('The token endpoint, with the registered key'),
  usage: asClientAssertion,
  tokenEndpoint: { parameter: 'client_assertion', clientClaim: 'iss' },
};
