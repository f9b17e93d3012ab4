import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { Zip, ZipDeflate, zipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { describe, expect, it } from 'vitest';
import { damaged } from '../../../testing/damage.js';
import { cobrowseClaims, mint, newSecret, NOW } from '../../../testing/mint.js';
import { iso, scanInCore as scan } from '../../../testing/scan-in-core.js';
import { runs } from '../../../testing/sweeps.js';
import { rowsToCsv, rowsToJson } from '../export-rows';

const secret = newSecret();
const [ann, bob] = ['ann', 'bob'].map((user) => mint(cobrowseClaims({ user_id: user }), secret));
const filler = randomBytes(150_000)
  .toString('hex')
  .replace(/.{100}/g, '$&\n');
const LOGS = { 'a.log': `${iso(NOW)} ${ann}\n${filler}`, 'b.csv': `time,token\n${iso(NOW + 9000)},${bob}\n` };

const entriesOf = (files) => Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
const zipOf = (files, options) => Buffer.from(zipSync(Object.fromEntries(entriesOf(files)), options));
const tarOf = async (files) =>
  Buffer.from(await packTar(entriesOf(files).map(([name, body]) => ({ header: { name, size: body.length }, body }))));

/** With each entry's size after it, as Java and macOS write them. */
function streamedZipOf(files) {
  const parts = [];
  const zip = new Zip((_, part) => parts.push(part));
  for (const [name, bytes] of entriesOf(files)) {
    const entry = new ZipDeflate(name);
    zip.add(entry);
    entry.push(bytes, true);
  }
  zip.end();
  return Buffer.concat(parts);
}

function madeByTar(files) {
  const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  try {
    mkdirSync(join(folder, 'empty'));
    for (const [name, bytes] of entriesOf(files)) writeFileSync(join(folder, name), bytes);
    return execFileSync('tar', ['-czf', '-', '-C', folder, 'empty', ...Object.keys(files)]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

it.each([
  ['several files', '', () => ({ files: LOGS })],
  ['a zip file', 'x/', () => zipOf({ '__MACOSX/._a.log': bob, ...LOGS })],
  ['a zip file that is not compressed', 'x/', () => zipOf(LOGS, { level: 0 })],
  ['a streamed zip file', 'x/', () => streamedZipOf({ 'empty/': '', ...LOGS })],
  ['a zip file in a streamed one', 'x/in.zip/', () => streamedZipOf({ 'in.zip': streamedZipOf(LOGS) })],
  ['what tar wrote', 'x/', () => madeByTar(LOGS)],
  ['a .tar.gz in a zip file', 'x/in.tgz/', async () => zipOf({ 'in.tgz': gzipSync(await tarOf(LOGS)) })],
])('reads %s, each file in its own format and named in its rows', async (_, folder, pack) => {
  for (const chunkSize of [1009, 1_000_000])
    expect(await scan(await pack(), { name: 'x', chunkSize })).toMatchObject({
      problems: [],
      files: [{ format: 'a text log' }, { format: 'a table' }],
      rows: [
        { token: ann, file: `${folder}a.log`, where: 'line 1', isFailing: false },
        { token: bob, file: `${folder}b.csv`, where: 'line 2', isFailing: true },
      ],
    });
});

it('goes on after a file that it cannot read, and names it', async () => {
  expect(
    await scan(zipOf({ 'a.evtx': `ElfFile\0${filler}`, 'b.xlsx': zipOf({ 'xl/workbook.xml': '' }), ...LOGS })),
  ).toMatchObject({
    found: [ann, bob],
    problems: [
      { message: expect.stringMatching(/a\.evtx: .*event log/) },
      { message: expect.stringMatching(/b\.xlsx: .*Excel/) },
    ],
  });
});

it.each([
  ['zip', () => zipOf(LOGS)],
  ['tar', () => tarOf(LOGS)],
  ['gzip', async () => gzipSync(await tarOf(LOGS))],
])('keeps what came before the cut in %s', async (kind, pack) => {
  const { found, problems } = await scan((await pack()).subarray(0, 140_000));
  expect(found).toEqual([ann]);
  expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(`${kind} \\w+ is cut short`)]);
});

it('says that a zip file has a changed byte', async () => {
  const zip = zipOf(LOGS, { level: 0 });
  zip[100_000] ^= 1;
  expect(await scan(zip)).toMatchObject({
    found: [ann, bob],
    problems: [{ message: expect.stringMatching(/a\.log.*checksum/) }],
  });
});

it('says that a zip file has a password', async () => {
  const zip = zipOf(LOGS);
  zip[6] |= 1;
  expect((await scan(zip)).stopped.message).toContain('password');
});

it('keeps a key or a token in a file’s name out of the results', async () => {
  const result = await scan({ files: { [`${secret}.log`]: LOGS['b.csv'], [ann]: 'ElfFile\0' } }, { key: secret });
  const { files, timeNotes, problems, rows } = result;
  const shown = JSON.stringify([files, timeNotes, problems]) + rowsToCsv(rows, NOW) + rowsToJson(rows, NOW);
  expect([secret, ann].filter((text) => shown.includes(text))).toEqual([]);
});

describe('limits', () => {
  const refusal = async (content, limits) =>
    (await scan(content, { limits })).problems.find(({ code }) => code === 'input-too-large')?.message;
  const size = LOGS['a.log'].length + LOGS['b.csv'].length;

  it.each([zipOf, streamedZipOf, (files) => ({ files })])(
    'hold all files together to the unpacked size',
    async (pack) => {
      expect(await refusal(pack(LOGS), { log: size })).toBeUndefined();
      expect(await refusal(pack(LOGS), { log: size - 1 })).toMatch(/kB/);
    },
  );

  it('refuse an entry by its stated size, before unpacking it', async () => {
    expect(await scan(zipOf(LOGS), { limits: { log: 250_000 } })).toMatchObject({
      files: [],
      stopped: { code: 'input-too-large' },
    });
  });

  it('count an archive’s padding', async () => {
    expect(await refusal(gzipSync(Buffer.concat([await tarOf({ a: 'a' }), Buffer.alloc(2e6)])), { log: 1e6 })).toMatch(
      /unpacks to more/,
    );
  });

  it('count the entries', async () => {
    expect(await refusal(zipOf(LOGS), { entries: 3 })).toBeUndefined();
    expect(await refusal(zipOf(LOGS), { entries: 2 })).toMatch(/more than 2 files/);
  });

  it('count the nesting', async () => {
    const nested = (depth) => (depth === 0 ? ann : zipOf({ in: nested(depth - 1) }));
    expect((await scan(nested(5))).found).toEqual([ann]);
    expect(await refusal(nested(6))).toMatch(/nested more than 5 deep/);
  });
});

describe('a Fiddler capture', () => {
  const reply = gzipSync(JSON.stringify({ token: bob }));
  const timers = (time) =>
    `<?xml version="1.0"?><Session><SessionTimers ClientConnected="${iso(NOW - 9000)}" ClientBeginRequest="${iso(time).replace('Z', '0000+00:00')}" /></Session>`;
  const saz = zipOf({
    '_index.htm': `<a>${ann}</a>`,
    '[Content_Types].xml': '<Types/>',
    'raw/01_c.txt': `GET https://a.test/one HTTP/1.1\r\nAuthorization: Bearer ${ann}\r\n\r\n`,
    'raw/01_s.txt': Buffer.concat([
      Buffer.from(
        `HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\nTransfer-Encoding: chunked\r\n\r\n${reply.length.toString(16)}\r\n`,
      ),
      reply,
      Buffer.from('\r\n0\r\n\r\n'),
    ]),
    'raw/01_m.xml': timers(NOW),
    'raw/02_m.xml': timers(NOW + 9000),
    'raw/02_c.txt': `POST https://a.test/two HTTP/1.1\r\nHost: a.test\r\n\r\nt=${ann}`,
    'raw/02_s.txt': 'HTTP/1.1 401 Unauthorized\r\n\r\nexpired',
  });

  it('gives each session’s time, status and exchange', async () => {
    expect(await scan(saz, { name: 'x.saz' })).toMatchObject({
      files: [{ name: 'x.saz', format: 'a Fiddler capture' }],
      rows: [
        {
          token: ann,
          where: 'session 2, request body: POST a.test/two',
          count: 2,
          first: NOW,
          last: NOW + 9000,
          statuses: [200, 401],
          exchange: `POST https://a.test/two HTTP/1.1\nHost: a.test\n\nt=${ann}\n\nHTTP/1.1 401 Unauthorized\n\nexpired`,
        },
        { token: bob, first: NOW, exchange: undefined },
      ],
    });
  });

  it('or any other archive never throws or hangs when it is damaged', async () => {
    const small = { 'a.log': `${iso(NOW)} ${ann}`, 'b.gz': gzipSync(bob) };
    const archives = [saz, zipOf(small, { level: 0 }), streamedZipOf(small), await tarOf(small)];
    await fc.assert(
      fc.asyncProperty(damaged(...archives.map((bytes) => bytes.toString('latin1'))), async (text) => {
        const { rows } = await scan(Buffer.from(text, 'latin1'));
        expect(rows.filter(({ first }) => first !== undefined && !Number.isInteger(first))).toEqual([]);
      }),
      { numRuns: runs(500) },
    );
  });
});
