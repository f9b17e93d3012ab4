import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { MANUAL } from './manual';

const prose = (file) => readFileSync(file, 'utf8').replace(/```[^]*?```/g, '');

/** As GitHub makes them from headings. */
const anchorsOf = (file) =>
  [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function isBroken(link, from) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(from), path) : from;
  return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

test('a missing file or heading counts as broken', () => {
  const links = ['keys.md#not-supported', '#keys', 'keys.md#nowhere', 'nowhere.md'];
  expect(links.map((link) => isBroken(link, 'docs/keys.md'))).toEqual([false, false, true, true]);
});

test.each(MANUAL)('the links in %s lead somewhere', (file) => {
  const links = [...prose(file).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
  expect(links.filter((link) => isBroken(link, file))).toEqual([]);
});

test('the pages of the manual that the source names exist', () => {
  const files = readdirSync('src', { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const links = files.flatMap(
    (file) => readFileSync(`src/${file}`, 'utf8').match(/\bdocs\/[\w-]+\.md(?:#[\w-]+)?/g) ?? [],
  );
  expect(links.filter((link) => isBroken(link, 'README.md'))).toEqual([]);
});
