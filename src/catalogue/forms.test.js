import { expect, test } from 'vitest';
import { makeExample } from '../core/sign/example';
import { initialValues } from '../core/sign/form';
import { keyLabelOf, labelOf } from '../core/sign/labels';
import { matchesSearch, searchTextOf } from '../core/token-types/search';
import { signInCore } from '../testing/sign-in-core.js';
import { SIGNABLE_TYPES } from './all-types';

const TYPES = SIGNABLE_TYPES.map((type) => [type.id, type]);

test.each(TYPES)('the example values of %s sign with no error or warning', async (id, type) => {
  const { values, key } = await makeExample(type);
  const { token, findings } = await signInCore(id, values, key);
  expect(findings.filter(({ severity }) => severity !== 'info').map(({ code, path }) => [code, path])).toEqual([]);
  expect(token).toMatch(/^eyJ/);
  expect(Object.keys(values)).toEqual(Object.keys(initialValues(type)));
});

test.each(TYPES)('each field of %s has a label, and a secret is not called a private key', (_, type) => {
  for (const field of Object.keys(initialValues(type))) expect(labelOf(type, field)).toMatch(/^[A-Z][^_]+$/);
  if (type.algorithms[0]?.startsWith('HS')) expect(keyLabelOf(type)).toMatch(/secret$/);
});

test.each([
  ['bring your own key', ['zoom-byok']],
  ['Contact Center', ['zoom-cobrowse', 'zoom-consumer']],
  ['private_key_jwt', ['client-assertion', 'entra-assertion', 'zoom-byok']],
  ['azure ad', ['entra-assertion']],
  ['zoom vid', ['zoom-video']],
  ['cobrowse.io token', ['cobrowse-io']],
  ['kerberos', []],
])('a search for %j finds %j', (typed, ids) => {
  const found = SIGNABLE_TYPES.filter((type) => matchesSearch(searchTextOf(type), typed));
  expect(found.map(({ id }) => id).sort()).toEqual(ids);
});
