import { expect, it } from 'vitest';
import { toTicket } from '../../core/report/ticket';
import { judge } from '../../testing/judge.js';
import { beside, withRsa } from '../../testing/rejected.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

const TENANT = 'c828c642-a349-4a2e-9831-3ef792e3df1a';
const PERSONAL = '9188040d-6c67-4c5b-b112-36a304b66dad';
const LOGIN = 'https://login.microsoftonline.com';
const VERSION_1 = `https://sts.windows.net/${TENANT}/`;
const VERSION_2 = `${LOGIN}/${TENANT}/v2.0`;
const BAD_ISSUER = 'The iss claim is not valid';
const expects = (issuer) => `jwt issuer invalid. expected: ${issuer}`;

testCause(causes.otherTokenSentToGraph, {
  claims: { iss: VERSION_1 },
  status: 'likely',
  says: /goes to Microsoft Graph/,
  invalid: { 'a call to Graph': { paste: 'GET https://graph.microsoft.com/v1.0/me\n401 Unauthorized' } },
  valid: {
    'Graph’s scope': { paste: 'scope=https://graph.microsoft.com/.default\n401 Unauthorized' },
    'Graph in the settings': {
      claims: { tid: 't', oid: 'o' },
      paste: '401 Unauthorized\n"BaseUrl": "https://graph.microsoft.com/v1.0/"',
    },
    'an ID token, which is named once': {
      claims: { iss: VERSION_1, nonce: 'n1' },
      paste: 'GET https://graph.microsoft.com/v1.0/me\nAuthorization: Bearer TOKEN\n401 Unauthorized',
      errors: ['token-not-for-api'],
    },
  },
});

testCause(causes.graphTokenSentToOwnApi, {
  type: 'microsoft-graph',
  says: /sent to an API of your own/,
  invalid: { 'a call to localhost': { paste: 'GET https://localhost:5001/orders 401 Unauthorized' } },
  valid: { 'a redirect to localhost': { paste: 'redirectUri: "http://localhost:3000"\n401 Unauthorized' } },
});

testCause(causes.graphAudience, {
  paste: 'jwt audience invalid. expected: shop',
  says: /is for Microsoft Graph/,
  errors: ['audience-mismatch@aud'],
  invalid: { 'Graph’s ID': { claims: { aud: '00000003-0000-0000-c000-000000000000' } } },
  valid: { 'another API': {} },
});

testCause(causes.azureAdGraphAudience, {
  paste: 'jwt audience invalid. expected: shop',
  says: /old Azure AD Graph/,
  errors: ['audience-mismatch@aud'],
  invalid: { 'its address': { claims: { aud: 'https://graph.windows.net' } } },
  valid: { 'Microsoft Graph’s address': { claims: { aud: 'https://graph.microsoft.com' } } },
});

testCause(causes.entraVersionsDiffer, {
  says: /and the other of version 2/,
  errors: ['issuer-mismatch@iss'],
  invalid: {
    'version 2 is expected': { claims: { iss: VERSION_1 }, paste: expects(VERSION_2) },
    'version 1 is expected': { claims: { iss: VERSION_2 }, paste: expects(VERSION_1) },
  },
  valid: { 'another tenant is expected': { claims: { iss: VERSION_1 }, paste: expects(`${LOGIN}/${PERSONAL}/v2.0`) } },
});

testCause(causes.entraMultiTenantIssuer, {
  claims: { iss: VERSION_2 },
  says: /expects a multi-tenant address/,
  errors: ['issuer-mismatch@iss'],
  invalid: { common: { paste: expects(`${LOGIN}/common/v2.0`) } },
  valid: { 'one tenant': { paste: expects(`${LOGIN}/${PERSONAL}/v2.0`) } },
});

testCause(causes.entraPersonalAccount, {
  paste: 'The issuer is invalid',
  says: /personal Microsoft account/,
  invalid: { 'the tenant of personal accounts': { claims: { tid: PERSONAL } } },
  valid: {
    'another tenant': { claims: { tid: TENANT } },
    'the issuers differ only by a slash': { claims: { tid: PERSONAL }, paste: expects('https://id.shop.test') },
  },
});

testCause(causes.entraMultiTenantAuthority, {
  says: /multi-tenant address/,
  invalid: { common: { paste: `The issuer is invalid\noptions.Authority = "${LOGIN}/common";` } },
  valid: { 'one tenant': { paste: `The issuer is invalid\noptions.Authority = "${LOGIN}/shop.test";` } },
});

testCause(causes.graphDecidesIssuer, {
  paste: BAD_ISSUER,
  says: /Graph, which decides/,
  errors: ['issuer-mismatch@iss'],
  invalid: { 'a token for Graph': { claims: { iss: VERSION_1, aud: 'https://graph.microsoft.com' } } },
  valid: { 'a token for another API': { claims: { iss: VERSION_1 } } },
});

testCause(causes.entraVersion1Issuer, {
  claims: { iss: VERSION_1 },
  says: /version 1 tokens/,
  errors: ['issuer-mismatch@iss'],
  invalid: { 'no expected issuer is shown': { paste: BAD_ISSUER } },
  valid: { 'another issuer is expected': { paste: expects('https://id.shop.test') } },
});

const NO_KEY = "SigningKeyNotFoundError: Unable to find a signing key that matches 'k1'";

testCause(causes.entraKeysForB2c, {
  claims: { iss: 'https://shop.b2clogin.com/t/v2.0/' },
  status: 'likely',
  says: /B2C has its own/,
  invalid: { 'Entra’s keys': { paste: `${NO_KEY}\n${LOGIN}/common/discovery/keys` } },
  valid: { 'the user flow’s keys': { paste: `${NO_KEY}\nhttps://shop.b2clogin.com/t/b2c_1_in/discovery/v2.0/keys` } },
});

const ENDPOINT = `${LOGIN}/shop.test/oauth2/v2.0/token`;

testCause(causes.entraAudienceList, {
  type: 'entra-assertion',
  paste: 'AADSTS50027: JWT token is invalid or malformed.',
  says: /aud is a list/,
  invalid: { 'a list': { claims: { aud: [ENDPOINT, 'shop'] } } },
  valid: { 'the endpoint alone': { claims: { aud: ENDPOINT } } },
});

for (const cause of [
  causes.entraCertificateNotUploaded,
  causes.entraCertificateExpired,
  causes.entraThumbprintOfAnotherCertificate,
])
  testCause(cause, {
    status: 'open',
    invalid: { 'the service rejects its token': { type: 'entra-assertion', key: true, paste: 'AADSTS700027' } },
    valid: { 'another verifier rejects another token': { key: true, paste: '401 Unauthorized' } },
  });

it('shows the issuer in a masked report’s mismatch', async () => {
  const { findings } = toTicket((await beside(withRsa({ iss: VERSION_2 }), BAD_ISSUER)).report, true);
  expect(findings[0].message).toMatch(
    /^iss is "https:\/\/login\.microsoftonline\.com\/.*, which the verifier does not accept/,
  );
});

it.each([
  ['AADSTS7002138', /letter case/, /same capitals\. Paste the token/],
  ['AADSTS700213', /No federated credential/, /exactly that subject\. Paste the token/],
])('tells %s from its neighbour, and gives its remedy with no token', async (number, meaning, remedy) => {
  const { first } = await judge(`${number}: No record found for presented assertion subject 'repo:shop/web'.`);
  expect([first.message, first.remedy]).toEqual([expect.stringMatching(meaning), expect.stringMatching(remedy)]);
});
