import { expect, it } from 'vitest';
import { NOW } from '../../testing/mint.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { parseToken } from '../token/parse-token';
import { zoomCobrowse } from '../../catalogue/zoom/cobrowse-token';
import { compareTokens } from './compare';

function differences(change) {
  const [working, failing] = [
    soundToken('zoom-cobrowse', { jti: 'a' }),
    soundToken('zoom-cobrowse', { jti: 'b', ...change }, { now: NOW + 60 }),
  ];
  const rows = compareTokens(parseToken(failing.token), parseToken(working.token), zoomCobrowse);
  return Object.fromEntries(rows.filter((row) => row.change !== 'same').map(({ name, note }) => [name, note]));
}
const EXPECTED = { iat: 'Expected to differ', exp: 'Expected to differ', jti: 'Expected to differ' };

it.each([
  [{}, {}],
  [
    { role_type: '1', user_name: undefined, app_key: 'b' },
    { role_type: 'Type differs: text, a number', user_name: 'In only one', app_key: 'Value differs' },
  ],
  [{ exp: NOW + 930 }, { lifetime: 'Lifetime differs' }],
  [{ exp: NOW * 1000 }, { exp: 'Unit differs', lifetime: 'Lifetime differs' }],
])('marks what %j changes', (change, marked) => {
  expect(differences(change)).toEqual({ ...EXPECTED, ...marked });
});
