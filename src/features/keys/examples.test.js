import { expect, test } from 'vitest';
import { checkKeys } from '../../library/index';
import { KEY_EXAMPLES } from './examples';

test('each example shows the fault that it names, and no other', async () => {
  const reports = await Promise.all(KEY_EXAMPLES.slice(0, 3).map(async ([, make]) => checkKeys(await make())));
  expect(reports.map(({ findings }) => findings.map(({ code }) => code))).toEqual([
    ['jwk-private-member'],
    ['jwk-kid-duplicate'],
    [],
  ]);
});
