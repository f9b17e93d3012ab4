import { expect, test } from 'vitest';
import { judge } from '../../testing/judge.js';
import { mint, newSecret } from '../../testing/mint.js';
import { formatLocal, formatUtc } from '../basics/time';
import { checkRules } from '../rules/check-rules';
import { parseToken } from '../token/parse-token';
import { judgingTime } from './judging-time';
import { generic } from '../token-types/generic';

const AT = Date.UTC(2026, 11, 23, 14, 30) / 1000;
const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

function check(typedTime, claims = { iat: AT - 600, exp: AT + 600 }) {
  const token = parseToken(`${part({ alg: 'HS256' })}.${part(claims)}.${'A'.repeat(43)}`);
  const rules = checkRules(token, generic);
  const time = judgingTime({ judgeAt: 'typed', typedTime, now: AT + 40 * 86400 }, token, rules.at);
  return { ...time, codes: rules.at(time.judgedAt).map(({ code }) => code) };
}

test.each([
  'Dec 23, 2026 9:30 AM EST',
  'December 23, 2026 at 9:30 am est',
  'Dec 23, 2026 9:30 AM ET',
  'Wed, 23 Dec 2026 14:30:00 GMT',
  'Date: Wed, 23 Dec 2026 14:30:00 GMT',
  'Wed Dec 23 2026 15:30:00 GMT+0100 (Central European Standard Time)',
  '[23/Dec/2026:14:30:00 +0000]',
  '12/23/2026 2:30 PM UTC',
  '2026-12-23 15:30:00 Europe/Berlin',
  '2026-12-23T14:30Z',
  '2026-12-23t14:30z',
  '2026-12-23 19:47 +0517',
  '2026-12-23 20:00:00 local (UTC+05:30)',
  '2026-12-23 06:30:00 local (UTC−08:00)',
  '2026-12-23 14:30:00 UTC (5 minutes ago)',
  '09:30 EST',
  '[09:30:00 EST]',
  '2026-12-23 06:30:00, PST',
  '2026-12-23 09:30:00 [America/New_York]',
  '2026-12-23T09:30:00-05:00[America/New_York]',
  '8pm +05:30',
  formatUtc(AT),
  formatLocal(AT),
  `${AT}`,
  `${AT}000`,
  `${AT}000000`,
])('reads %s', (text) => {
  expect(check(text)).toMatchObject({ judgedAt: AT, isNow: false, codes: [] });
});

test('a time with no zone is local, and one with no date says which it took', () => {
  const local = new Date(2026, 11, 23, 9, 30).getTime() / 1000;
  expect(check('Dec 23, 2026 9:30 AM', {})).toMatchObject({
    judgedAt: local,
    timeNote: expect.stringContaining('your local time'),
  });
  expect(check('09:30 EST').timeNote).toContain('no date, so 2026-12-23 is assumed');
  expect(check('2026-12-23 09:30 EST').timeNote).not.toContain('assumed');
});

test.each([
  ['noon', 'cannot be read'],
  ['2026-02-30 10:00', 'cannot be read'],
  ['2026-12-23 25:00', 'cannot be read'],
  ['42', 'cannot be read'],
  ['03/04/26', '2026-04-03, 2026-03-04 or 2003-04-26'],
  ['03/04/2026 09:30', '2026-04-03 or 2026-03-04'],
  ...['09:30:00 on 24 December 2026', 'yesterday 09:30:00', '2027-02-29 09:30:00'].map((text) => [
    text,
    'cannot be read',
  ]),
  ...['Pacific', '-5', 'PT.', 'pst (customer)', 'America/New_Yrok', 'Etc/GMT+5', 'Pacific Time (US & Canada)'].flatMap(
    (zone) => ['09:30', '09:30:00'].map((clock) => [`2026-12-23 ${clock} ${zone}`, 'not a known time zone']),
  ),
])('%s is an error', (text, error) => {
  expect(check(text)).toMatchObject({ isNow: true, timeError: expect.stringContaining(error) });
});

test.each([
  '',
  '2026-12-23T14:30:00Z GET Api/Users',
  '2026-12-23 14:30:00,123 ERROR auth: 401',
  '04/04/2026 09:30',
  '2026-12-23',
  'Dec 23',
])('“%s” is no error', (text) => {
  expect(check(text).timeError).toBeUndefined();
});

test.each(['2026-12-23Z', '2026-12-23-05:00', 'Dec 23, 2026 UTC', '23 December 2026 EST', '12/23/2026 +01:00'])(
  'the date %s causes no fault in a token that was usable that day',
  (text) => {
    expect(check(text)).toMatchObject({ codes: [], timeNote: expect.stringContaining('part of 2026-12-23') });
  },
);

test('a date outside the lifetime, or an exact time, still shows the fault', () => {
  expect(check('2026-12-24 UTC')).toMatchObject({
    codes: ['expired'],
    timeNote: expect.stringContaining('not usable'),
  });
  expect(check('2026-12-22 UTC').codes).not.toEqual([]);
  expect(check('2026-12-23 00:00 UTC').codes).not.toEqual([]);
});

test('a time with no seconds stands for its whole minute', () => {
  expect(check('14:30 UTC', { nbf: AT + 40, exp: AT + 600 }).codes).toEqual([]);
});

test('a date before the lifetime is checked at its nearest second', () => {
  expect(formatUtc(check('2026-12-22 UTC').judgedAt)).toBe('2026-12-22 23:59:59 UTC');
});

test('twelve digits that form a date are no Unix timestamp', () => {
  expect(check('202612230930', {}).judgedAt).toBe(new Date(2026, 11, 23, 9, 30).getTime() / 1000);
});

const secret = newSecret();
const token = mint({ nbf: AT - 600, exp: AT + 600 }, secret);
const judgeAt = (typedTime, text) => judge(text, secret, { judgeAt: 'typed', typedTime, now: AT + 40 * 86400 });

test.each([
  ['jwt expired', 'expired@exp'],
  ['jwt not active', 'not-yet-valid@nbf'],
])('a day with “%s” blames no clock', async (message, error) => {
  expect((await judgeAt('2026-12-23 UTC', `${token}\n${message}`)).errors).toEqual([error]);
});

test('a time with no date takes the date of the paste', async () => {
  const { errors } = await judgeAt('14:30 UTC', `2026-12-24T14:31:00Z token=${token}`);
  expect(errors).toEqual(['expired@exp']);
});
