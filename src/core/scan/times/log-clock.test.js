import { describe, expect, it } from 'vitest';
import { mint, newSecret } from '../../../testing/mint.js';
import { iso, scanInCore } from '../../../testing/scan-in-core.js';
import { headlineOf, notesOf } from '../sentences';

const secret = newSecret();
const [HOUR, DAY] = [3600, 86400];
/** The 3rd of April, which could be taken for the 4th of March. */
const THEN = Date.UTC(2026, 3, 3, 14, 26, 53) / 1000;
const aged = (age, life = HOUR, at = THEN) => mint({ sub: 'ann', iat: at - age, exp: at - age + life }, secret);
const noIat = mint({ sub: 'ann', exp: THEN + HOUR }, secret);
const clockAt = (seconds) => iso(seconds).slice(0, 19).replace('T', ' ');

async function scan(lines, options) {
  const result = await scanInCore(lines.join('\n'), options);
  return {
    ...result,
    times: result.rows.map(({ first }) => first),
    notes: notesOf(result).join(' '),
    questions: result.timeNotes.filter(({ isQuestion }) => isQuestion),
  };
}

describe('the order of day and month', () => {
  it.each([
    ['the tokens’ iat', [`03/04/2026 14:26:53 ${aged(9)}`], /day first, which fits/],
    ['the tokens’ iat, the other way', [`04/03/2026 14:26:53 ${aged(9)}`], /month first, which fits/],
    ['a row with no token', ['30/03/2026 09:00:00 up', `03/04/2026 14:26:53 ${noIat}`], /the only order/],
    ['the rows’ closeness', ['02/04/2026 23:00:00 up', `03/04/2026 14:26:53 ${noIat}`], /close together/],
  ])('is settled by %s', async (_, lines, note) => {
    expect(await scan(lines)).toMatchObject({ times: [THEN], notes: expect.stringMatching(note), questions: [] });
  });

  it('is otherwise asked for, and the answer is used', async () => {
    const lines = [`03/04/2026 14:26:53 ${noIat}`];
    const asked = await scan(lines);
    expect(asked).toMatchObject({ times: [undefined], questions: [{ about: 'order' }] });
    expect(headlineOf(asked)).toBe('1 of 1 distinct token has an error now, but the time of its use is unknown.');
    expect(await scan(lines, { times: asked.questions[0].answers[0].choice })).toMatchObject({
      times: [THEN],
      failing: 0,
    });
  });
});

describe('a missing zone', () => {
  const logIn = (hours, ...seen) =>
    seen.map(([age, more = '']) => `${clockAt(THEN + hours * HOUR)} ${aged(age)} ${more}`);

  it.each([
    ['west of UTC', logIn(-5, [30], [400], [2 * HOUR])],
    ['east of UTC, by accepted tokens', logIn(5.5, [30, 'status=200'], [400, 'status=200'], [5000, 'status=401'])],
    ['east of UTC, by three fresh tokens', logIn(9, [1], [2], [3], [5000])],
    ['UTC itself', logIn(0, [30], [HOUR + 60])],
  ])('is found %s', async (_, lines) => {
    const { times, failing, notes, questions } = await scan(lines);
    expect({ times: [...new Set(times)], failing, questions }).toEqual({ times: [THEN], failing: 1, questions: [] });
    expect(notes).toContain('which fits the tokens’ iat');
  });

  it.each([
    ['have just expired', logIn(0, [HOUR + 5], [HOUR + 20], [HOUR + 40])],
    ['were refused', logIn(0, [2 * HOUR + 5, 'status=401'], [2 * HOUR + 9, 'status=401'], [2 * HOUR, 'status=401'])],
    [
      'come from a signer who took local time for UTC',
      logIn(0, [5 - 2 * HOUR, 'status=401'], [9 - 2 * HOUR, 'status=401']),
    ],
  ])('is not made up to pass tokens that %s', async (_, lines) => {
    const { times, failing } = await scan(lines);
    expect({ times: [...new Set(times)], failing }).toEqual({ times: [THEN], failing: lines.length });
  });

  it('is asked for when one token hints at it', async () => {
    const lines = logIn(2, [30]);
    const asked = await scan(lines);
    expect(headlineOf(asked)).toMatch(/when seen, if the log is in UTC/);
    expect(asked.questions[0].answers[0].label).toBe('Use UTC+02:00');
    for (const zone of [2 * HOUR, 'Europe/Berlin'])
      expect(await scan(lines, { times: { zone } })).toMatchObject({ times: [THEN], questions: [] });
  });

  it.each([-6, 8])('tells the CST of %i hours by the token', async (hours) => {
    expect((await scan([`${clockAt(THEN + hours * HOUR)} CST ${aged(30)}`])).times).toEqual([THEN]);
  });
});

