import { expect, it } from 'vitest';
import { cobrowseClaims, mint, newSecret, NOW } from '../../testing/mint.js';
import { harOf, iso, scanInCore } from '../../testing/scan-in-core.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { rowsToCsv, rowsToJson } from './export-rows';
import { filterRows } from './filter-rows';

const secret = newSecret();
const tokenWith = (change, key = secret) => mint(cobrowseClaims(change), key);
const scan = (lines, options) =>
  scanInCore(
    lines.map((line) => (Array.isArray(line) ? `${iso(line[0])} ${line[1]}` : `${iso(NOW)} ${line}`)).join('\n'),
    options,
  );

it('fails a token that had an error at any sighting, in whatever order they come', async () => {
  const token = tokenWith();
  expect(
    (
      await scan([
        [NOW, token],
        [NOW + 7169, token],
      ])
    ).rows,
  ).toMatchObject([{ isFailing: false, count: 2, judgedAt: NOW, subject: 'customer-17' }]);
  expect(
    (
      await scan([
        [NOW, token],
        [NOW + 7170, token],
        [NOW + 5, token],
      ])
    ).rows,
  ).toMatchObject([{ isFailing: true, count: 3, judgedAt: NOW + 7170 }]);
  expect(
    (
      await scan([
        [NOW, token],
        [NOW - 200, token],
      ])
    ).causes,
  ).toEqual([['issued-in-future']]);
});

it('judges a token with no time now, and counts those', async () => {
  expect(await scanInCore(tokenWith())).toMatchObject({ untimed: 1, causes: [['expired']] });
});

it('verifies the tokens that the key fits, and names causes', async () => {
  const { rows, causes } = await scan(
    [tokenWith(), tokenWith({}, `${secret}\n`), tokenWith({}, newSecret()), soundToken('cobrowse-io').token],
    { key: secret },
  );
  expect(rows.map(({ signature }) => signature)).toEqual(['valid', 'invalid', 'invalid', 'unchecked']);
  expect(causes).toEqual([[], ['secret-whitespace'], ['signature-mismatch'], ['signature-unchecked']]);
});

it('names a cause that hundreds of tokens share, for all of them', async () => {
  const tokens = Array.from({ length: 700 }, (_, user) =>
    tokenWith({ user_id: `u-${user}` }, user % 7 ? `${secret}\n` : 'another secret'),
  );
  const { groups } = await scan(tokens, { key: secret });
  expect(groups.map(({ cause, count }) => [cause.code, count])).toEqual([
    ['secret-whitespace', 600],
    ['signature-mismatch', 100],
  ]);
});

it('flags a one-time jti that was sent twice, but not two lines of one request', async () => {
  const [first, second] = [soundToken('zoom-byok').token, soundToken('zoom-byok', { exp: NOW + 99 }).token];
  const request = { request: { postData: { text: first } } };
  expect((await scan([first, first])).causes).toEqual([[]]);
  expect((await scan([first, [NOW + 9, first]])).causes).toEqual([['id-reused']]);
  expect((await scan([`${first} status=200`, `${first} status=400`])).causes).toEqual([['id-reused']]);
  expect((await scan([first, second])).causes).toEqual([['id-reused'], ['id-reused']]);
  expect((await scanInCore(harOf(request, request))).causes).toEqual([['id-reused']]);
});

it('does not flag a session token for being used again', async () => {
  const { token } = soundToken('generic', { jti: 'j' });
  expect((await scan([token, [NOW + 9, token]])).causes).toEqual([[]]);
});

it('flags one user_id as both customer and agent', async () => {
  expect(
    (await scan([tokenWith(), tokenWith({ role_type: 2 }), tokenWith({ role_type: 2, user_id: 'agent' })])).causes,
  ).toEqual([['id-shared'], ['id-shared'], []]);
});

it('lists failing tokens first, and filters by words and by cause', async () => {
  const { rows, groups } = await scan([
    tokenWith({ user_id: 'ann' }),
    tokenWith({ user_id: 'bob', role_type: 3 }),
    tokenWith({ user_id: 'cy', user_name: '' }),
  ]);
  const subjects = (filter) =>
    filterRows(rows, { text: '', onlyFailing: false, ...filter })
      .map(({ subject }) => subject)
      .join();
  expect([
    subjects(),
    subjects({ onlyFailing: true }),
    subjects({ text: 'ZOOM ann' }),
    subjects({ causeId: groups[1].cause.id }),
  ]).toEqual(['bob,cy,ann', 'bob,cy', 'ann', 'cy']);
});

it.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', ' =1', '＝1'])('exports the subject %j as text', async (subject) => {
  const { rows } = await scan([tokenWith({ user_id: `${subject},"x"` })]);
  expect(rowsToCsv(rows, NOW)).toContain(`\r\n"zoom-cobrowse","'${subject},""x""",`);
  expect(JSON.parse(rowsToJson(rows, NOW))).toMatchObject({
    format: 'claimcheck-scan',
    version: 1,
    tokens: [{ subject: `${subject},"x"` }],
  });
});

it.each(['+', '/', ',', ' '])('exports no signature from a path whose token has %j for its last dot', async (joint) => {
  const [header, payload, signature] = tokenWith().split('.');
  const url = `https://example.com/join/${header}.${payload}${joint}${signature}`;
  const { rows } = await scanInCore(harOf({ request: { url } }));
  expect(rows.map(({ where }) => where)).toEqual(['entry 1, URL: GET example.com/join/…']);
});
