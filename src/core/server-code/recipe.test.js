import { expect, test } from 'vitest';
import { SIGNABLE_TYPES } from '../../catalogue/all-types';
import { FORMS, secretIn } from '../../testing/forms.js';
import { NOW } from '../../testing/mint.js';
import { signInCore } from '../../testing/sign-in-core.js';
import { LANGUAGES } from './languages';

// e2e/interop runs the code. These tests are about what it may hold.

test.each(Object.keys(FORMS))(
  'the code for %s holds neither the key nor the form’s own time and id',
  async (typeId) => {
    const key = FORMS[typeId].key();
    const { recipe } = await signInCore(typeId, FORMS[typeId].typed, key);
    const keyLines = (key.pem ?? key.text).split('\n').filter((line) => line.length > 20 && !line.startsWith('-----'));
    for (const { write } of LANGUAGES) {
      const code = write(recipe);
      expect(code).toContain(recipe.keyVariable);
      expect([...keyLines, String(NOW).slice(0, 4), 'id-of-the-form'].filter((text) => code.includes(text))).toEqual(
        [],
      );
    }
  },
);

test.each([
  ['a claim', (secret) => ({ payload: JSON.stringify({ nested: [`x${secret}`] }) })],
  ['a claim’s name', (secret) => ({ payload: JSON.stringify({ [secret]: 1 }) })],
  ['a nested name', (secret) => ({ payload: JSON.stringify({ outer: { [secret]: 1 } }) })],
  ['the header', (secret) => ({ header: JSON.stringify({ alg: 'HS256', kid: secret }) })],
])('there is no code while %s holds the secret', async (_, typed) => {
  const key = secretIn('utf8');
  expect((await signInCore('generic', typed(key.text), key)).recipe).toMatch(/^A field holds the secret/);
});

test.each([
  [{ header: '{"alg": "none"}' }, /needs an algorithm/],
  [{ header: '{"alg": "ML-DSA-65"}' }, /no code for ML-DSA/],
  [{ payload: '{"sub": ' }, /once every field can be read/],
])('says why %j has no code', async (typed, reason) => {
  expect((await signInCore('generic', typed, secretIn('utf8'))).recipe).toMatch(reason);
});

test('a time that the user wrote stays a literal, and the others are computed', async () => {
  const { recipe } = await signInCore('generic', { payload: '{"exp": 2000000000}' }, secretIn('utf8'));
  expect(recipe.signers[0].claims).toEqual([
    { name: 'exp', literal: 2000000000 },
    { name: 'iat', computed: 'start' },
  ]);
});

test.each([
  ['JWT_SECRET_BASE64', 'base64', 'base64'],
  ['JWT_SECRET_HEX', 'hex', 'hex'],
  ['JWT_SECRET', 'base64', 'text'],
])('the code reads the entry %s as the form does', async (name, written, encoding) => {
  const text = `PORT=3000\n${name}=${Buffer.alloc(33, 'claimcheck').toString(written)}\n`;
  expect((await signInCore('generic', {}, { text })).recipe.encoding).toBe(encoding);
});

const recipeOf = async (typeId, typed) =>
  (await signInCore(typeId, { ...FORMS[typeId].typed, ...typed }, FORMS[typeId].key())).recipe;
const withFilter = (filter) => ({ policy: JSON.stringify({ version: 2, devices: filter }) });

test('no sample user, policy sample or account value is in the code', async () => {
  const recipe = await recipeOf('cobrowse-io', { displayName: 'Ann Lee', ...withFilter({ id: '{{device=d-17}}' }) });
  for (const { write } of LANGUAGES) expect(write(recipe)).not.toMatch(/Ann Lee|d-17|agent@example|lic8Hq2/);
});

test('an empty form has its required parameters and settings, and no optional one', async () => {
  const { recipe } = await signInCore('cobrowse-io', {}, { text: '' });
  expect(recipe.parameters).toEqual(['email']);
  expect(recipe.settings.map(({ name }) => name)).toEqual(['COBROWSE_IO_PRIVATE_KEY', 'COBROWSE_IO_LICENSE_KEY']);
});

test.each([
  ['no policy', { policy: '' }, /no policy/],
  ['an open policy', withFilter({}), /all devices\.$/],
  [
    'open sessions beside a variable',
    { policy: "{ version: 2, devices: { id: '{{a=d-1}}' }, sessions: {} }" },
    /all sessions\.$/,
  ],
  ['a version 1 policy', { policy: "{ devices: { user_id: 'a' } }" }, /no variable/],
  ['a fixed id', withFilter({ id: 'd-1' }), /from policy.devices.id\./],
  [
    'a fixed value beside a variable',
    withFilter({ custom_data: { a: '{{a=x1}}', b: 'y' } }),
    /from policy.devices.custom_data.b\./,
  ],
  [
    'sessions left to a role',
    { role: 'administrator', policy: "{ version: 3, devices: { id: '{{a=d-1}}' } }" },
    /leaves sessions to the role/,
  ],
  ['a custom role', { role: 'null', policy: "{ version: 3, devices: { id: '{{a=d-1}}' } }" }, /^$/],
  ['a role beside version 2', { role: 'agent', ...withFilter({ id: '{{a=d-1}}' }) }, /^$/],
  ['an open *', { role: 'null', policy: "{ version: 3, devices: { id: '{{a=d-1}}' }, '*': {} }" }, /all sessions\.$/],
  ['only variables', withFilter({ id: '{{device=d-1}}' }), /^$/],
])('says whether every agent gets the same access, with %s', async (_, typed, caution) => {
  expect((await recipeOf('cobrowse-io', typed)).cautions.join()).toMatch(caution);
});

test.each([
  ['zoom-consumer', { extraClaims: '{"account": 1234, "plan": {"id": "p1"}}' }, /this form’s account and plan,/],
  ['zoom-consumer', { extraClaims: '{"account": "1234", "iat": 1700000000}' }, /^$/],
  ['generic', { payload: '{"sub": "a", "role": ["admin"], "ver": 2}' }, /this form’s role,/],
])('says whether a sample user’s value stays in the code for %s with %j', async (typeId, typed, caution) => {
  const key = typeId === 'generic' ? secretIn('utf8') : FORMS[typeId].key();
  expect((await signInCore(typeId, typed, key)).recipe.cautions.join()).toMatch(caution);
});

test('a token for a token endpoint has no route', () => {
  const serverOnly = SIGNABLE_TYPES.filter(({ tokenEndpoint }) => tokenEndpoint);
  expect(serverOnly.map(({ id }) => id)).toContain('zoom-byok');
  expect(serverOnly.filter(({ serverCode }) => serverCode?.route)).toEqual([]);
});