describe('a missing year or date', () => {
  it('is that of a fresh token, however old the log', async () => {
    const then = Date.UTC(2023, 11, 31, 23, 59, 0) / 1000;
    const { times } = await scan([`Dec 31 23:59:00 ${aged(5, HOUR, then)}`, `Jan  1 00:01:00 ${noIat}`]);
    expect(times).toEqual([then, then + 120]);
  });

  it('is not taken from an old token that would then pass', async () => {
    expect(await scan([`Apr  3 14:26:53 ${aged(400 * DAY, 90 * DAY)}`])).toMatchObject({ times: [THEN], failing: 1 });
  });

  it('follows a clock past midnight', async () => {
    const { times } = await scan([`14:26:53 ${aged(5)}`, `02:26:53 ${noIat}`]);
    expect(times).toEqual([THEN, THEN + 12 * HOUR]);
  });

  it('is asked for when no token is fresh', async () => {
    const lines = [`14:26:53 ${aged(5000)}`];
    expect(await scan(lines)).toMatchObject({ times: [undefined], questions: [{ about: 'date' }] });
    expect((await scan(lines, { times: { date: '2026-04-03' } })).times).toEqual([THEN]);
  });
});

it('does not take a token for early because its stamp has no seconds', async () => {
  expect((await scan([`2026-04-03 14:26 ${aged(0)}`])).causes).toEqual([[]]);
});

it.each([
  ['its expiry', JSON.stringify({ expiresAt: iso(THEN), token: aged(9) })],
  ['a date of its user', JSON.stringify({ level: 'info', user: { createdAt: iso(THEN - 60) }, token: aged(9) })],
  ['a date from before it was made', JSON.stringify({ createdAt: iso(THEN - 9 * DAY), token: aged(9) })],
  ['the banner of a log with no stamps', `${iso(THEN)} listening\nGET /a?t=${aged(9)} 200 3 ms`],
  ['the record before', `{"time":"${iso(THEN)}"}\n{"msg":"${aged(9)}"}`],
  ['the time of an export', `Exported on ${clockAt(THEN)}\n${aged(9)}`],
  ['a date with no clock', `date,token\n2026-04-03,${aged(9)}`],
])('leaves a token’s time unknown rather than take %s', async (_, text) => {
  expect((await scan([text])).times).toEqual([undefined]);
});

it('lets the user choose the column', async () => {
  const lines = ['time,received,token', `${iso(THEN)},${iso(THEN + 2 * HOUR)},${aged(9)}`];
  expect(await scan(lines)).toMatchObject({ failing: 0, timeFields: ['time', 'received'] });
  expect(await scan(lines, { times: { field: 'received' } })).toMatchObject({
    failing: 1,
    notes: expect.stringContaining('Times come from “received”'),
  });
});

it('keeps apart in the headline the tokens whose time is unknown', async () => {
  expect(headlineOf(await scan([noIat, `${iso(THEN)} ${aged(9000)}`]))).toBe(
    '1 of 2 distinct tokens had an error when seen. 1 more has an error now, but the time of its use is unknown.',
  );
});
