import { describe, expect, it } from 'vitest';
import { mint, newSecret, NOW } from '../../testing/mint.js';
import { harOf, iso, scanInCore as scan } from '../../testing/scan-in-core.js';
import { rowsToJson } from './export-rows';

const secret = newSecret();
const tokenOf = (change) => mint({ sub: 'u17', iat: NOW - 60, exp: NOW + 600, ...change }, secret);
const token = tokenOf();
const EXPIRED = '{"error":"jwt expired"}';

const entry = (after, path, status, text = '', headers = { Authorization: `Bearer ${token}` }) => ({
  startedDateTime: iso(NOW + after),
  request: {
    url: `https://api.test${path}`,
    headers: Object.entries(headers).map(([name, value]) => ({ name, value })),
  },
  response: { status, content: { text } },
});
const line = (after, path, status) => `${iso(NOW + after)} "GET ${path}?t=${token} HTTP/1.1" ${status} 12\n`;
const thirty = (write) => Array.from({ length: 30 }, (_, index) => write(10 * index, '/profile', 200));

const sum = (counts = []) => counts.reduce((total, count) => total + count, 0);
const drawn = ({ timeline }) => ({ ok: sum(timeline.sound), failing: sum(timeline.failing[0]?.counts) });
const exported = ({ rows }) => JSON.parse(rowsToJson(rows, NOW)).tokens[0];

describe('a failure belongs to its own request', () => {
  it.each([
    ['after its exp', 700],
    ['before its exp', 400],
  ])('when the server says "jwt expired" %s', async (_, after) => {
    const failures = [entry(after, '/checkout', 401, EXPIRED), entry(after + 50, '/retry', 401, EXPIRED)];
    const result = await scan(harOf(...thirty(entry), entry(305, '/icon.png', 404), ...failures));
    expect(drawn(result)).toEqual({ ok: 31, failing: 2 });
    expect(exported(result)).toMatchObject({
      where: expect.stringMatching(/^entry 32.*checkout/),
      judgedAt: iso(NOW + after).replace('.000', ''),
    });
    expect(result.rows[0].exchange).toContain('/checkout');
  });

  it('and not to the requests that were accepted after it', async () => {
    const result = await scan(harOf(entry(0, '/a', 200), entry(9, '/b', 401, EXPIRED), entry(20, '/c', 200)));
    expect(drawn(result)).toEqual({ ok: 2, failing: 1 });
  });

  it('and not to an earlier 401 that shows no fault', async () => {
    const { rows } = await scan(harOf(entry(0, '/admin', 401), entry(700, '/checkout', 401, EXPIRED)));
    expect(rows).toMatchObject([{ judgedAt: NOW + 700, exchange: expect.stringContaining('/checkout') }]);
  });

  it('with whatever status the error came', async () => {
    const result = await scan(harOf(entry(0, '/a', 200), entry(5, '/b', 404), entry(9, '/c', 500, EXPIRED)));
    expect([exported(result).where, drawn(result)]).toEqual([expect.stringContaining('/c'), { ok: 2, failing: 1 }]);
  });

  it.each([
    ['in order', ['web1.log', 'web2.log', 'web3.log']],
    ['newest first', ['web3.log', 'web2.log', 'web1.log']],
  ])('in text logs that come %s', async (_, names) => {
    const logs = {
      'web1.log': thirty(line).join(''),
      'web2.log': line(650, '/icon.png', 404) + line(700, '/checkout', 401),
      'web3.log': line(800, '/retry', 401),
    };
    const result = await scan({ files: Object.fromEntries(names.map((name) => [name, logs[name]])) });
    expect(result.rows).toMatchObject([{ file: 'web2.log', where: 'line 2', judgedAt: NOW + 700 }]);
    expect(drawn(result)).toEqual({ ok: 30, failing: 3 });
  });

  it('in a log with no statuses', async () => {
    const result = await scan([-900, 0, 500, 700, 800].map((after) => `${iso(NOW + after)} ${token}\n`).join(''));
    expect(drawn(result)).toEqual({ ok: 2, failing: 3 });
    const { rows } = await scan([0, 500, 700, 800].map((after) => `${iso(NOW + after)} ${token}\n`).join(''));
    expect(rows).toMatchObject([{ where: 'line 3', judgedAt: NOW + 700 }]);
  });
});

it('a token with no error opens its rejection or an accepted request, and not a 404', async () => {
  const seen = [entry(0, '/icon.png', 404), entry(5, '/profile', 200)];
  expect((await scan(harOf(...seen))).rows).toMatchObject([
    { isFailing: false, judgedAt: NOW + 5, exchange: expect.stringContaining('/profile') },
  ]);
  expect((await scan(harOf(...seen, entry(9, '/admin', 403)))).rows).toMatchObject([
    { judgedAt: NOW + 9, where: expect.stringContaining('/admin'), exchange: expect.stringContaining('/admin') },
  ]);
});

describe('of two tokens in a rejected request', () => {
  const good = tokenOf({ sub: 'good', exp: NOW + 3000 });
  const blamed = async (headers, after = 700, text = EXPIRED) => {
    const { rows } = await scan(harOf(entry(after, '/a', 401, text, headers)));
    return rows.filter((row) => row.isFailing || row.statuses.includes(401)).map(({ subject }) => subject);
  };

  it('a good cookie does not fail with the bearer token', async () => {
    const headers = { Cookie: `id=${good}`, Authorization: `Bearer ${token}` };
    expect(await blamed(headers)).toEqual(['u17']);
    expect(await blamed(headers, 0, 'invalid signature')).toEqual(['u17']);
    expect(await blamed({ ...headers, Authorization: 'Bearer undefined' }, 0, 'jwt malformed')).toEqual([]);
  });

  it('a good bearer token does not fail with an expired cookie', async () => {
    expect(await blamed({ Cookie: `id=${token}`, Authorization: `Bearer ${good}` })).toEqual(['u17']);
  });

  it('but a cookie alone is what the reply is about', async () => {
    expect(await blamed({ Cookie: `id=${good}` })).toEqual(['good']);
  });
});

describe('in a log’s line, a 401', () => {
  const [cookie, authorization] = [`theme=dark; id=${tokenOf({ sub: 'cookie' })}`, `Bearer ${token}`];
  const record = (headers) => ({ time: NOW, headers, status: 401 });
  const rejected = async (log) =>
    (await scan(log)).rows.filter(({ statuses }) => statuses.includes(401)).map(({ subject }) => subject);

  it.each([
    `${iso(NOW)} status=401 Cookie: ${cookie} Authorization: ${authorization}`,
    JSON.stringify(record({ authorization, cookie })),
  ])('is not about the cookie beside a bearer token', async (log) => expect(await rejected(log)).toEqual(['u17']));

  it('is about a cookie in a record of its own', async () => {
    expect(await rejected(JSON.stringify([record({ authorization }), record({ cookie })]))).toEqual(['u17', 'cookie']);
  });
});
