import { expect, it } from 'vitest';
import { CAUSES } from './all-causes';

const files = import.meta.glob('./*/*causes.ts', { eager: true });
const tests = import.meta.glob('./*/*causes.test.js', { eager: true, query: '?raw', import: 'default' });
const idsOf = (causes) => causes.map(({ id }) => id).toSorted();

it('lists every cause that a file exports', () => {
  expect(idsOf(CAUSES)).toEqual(idsOf(Object.values(files).flatMap(Object.values)));
});

it('gives no two causes the same id', () => {
  expect(idsOf(CAUSES).filter((id, index, ids) => id === ids[index - 1])).toEqual([]);
});

// testCause itself requires examples both ways, and runs each with the list of causes reversed too.
it.each(Object.keys(files))('has examples beside %s for each of its causes', (path) => {
  const source = tests[path.replace(/\.ts$/, '.test.js')] ?? '';
  const tested = (source.match(/(?:\btest(?:Cause)?\(|\[)\s*causes\.\w+|const cause of \[[^\]]+/g) ?? [])
    .join()
    .split(/\W+/);
  expect(Object.keys(files[path]).filter((name) => !tested.includes(name))).toEqual([]);
});
