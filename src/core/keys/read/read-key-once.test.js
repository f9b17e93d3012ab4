import { expect, test, vi } from 'vitest';
import { readKeyOnce } from './read-key-once';

const AS_TEXT = { encoding: 'text' };

test('tokens that are checked side by side share one reading', async () => {
  const key = { text: 'a secret' };
  const [first, second] = await Promise.all([readKeyOnce(key, AS_TEXT), readKeyOnce(key, AS_TEXT)]);
  expect(second).toBe(first);
});

test('a reading that failed is tried again', async () => {
  const text = vi.fn(() => 'a secret').mockThrowOnce(new Error('offline'));
  const key = Object.defineProperty({}, 'text', { get: text });
  await expect(readKeyOnce(key, AS_TEXT)).rejects.toThrow('offline');
  expect((await readKeyOnce(key, AS_TEXT)).summary).toBe('Secret of 8 bytes, read as text');
});
