import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMS, privateKeyIn, secretIn } from '../../testing/forms.js';
import { decode, keyPair, newSecret, NOW, verifies } from '../../testing/mint.js';
import { signInCore } from '../../testing/sign-in-core.js';
import { thumbprint } from '../keys/write/export-key';

const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error').map(({ code }) => code);
const sign = (typeId, typed, key = FORMS[typeId].key()) =>
  signInCore(typeId, { ...FORMS[typeId].typed, ...typed }, key);

test.each([
  ['1799', ['lifetime-too-short']],
  ['1800', []],
  ['172800', []],
  ['172801', ['lifetime-too-long']],
  ['', ['claim-missing']],
])('a Cobrowse lifetime of %j gives %j', async (lifetime, errors) => {
  expect(errorsOf(await sign('zoom-cobrowse', { lifetime }))).toEqual(errors);
});

test('the lifetime runs from the backdated iat, and tokenExp follows exp', async () => {
  const { claims } = decode((await sign('zoom-meeting', { backdate: '90', lifetime: '1800' })).token);
  expect(claims).toMatchObject({ iat: NOW - 90, exp: NOW + 1710, tokenExp: NOW + 1710 });
});

test.each([{ lifetime: 'soon' }, { extraClaims: '{"a": ' }, { extraClaims: '[1]' }])(
  'nothing is signed while %j cannot be read',
  async (typed) => {
    const { token, findings } = await sign('zoom-cobrowse', typed);
    expect(token).toBeUndefined();
    expect(findings.map(({ path }) => path)).toEqual(Object.keys(typed));
  },
);

test.each([
  ['zoom-consumer', () => privateKeyIn('p384', 'sec1'), 'key-type-mismatch'],
  ['zoom-cobrowse', () => privateKeyIn('rsa', 'pkcs8'), 'key-type-mismatch'],
  ['cobrowse-io', () => secretIn('utf8'), 'key-type-mismatch'],
  ['zoom-byok', () => privateKeyIn('rsa1024', 'pkcs1'), 'key-too-small'],
  ['webex-connect', () => ({ text: Buffer.alloc(31, 7).toString('base64') }), 'secret-too-short'],
])('the wrong key for %s is one error', async (typeId, key, code) => {
  expect(errorsOf(await sign(typeId, {}, key()))).toEqual([code]);
});

test('kid is the JWK’s own, or else the thumbprint', async () => {
  const fromPem = await sign('zoom-byok', { kid: '' });
  expect(decode(fromPem.token).header.kid).toBe(await thumbprint(fromPem.key));
  const fromJwk = await sign(
    'zoom-byok',
    { kid: '' },
    { text: JSON.stringify({ ...fromPem.key.material, kid: 'own' }) },
  );
  expect(decode(fromJwk.token).header.kid).toBe('own');
});

test('a free payload is signed digit for digit', async () => {
  const payload = '{"id":12345678901234567891,"price":1.10}';
  const { token } = await sign('generic', { payload, lifetime: '', backdate: '' });
  expect(Buffer.from(token.split('.')[1], 'base64url').toString()).toBe(payload);
});

test('whatever text is typed arrives as that text, in a token that verifies', async () => {
  const key = secretIn('utf8');
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: 'grapheme', minLength: 1 }), async (text) => {
      const { token } = await sign('zoom-cobrowse', { user_name: text }, key);
      expect(decode(token).claims.user_name).toBe(text);
      expect(verifies(token, key.verifier)).toBe(true);
    }),
  );
});

test('signs with the algorithm that a JWK is marked for, where the vendor may take it', async () => {
  const key = { text: JSON.stringify({ ...keyPair('rsa').privateJwk, alg: 'PS256' }) };
  const algOf = async (typeId) => (await signInCore(typeId, FORMS[typeId].typed, key)).draft.header.alg;
  expect([await algOf('zoom-byok'), await algOf('cobrowse-io')]).toEqual(['PS256', 'RS256']);
});

test.each([
  ['$\n', ['secret-whitespace']],
  [' $', ['secret-whitespace']],
  ['$\u200b', ['secret-whitespace']],
  ['$\\n', ['secret-whitespace']],
  ['$\r\n$', ['secret-whitespace']],
  ['"$"', ['secret-quoted']],
  ['“$”', ['secret-quoted']],
  ["$'", ['secret-quoted']],
  ["'$' ", ['secret-whitespace', 'secret-quoted']],
  ['PORT=3000\nJWT_SECRET="$ "\n', ['secret-whitespace']],
  ['PORT=3000\nJWT_SECRET="$"\n', []],
  ['$', []],
  ['it\'s a "long" phrase $', []],
])('the secret %j is signed with, and warns of %j', async (shape, codes) => {
  const { token, findings } = await sign('generic', {}, { text: shape.replaceAll('$', newSecret()) });
  const warnings = findings
    .filter(({ severity }) => severity !== 'info')
    .map(({ code, severity }) => `${severity} ${code}`);
  expect([typeof token, warnings]).toEqual(['string', codes.map((code) => `warning ${code}`)]);
});

test('in base64, a line break matters only inside what was encoded', async () => {
  const codesOf = async (text) => (await sign('webex-connect', {}, { text })).findings.map(({ code }) => code);
  expect(await codesOf(btoa(`${newSecret()}\n`))).toContain('secret-whitespace');
  expect(await codesOf(`${btoa(newSecret())}\n`)).not.toContain('secret-whitespace');
});
