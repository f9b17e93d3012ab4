import { expect, test } from 'vitest';
import { parseLifetime } from './parse-lifetime';

test.each([
  ['7200', 7200],
  ['-60', -60],
  [' 2h ', 7200],
  ['30m', 1800],
  ['1d', 86400],
  ['1h 30m', 5400],
  ['1h30m', 5400],
  ['1.5h', 5400],
  ['2 hours 5 min', 7500],
])('%j is %i seconds', (text, seconds) => expect(parseLifetime(text)).toBe(seconds));

test.each(['', 'h', '1.5', '1h 30', '500ms', '1 month', '1M', '2h ago', 'in 2h'])('%j is not a lifetime', (text) =>
  expect(parseLifetime(text)).toBeUndefined(),
);
