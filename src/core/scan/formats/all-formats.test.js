import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { damaged } from '../../../testing/damage.js';
import { THEN, WITH_STATUS, WITHOUT_STATUS } from '../../../testing/log-shapes.js';
import { cobrowseClaims, mint, newSecret } from '../../../testing/mint.js';
import { SAVED_AS } from '../../../testing/saved-files.js';
import { iso, scanInCore as scan } from '../../../testing/scan-in-core.js';
import { runs } from '../../../testing/sweeps.js';

const secret = newSecret();
const tokenOf = (user, age) => mint(cobrowseClaims({ user_id: user, iat: THEN - age, exp: THEN - age + 7200 }), secret);
const SEEN = [
  { t: tokenOf('first', 600), s: 200 },
  { t: tokenOf('late', 9000), s: 401 },
  { t: tokenOf('third', 500), s: 200 },
];
const SHAPES = { ...WITH_STATUS, ...WITHOUT_STATUS };
const minuteOf = (time) => Math.floor(time / 60);

it.each(Object.keys(SHAPES))('judges each token at its own record’s time in %s', async (name) => {
  for (const way of ['UTF-8', 'UTF-16LE with a BOM and CRLF']) {
    const { rows, timeNotes } = await scan(SAVED_AS[way](SHAPES[name](SEEN)));
    expect(
      rows.map(({ token, first, statuses, isFailing, count }) => [token, minuteOf(first), statuses, isFailing, count]),
    ).toEqual(SEEN.map(({ t, s }) => [t, minuteOf(THEN), name in WITH_STATUS ? [s] : [], s === 401, 1]));
    expect(timeNotes.filter(({ isQuestion }) => isQuestion)).toEqual([]);
  }
});

describe('a long file gives the same wherever its chunks end', () => {
  const many = Array.from({ length: 700 }, (_, user) => ({ t: tokenOf(`u-${user}`, 100), s: 200 }));
  it.each([
    'Rails',
    'CloudWatch Insights CSV',
    'Elasticsearch',
    'Google Cloud JSON',
    'Google Cloud YAML',
    'Windows events as XML',
    'CloudFront',
    'a pretty body under its line',
  ])('in %s', async (name) => {
    for (const chunkSize of [997, 70_001]) {
      const { rows } = await scan(SHAPES[name](many), { chunkSize });
      expect(rows.map(({ token, first, count, statuses }) => [token, first, count, statuses])).toEqual(
        many.map(({ t }) => [t, THEN, 1, name in WITH_STATUS ? [200] : []]),
      );
    }
  });
});

it('no damaged log of any shape throws, or makes one token of two', async () => {
  const tokens = SEEN.map(({ t }) => t);
  await fc.assert(
    fc.asyncProperty(damaged(...Object.values(SHAPES).map((write) => write(SEEN))), async (file) => {
      const { rows } = await scan(file);
      expect(rows.filter(({ first }) => first !== undefined && !Number.isInteger(first))).toEqual([]);
      expect(rows.filter(({ token }) => tokens.filter((each) => token.includes(each.slice(-43))).length > 1)).toEqual(
        [],
      );
    }),
    { numRuns: runs(600) },
  );
});

describe('a log that has lost its line breaks', () => {
  const [first, second] = SEEN.map(({ t }) => t);
  const timesIn = async (text) => (await scan(text)).rows.map(({ first: time, statuses }) => [time, ...statuses]);

  it.each([' ', '\\n'])('to %j gives each token its own time and status', async (joint) => {
    const lines = [`${iso(THEN)} INFO t=${first} status=200`, `${iso(THEN + 9000)} WARN t=${second} status=401`];
    expect(await timesIn(lines.join(joint))).toEqual([
      [THEN, 200],
      [THEN + 9000, 401],
    ]);
  });

  it('is not one whose message names another time', async () => {
    expect(await timesIn(`${iso(THEN)} INFO last seen ${iso(THEN - 300)} with t=${first}`)).toEqual([[THEN]]);
  });
});
