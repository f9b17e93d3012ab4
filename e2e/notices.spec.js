import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { noticeOf } from '../.scripts/notices.ts';
import { expect, test } from './support/fixtures.js';
import { DIST } from './support/site.js';

const read = (...path) => readFileSync(join(DIST, ...path), 'utf8');

/** The packages that these folders of the source import, found apart from the build. */
function importedIn(folders) {
  const sources = folders.flatMap((folder) =>
    readdirSync(join(DIST, '../src', folder), { recursive: true })
      .filter((name) => /(?<!\.d)\.tsx?$/.test(name))
      .map((name) => read('../src', folder, name)),
  );
  const imports = sources.join('\n').matchAll(/(?:^import (?!type )[^;']*|\bimport\()'((?:@[\w-]+\/)?[\w-]+)[/']/gm);
  const { devDependencies } = JSON.parse(read('../package.json'));
  return [...new Set(Array.from(imports, ([, name]) => name))].filter((name) => name in devDependencies);
}

function expectNotices(text, packages) {
  const notices = new Map(text.split(/^={80}\n/m).map((notice) => [notice.split(' ')[0], notice]));
  expect(packages).toEqual(expect.arrayContaining(['jose', 'node-forge']));
  const hasText = (name) => /permission|redistribution|apache/i.test(notices.get(name)?.replace(/.*/, '') ?? '');
  expect(packages.filter((name) => !hasText(name))).toEqual([]);
  expect(text).not.toContain(join(DIST, '..'));
}

const OF_THE_PAGES = ['app', 'components', 'features', 'store'];
// Some of these are only in the scan’s worker, which is built apart.
const OF_THE_ENGINE = ['jose', 'node-forge', ...importedIn(['core/scan', 'core/keys'])];

test('the console links to a notice for each package of its pages, workers and service worker', async ({
  app,
  page,
}) => {
  await app.open('inspect');
  const address = await page.getByRole('link', { name: 'Third-party notices' }).evaluate(({ href }) => href);
  const workbox = Array.from(read('sw.js').matchAll(/workbox:([a-z-]+):\d/g), ([, name]) => `workbox-${name}`);
  expect(workbox).toContain('workbox-core');
  expectNotices(await (await page.request.get(address)).text(), [
    ...OF_THE_ENGINE,
    ...importedIn(OF_THE_PAGES),
    ...workbox,
  ]);
});

test('the one file carries its notices', async ({ page }) => {
  await page.goto(pathToFileURL(join(DIST, 'claimcheck.html')).href);
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Third-party notices' }).click();
  const packages = importedIn(OF_THE_PAGES).filter((name) => name !== 'workbox-window');
  expectNotices(readFileSync(await (await saved).path(), 'utf8'), [...OF_THE_ENGINE, ...packages]);
});

test('the command and the library have their notices', () => {
  expectNotices(read('../dist-cli/notices.txt'), [...OF_THE_ENGINE, ...importedIn(['cli', 'library'])]);
});

test('a package with no licence text stops the build', () => {
  const folder = test.info().outputPath('bare');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'bare', version: '1.0.0', license: 'MIT' }));
  expect(() => noticeOf(folder)).toThrow('bare 1.0.0 (MIT) has no licence file');
  writeFileSync(join(folder, 'LICENCE.md'), 'Its terms.');
  expect(noticeOf(folder)).toBe('bare 1.0.0 (MIT)\n\nIts terms.');
});
