import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SECURITY_HEADERS } from './headers';

test('docs/hosting.md gives the headers that the command sends', () => {
  const documented = readFileSync('docs/hosting.md', 'utf8').matchAll(/add_header ([\w-]+) "(.*)" always;/g);
  expect(Object.fromEntries([...documented].map(([, name, value]) => [name, value]))).toEqual(SECURITY_HEADERS);
});
