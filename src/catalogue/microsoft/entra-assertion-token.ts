import { asClientAssertion, checkSameClient, fromYourServerTo, guid, GUID, OPTIONAL } from '@/core/token-types/common';
import { isOwnSubject, isUrl, matches, PROBABLE, SURE, when } from '@/core/token-types/marks';
import { exp, iat, required, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';

const TOKEN_URL = 'https://login.microsoftonline.com/TENANT/oauth2/v2.0/token';

const LOGIN_HOST = /login\.(?:microsoftonline\.(?:com|us)|chinacloudapi\.cn)/.source;
const TOKEN_PATH = /\/(?!TENANT\/)[\w.-]+\/oauth2\/v2\.0\/token/.source;

export const entraAssertion: TokenType = {
  id: 'entra-assertion',
  name: 'Entra client assertion',
  vendor: 'Entra',
  group: 'Microsoft',
  keywords: ['Azure AD', 'AAD', 'Active Directory', 'Office 365', 'MSAL', 'certificate', 'private_key_jwt'],
  summary: 'Proves to Microsoft Entra ID (Azure AD) which app is calling, with a certificate in place of a secret.',
  source: {
    label: 'Microsoft: Certificate credentials',
    url: 'https://learn.microsoft.com/entra/identity-platform/certificate-credentials',
  },
  algorithms: ['PS256', 'RS256'],
  header: { alg: '', typ: 'JWT', 'x5t#S256': '' },
  headerRules: {
    typ: OPTIONAL,
    'x5t#S256': { need: 'required', alternatives: ['x5t', 'kid'], help: 'It names the app’s certificate.' },
  },
  key: {
    help: 'The RSA private key of the app’s certificate. Given with the certificate, it gives the thumbprint too.',
  },
  claims: [
    requiredId('iss', 'Client ID', 'The application (client) ID, sent as both iss and sub.', {
      field: 'client_id',
      shape: guid('the application (client) ID'),
    }),
    requiredId('sub', 'Client ID', 'The client ID again.', { field: 'client_id' }),
    requiredId('aud', 'Audience', `Your tenant’s token endpoint: ${TOKEN_URL}.`, {
      kind: 'audience',
      shape: {
        pattern: new RegExp(`^https://${LOGIN_HOST}${TOKEN_PATH}$`),
        wanted: `${TOKEN_URL}, with your tenant’s ID or domain`,
        severity: 'warning',
      },
    }),
    requiredId('jti', 'Assertion ID', 'A new GUID.', { generated: 'reusable-id', isUnconfirmed: true }),
    { name: 'nbf', label: 'Not before', kind: 'time', help: 'It is not valid before this.', generated: 'iat' },
    iat,
    required(exp),
  ],
  exampleValues: {
    client_id: '7d1e4c52-90ab-4f36-8c21-5b6a0e3f9d84',
    aud: 'https://login.microsoftonline.com/shop.test/oauth2/v2.0/token',
    thumbprint: '7E57C1D98BCE3A5421D225B140B36E86A3D55340',
  },
  lifetime: { initial: 600, advisedMax: 600 },
  marks: [
    when(
      'its aud is Microsoft’s sign-in service',
      SURE + 4,
      ({ claims }) => matches(claims.aud, /login\.(?:microsoftonline|chinacloudapi|windows)\./i) && !isUrl(claims.iss),
    ),
    when(
      'a GUID is both iss and sub, and the header names a certificate',
      PROBABLE,
      ({ header, claims }) =>
        ('x5t' in header || 'x5t#S256' in header) &&
        isOwnSubject(claims) &&
        matches(claims.iss, GUID) &&
        !isUrl(claims.aud),
    ),
  ],
  check: (passed) => checkSameClient(passed, 'Entra'),
  parties: fromYourServerTo('Entra, with the uploaded certificate'),
  usage: asClientAssertion,
  tokenEndpoint: { parameter: 'client_assertion', clientClaim: 'iss' },
};
