import { asText } from '../basics/json';
import { keycloakIssuer } from '@/catalogue/keycloak/issuer';
import { matches } from '../token-types/marks';
import type { Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import { FIREBASE, isFrom, type Case } from './case';
import { showsSlip } from './check-expected';
import { isForGraph } from '../evidence/near-miss';

/** How a fault that is already found usually comes about, for a token or a paste like this one. */
interface Reason {
  of: FindingCode[];
  fits: (held: Case, found: Finding) => boolean;
  message: string;
  remedy: string;
}

const PERSONAL_ACCOUNTS = '9188040d-6c67-4c5b-b112-36a304b66dad';
const HOSTED_ISSUER =
  /^(?:https:\/\/)?(?:[\w.-]+\.)?(?:google\.com|windows\.net|microsoftonline\.com|b2clogin\.com|auth0\.com|okta\.com|cognito-idp\.[\w-]+\.amazonaws\.com|apple\.com)(?:\/|$)/;

/** With the expected value at hand, the two values say more than a habit of the issuer's does. */
const isUnmatchedFrom = (issuer: RegExp) => (held: Case, found: Finding) => !found.difference && isFrom(held, issuer);

const REASONS: Reason[] = [
  {
    of: ['issuer-mismatch'],
    fits: ({ token }) => token.payload.object.tid === PERSONAL_ACCOUNTS,
    message: 'The user signed in with a personal Microsoft account, whose tokens come from a tenant of their own.',
    remedy:
      'Sign in through your own tenant’s address in place of /common. Trust this issuer only if anyone with a personal account should get in.',
  },
  {
    of: ['issuer-mismatch'],
    fits: ({ code }) =>
      /authority["']?\s?[:=]\s?["']https:\/\/login\.microsoftonline\.com\/(?:common|organizations)\b/i.test(code),
    message: 'The pasted authority is Entra’s multi-tenant address, and a token’s iss always names one tenant.',
    remedy: 'Put the tenant’s ID in the authority. For several tenants, list the issuers that you accept.',
  },
  {
    of: ['issuer-mismatch'],
    fits: ({ token }) => isForGraph(token.payload.object),
    message: 'This token is for Microsoft Graph, which decides its version and so its issuer.',
    remedy: 'Ask for a scope of your own API, such as api://CLIENT-ID/.default.',
  },
  {
    of: ['issuer-mismatch'],
    fits: isUnmatchedFrom(/^https:\/\/sts\.windows\.net\//),
    message: 'That is the issuer of Entra’s version 1 tokens, and the verifier may expect that of version 2.',
    remedy:
      'Set requestedAccessTokenVersion to 2 in the API’s manifest, or expect your own tenant’s version 1 issuer. If the verifier does, check the tenant’s ID.',
  },
  {
    of: ['issuer-mismatch'],
    fits: isUnmatchedFrom(/^https?:\/\/(?:localhost|127\.0\.0\.1|10\.0\.2\.2)[:/].*\brealms\//),
    message:
      'Keycloak writes the address by which it was called, and a verifier in a container or on another machine knows it by another.',
    remedy: 'Give Keycloak one fixed hostname, and expect that on every side.',
  },
  {
    of: ['issuer-mismatch'],
    fits: isUnmatchedFrom(/\.auth0\.com\/$/),
    message: 'Auth0’s issuer ends in a slash, which is often left out of the verifier’s setting.',
    remedy:
      'Expect your own tenant’s issuer letter for letter, with https:// and that slash. A custom domain is another issuer.',
  },
  {
    of: ['audience-mismatch'],
    fits: ({ token, code }) =>
      'aud' in token.payload.object &&
      /Validation::(?:new|default)\(/.test(code) &&
      code.includes('decode::<') &&
      !/set_audience|\baud\b/.test(code),
    message: 'The pasted code sets no audience, and since version 9 the crate then refuses every token that has one.',
    remedy: 'Name your API with validation.set_audience(&[…]).',
  },
  {
    of: ['audience-mismatch'],
    fits: ({ token: { payload } }) => keycloakIssuer.issued(payload.object) && payload.object.aud === 'account',
    message: 'Keycloak does not put your client or API in aud by itself.',
    remedy: 'Add an Audience mapper to the client’s scopes in Keycloak, and get a new token.',
  },
  {
    of: ['audience-mismatch'],
    fits: (held) => isFrom(held, /^https:\/\/appleid\.apple\.com$/),
    message: 'Apple writes the app’s bundle ID there, or the Services ID after a sign-in on the web.',
    remedy: 'Have the verifier accept each of those that your apps use.',
  },
  {
    of: ['audience-mismatch'],
    fits: ({ token }, { difference }) =>
      [token.payload.object.aud, difference?.expected].every((id) => matches(id, /\.apps\.googleusercontent\.com$/)),
    message: 'Those are two Google client IDs, as when the web, Android and iOS apps each have one.',
    remedy: 'Have the verifier accept each of your apps’ client IDs, or have the app ask for the server’s.',
  },
  {
    of: ['audience-mismatch'],
    fits: ({ token: { payload } }, { difference }) =>
      difference !== undefined &&
      ['azp', 'appid', 'cid', 'client_id'].some((name) => payload.object[name] === difference.expected),
    message: 'That is the ID of the app that asked for the token, while aud names the API that it is for.',
    remedy: 'Set the verifier’s audience to the API’s own identifier, and have the app ask for a token for that API.',
  },
  {
    of: ['issued-in-future', 'not-yet-valid'],
    fits: (held) => isFrom(held, HOSTED_ISSUER),
    message: 'This issuer is a hosted service, which keeps good time, so suspect the verifier’s clock.',
    remedy: 'Sync the clock of the machine or container that verifies, and allow some seconds of clock skew.',
  },
  {
    of: ['expired'],
    fits: ({ code, token: { payload } }) => {
      const given = Number(/\bexpiresIn["']? ?: ?["'](\d+)["']/.exec(code)?.[1]);
      return Number(payload.object.exp) - Number(payload.object.iat) === Math.floor(given / 1000);
    },
    message: 'The pasted code gives expiresIn as text with no unit, which jsonwebtoken counts as milliseconds.',
    remedy: 'Pass a number of seconds, or add a unit, as in "3600s".',
  },
  {
    of: ['alg-none'],
    fits: (held) => isFrom(held, FIREBASE),
    message: 'Firebase’s Auth emulator issues such tokens.',
    remedy: 'In development, set FIREBASE_AUTH_EMULATOR_HOST for the verifier too. Never set it in production.',
  },
  {
    of: ['signature-mismatch'],
    fits: (held) =>
      isFrom(held, HOSTED_ISSUER) &&
      matches(held.token.header.object.alg, /^[REP]S/) &&
      Boolean(asText(held.token.header.object.kid)) &&
      held.reading.keys.every(({ kid }) => kid === undefined),
    message: 'This issuer publishes several keys, and replaces them from time to time.',
    remedy: 'Have the verifier pick the key by the token’s kid from the issuer’s key set. Enter that whole set here.',
  },
  {
    of: ['secret-base64-decoded'],
    fits: (held) => isFrom(held, /\.auth0\.com\/$/),
    message: 'Auth0 does that with its older client secrets.',
    remedy: 'Have the verifier decode the secret from base64 too, and read it as base64 here.',
  },
  {
    of: ['alg-not-allowed'],
    fits: ({ token, code }) =>
      token.header.object.alg === 'HS256' && /\bjwt\.sign\([^;\n]{0,200}\balgorithms ?:/.test(code),
    message:
      'The pasted jwt.sign has the option algorithms, which only verify takes. Current versions of jsonwebtoken throw an error on it, so this HS256 token is from an old version or from other code.',
    remedy: 'Write algorithm there, without the s.',
  },
  {
    of: ['expired'],
    fits: ({ paste }) => paste.includes('in a reasonable timeframe'),
    message: 'Google’s libraries sign just before they send, so the signer’s clock is probably slow.',
    remedy: 'Sync the signer’s clock.',
  },
];

/** Two values that differ in one of the usual ways need no other reason. */
export const withReason = (found: Finding, { message, remedy }: Pick<Reason, 'message' | 'remedy'>): Finding =>
  showsSlip(found) ? found : { ...found, message: `${found.message} ${message}`, remedy };

export function withUsualReason(found: Finding, held: Case): Finding {
  const reason = REASONS.find(({ of, fits }) => of.includes(found.code) && fits(held, found));
  return reason ? withReason(found, reason) : found;
}
