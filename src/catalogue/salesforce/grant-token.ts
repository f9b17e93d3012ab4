import { asGrant, fromYourServerTo } from '@/core/token-types/common';
import { isUrl, matches, SURE, when } from '@/core/token-types/marks';
import { exp, required, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

export const salesforce: TokenType = {
  id: 'salesforce',
  name: 'Salesforce JWT bearer',
  vendor: 'Salesforce',
  group: 'Other services',
  keywords: ['SFDC', 'connected app', 'jwt-bearer'],
  summary: 'Is exchanged for the access token of a user who has approved the app.',
  source: {
    label: 'Salesforce: JWT bearer flow',
    url: 'https://help.salesforce.com/s/articleView?id=sf.remoteaccess_oauth_jwt_flow.htm',
  },
  algorithms: ['RS256'],
  header: { alg: '' },
  key: { help: 'The RSA private key of the certificate that was uploaded to the app.' },
  claims: [
    requiredId('iss', 'Consumer key', 'The app’s consumer key.'),
    requiredId('sub', 'Username', 'The user’s Salesforce username.', { unless: (claims) => 'prn' in claims }),
    requiredId(
      'aud',
      'Audience',
      'The login address: test.salesforce.com for a sandbox, or an Experience Cloud site.',
      {
        kind: 'audience',
        initial: 'https://login.salesforce.com',
        shape: {
          pattern: /^https:\/\/(?!(?:login|test)\.salesforce\.com.)/,
          wanted: 'exactly https://login.salesforce.com, https://test.salesforce.com or a site’s URL',
          correct: (aud) => /(?:login|test)\.salesforce\.com/.exec(aud)?.[0].replace(/^/, 'https://'),
        },
      },
    ),
    required(exp),
  ],
  exampleValues: { iss: '3MVG9test.Kq3vT8sLw2Xy', sub: 'ann@shop.test' },
  lifetime: { initial: 180, grace: 180 },
  marks: [
    // The tokens that Salesforce itself issues have such an aud too, and a URL as iss.
    when(
      'its aud is at Salesforce',
      SURE + 3,
      ({ claims }) => matches(claims.aud, /\.(?:salesforce|force|my\.site)\.com(?![\w.-])/i) && !isUrl(claims.iss),
    ),
    when('its iss is shaped like a consumer key', SURE, ({ claims }) => matches(claims.iss, /^\s*3MVG/)),
  ],
  serverCode: { perUser: { sub: 'username' } },
  parties: fromYourServerTo('Salesforce, with the uploaded certificate'),
  usage: asGrant,
  tokenEndpoint: { parameter: 'assertion', onlyHosts: /^(?:login|test)\.salesforce\.com$/ },
};
