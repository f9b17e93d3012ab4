import { isPlaceholder } from '@/core/vocabulary/placeholders';
import { checkSameClient } from '@/core/token-types/common';
import { audiences, isOwnSubject, isUrl, looksRandom, PROBABLE, when } from '@/core/token-types/marks';
import { exp, iat, required } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

const TOKEN_URL = 'https://zoom.us/oauth/token';
const isZoom = (audience: string) =>
  /^\s*(?:https?:\/\/)?(?:[\w-]+\.){0,4}zoom(?:\.us|gov\.com)(?![\w.-])/i.test(audience);

export const zoomByok: TokenType = {
  id: 'zoom-byok',
  name: 'Zoom OAuth client assertion',
  vendor: 'Zoom',
  group: 'Zoom',
  keywords: ['bring your own key', 'BYOK', 'private_key_jwt', 'client_assertion', 'marketplace app'],
  summary:
    'Proves to Zoom’s token endpoint which app is calling, with your own key in place of a client secret (Bring Your Own Key).',
  source: { label: 'Zoom: Bring Your Own Key', url: 'https://developers.zoom.us/docs/integrations/byok/' },
  algorithms: ['RS256', 'ES256'],
  doubtfulAlgorithms: { pattern: /^(?!HS)/, reason: 'Whether it takes other asymmetric algorithms is not documented.' },
  header: { alg: '', typ: 'JWT', kid: '' },
  key: {
    help: 'The app’s RSA (2048 bits or more) or P-256 private key. The algorithm follows the key.',
    triesEveryKey: true,
    portal: {
      form: 'jwks',
      where:
        'In your Marketplace app’s credentials, choose Public Key in place of Client Secret. Paste the public JWKS there, or serve it over HTTPS and give its address as the jwks_uri.',
    },
  },
  claims: [
    {
      name: 'iss',
      label: 'Client ID',
      kind: 'id',
      required: true,
      field: 'client_id',
      help: 'The app’s client ID, sent as both iss and sub.',
      mistakenNames: ['issuer'],
    },
    {
      name: 'sub',
      label: 'Client ID',
      kind: 'id',
      required: true,
      field: 'client_id',
      help: 'The client ID again.',
      mistakenNames: ['subject'],
    },
    {
      name: 'aud',
      label: 'Audience',
      kind: 'audience',
      required: true,
      initial: TOKEN_URL,
      isImpersonal: true,
      mistakenNames: ['audience'],
      help: 'The token endpoint’s audience. It differs between endpoints, and the usual values are unconfirmed.',
      choices: [
        { value: TOKEN_URL, label: 'commercial accounts' },
        { value: 'https://zoomgov.com/oauth/token', label: 'government accounts' },
      ],
      choicesUnconfirmed: true,
    },
    required(iat),
    required(exp),
    {
      name: 'jti',
      label: 'Assertion ID',
      kind: 'id',
      required: true,
      generated: 'random-id',
      isImpersonal: true,
      help: 'New for every assertion, against replay.',
    },
  ],
  exampleValues: { client_id: 'testZx81hQ0pLm4R' },
  lifetime: { initial: 300 },
  marks: [
    when('its aud is at Zoom', PROBABLE, ({ claims }) => audiences(claims).some(isZoom)),
    when('that is the token endpoint', PROBABLE, ({ claims }) =>
      audiences(claims).some((audience) => isZoom(audience) && audience.includes('/oauth/')),
    ),
    when('its iss is a URL', -1, ({ claims }) => isUrl(claims.iss)),
    when('iss equals sub', 3, ({ claims }) => isOwnSubject(claims) && audiences(claims).some(isZoom)),
    when(
      'a generated client ID is both iss and sub, with a jti and no usable aud',
      PROBABLE,
      ({ claims }) =>
        isOwnSubject(claims) &&
        looksRandom(claims.iss) &&
        'jti' in claims &&
        audiences(claims).every((audience) => audience.trim() === '' || isPlaceholder(audience)),
    ),
  ],
  check: (passed) => checkSameClient(passed, 'Zoom'),
  parties: {
    signer: 'Your server, with its private key',
    carrier: 'Your server’s token request',
    verifier: 'Zoom, with the registered JWKS',
  },
  usage: (token) => [
    {
      title: 'As one of the token request’s six parameters',
      text: `client_assertion=${token}`,
    },
  ],
  tokenEndpoint: {
    parameter: 'client_assertion',
    clientClaim: 'iss',
    requires: ['client_id'],
    requiresWithCode: ['redirect_uri'],
    takesOnlyForms: true,
    sameHosts: /^(?:api\.)?zoom\.us$/,
  },
  oauth: { authorizePath: '/oauth/authorize', defaultTokenUrl: TOKEN_URL },
};
