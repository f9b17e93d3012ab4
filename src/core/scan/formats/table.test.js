import { expect, test } from 'vitest';
import { cobrowseClaims, mint, newSecret, NOW } from '../../../testing/mint.js';
import { iso, scanInCore } from '../../../testing/scan-in-core.js';

const token = mint(cobrowseClaims(), newSecret());

test.each([',', ';', '\t', ', '])(
  'the header names the time and the status, with %j between cells',
  async (separator) => {
    const rows = [
      ['created', 'note', 'token', 'ms', '"Status Code"', 'timestamp'],
      [iso(NOW - 86_400), `"a${separator}""b"""`, token, 250, 401, iso(NOW)],
    ];
    const scanned = await scanInCore(rows.map((cells) => `${cells.join(separator)}\r\n`).join(''));
    expect(scanned.rows).toMatchObject([{ token, first: NOW, statuses: [401], isFailing: false }]);
  },
);

test.each([
  ['no status column', `time,token,ms\n${iso(NOW)},${token},250\n`],
  ['cells that do not line up', `time,token,status\n${iso(NOW)},${token},250,401\n`],
])('a number is not taken for the status with %s', async (_, text) => {
  expect((await scanInCore(text)).rows).toMatchObject([{ first: NOW, statuses: [] }]);
});

test('the header is found below a title', async () => {
  const { rows } = await scanInCore(`sep=;\nDate;today\n\ntime;token;status\n${iso(NOW)};${token};403\n`);
  expect(rows).toMatchObject([{ first: NOW, statuses: [403] }]);
});
