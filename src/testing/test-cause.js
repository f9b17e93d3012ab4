import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../catalogue/catalogue';
import { inspect } from '../core/inspect/inspect';
import { toTicket } from '../core/report/ticket';
import { judge } from './judge.js';
import { keyPair, mint, newSecret, NOW } from './mint.js';
import { CLAIMS } from './rejected.js';
import { soundToken } from './sound-tokens.js';

const REVERSED = { ...CATALOGUE, causes: CATALOGUE.causes.toReversed() };

/** Spread into an example: the token is signed with a secret, which is entered too. */
export const WITH_SECRET = { header: { alg: 'HS256', typ: 'JWT', kid: undefined }, key: true };

const withToken = (paste, token) =>
  /\bTOKEN\b/.test(paste) ? paste.replace(/\bTOKEN\b/, token) : `${token}\n${paste}`;

function sign({ type, claims, header }, secret) {
  if (type) return soundToken(type, claims, { header });
  const fullHeader = { alg: 'RS256', kid: 'k1', ...header };
  const { privateKey = secret, publicPem = secret } = fullHeader.alg.startsWith('HS')
    ? {}
    : keyPair(fullHeader.alg === 'ES256' ? 'p256' : 'rsa');
  return { token: mint({ ...CLAIMS, ...claims }, privateKey, fullHeader), key: publicPem };
}

async function run({ paste, key, now = NOW, expectedIssuer, expectedAudience, answers, ...example }) {
  const secret = newSecret();
  const { token, key: rightKey } = example.token ? example : sign(example, secret);
  const works =
    example.works &&
    withToken(example.works.paste ?? '', sign({ ...example, claims: {}, ...example.works }, secret).token);
  const text = example.hasToken === false ? paste : withToken(paste, token);
  const keyText = (key === true ? rightKey : key) || '';
  const entered = { works, answers, now, expectedIssuer, expectedAudience };
  const result = await judge(text, keyText, entered);

  const reversed = await inspect({ text, key: { text: keyText }, ...entered }, REVERSED);
  expect(toTicket(reversed, false), 'the report with the causes reversed').toEqual(toTicket(result.report, false));
  const hasError = result.findings.some(({ code }) => code.startsWith('refusal-'));
  expect(hasError, 'whether an error message was read').toBe(example.hasError ?? true);
  if (example.errors) expect(result.errors).toEqual(example.errors);
  if (example.warnings) expect(result.warnings).toEqual(example.warnings);
  for (const [name, value] of Object.entries(example.leads ?? {}))
    expect(result.first[name], name).toEqual(value instanceof RegExp ? expect.stringMatching(value) : value);
  return result;
}

/**
 * Tests a cause through the whole engine, as ESLint's RuleTester tests a rule. The cause must be found in each
 * `invalid` example, and in no `valid` one. Members beside those two are shared by all the examples.
 *
 * What an example gives:
 * - `paste`: the token stands where it says TOKEN, or else above it. `hasError: false` if it has no error message.
 * - `claims`, `header`: changes to a good RS256 token, or to a good one of `type`. `token` is a ready-made one.
 * - `key`: the text entered, or `true` for the key that verifies. `now`, `expectedIssuer` and
 *   `expectedAudience` go to the engine as they are.
 *
 * - `works`: the `paste`, `claims` and `header` of a working example. `answers`: by question. `hasToken: false` leaves the token out.
 *
 * What it may expect:
 * - `status`: in place of "proven or likely".
 * - `says`: a pattern that the leading error matches if the example is invalid, and no finding does if it is valid.
 * - `leads`: members of the first finding. `errors`, `warnings`: all of them, as `code@path`.
 */
export function testCause(cause, { invalid, valid, ...shared }) {
  const examplesOf = (named) => Object.entries(named).map(([name, example]) => [name, { ...shared, ...example }]);
  const statusIn = ({ causes }) => causes.find(({ id }) => id === cause.id)?.status;
  const wanted = ({ status }) => (status ? [status] : ['proven', 'likely']);
  if ([invalid, valid].some((named = {}) => Object.keys(named).length === 0))
    throw new Error(`${cause.id} needs both invalid and valid examples.`);

  describe(cause.id, () => {
    it.each(examplesOf(invalid))('invalid: %s', async (_, example) => {
      const result = await run(example);
      expect(wanted(example)).toContain(statusIn(result));
      if (!example.says) return;
      expect(result.first).toMatchObject({ severity: 'error', message: expect.stringMatching(example.says) });
      if (example.status === 'likely') expect(result.first.certainty).toBe('likely');
    });

    it.each(examplesOf(valid))('valid: %s', async (_, example) => {
      const result = await run(example);
      expect([...wanted(example), 'proven', 'likely']).not.toContain(statusIn(result));
      expect(result.findings.filter(({ message }) => example.says?.test(message))).toEqual([]);
    });
  });
}
