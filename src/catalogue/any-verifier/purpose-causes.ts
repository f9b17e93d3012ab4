import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { matches } from '@/core/token-types/marks';
import { isBearer, sendsIdTokenToApi } from './signs';

// The token is good, but it is not the kind that the verifier takes.

export const refreshTokenSent: Cause = {
  id: 'refresh-token-sent',
  code: 'token-not-for-api',
  frequency: 'common',
  summary: 'This is a refresh token, which serves only to get new tokens.',
  remedy: 'Send the access token from the same reply.',
  explains: ['any', 'kid', 'algorithm'],
  test: (facts) =>
    likelyIf(
      ['token_type', 'tokenType', 'type', 'typ'].some((name) =>
        matches(facts.token.payload.object[name], /^refresh(?:_?token)?$/i),
      ) &&
        isBearer(facts) &&
        !/refresh|log-?out|revoke|renew|\/token\b/i.test(facts.paste),
    ),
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
