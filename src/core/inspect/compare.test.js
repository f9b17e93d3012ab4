import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { cobrowseClaims, mint, newSecret, NOW } from '../../testing/mint.js';
import { compareWithWorking } from './compare';

const secret = newSecret();
const working = mint(cobrowseClaims({}, NOW - 60), secret);
const tokenWith = (change, at = NOW) => mint(cobrowseClaims(change, at), secret);
const curl = (header, host = 'api.example.com') => `curl https://${host}/orders -H '${header}'`;

async function flagged(text, works = working) {
  const rows = compareWithWorking((await judge(text, '', { works })).report);
  return Object.fromEntries(rows.filter(({ change }) => change === 'changed').map(({ name, note }) => [name, note]));
}

it.each([
  [{ user_id: 'other', user_name: 'Other', jti: 'a' }, {}],
  [
    { role_type: '1', user_name: undefined, app_key: 'b' },
    { role_type: 'Type differs: text, a number', user_name: 'See the finding', app_key: 'Value differs' },
  ],
  [{ exp: NOW + 3000 }, { lifetime: 'Lifetime differs' }],
  [{ exp: NOW * 1000 }, { exp: 'Unit differs', lifetime: 'Lifetime differs' }],
])('flags what matters of %j', async (change, marked) => {
  expect(await flagged(tokenWith(change))).toEqual(marked);
});

it('flags the exp of an expired token', async () => {
  expect(await flagged(tokenWith({}, NOW - 86_400))).toMatchObject({ exp: 'See the finding' });
});

it.each([
  [curl('authorization: Bearer TOKEN'), []],
  ['TOKEN', []],
  [curl('Authorization: TOKEN'), ['scheme']],
  [curl('X-Auth: Bearer TOKEN', 'test.example.com'), ['header', 'host']],
])('compares the request %s', async (request, names) => {
  const rows = await flagged(request.replace('TOKEN', tokenWith({})), curl(`Authorization: Bearer ${working}`));
  expect(Object.keys(rows)).toEqual(names);
});
