import { type JsonObject } from '@/core/basics/json';
import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { isFrom, type Facts } from '@/core/diagnosis/facts';
import { unlikeAnySetting } from '@/core/diagnosis/mismatch';
import { matches } from '@/core/token-types/marks';
import { hasNoExpectedValue, openKeyCause, sendsIdTokenToApi } from '../any-verifier/signs';
import { entraErrors } from './entra-errors';
import { entraIssuer } from './issuer';

const PERSONAL_ACCOUNTS = '9188040d-6c67-4c5b-b112-36a304b66dad';
const GRAPH_API = /graph\.microsoft\.com\/(?:v1\.0|beta)\//;
const REQUEST_LINE = String.raw`\b(?:curl|GET|POST|PUT|PATCH|DELETE) [^\n]{0,200}`;
const CALL_IN_CODE = /(?:fetch|\.get|\.post)\(["'`]https:\/\//;
const GRAPH_CALL = new RegExp(`(?:${REQUEST_LINE}|${CALL_IN_CODE.source})${GRAPH_API.source}`);
const LOCAL_HOST = String.raw`//(?:localhost|127\.0\.0\.1)\b`;
const OWN_API = new RegExp(`${REQUEST_LINE}${LOCAL_HOST}|AddJwtBearer|AddMicrosoftIdentityWebApi`);
const VERSION_1 = /^https:\/\/sts\.windows\.net\//;
const VERSION_2 = /^https:\/\/login\.microsoftonline\.com\//;
const MULTI_TENANT = /\{tenantid\}|\/(?:common|organizations)\//;

const isForGraph = ({ aud }: JsonObject) =>
  matches(aud, /^(?:00000003-0000-0000-c000-0{12}|https:\/\/graph\.microsoft\.com)/);
const isPersonalAccount = ({ token }: Facts) => token.payload.object.tid === PERSONAL_ACCOUNTS;
const tenantOf = (issuer: string) => /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i.exec(issuer)?.[0];

export const otherTokenSentToGraph: Cause = {
  id: 'other-token-sent-to-graph',
  code: 'audience-mismatch',
  path: 'aud',
  frequency: 'common',
  summary: 'The request goes to Microsoft Graph, and the token was issued for another API.',
  remedy: 'Get a second token for Graph’s scopes, such as https://graph.microsoft.com/.default.',
  explains: ['any'],
  test: (facts) =>
    likelyIf(
      GRAPH_CALL.test(facts.paste) &&
        !OWN_API.test(facts.paste) &&
        entraIssuer.issued(facts.token.payload.object) &&
        'aud' in facts.token.payload.object &&
        !isForGraph(facts.token.payload.object) &&
        !unlikeAnySetting(facts) &&
        !sendsIdTokenToApi(facts),
    ),
};

export const graphTokenSentToOwnApi: Cause = {
  id: 'graph-token-sent-to-own-api',
  code: 'token-not-for-api',
  frequency: 'common',
  summary: 'This token is for Microsoft Graph, and the paste shows it sent to an API of your own.',
  remedy: 'Ask for one of that API’s scopes, such as api://CLIENT-ID/.default.',
  explains: ['any'],
  test: ({ token, paste }) =>
    likelyIf(isForGraph(token.payload.object) && OWN_API.test(paste) && !GRAPH_API.test(paste)),
};

export const graphAudience: Cause = {
  id: 'graph-audience',
  code: 'audience-mismatch',
  frequency: 'rare',
  summary: 'This token is for Microsoft Graph.',
  remedy: 'Ask for a scope of your own API.',
  leadsTo: ['audience-mismatch'],
  test: ({ token }) => likelyIf(isForGraph(token.payload.object)),
};

export const azureAdGraphAudience: Cause = {
  id: 'azure-ad-graph-audience',
  code: 'audience-mismatch',
  frequency: 'rare',
  summary: 'This token is for the old Azure AD Graph.',
  remedy: 'Ask for a scope of the API that you call.',
  leadsTo: ['audience-mismatch'],
  test: ({ token }) =>
    likelyIf(matches(token.payload.object.aud, /^(?:00000002-0000-0000-c000-0{12}|https:\/\/graph\.windows\.net)/)),
};

export const entraVersionsDiffer: Cause = {
  id: 'entra-versions-differ',
  code: 'issuer-mismatch',
  frequency: 'common',
  summary: 'One is the issuer of Entra’s version 1 tokens, and the other of version 2.',
  remedy:
    'The API’s manifest decides which version it gets: set requestedAccessTokenVersion, or expect your own tenant’s other issuer.',
  leadsTo: ['issuer-mismatch'],
  test({ symptom }) {
    const { given = '', expected = '' } = symptom?.difference ?? {};
    const hasBoth = [VERSION_1, VERSION_2].every((version) => version.test(given) || version.test(expected));
    return likelyIf(hasBoth && tenantOf(given) === tenantOf(expected) && !MULTI_TENANT.test(expected));
  },
};

export const entraMultiTenantIssuer: Cause = {
  id: 'entra-multi-tenant-issuer',
  code: 'issuer-mismatch',
  frequency: 'common',
  summary: 'The verifier expects a multi-tenant address, which no token has.',
  remedy: 'Expect your own tenant’s issuer in place of the multi-tenant address.',
  leadsTo: ['issuer-mismatch'],
  test: ({ symptom }) => likelyIf(matches(symptom?.difference?.expected, MULTI_TENANT)),
};

export const entraPersonalAccount: Cause = {
  id: 'entra-personal-account',
  code: 'issuer-mismatch',
  frequency: 'occasional',
  summary: 'The user signed in with a personal Microsoft account, whose tokens come from a tenant of their own.',
  remedy:
    'Sign in through your own tenant’s address in place of /common. Trust this issuer only if anyone with a personal account should get in.',
  leadsTo: ['issuer-mismatch'],
  test: (facts) => likelyIf(isPersonalAccount(facts)),
};

const MULTI_TENANT_AUTHORITY =
  /authority["']?\s?[:=]\s?["']https:\/\/login\.microsoftonline\.com\/(?:common|organizations)\b/i;

export const entraMultiTenantAuthority: Cause = {
  id: 'entra-multi-tenant-authority',
  code: 'issuer-mismatch',
  frequency: 'occasional',
  summary: 'The pasted authority is Entra’s multi-tenant address, and a token’s iss always names one tenant.',
  remedy: 'Put the tenant’s ID in the authority. For several tenants, list the issuers that you accept.',
  leadsTo: ['issuer-mismatch'],
  test: (facts) => likelyIf(MULTI_TENANT_AUTHORITY.test(facts.code) && !isPersonalAccount(facts)),
};

export const graphDecidesIssuer: Cause = {
  id: 'graph-decides-issuer',
  code: 'issuer-mismatch',
  frequency: 'rare',
  summary: 'This token is for Microsoft Graph, which decides its version and so its issuer.',
  remedy: 'Ask for a scope of your own API, such as api://CLIENT-ID/.default.',
  leadsTo: ['issuer-mismatch'],
  test: ({ token }) => likelyIf(isForGraph(token.payload.object)),
};

export const entraVersion1Issuer: Cause = {
  id: 'entra-version-1-issuer',
  code: 'issuer-mismatch',
  frequency: 'rare',
  summary: 'That is the issuer of Entra’s version 1 tokens, and the verifier may expect that of version 2.',
  remedy:
    'Set requestedAccessTokenVersion to 2 in the API’s manifest, or expect your own tenant’s version 1 issuer. If the verifier does, check the tenant’s ID.',
  leadsTo: ['issuer-mismatch'],
  test: (facts) =>
    likelyIf(hasNoExpectedValue(facts) && isFrom(facts, VERSION_1) && !isForGraph(facts.token.payload.object)),
};

export const entraKeysForB2c: Cause = {
  id: 'entra-keys-for-b2c',
  code: 'verifier-setup',
  frequency: 'common',
  summary: 'The token is from Azure AD B2C, and the pasted address has Entra’s keys. B2C has its own.',
  remedy: 'Take jwks_uri from the discovery document of the user flow, on b2clogin.com.',
  explains: ['kid', 'signature'],
  test: ({ token, code }) =>
    likelyIf(
      matches(token.payload.object.iss, /\.b2clogin\.com\//) &&
        /login\.microsoftonline\.com\/[\w.-]+\/discovery\/(?:v2\.0\/)?keys(?!\?p=)/.test(code),
    ),
};

export const entraAudienceList: Cause = {
  id: 'entra-audience-list',
  code: 'claim-type',
  path: 'aud',
  frequency: 'occasional',
  summary: 'aud is a list. RFC 7519 allows that, but Entra is reported to take only a single text.',
  remedy: 'Send the token endpoint’s address alone as aud.',
  explains: ['any'],
  test: ({ token, rejection: { verifier } }) =>
    likelyIf(verifier === entraErrors && Array.isArray(token.payload.object.aud)),
};

export const entraCertificateNotUploaded = openKeyCause({
  id: 'entra-certificate-not-uploaded',
  types: ['entra-assertion'],
  frequency: 'common',
  summary: 'This certificate is not uploaded to the app that iss names, in this tenant.',
  remedy: 'Upload it to that app’s registration.',
});

export const entraCertificateExpired = openKeyCause({
  id: 'entra-certificate-expired',
  types: ['entra-assertion'],
  frequency: 'occasional',
  summary: 'The certificate has expired.',
  remedy: 'Upload a new certificate, and sign with its key.',
});

export const entraThumbprintOfAnotherCertificate = openKeyCause({
  id: 'entra-thumbprint-of-another-certificate',
  types: ['entra-assertion'],
  frequency: 'rare',
  summary: 'The thumbprint in the header is another certificate’s.',
  remedy: 'Take the thumbprint from the certificate of the key that signs.',
});
