import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FINDING_CODES } from './finding-codes';

const documented = readFileSync('docs/findings.md', 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

test('docs/findings.md lists each code once, with its severity, a meaning and a remedy', () => {
  const sentence = expect.stringMatching(/\w.*\.$/);
  expect(documented).toEqual(
    Object.entries(FINDING_CODES).map(([code, [severity]]) => [`\`${code}\``, severity, sentence, sentence]),
  );
});

test('every code is one that the core or the catalogue can raise', () => {
  const source = readdirSync('src', { recursive: true })
    .filter((file) => /^(?:core|catalogue).*\.ts$/.test(file) && !file.endsWith('finding-codes.ts'))
    .map((file) => readFileSync(`src/${file}`, 'utf8'))
    .join('\n');
  expect(Object.keys(FINDING_CODES).filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});
