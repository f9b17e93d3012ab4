import { expect, test } from 'vitest';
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
  ['2026-12-23 09:30 Pacific', 'not a known time zone'],
])('%s is an error', (text, error) => {
  expect(check(text)).toMatchObject({ isNow: true, timeError: expect.stringContaining(error) });
});

test.each(['', '04/04/2026 09:30', '2026-12-23', 'Dec 23'])('“%s” is no error', (text) => {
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
