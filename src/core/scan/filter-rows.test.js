import { expect, it } from 'vitest';
import { mint, newSecret, NOW } from '../../testing/mint.js';
import { iso, scanInCore as scan } from '../../testing/scan-in-core.js';
import { countCauses, filterRows } from './filter-rows';

const secret = newSecret();
const tokenOf = (sub, exp, kid) => mint({ sub, iat: NOW - 60, exp: NOW + exp }, secret, { alg: 'HS256', kid });
const [ann, bob, cy] = [tokenOf('ann', 50, 'old-7'), tokenOf('bob', 150, 'old-7'), tokenOf('cy', 900, 'new-8')];
const log = [
  [0, ann, 200],
  [0, cy, 200],
  [100, ann, 401],
  [200, bob, 403],
].map(([after, token, status]) => `${iso(NOW + after)} ${token} status=${status}\n`);
const { rows, shared } = await scan(log.join(''), { key: secret });

it.each([
  ['Fails', 'ann,bob'],
  ['No problem found', 'cy'],
  ['14:15', 'ann'],
  ['2026-09-21 14:16:40 UTC.', 'bob'],
  ['2026-09-21T14:13:20Z', 'ann,cy'],
  ['2026-09-21 14:13:21', ''],
  ['signature valid', 'ann,bob,cy'],
  ['Seen 2 times · HTTP 200, 401', 'ann'],
  ['rejected', 'ann,bob'],
  ['kid "old-7",', 'ann,bob'],
  ['old-7 403', 'bob'],
  ['old-9', ''],
])('the filter %j finds %j', (text, subjects) => {
  const found = filterRows(rows, { text, onlyFailing: false }, shared);
  expect(found.map(({ subject }) => subject).join()).toBe(subjects);
});

it('counts a cause only for the tokens that had it in the span', () => {
  const counts = (from, to) => [...countCauses(rows, { span: [NOW + from, NOW + to] }).values()];
  expect([counts(0, 50), counts(0, 150), counts(0, 300)]).toEqual([[], [1], [2]]);
});
