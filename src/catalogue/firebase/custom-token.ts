import { isObject, type JsonObject } from '@/core/basics/json';
import { matches, SURE, when } from '@/core/token-types/marks';
import { requiredClaims, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';
import type { Finding } from '@/core/vocabulary/finding';
import { andList } from '@/core/vocabulary/phrase';
import { isServiceAccount } from '../google/service-account-token';

const AUDIENCE = 'https://identitytoolkit.googleapis.com/google.identity.identitytoolkit.v1.IdentityToolkit';
const RESERVED = 'acr amr at_hash aud auth_time azp cnf c_hash exp iat iss jti nbf nonce'.split(' ');

const messages = defineMessages('firebase-custom', {
  reserved: {
    code: 'claim-value',
    message: 'claims holds {{names}}, which Firebase reserves.',
    remedy: 'Use other names.',
    path: 'claims',
  },
});

function checkCustomClaims({ claims }: JsonObject): Finding[] {
  const taken = RESERVED.filter((name) => isObject(claims) && name in claims);
  if (taken.length === 0) return [];
  return [messages.reserved({ names: andList(taken) })];
}

export const firebaseCustom: TokenType = {
  id: 'firebase-custom',
  name: 'Firebase custom',
  vendor: 'Firebase',
  group: 'Google',
  hasNoForm: true,
  summary: 'Your server makes it, and your app signs in to Firebase with it.',
  source: {
    label: 'Firebase: Create custom tokens',
    url: 'https://firebase.google.com/docs/auth/admin/create-custom-tokens',
  },
  algorithms: ['RS256'],
  header: { alg: '' },
  key: { help: 'The service account’s JSON key file.' },
  claims: [
    requiredId('iss', 'Service account', 'The key file’s client_email.', { isKeyAccount: true }),
    requiredId('aud', 'Audience', 'Google’s Identity Toolkit.', { choices: [{ value: AUDIENCE, label: '' }] }),
    requiredId('uid', 'User ID', 'The user who signs in.', { maxLength: 128 }),
    { name: 'claims', label: 'Custom claims', kind: 'object', help: 'Copied into the user’s ID tokens.' },
    ...requiredClaims('sub', 'iat', 'exp'),
  ],
  lifetime: { initial: 3600, max: 3600 },
  subjectClaim: 'uid',
  notForApi: {
    message: 'A custom token is only for signing in on the client. verifyIdToken() rejects it.',
    remedy: 'Pass it to signInWithCustomToken(), and send your API the user’s ID token.',
    severity: 'info',
  },
  marks: [
    when('its aud is the Identity Toolkit', 2 * SURE, ({ claims }) => matches(claims.aud, /identitytoolkit\.v1/)),
    when('a service account names a uid', SURE + 4, ({ claims }) => 'uid' in claims && isServiceAccount(claims)),
  ],
  check: checkCustomClaims,
  parties: { signer: 'Your server, as a service account', carrier: 'Your app', verifier: 'Firebase Authentication' },
};
