import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { damaged } from '../../testing/damage.js';
import { cobrowseClaims, mint, newSecret, NOW } from '../../testing/mint.js';
import { SAVED_AS } from '../../testing/saved-files.js';
import { harOf, iso, scanInCore as scan } from '../../testing/scan-in-core.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { runs, sample } from '../../testing/sweeps.js';
import { LIMITS } from '../basics/limits';

const secret = newSecret();
const tokenOf = (user) => mint(cobrowseClaims({ user_id: `u-${user}` }), secret);
const token = tokenOf(0);
const TOKENS = Array.from({ length: 600 }, (_, user) =>
  user % 50 === 1 ? soundToken('cobrowse-io', { sub: `${user}@example.com` }).token : tokenOf(user),
);
const LOG = TOKENS.map((each, line) => `${iso(NOW + line)} Zoë GET /join?t=${each} HTTP/1.1" 200 17\n`).join('');

describe('a log', () => {
  it.each([
    [`2026-09-21T14:13:20.123Z INFO ${token}`],
    [`[2026-09-21 16:13:20,004 +02:00] ${token}`],
    [`2026/09/21 14:13:20 [error] ${token}`],
    [`10.0.0.1 - - [21/Sep/2026:07:13:20 -0700] "GET /?t=${token} HTTP/1.1" 401 12`, 401],
    [`${NOW}.120 ${token} status=403`, 403],
    [JSON.stringify({ auth: `Bearer ${token}`, statusCode: 401, time: NOW * 1000 }), 401],
    [JSON.stringify({ expires: iso(NOW + 9999), '@timestamp': iso(NOW), body: JSON.stringify({ token }) })],
    [`17,"${token}",${NOW}`],
    [`${iso(NOW)} next=${encodeURIComponent(`/a?t=${token}&b=1`).replaceAll('.', '%2E')}`],
  ])('gives the token, its time and its status from line %#', async (line, status) => {
    expect((await scan(`${line}\n`)).rows).toMatchObject([
      { token, first: NOW, statuses: status ? [status] : [], isFailing: false },
    ]);
  });

  it.each(Object.keys(SAVED_AS))('gives the same saved as %s, and gzipped', async (way) => {
    const { rows } = await scan(LOG);
    expect(rows.at(-1)).toMatchObject({ token: TOKENS.at(-1), where: 'line 600', first: NOW + 599 });
    for (const bytes of [SAVED_AS[way](LOG), gzipSync(SAVED_AS[way](LOG))])
      expect((await scan(bytes, { chunkSize: 4099 })).rows).toEqual(rows);
  });

  it('gives the same wherever the chunks end, with or without line breaks', async () => {
    const { rows } = await scan(LOG);
    const oneLine = TOKENS.join(' '.repeat(3000));
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 500, max: 90_000 }), async (chunkSize) => {
        expect((await scan(LOG, { chunkSize })).rows).toEqual(rows);
        expect(
          (await scan(oneLine, { chunkSize: chunkSize + 20_000 })).rows.map(({ token, count }) => [token, count]),
        ).toEqual(TOKENS.map((each) => [each, 1]));
      }),
      { numRuns: runs(12) },
    );
  });

  it('reads gzip files that were joined', async () => {
    expect((await scan(Buffer.concat([gzipSync(`${token}\n`), gzipSync(tokenOf(1))]))).found).toEqual([
      token,
      tokenOf(1),
    ]);
  });

  it('does not take a token that the logger cut for the start of the next line', async () => {
    const cut = token.slice(0, -9);
    expect(await scan(`${iso(NOW)} ${cut}\n${iso(NOW)} next\n`)).toMatchObject({
      found: [cut],
      causes: [['token-truncated']],
    });
  });

  it('passes over base64 that is no token', async () => {
    expect((await scan(`cursor=${btoa('{"page":2}')} monkeyJump.a.b`)).tokens).toBe(0);
  });
});

describe('a HAR file', () => {
  const named = (name) => [{ name, value: `Bearer ${token}` }];

  it.each([
    ['URL', { request: { url: `https://example.com/a?t=${token}` } }],
    ['header Authorization', { request: { headers: named('Authorization') } }],
    ['cookie session', { request: { cookies: named('session') } }],
    ['request body', { request: { postData: { text: `a=1&client_assertion=${token}&b=2` } } }],
    ['form field t', { request: { postData: { params: named('t') } } }],
    ['response header Set-Cookie', { response: { headers: named('Set-Cookie') } }],
    ['response body', { response: { content: { text: JSON.stringify({ token }) } } }],
    ['response body', { response: { content: { encoding: 'base64', text: btoa(`x{"t":"${token}"}`) } } }],
    [
      'WebSocket message',
      { _webSocketMessages: [{ type: 'send', opcode: 1, time: NOW + 0.5, data: `["auth","${token}"]` }] },
    ],
    [
      'WebSocket message',
      { _webSocketMessages: [{ type: 'receive', opcode: 2, time: NOW, data: btoa(`\x01${token}`) }] },
    ],
  ])('has a token in its %s', async (place, entry) => {
    expect(await scan(harOf({}, entry))).toMatchObject({
      format: 'a HAR file',
      rows: [{ token, where: `entry 2, ${place}: GET example.com/a`, first: NOW, count: 1, statuses: [200] }],
    });
  });

  it.each(Object.keys(SAVED_AS))('is read when saved as %s', async (way) => {
    expect(await scan(SAVED_AS[way](harOf({ request: { headers: named('a') } })))).toMatchObject({
      format: 'a HAR file',
      found: [token],
      stopped: undefined,
    });
  });

  it('counts a token once in a request that shows it twice', async () => {
    expect(
      (await scan(harOf({ request: { url: `https://example.com/?t=${token}`, queryString: named('t') } }))).rows[0]
        .count,
    ).toBe(1);
  });
});

