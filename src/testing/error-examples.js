import { describe, expect, it } from 'vitest';
import { typeById } from '../catalogue/all-types';
import { VERIFIERS } from '../catalogue/all-verifiers';
import { readRejections } from '../core/evidence/errors/read-rejections';
import { judge } from './judge.js';
import { keyPair } from './mint.js';
import { beside, withRsa, withSecret } from './rejected.js';
import { soundToken } from './sound-tokens.js';

export const jwk = { ...keyPair('rsa').publicJwk, kid: 'k1', use: 'sig' };
export const jwks = JSON.stringify({ keys: [jwk] });

/** A good RS256 token that `jwks` verifies, with changes to its claims and header. */
export const issued = (change, header) => withRsa(change, header).token;

/** The report on an issued token with an error message under it. */
export const rejected = (message, change, key = jwks) => judge(`${issued(change)}\n\n${message}`, key);

/** The same for an HS256 token, with its secret entered. */
export const rejectedHmac = (message, change) => beside(withSecret(change), message);

export const oauthError = (error, description) => JSON.stringify({ error, error_description: description });

async function expectError(message, change, error, advice) {
  const report = await rejected(message, change);
  expect(report.errors).toEqual([error]);
  expect(`${report.first.message} ${report.first.remedy}`).toMatch(advice);
  return report;
}

/** Each row is an error message, how the token differs, the one error that is found, and words of its advice. */
export function testDiagnoses(rows) {
  it.each(rows)('explains %s', expectError);
}

/** For messages that must be credited to `speaker`. A row is the message, the error, the advice and the change. */
export function testSpeaker(speaker, rows) {
  describe(speaker, () => {
    it.each(rows)('says %s', async (message, error, advice, change) => {
      const { findings } = await expectError(message, change, error, advice);
      expect(findings.find(({ code }) => code === 'refusal-explained').message).toContain(`${speaker} said`);
    });
  });
}

async function expectRecognised(name, topic, text) {
  const verifier = VERIFIERS.find((each) => each.name === name);
  const type = typeById(verifier.types?.[0] ?? 'generic');
  const [{ message } = {}] = readRejections(text, VERIFIERS, type);
  expect([message?.about, message?.isGuess], text).toEqual([topic, undefined]);
  const { token, key } = verifier.types ? soundToken(type.id) : { token: issued(), key: jwks };
  expect((await judge(`${token}\n${text}`, key)).verdict.sentence, text).not.toMatch(/^No /);
  expect(await judge(text), text).toMatchObject({ errors: [], notes: ['refusal-explained'] });
}

/**
 * Takes a verifier's own wordings, by topic. The catalogue must know each, never say "No problem found" beside it,
 * and explain it with no token too.
 */
export function testWordings(name, byTopic) {
  const rows = Object.entries(byTopic).flatMap(([topic, texts]) => texts.map((text) => [text, topic]));
  describe(name, () => it.each(rows)('writes %s', (text, topic) => expectRecognised(name, topic, text)));
}

/** The same for an installed library. Each row is a name, the topic, and a call that throws. */
export function testThrown(name, rows) {
  it.each(rows)(`${name} throws for %s`, async (_, topic, call) => {
    const error = await Promise.resolve()
      .then(call)
      .then(
        () => expect.unreachable(),
        (thrown) => thrown,
      );
    await expectRecognised(name, topic, `${error.name}: ${error.message}`);
  });
}
