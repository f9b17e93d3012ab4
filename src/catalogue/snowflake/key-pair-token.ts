import { asText, type JsonObject } from '@/core/basics/json';
import { asBearer, fromYourServerTo, OPTIONAL } from '@/core/token-types/common';
import { hasOnly, isUnset, matches, PROBABLE, SURE, when } from '@/core/token-types/marks';
import { exp, iat, required, requiredId } from '@/core/token-types/registered-claims';
import type { TokenType } from '@/core/token-types/token-type';
import { defineMessages } from '@/core/vocabulary/define-messages';
import type { Finding } from '@/core/vocabulary/finding';
import { whichOfTwo } from '@/core/vocabulary/fix';
import { quote } from '@/core/vocabulary/phrase';

const JOINT = '.SHA256:';
const USER = /^[^a-z.]+\.[^a-z]+$/;

const messages = defineMessages('snowflake', {
  otherUser: {
    code: 'claim-value',
    message: 'iss is {{iss}}. Snowflake requires it to start with sub, in capitals.',
    remedy: 'Put the same ACCOUNT.USER in both.',
    path: 'iss',
  },
});

function checkSameUser(passed: JsonObject, all: JsonObject): Finding[] {
  const [iss = '', sub = ''] = [asText(passed.iss), asText(passed.sub) ?? asText(all.sub)?.toUpperCase()];
  const [user = '', fingerprint = ''] = iss.split(JOINT);
  if (!iss || !USER.test(sub) || user === sub) return [];
  const fix = { kind: 'set-claim', name: 'iss', value: sub + JOINT + fingerprint } as const;
  const params = { iss: quote(iss) };
  // Small letters in both are one mistake, which is reported on sub.
  if (user.toUpperCase() === sub)
    return [messages.otherUser(params, { fix, severity: passed.sub ? 'error' : 'warning' })];
  const question = whichOfTwo('the user', ['iss', user], ['sub', sub]);
  const answers = question.answers.map((answer, index) => (index === 0 ? answer : { ...answer, fix }));
  return [messages.otherUser(params, { question: { ...question, answers } })];
}

export const snowflake: TokenType = {
  id: 'snowflake',
  name: 'Snowflake key pair',
  vendor: 'Snowflake',
  group: 'Other services',
  keywords: ['keypair', 'SQL API'],
  summary: 'Signs a user in with a key pair. A driver’s login must arrive within 60 s of iat.',
  source: {
    label: 'Snowflake: Authenticating to the server',
    url: 'https://docs.snowflake.com/en/developer-guide/sql-api/authenticating',
  },
  algorithms: ['RS256'],
  doubtfulAlgorithms: { pattern: /^ES/, reason: 'It may take EC keys too.' },
  header: { alg: '', typ: 'JWT' },
  headerRules: { typ: OPTIONAL },
  key: {
    help: 'The user’s RSA private key.',
    portal: { form: 'spki', where: 'Set it, without its first and last line, as the user’s RSA_PUBLIC_KEY.' },
  },
  claims: [
    requiredId('sub', 'Account and user', 'ACCOUNT.LOGIN_NAME in capitals. Dots in the account become hyphens.', {
      shape: {
        pattern: USER,
        wanted: 'ACCOUNT.USER, all in capitals',
        correct: (sub) => (sub.includes('.') ? sub.toUpperCase() : undefined),
      },
    }),
    requiredId('iss', 'User and key', `sub, then ${JOINT} and the key’s fingerprint (RSA_PUBLIC_KEY_FP).`, {
      fingerprint: { after: 'sub', joint: JOINT },
      shape: { pattern: /.\.SHA256:(?!SHA256:)./, wanted: `ACCOUNT.USER${JOINT} and then the key’s fingerprint` },
    }),
    required(iat),
    required(exp),
  ],
  exampleValues: { sub: 'TESTORG-SHOP.ANN' },
  lifetime: { initial: 3540, implied: 3600, allowsMilliseconds: true },
  marks: [
    when('its iss holds a key’s fingerprint', SURE + 4, ({ claims }) => matches(claims.iss, /\.SHA256:/)),
    when(
      'its sub is ACCOUNT.USER, under RS256 and with no other issuer',
      PROBABLE,
      ({ header, claims }) =>
        header.alg === 'RS256' &&
        matches(claims.sub, /^[A-Z][A-Z\d_-]+\.[A-Z][A-Z\d_]+$/) &&
        hasOnly(claims, 'iss', 'sub', 'iat', 'exp') &&
        (isUnset(claims.iss) || Boolean(asText(claims.iss)?.startsWith(asText(claims.sub) ?? ''))),
    ),
  ],
  check: (passed, _, all) => checkSameUser(passed, all),
  parties: fromYourServerTo('Snowflake, with the user’s public key'),
  usage: asBearer,
};
