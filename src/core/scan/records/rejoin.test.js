import { expect, it } from 'vitest';
import { mint, newSecret } from '../../../testing/mint.js';
import { scanInCore as scan } from '../../../testing/scan-in-core.js';

const cut = mint({ sub: 'u17' }, newSecret()).slice(0, -5);
const OWN = '09-18 14:26:53.120  4242  4260 D Auth    : ';
const OTHER = '09-18 14:26:53.120  4242  4299 I Other   : ';
const tokensIn = async (...lines) => (await scan(`${lines.join('\n')}\n`)).rows.map(({ token }) => token);

it.each(['PTMVE', 'thing', '12340', 'a-9_Q'])('joins the rest “%s”, which is all of its message', async (rest) => {
  expect(await tokensIn(OWN + cut, `${OTHER}hello`, OWN + rest, `${OTHER}hello`)).toEqual([cut + rest]);
});

it.each([`${OWN}Using the cache`, `${OWN}12340 bytes read`, `${OTHER}Using`, '09-18 (clock set)', '09-18'])(
  'takes no word or number of “%s” for the rest of a cut token',
  async (next) => {
    expect(await tokensIn(OWN + cut, next)).toEqual([cut]);
  },
);

it('prefers a later rest that is no word', async () => {
  expect(await tokensIn(OWN + cut, `${OWN}Using`, `${OWN}a-9_Q`)).toEqual([`${cut}a-9_Q`]);
});
