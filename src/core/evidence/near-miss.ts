import { asText, type JsonObject } from '../basics/json';
import { matches } from '../token-types/marks';
import { isPlaceholder } from '../vocabulary/placeholders';

interface Slip {
  applies: (given: string, expected: string) => boolean;
  says: string;
}

const sameAfter = (change: (value: string) => string) => (given: string, expected: string) =>
  change(given) === change(expected);
const hostOf = (value: string) => (URL.canParse(value) ? new URL(value).host : '');
const GUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
const STAGE =
  /(?<![a-z])(?:dev|develop(?:ment)?|test|qa|uat|stag(?:e|ing)|sandbox|demo|preprod|prod(?:uction)?|live)(?![a-z])/gi;
const LOCAL = /^(?:localhost|127\.0\.0\.1|host\.docker\.internal|[\w-]+)(?::\d+)?$/;
const isEntra = (value: string) => /^https:\/\/(?:sts\.windows\.net|login\.microsoftonline\.com)\//.test(value);
const tenantOf = (value: string) => value.match(GUID)?.[0];

export const isIdToken = (claims: JsonObject): boolean =>
  claims.token_use === 'id' ||
  claims.typ === 'ID' ||
  (['nonce', 'at_hash', 'c_hash'].some((name) => name in claims) && !('scope' in claims || 'scp' in claims));

export const isForGraph = ({ aud }: JsonObject): boolean =>
  matches(aud, /^(?:00000003-0000-0000-c000-0{12}|https:\/\/graph\.microsoft\.com)/);

/** What the token's own kind says of an issuer or audience that is refused, whatever was expected. */
export function slipOfKind(claim: 'iss' | 'aud', claims: JsonObject): string | undefined {
  if (claim === 'iss')
    return 'iss' in claims ? undefined : 'Have the signer add iss, with the value that the verifier is set to trust.';
  if (isIdToken(claims))
    return 'This is an ID token, whose aud is the client that signed the user in. Send the API the access token instead.';
  if (claims.token_use === 'access' && !('aud' in claims))
    return 'A Cognito access token has an aud only with a resource binding. Send your API’s URL as resource when the user signs in. Without one, require your own app’s client_id and token_use "access".';
  const aud = asText(claims.aud) ?? '';
  if (isForGraph(claims)) return 'This token is for Microsoft Graph. Ask for a scope of your own API.';
  if (/^(?:00000002-0000-0000-c000-0{12}|https:\/\/graph\.windows\.net)/.test(aud))
    return 'This token is for the old Azure AD Graph. Ask for a scope of the API that you call.';
  return 'aud' in claims ? undefined : 'Ask the issuer for a token with your API as its audience.';
}

/** The closer the two values, the earlier. */
const SLIPS: Slip[] = [
  {
    applies: sameAfter((value) => value.replace(/[\s\p{Cf}"']/gu, '')),
    says: 'They differ only by white space or quotes. Trim the value where it is loaded.',
  },
  {
    applies: sameAfter((value) => value.replace(/\/+$/, '')),
    says: 'They differ only by a trailing slash, and are compared exactly. Give the verifier the value as the issuer writes it.',
  },
  {
    applies: sameAfter((value) => value.toLowerCase()),
    says: 'They differ only in letter case, and are compared exactly.',
  },
  {
    applies: (_, expected) => isPlaceholder(expected) || /[/:](?:undefined|null|None)(?:[/.]|$)/.test(expected),
    says: 'What the verifier expects holds an unset variable or a placeholder. Check that its settings are loaded.',
  },
  {
    applies: sameAfter((value) => value.replace(/^https?:|\/+$|:(?:80|443)\b/g, '')),
    says: 'They differ in http and https, or in the default port. An issuer behind a proxy that ends TLS sees plain http: set its public address, or pass X-Forwarded-Proto on.',
  },
  {
    applies: sameAfter((value) => value.replace(/^\w+:\/\/|\/+$/g, '')),
    says: 'One has a scheme, such as https:// or api://, that the other lacks. Use the same form on both sides.',
  },
  {
    applies: (given, expected) =>
      isEntra(given) &&
      isEntra(expected) &&
      hostOf(given) !== hostOf(expected) &&
      tenantOf(given) === tenantOf(expected),
    says: 'One is the issuer of Entra’s version 1 tokens, and the other of version 2. The API’s manifest decides which it gets: set requestedAccessTokenVersion, or expect your own tenant’s other issuer.',
  },
  {
    applies: (_, expected) => /\{tenantid\}|\/(?:common|organizations)\//.test(expected),
    says: 'The verifier expects a multi-tenant address, which no token has. Expect your own tenant’s issuer.',
  },
  {
    applies: (given, expected) =>
      /\D/.test(given.replace(GUID, '')) && sameAfter((value) => value.replace(GUID, ''))(given, expected),
    says: 'They name different tenants or apps. Get the token from the one that the verifier is set up for.',
  },
  {
    applies: sameAfter((value) => value.replace(STAGE, '').replace(/[\W_]/g, '')),
    says: 'They name different environments. Get the token from the one that the verifier belongs to.',
  },
  {
    applies: (given, expected) =>
      [given, expected].every(hostOf) &&
      [given, expected].some((value) => LOCAL.test(hostOf(value))) &&
      sameAfter((value) => new URL(value).pathname)(given, expected),
    says: 'The same server is reached under two names, as from inside and outside a container or proxy. Give the issuer one fixed public address.',
  },
  {
    applies: (given, expected) => given.startsWith(expected) || expected.startsWith(given),
    says: 'One is the start of the other. They are compared whole. If both are your own, use the same one on both sides.',
  },
];

export function slipBetween(given: string, expected: string): string | undefined {
  return given === '' ? undefined : SLIPS.find(({ applies }) => applies(given, expected))?.says;
}
