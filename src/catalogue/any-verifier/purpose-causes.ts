import { likely, likelyIf, possible, type Cause } from '@/core/diagnosis/cause';
import { NO_REJECTION } from '@/core/diagnosis/facts';
import { matches } from '@/core/token-types/marks';
import type { Token } from '@/core/token/token';
import { isBearer, sendsIdTokenToApi } from './signs';

// The token is good, but it is not the kind that the verifier takes.

const isRefreshToken = ({ header, payload }: Token) =>
  [header.object.typ, ...['token_type', 'tokenType', 'type', 'typ'].map((name) => payload.object[name])].some((kind) =>
    matches(kind, /^refresh(?:[_-]?token)?(?:\+jwt)?$/i),
  );

const AS_REFRESH_TOKEN = /refresh[\w -]{0,9}["']?\s{0,9}[:=,]?\s{0,9}["']?$/i;
const REFRESH_ROUTE = /refresh|log-?out|revoke|renew|\/token\b|invalid_grant/i;

export const refreshTokenSent: Cause = {
  id: 'refresh-token-sent',
  code: 'token-not-for-api',
  frequency: 'common',
  summary: 'This is a refresh token, which serves only to get new tokens.',
  remedy: 'Send the access token from the same reply.',
  explains: ['any', 'kid', 'algorithm', 'signature'],
  needsNoError: true,
  test(facts) {
    const { token, before, paste, rejection } = facts;
    if (!isRefreshToken(token) || AS_REFRESH_TOKEN.test(before) || REFRESH_ROUTE.test(paste)) return undefined;
    return isBearer(facts) && rejection !== NO_REJECTION ? likely() : possible();
  },
};

export const requestObjectAsAssertion: Cause = {
  id: 'request-object-as-assertion',
  code: 'request-parameter',
  path: 'client_assertion',
  frequency: 'common',
  summary: 'This is a request object (typ is oauth-authz-req+jwt), and it is sent as a client assertion.',
  remedy:
    'Send it as the request parameter. For client_assertion, sign a second token with the client ID as iss and sub, and without that typ.',
  explains: ['any', 'claim-missing', 'claim-value'],
  needsNoError: true,
  test({ token, before, rejection }) {
    if (!matches(token.header.object.typ, /^(?:application\/)?oauth-authz-req\+jwt$/i)) return undefined;
    if (!/\bclient_?assertion["']?\s{0,9}(?:[:,]|=>?)\s{0,9}["']?$/i.test(before)) return undefined;
    // Some servers do not read typ.
    return rejection === NO_REJECTION ? possible() : likely();
  },
};

export const idTokenSent: Cause = {
  id: 'id-token-sent',
  code: 'token-not-for-api',
  frequency: 'common',
  summary:
    'This is an ID token, which is for the app that the user signed in to. It is sent to an API, and those mostly reject one.',
  remedy: 'Send the access token from the same reply.',
  explains: ['any'],
  test: (facts) => likelyIf(sendsIdTokenToApi(facts)),
};

export const encryptionNotExpected: Cause = {
  id: 'encryption-not-expected',
  code: 'token-encrypted',
  frequency: 'common',
  summary: 'The token is encrypted (JWE), and most verifiers take only signed tokens.',
  remedy:
    'Give the verifier the key to decrypt it. If the claims need not be secret, the issuer can send this app signed tokens instead.',
  explains: ['any', 'signature', 'kid'],
  // With a direct key, the verifier is its own issuer and means to decrypt.
  test: ({ token, paste }) =>
    likelyIf(token.isEncrypted && matches(token.header.object.alg, /^(?:RSA|ECDH)/) && !/decrypt/i.test(paste)),
};

export const nbfRequired: Cause = {
  id: 'nbf-required',
  code: 'claim-missing',
  path: 'nbf',
  frequency: 'occasional',
  summary: 'The verifier complains of nbf, and the token has none.',
  remedy: 'Add nbf, with the value of iat.',
  explains: ['early'],
  test: ({ token, paste, rejection: { message } }) =>
    likelyIf(
      Boolean(message.isGuess) &&
        message.claim === 'nbf' &&
        !('nbf' in token.payload.object) &&
        !/\b(?:exp|iat)\W{1,3}(?:or|and)\b|nbf\W{1,3}(?:or|and)\b/.test(paste),
    ),
};

export const clientIdAsAudience: Cause = {
  id: 'client-id-as-audience',
  code: 'audience-mismatch',
  frequency: 'occasional',
  summary: 'The verifier expects the ID of the app that asked for the token, while aud names the API that it is for.',
  remedy: 'Set the verifier’s audience to the API’s own identifier, and have the app ask for a token for that API.',
  leadsTo: ['audience-mismatch'],
  test({ token: { payload }, symptom }) {
    const expected = symptom?.difference?.expected;
    return likelyIf(expected && ['azp', 'appid', 'cid', 'client_id'].some((name) => payload.object[name] === expected));
  },
};
