import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGE_CONTROLS } from '../core/vocabulary/controls';
import { phrase, sentences, write } from '../core/vocabulary/phrase';
import { inspect } from '../library/index';
import { OPTION_NAMES } from '../library/option-names';
import { FLAG_NAMES } from './flag-names';

const PAGE_ONLY =
  /(?:Keys|Sign|Policy|Inspect) page|key field|policy editor|“(?:Entry|Expected|Secret or key|Read secret|Check a[st])/;

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('controls.ts'))
    .map((file) => [file, readFileSync(`${folder}/${file}`, 'utf8').replace(/^\s*(?:\/\/|\/?\*).*/gm, '')]);

const ENGINE = ['src/core', 'src/catalogue'].flatMap(sourcesIn);

test('each shell names a control in its own words', () => {
  const remedy = sentences(phrase('Give it {{@audience}}.'));
  expect([undefined, FLAG_NAMES, OPTION_NAMES].map((controls) => write(remedy, controls))).toEqual([
    'Give it under “Expected audience”.',
    'Give it with --aud.',
    'Give it as the audience option.',
  ]);
  expect(write(phrase('{{value}}', { value: '{{@audience}}' }))).toBe('{{@audience}}');
});

test('the engine names controls only by slots that exist', () => {
  expect(ENGINE.flatMap(([file, code]) => (PAGE_ONLY.test(code) ? file : []))).toEqual([]);
  const slots = ENGINE.flatMap(([, code]) => code.match(/(?<=\{\{@)\w+/g) ?? []);
  expect(new Set(slots)).toEqual(new Set(Object.keys(PAGE_CONTROLS)));
});

test('the command names only flags that it has', () => {
  const help = sourcesIn('src/cli')
    .flatMap(([file, code]) => (file === 'flag-names.ts' ? [] : code))
    .join();
  const flags = Object.values(FLAG_NAMES)
    .join(' ')
    .match(/--[\w-]+/g);
  expect(flags.filter((flag) => !help.includes(`${flag} `))).toEqual([]);
});

test('a library report names an option', async () => {
  const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
  const token = `${part({ alg: 'HS256' })}.${part({ aud: 'orders' })}.${'A'.repeat(43)}`;
  const report = JSON.stringify(await inspect(`${token}\nJsonWebTokenError: invalid signature`));
  expect(report).toContain('as the key option');
  expect(report).not.toMatch(PAGE_ONLY);
});
