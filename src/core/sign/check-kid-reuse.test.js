import { expect, it } from 'vitest';
import { keyPair } from '../../testing/mint.js';
import { written } from '../vocabulary/finding';
import { checkKidReuse } from './check-kid-reuse';

const old = { material: keyPair('rsa').publicJwk, kid: 'old', index: 0 };
const next = { material: keyPair('p256').publicJwk, kid: 'new', index: 1 };

it.each([
  ['the key changed and the kid did not', 'old', [], old, 'If the earlier key'],
  ['the kid is published for another key', 'old', [old], undefined, 'a kid of its own'],
  ['this key is published under another kid', 'old', [old, next], undefined, 'Use "new"'],
])('warns when %s', (_, kid, published, earlier, words) => {
  expect(checkKidReuse(kid, next, published, earlier).map((found) => written(found))).toMatchObject([
    { code: 'kid-wrong-key', severity: 'warning', remedy: expect.stringContaining(words) },
  ]);
});

it.each([
  ['the key is the same', [], next],
  ['the kid is free', [old], undefined],
  ['the JWKS has this key under this kid', [old, next], old],
])('is silent when %s', (_, published, earlier) => {
  expect(checkKidReuse('new', next, published, earlier)).toEqual([]);
});
