import { describe, expect, it } from 'vitest';
import { cobrowseClaims, mint, newSecret, NOW } from '../../testing/mint.js';
import { harOf, iso, scanInCore as scan } from '../../testing/scan-in-core.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { rowsToCsv, rowsToJson } from './export-rows';
import { filterRows } from './filter-rows';
import { cluesOf } from './sentences';
import { Sightings } from './sightings';

const secret = newSecret();
const tokenOf = (user, change, key = secret) => mint(cobrowseClaims({ user_id: `u-${user}`, ...change }), key);
const logOf = (seen) => seen.map(([time, text]) => `${iso(time)} ${text}\n`).join('');
const sum = (counts) => counts.reduce((total, count) => total + count, 0);

describe('a token in a later Referer was not sent again', () => {
  const { token } = soundToken('zoom-byok');
  const url = `https://a.test/desk?x=1&t=${token}`;
  const LATER = NOW + 86_000;
  const headers = (referer) => [{ name: 'Referer', value: referer }];
  const rows = (write) => `${write(NOW, url, '-', 200)}\n${write(LATER, '/a.css', url, 404)}\n`;

  it.each([
    [
      'the combined log format',
      rows((time, to, from, status) => `::1 - - [${iso(time)}] "GET ${to} HTTP/1.1" ${status} 12 "${from}" "curl"`),
    ],
    [
      'a label',
      rows((time, to, from, status) => `${iso(time)} request: "GET ${to} HTTP/1.1" ${status}, referrer: "${from}"`),
    ],
    ['JSON', rows((time, to, from, status) => JSON.stringify({ time, headers: { Referer: [from] }, to, status }))],
    ['CSV', `time,url,http_referer,status\n${rows((...cells) => cells.join())}`],
    ['W3C', `#Fields: time cs-uri cs(Referer) sc-status\n${rows((...cells) => cells.join(' '))}`],
    [
      'HAR',
      harOf(
        { request: { url } },
        { startedDateTime: iso(LATER), request: { headers: headers(url) }, response: { status: 404 } },
      ),
    ],
  ])('in %s', async (_, log) => {
    expect((await scan(log)).rows).toMatchObject([{ count: 2, sends: 1, last: NOW, statuses: [200], causes: [] }]);
  });

  it('but one in the request beside it was', async () => {
    const log = `${JSON.stringify({ time: NOW, url })}\n${JSON.stringify({ time: LATER, referer: url, url })}\n`;
    expect((await scan(log)).rows).toMatchObject([{ last: LATER, isFailing: true }]);
  });
});

it('keeps the refused exchange of a HAR’s token, and never exports it', async () => {
  const token = tokenOf(0);
  const request = {
    headers: [
      { name: ':path', value: '/a' },
      { name: 'Authorization', value: `Bearer ${token}` },
    ],
  };
  const response = {
    status: 401,
    statusText: 'No',
    headers: [{ name: 'A', value: 'b' }],
    content: { text: 'bad audience'.padEnd(1e5, '!') },
  };
  const { rows } = await scan(harOf({ request }, { request, response }, { request }));
  expect(rows[0].exchange).toBe(
    `GET https://example.com/a HTTP/1.1\nAuthorization: Bearer ${token}\n\nHTTP/1.1 401 No\nA: b\n\n${'bad audience'.padEnd(4096, '!')}`,
  );
  expect(rowsToCsv(rows, NOW) + rowsToJson(rows, NOW)).not.toContain('Bearer');
});

it('does not take JSON for a HAR because of its words', async () => {
  const document = { log: { entries: [{ time: iso(NOW), creator: 'ann', message: tokenOf(0) }] } };
  expect(await scan(JSON.stringify(document))).toMatchObject({ format: 'JSON', rows: [{ first: NOW }] });
});

describe('over time', () => {
  const EXPIRY = NOW + 7170;
  const log = logOf([
    ...Array.from({ length: 100 }, (_, index) => [NOW + 100 * index, tokenOf('kept')]),
    [NOW + 50, tokenOf('early')],
    [NOW + 9000, tokenOf('wrong', { role_type: 3, iat: NOW + 9000, exp: NOW + 12_000 })],
  ]);

  it('a token fails only from the sighting at which it had expired', async () => {
    const result = await scan(log);
    const { sound, failing } = result.timeline;
    expect([sum(sound), ...failing.map(({ counts }) => sum(counts))]).toEqual([73, 28, 1]);
    expect(failing[0].label).toBe('it has expired');
    expect(cluesOf(result)).toEqual([
      'The most common failure, that it has expired, began at 2026-09-21 16:13:20 UTC.',
    ]);
  });

  it('a token that came too early is sound later', async () => {
    const { timeline } = await scan(logOf([-500, -400, 0, 10, 20].map((after) => [NOW + after, tokenOf(0)])));
    expect([sum(timeline.sound), sum(timeline.failing[0].counts)]).toEqual([3, 2]);
  });

  it('a span lists the tokens that were seen in it', async () => {
    const { rows } = await scan(log);
    const subjects = (span, onlyFailing) =>
      filterRows(rows, { text: '', onlyFailing, span }).map(({ subject }) => subject);
    expect(subjects([NOW, EXPIRY])).toEqual(['u-kept', 'u-early']);
    expect(subjects([NOW, EXPIRY], true)).toEqual([]);
    expect(subjects([NOW + 9000, NOW + 9001], true)).toEqual(['u-kept', 'u-wrong']);
    expect(subjects([NOW + 1, NOW + 50])).toEqual([]);
  });

  it('what is kept does not grow with the file, and loses no count', () => {
    const sightings = new Sightings();
    for (let second = 0; second < 1_200_000; second += 1)
      sightings.add({ token: 'a', role: 'sent', place: 1 }, NOW + second, '');
    const { moments } = sightings.byToken.get('a');
    expect(moments.length / 2).toBeLessThan(510_000);
    expect(sum(moments.filter((_, index) => index % 2))).toBe(1_200_000);
  });
});

describe('what the failing tokens share', () => {
  const cluesWith = async (change, soundChange) => {
    const tokens = Array.from({ length: 12 }, (_, user) =>
      user < 4 ? tokenOf(user, change, 'other') : tokenOf(user, soundChange?.(user)),
    );
    return cluesOf(await scan(logOf(tokens.map((token) => [NOW, token])), { key: secret }));
  };

  it('is named when the passing ones lack it', async () => {
    expect(await cluesWith({ app_key: 'Staging0000000000000' })).toEqual([
      'All 4 failing tokens have app_key "Staging0000000000000", which no passing token has.',
    ]);
  });

  it('is not named when they have it too', async () => {
    expect(await cluesWith({ user_name: 'Al' }, (user) => (user % 2 ? { user_name: 'Al' } : {}))).toEqual([]);
  });

  it.each([{ app_key: secret }, { password: 'hunter2hunter2' }, { inner: tokenOf(99) }])(
    'is never a secret',
    async (change) => {
      expect(await cluesWith(change)).toEqual([]);
    },
  );
});

it('says so when a token with no error was rejected', async () => {
  const cluesAt = async (status) => cluesOf(await scan(logOf([[NOW, `${tokenOf(0)} status=${status}`]])));
  expect(await cluesAt(401)).toEqual([expect.stringContaining('1 token with no error was rejected')]);
  expect(await cluesAt(404)).toEqual([]);
});