describe('damage gives what could be read, and says where it stopped', () => {
  it('in gzip that is cut short', async () => {
    const { found, stopped } = await scan(gzipSync(LOG).subarray(0, -3000));
    expect(found.slice(0, 400)).toEqual(TOKENS.slice(0, 400));
    expect(stopped.message).toMatch(/stopped at line \d{3}, because the gzip data is cut short/);
  });

  it.each([0, 6])('in gzip of level %i, whichever byte it is cut at', async (level) => {
    const lines = Array.from({ length: 60 }, (_, line) => `${iso(NOW + line * 7919)} GET /desk/${line ** 3}\n`);
    const whole = gzipSync(lines.join(''), { level });
    for (const length of sample([...whole.keys()].slice(2)))
      expect((await scan(whole.subarray(0, length))).stopped?.message, `${length} bytes`).toContain('is cut short');
  });

  it('in gzip that lost only its last bytes, or has a changed one', async () => {
    const stored = gzipSync(LOG, { level: 0 });
    const changed = Buffer.from(stored).fill('x', stored.indexOf('GET'), stored.indexOf('GET') + 1);
    for (const [bytes, cause] of [
      [stored.subarray(0, -4), 'is cut short'],
      [changed, 'fails its checksum'],
    ])
      expect(await scan(bytes)).toMatchObject({
        tokens: 600,
        stopped: { code: 'input-damaged', message: expect.stringContaining(cause) },
      });
  });

  it('in a HAR that is cut short or broken', async () => {
    const har = harOf(...[1, 2, 3].map((user) => ({ request: { url: `https://example.com/?t=${tokenOf(user)}` } })));
    const at = har.indexOf(tokenOf(3));
    for (const text of [har.slice(0, at), `${har.slice(0, at)}"}{${har.slice(at)}`]) {
      expect(await scan(text)).toMatchObject({
        found: [tokenOf(1), tokenOf(2)],
        stopped: { message: expect.stringContaining('entry 3') },
      });
    }
  });

  it('or names an archive that it cannot open', async () => {
    expect((await scan('PK\x03\x04 and so on')).stopped).toMatchObject({
      severity: 'error',
      message: expect.stringContaining('zip'),
    });
  });
});

describe('limits', () => {
  it.each([
    ['log', LOG],
    ['har', harOf({ request: { url: token } })],
  ])('reads a %s of the largest size, and refuses one byte more', async (kind, text) => {
    expect((await scan(text, { size: LIMITS[kind] })).stopped).toBeUndefined();
    expect(await scan(text, { size: LIMITS[kind] + 1 })).toMatchObject({
      tokens: 0,
      stopped: { code: 'input-too-large' },
    });
  });

  it('holds gzip to the limit as it unpacks', async () => {
    const size = Buffer.byteLength(LOG);
    expect((await scan(gzipSync(LOG), { limits: { log: size } })).stopped).toBeUndefined();
    expect((await scan(gzipSync(LOG), { limits: { log: size - 1 } })).stopped.code).toBe('input-too-large');
  });

  // A quadratic step would take hours on these, so finishing at all is the proof.
  it.each(['eyJ', 'eyJ ', 'eyJhbGciOiJIUzI1NiJ9.', 'a', '\\', '\r'])('gets through a megabyte of %j', async (unit) => {
    expect((await scan(`${unit.repeat(1_000_000 / unit.length)} ; ${token}`)).found).toContain(token);
  });
});

it('no damaged log, HAR or gzip throws, or has a changed token verify', async () => {
  const har = harOf({
    request: { url: `https://example.com/?t=${token}`, cookies: [{ name: 'a', value: token }] },
    response: { content: { encoding: 'base64', text: btoa(token) } },
    _webSocketMessages: [{ time: NOW, data: token }],
  });
  const log = `${iso(NOW)} ${token}\n{"time":${NOW},"t":"${token}"}`;
  const files = fc.oneof(
    damaged(har, log),
    damaged(gzipSync(log).toString('latin1')).map((text) => Buffer.from(text, 'latin1')),
  );
  await fc.assert(
    fc.asyncProperty(files, async (file) => {
      const { rows } = await scan(file, { key: secret });
      expect(rows.filter((row) => row.signature === 'valid' && row.token !== token)).toEqual([]);
    }),
    { numRuns: runs(300) },
  );
});
