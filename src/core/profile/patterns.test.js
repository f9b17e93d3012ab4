import { expect, it } from 'vitest';
import { compilePattern } from './patterns';

const TEXTS = ['ab', 'a b', 'a\u00a0b', 'a\ufeffb', 'a\rb', 'a\nb', 'a.b', 'a-b', 'a\\sb'];

it.each(['^\\S+$', 'a\\sb', '^[^\\s@]+$', 'a[\\s-]b', '^.+$', 'a\\.b', 'a[.]b', '^[\\s\\S]+$', 'a\\\\sb'])(
  'reads %s as JavaScript does',
  (pattern) =>
    expect(TEXTS.filter(compilePattern(pattern))).toEqual(TEXTS.filter((text) => RegExp(pattern).test(text))),
);
