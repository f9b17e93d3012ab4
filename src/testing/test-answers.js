import { describe, expect, it } from 'vitest';
import { judge } from './judge.js';
import { soundToken } from './sound-tokens.js';
import { testCause } from './test-cause.js';

const MOST_ANSWERS = 3;

/** Answers each question as it comes: as in `known`, or else with each answer in turn. */
async function reaches(run, cause, known, answers = {}) {
  const { first, question } = await run(answers);
  if (first.message === cause.summary) return true;
  if (!question || Object.keys(answers).length === MOST_ANSWERS) return false;
  for (const id of known[question.id] ? [known[question.id]] : question.answers.map((each) => each.id))
    if (await reaches(run, cause, known, { ...answers, [question.id]: id })) return true;
  return false;
}

/**
 * Tests the causes that only answers can settle, beside a good token of `type` and the error in `paste`, and beside
 * the error `alone`. Each row is a cause and the answers that name it.
 */
export function testAnswers({ alone, ...example }, firstQuestion, rows) {
  const { token, key } = soundToken(example.type);
  const runs = [
    ['with a good token', (answers) => judge(`${token}\n${example.paste}`, key, { answers })],
    ['with a bare rejection', (answers) => judge(`${token}\n401 Unauthorized`, key, { answers })],
    ...(alone ? [['with no token', (answers) => judge(alone, '', { answers })]] : []),
  ];
  describe.each(runs)(`${example.type} %s`, (_, run) => {
    it('asks the most useful question first', async () => expect((await run()).question?.id).toBe(firstQuestion));

    it.each(rows.map(([cause, answers]) => [cause.id, cause, answers]))(
      'leads to %s alone',
      async (id, cause, answers) => {
        expect(await reaches(run, cause, answers)).toBe(true);
        const { causes } = await run(answers);
        expect(causes.filter(({ status }) => status === 'likely').map((each) => each.id)).toEqual([id]);
      },
    );
  });
  for (const [cause, answers] of rows)
    testCause(cause, {
      ...example,
      invalid: { 'the answers name it': { answers } },
      valid: {
        'nothing is answered': {},
        'another service’s token': { type: undefined, paste: '401 Unauthorized', answers },
      },
    });
}
