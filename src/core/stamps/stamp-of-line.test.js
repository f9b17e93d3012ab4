import fc from 'fast-check';
import { expect, it } from 'vitest';
import { damaged } from '../../testing/damage.js';
import { stampOfValue } from './read-stamp';
import { secondsOf } from './place-stamp';
import { stampOfLine } from './stamp-of-line';
import { TRUST, trustInName } from './time-names';
import { readZone } from './zones';

const THEN = Date.UTC(2026, 2, 14, 14, 26, 53) / 1000;
const secondsIn = (line, assumptions) => stampOfLine(line, { near: THEN - 600, ...assumptions })?.seconds;

const STAMPS = `2026-03-14T14:26:53.120Z
2026-03-14 16:26:53,120 +02:00
2026-03-14T19:56:53+0530
2026-03-14 09:26:53.123456-05
2026-03-14 15:26:53.1 +0100 CET
2026-03-14 02:26:53 PM
Sat 2026-03-14 15:26:53 CET
2026/03/14 - 14:26:53
2026-03-14-14.26.53.120000
2026年3月14日 下午2:26:53
2026. 3. 14. 오후 2:26:53
2026-Mar-14 14:26:53
20260314T142653Z
I20260314 14:26:53.120000
14.03.2026 14:26:53
14.3.2026 klo 14.26.53
3/14/2026, 2:26:53\u202fPM
14/03/2026 2:26:53 p. m.
26/03/14 14:26:53
[3/14/26 9:26:53:120 EST]
14:26:53 14/03/2026
14/Mar/2026:07:26:53 -0700
14-Mar-2026 14:26:53.120
14-MAR-26 02.26.53.120000 PM
Sat, 14 Mar 2026 14:26:53 GMT
14. März 2026 um 14:26:53
14 mars 2026 à 14:26:53
14 de marzo de 2026, 14:26:53
14 марта 2026 г., 14:26:53
Mar 14 14:26:53
Mar 14, 2026 @ 14:26:53.120
March 14th 2026, 2:26:53 pm
[Sat Mar 14 14:26:53.120000 2026]
Sat Mar 14 07:26:53 PDT 2026
Sat Mar 14 2026 15:26:53 GMT+0100 (Central European Standard Time)
03-14 14:26:53.120
14/03 14:26:53
E0314 14:26:53.120000
${THEN}.120
${THEN}120
${THEN}120000
${THEN}120000000
${(THEN + 0.12).toExponential()}
14:26:53.120`.split('\n');

it.each(STAMPS)('reads %s, in a line and as a value', (stamp) => {
  expect(secondsIn(`${stamp} GET /desk 200`)).toBe(THEN);
  expect(secondsOf(stampOfValue(stamp), { zone: 'utc', near: THEN })).toBe(THEN);
});

it.each([
  '10.0.0.1 - ann [14/Mar/2026:14:26:53 +0000] "GET /?since=2020-01-01T00:00:00Z HTTP/1.1" 200',
  '<134>1 2026-03-14T14:26:53Z web1 app - - - hello',
  'I, [2026-03-14T14:26:53.120000 #812]  INFO -- : hello',
  'INFO:root:2026-03-14 14:26:53 hello',
  '\x1b[32m2026-03-14 14:26:53\x1b[0m hello',
  '[812:259:0314/142653.120:INFO:CONSOLE(1)] hello',
  'Started GET "/desk" for 10.0.0.1 at 2026-03-14 15:26:53 +0100',
  'level=info expires=2026-03-15T00:00:00Z ts=2026-03-14T14:26:53Z',
  `{"user":{"date":"2024-02-01T10:00:00Z"},"time":${THEN}000}`,
  'Mar 14 15:26:53 web1 app[8]: {"time":"2026-03-14T14:26:53Z"}',
])('finds the line’s own time in %j', (line) => {
  expect(stampOfLine(line, { near: THEN })).toMatchObject({ seconds: THEN, isOwn: true });
});

it.each([
  'jwt expired at 2026-03-14T14:26:53Z',
  'ValidTo: 2026-03-14 14:26:53',
  `{"exp":${THEN},"iat":${THEN}}`,
  `order ${THEN} was paid`,
  `user_id=${THEN}`,
  'the call took a long while, about 00:00:12.5',
  'from 10.12.26.1:8080 and aa:10:20:30:40:ff',
  '2026-02-30 14:26 nothing',
])('finds none in %j', (line) => expect(secondsIn(line)).toBeUndefined());

it('says what it assumed', () => {
  expect(stampOfLine('Dec 31 23:59 x', { near: Date.UTC(2026, 0, 1) / 1000, zone: 3600 })).toEqual({
    seconds: Date.UTC(2025, 11, 31, 22, 59) / 1000,
    isZoneAssumed: true,
    isYearAssumed: true,
    isToTheMinute: true,
    isOwn: true,
  });
});

it('does not guess which is the day', () => {
  const line = '03/04/2026 00:00:00 x';
  expect(secondsIn(line)).toBeUndefined();
  expect(secondsIn(line, { order: 'day-first' })).toBe(Date.UTC(2026, 3, 3) / 1000);
  expect(secondsIn(line, { near: Date.UTC(2026, 2, 4) / 1000 })).toBe(Date.UTC(2026, 2, 4) / 1000);
});

it('takes a region’s summer time into account, and leaves a named zone alone', () => {
  const zone = readZone('America/New_York');
  expect(secondsIn('2026-03-14 10:26:53', { zone })).toBe(THEN);
  expect(secondsIn('2026-03-07 09:26:53', { zone })).toBe(THEN - 7 * 86400);
  expect(secondsIn('2026-03-14 14:26:53Z', { zone })).toBe(THEN);
  expect(['+05:30', 'UTC', 'Mars/Base', ''].map(readZone)).toEqual([19800, 'utc', undefined, undefined]);
});

it.each([
  [
    'own',
    ['@timestamp', 'TimeGenerated [UTC]', 'timeUnixNano', 'time_iso8601', '__REALTIME_TIMESTAMP', 'Zeit', '日時'],
  ],
  ['likely', ['createdAt', 'receiveTimestamp', 'start_time']],
  ['unknown', ['Klokkeslett', 'host']],
  ['other', ['expires_at', 'ValidTo', 'time-taken', 'dateOfBirth', 'request_id', 'Gültig bis']],
])('rates names as %s', (trust, names) => {
  expect(names.map((name) => Math.floor(trustInName(name)))).toEqual(names.map(() => TRUST[trust]));
});

it('gives a whole second or nothing for a damaged stamp', () => {
  fc.assert(
    fc.property(damaged(...STAMPS), (line) => Number.isInteger(secondsIn(line) ?? 0)),
    { numRuns: 3000 },
  );
});
