import { expect, test } from 'vitest';
import { readAnswer } from './hosted-profile';

const read = async (body, status) => {
  const bytes = await readAnswer(new Response(body, { status }));
  return bytes && new TextDecoder().decode(bytes);
};

test('a file is passed on, even one that is not JSON, so that its mistake is shown', async () => {
  expect(await read('{"name":"<b>"}', 200)).toBe('{"name":"<b>"}');
  expect(await read('name: shop', 200)).toBe('name: shop');
});

test('a missing file, or a page in its place, is no profile', async () => {
  for (const status of [403, 404, 410]) expect(await read('{"error":"not found"}', status)).toBe('');
  expect(await read('\ufeff\n<!doctype html>', 200)).toBe('');
});

test('a host in trouble says nothing about its profile', async () => {
  for (const status of [401, 429, 500, 503]) expect(await read('<h1>Sorry</h1>', status)).toBeUndefined();
});
