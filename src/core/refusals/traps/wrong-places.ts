import { auth0Issuer } from '@/catalogue/auth0/issuer';
import { entraIssuer } from '@/catalogue/microsoft/issuer';
import { keycloakIssuer } from '@/catalogue/keycloak/issuer';
import { oktaIssuer } from '@/catalogue/okta/issuer';
import { matches } from '../../token-types/marks';
import { finding } from '../../vocabulary/finding';
import { GOOGLE_SIGN_IN, isForbidden, isFrom, type Case } from '../case';
import { unlikeAnySetting } from '../check-expected';
import { isForGraph, isIdToken } from '../../evidence/near-miss';
import type { Trap } from './trap';

const GRAPH_API = /graph\.microsoft\.com\/(?:v1\.0|beta)\//;
const GRAPH_CALL =
  /(?:\b(?:curl|GET|POST|PUT|PATCH|DELETE) [^\n]{0,200}|(?:fetch|\.get|\.post)\(["'`]https:\/\/)graph\.microsoft\.com\/(?:v1\.0|beta)\//;
const OWN_API =
  /\b(?:curl|GET|POST|PUT|PATCH|DELETE) [^\n]{0,200}\/\/(?:localhost|127\.0\.0\.1)\b|AddJwtBearer|AddMicrosoftIdentityWebApi/;

const isBearer = ({ before }: Case) => /\bbearer $/i.test(before);

/** The token is good for one place, and the paste shows it sent to another. */
export const WRONG_PLACES: Trap[] = [
  {
    about: ['any', 'kid', 'algorithm'],
    fits: (held) =>
      ['token_type', 'tokenType', 'type', 'typ'].some((name) =>
        matches(held.token.payload.object[name], /^refresh(?:_?token)?$/i),
      ) &&
      isBearer(held) &&
      !/refresh|log-?out|revoke|renew|\/token\b/i.test(held.paste),
    cause: finding(
      'token-not-for-api',
      'This is a refresh token, which serves only to get new tokens.',
      'Send the access token from the same reply.',
    ),
  },
  {
    about: ['any'],
    // An ID token is often just what is wanted from Cognito, Firebase and Google, and by Kubernetes from anyone.
    fits: (held) =>
      isIdToken(held.token.payload.object) &&
      [auth0Issuer, entraIssuer, keycloakIssuer, oktaIssuer].some(({ issued }) => issued(held.token.payload.object)) &&
      isBearer(held) &&
      !isForbidden(held) &&
      !/kubectl|kube-?api|kubernetes|oauth2-proxy|logged in to the server/i.test(held.paste) &&
      !held.expected.aud?.length &&
      !held.settings.aud?.length,
    cause: finding(
      'token-not-for-api',
      'This is an ID token, which is for the app that the user signed in to. It is sent to an API, and those mostly refuse one.',
      'Send the access token from the same reply.',
    ),
  },
  {
    about: ['any'],
    fits: (held) =>
      GRAPH_CALL.test(held.paste) &&
      !OWN_API.test(held.paste) &&
      entraIssuer.issued(held.token.payload.object) &&
      'aud' in held.token.payload.object &&
      !isForGraph(held.token.payload.object) &&
      !unlikeAnySetting(held),
    cause: finding(
      'audience-mismatch',
      'The request goes to Microsoft Graph, and the token was issued for another API.',
      'Get a second token for Graph’s scopes, such as https://graph.microsoft.com/.default.',
      { path: 'aud' },
    ),
  },
  {
    about: ['any'],
    fits: ({ token, paste }) => isForGraph(token.payload.object) && OWN_API.test(paste) && !GRAPH_API.test(paste),
    cause: finding(
      'token-not-for-api',
      'This token is for Microsoft Graph, and the paste shows it sent to an API of your own.',
      'Ask for one of that API’s scopes, such as api://CLIENT-ID/.default.',
    ),
  },
  {
    about: ['any', 'audience'],
    fits: ({ token: { payload }, paste }) =>
      /\.auth0\.com\/api\/v2\/\w/.test(paste) &&
      auth0Issuer.issued(payload.object) &&
      !matches(payload.object.aud, /\/api\/v2\/$/),
    cause: finding(
      'audience-mismatch',
      'The request goes to Auth0’s Management API, which takes only tokens that were issued for it.',
      'Ask for a token with the audience https://TENANT.auth0.com/api/v2/.',
      { path: 'aud' },
    ),
  },
  {
    about: ['any'],
    fits: (held) =>
      held.token.payload.object.token_use === 'access' &&
      // Only an ordinary sign-in gives no scope but this.
      held.token.payload.object.scope === 'aws.cognito.signin.user.admin' &&
      /api ?gateway|\.execute-api\./i.test(held.paste) &&
      !/www-authenticate|http api|lambda authori/i.test(held.paste) &&
      !isForbidden(held),
    cause: finding(
      'token-not-for-api',
      'This is a Cognito access token. A REST API’s user pool authorizer takes only the ID token, unless the method lists OAuth scopes.',
      'Send the ID token, or list one of this token’s scopes on the method.',
    ),
  },
  {
    about: ['any'],
    fits: (held) => isFrom(held, GOOGLE_SIGN_IN) && held.paste.includes('Expected OAuth 2 access token'),
    cause: finding(
      'token-not-for-api',
      'This is a Google ID token, and Google’s APIs want an access token.',
      'Send the access token, which starts with ya29.',
    ),
  },
  {
    about: ['any'],
    fits: ({ token, paste }) =>
      matches(token.header.object.alg, /^RS256$/) &&
      /api\.github\.com\/(?:installation\/|repos\/|orgs\/|user\b|graphql)/.test(paste) &&
      !/\/installation\b(?!\/)|\/app\b/.test(paste) &&
      !('aud' in token.payload.object),
    cause: finding(
      'token-not-for-api',
      'A GitHub App’s JWT serves only to ask about the app and its installations. This call needs an installation’s access token.',
      'Get one with POST /app/installations/{id}/access_tokens, and send that.',
    ),
  },
  {
    about: ['any'],
    fits: (held) =>
      held.paste.includes('/protocol/openid-connect/userinfo') &&
      isForbidden(held) &&
      matches(held.token.payload.object.scope, /^(?!.*\bopenid\b)/),
    cause: finding(
      'scope-missing',
      'Keycloak’s userinfo endpoint needs the scope openid, and the token lacks it.',
      'Add scope=openid to the token request.',
      { path: 'scope' },
    ),
  },
  {
    about: ['any', 'scope'],
    fits: (held) =>
      'realm_access' in held.token.payload.object &&
      /\bhas(?:Any)?Role\(/.test(held.code) &&
      isForbidden(held) &&
      !/converter|authorities-?(?:claim|mapper)|KeycloakWebSecurity/i.test(held.code),
    cause: finding(
      'verifier-setup',
      'Keycloak puts roles in realm_access, and Spring reads only scope unless it is told otherwise, so hasRole finds none.',
      'Give the resource server a JwtAuthenticationConverter that maps realm_access.roles to ROLE_… authorities.',
    ),
  },
];
