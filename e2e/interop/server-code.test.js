import { describe, expect, test } from 'vitest';
import { inspect } from '../../src/core/inspect/inspect';
import { LANGUAGES } from '../../src/core/server-code/languages';
import { SIGNABLE_TYPES } from '../../src/catalogue/all-types';
import { CATALOGUE } from '../../src/catalogue/catalogue';
import { FORMS, privateKeyIn, secretIn, withoutStamps } from '../../src/testing/forms.js';
import { decode, verifies } from '../../src/testing/mint.js';
import { signInCore } from '../../src/testing/sign-in-core.js';
import { run } from './runtimes.js';

const currentSecond = () => Math.floor(Date.now() / 1000);
const withAlg = (alg) => ({ header: JSON.stringify({ alg }) });

const AWKWARD_TEXTS = [
  `"); System.exit(1); // '''"""`,
  '${process.exit(1)} `ticks` {os.environ} %s $& $1',
  'back\\slash \\u0022 \\u000a \\é ends in \\',
  'line\nbreak\r\ttab \0 \x1b \u2028 \u202e \u{e0041} */ #',
  'Zoë 客户 😀',
];

describe.each(LANGUAGES)('$name', ({ fileName, write }) => {
  async function runSnippet(typeId, typed, key, env = key.pem ?? key.text) {
    const { recipe, type } = await signInCore(typeId, typed, key);
    return { type, token: await run(fileName, write(recipe), { [recipe.keyVariable]: env }) };
  }

  test.each(SIGNABLE_TYPES.map(({ id }) => id))('makes a sound %s token', async (typeId) => {
    const form = FORMS[typeId];
    const key = form.key();
    const started = currentSecond();
    const { token, type } = await runSnippet(typeId, form.typed, key);

    const report = await inspect({ text: token, key, now: currentSecond(), typeId: type.id }, CATALOGUE);
    expect(report.findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
    expect(report.signature).toBe('valid');
    const { header, claims } = decode(token);
    expect(header).toEqual(form.header);
    expect(withoutStamps(claims)).toEqual(form.claims);
    const start = form.lifetime ? claims.exp - form.lifetime : claims.iat;
    expect([claims.iat ?? start, claims.nbf ?? start, 'exp' in claims]).toEqual([start, start, 'lifetime' in form]);
    expect(start).toBeGreaterThanOrEqual(started - 30);
    expect(start).toBeLessThanOrEqual(currentSecond() - ('iat' in claims ? 30 : 0));
  });

  test.each([
    ['HS384', () => secretIn('utf8')],
    ['HS512', () => ({ ...secretIn('hex'), encoding: 'hex' })],
    ['HS256', () => ({ ...secretIn('base64url'), encoding: 'base64url' })],
    ['RS512', () => privateKeyIn('rsa', 'pkcs8')],
    ['PS256', () => privateKeyIn('rsa', 'pkcs1')],
    ['PS384', () => privateKeyIn('rsa', 'pkcs8')],
    ['ES256', () => privateKeyIn('p256', 'pkcs8')],
    ['ES384', () => privateKeyIn('p384', 'sec1')],
    ['ES512', () => privateKeyIn('p521', 'sec1')],
    ['EdDSA', () => privateKeyIn('ed25519', 'pkcs8')],
    ['Ed25519', () => privateKeyIn('ed25519', 'pkcs8')],
  ])('signs %s', async (alg, makeKey) => {
    const key = makeKey();
    const { token } = await runSnippet('generic', withAlg(alg), key);
    expect(decode(token).header).toEqual({ alg });
    expect(verifies(token, key.verifier)).toBe(true);
  });

  test.each([
    ['hex with colons', 'hex', (text) => text.replace(/..(?!$)/g, '$&:')],
    ['hex in capitals after 0x', 'hex', (text) => `0x${text.toUpperCase()}`],
    ['hex in groups', 'hex', (text) => text.replace(/.{5}/g, '$& ')],
    ['base64 over two lines', 'base64', (text) => `${text.slice(0, 20)}\n${text.slice(20)}\n`],
    ['base64 without padding', 'base64', (text) => text.replaceAll('=', '')],
    ['base64 in the URL alphabet', 'base64', (text) => text.replaceAll('+', '-').replaceAll('/', '_')],
    ['base64url with padding', 'base64url', (text) => `${text}=`],
  ])('reads a secret written as %s, as the form does', async (_, encoding, respell) => {
    const { text, verifier } = secretIn(encoding);
    const { token } = await runSnippet('generic', {}, { text: respell(text), encoding });
    expect(verifies(token, verifier)).toBe(true);
  });

  test('reads a secret that came as a JWK from its k', async () => {
    const { text: k, verifier } = secretIn('base64url');
    const { token } = await runSnippet('generic', {}, { text: JSON.stringify({ kty: 'oct', k }) }, k);
    expect(verifies(token, verifier)).toBe(true);
  });

  test('keeps typed values as they are, whatever they hold', async () => {
    const entries = [
      ...AWKWARD_TEXTS.map((text) => [text, text]),
      ['__proto__', { a: [null] }],
      ['mixed', [[1], true, -1.5, 3e9, {}, []]],
    ];
    const payload = JSON.stringify(Object.fromEntries(entries));
    const { token } = await runSnippet('generic', { payload }, secretIn('utf8'));
    expect(JSON.stringify(withoutStamps(decode(token).claims))).toBe(payload);
  });

  test('keeps a large number digit for digit', async () => {
    const { token } = await runSnippet(
      'generic',
      { payload: '{"id": 12345678901234567891, "a": 1}' },
      secretIn('utf8'),
    );
    expect(Buffer.from(token.split('.')[1], 'base64url').toString()).toContain('"id":12345678901234567891');
    expect(decode(token).claims.a).toBe(1);
  });

  test('takes a PEM whose line breaks are written as \\n', async () => {
    const key = privateKeyIn('p256', 'sec1');
    const { token } = await runSnippet('zoom-consumer', {}, key, key.text.replaceAll('\n', '\\n'));
    expect(verifies(token, key.verifier)).toBe(true);
  });

  test('with no key in the form, takes the kid from the environment, and makes a new jti each time', async () => {
    const { recipe } = await signInCore('zoom-byok', { client_id: 'Zx81hQ0p' }, { text: '' });
    const env = { ZOOM_BYOK_PRIVATE_KEY: privateKeyIn('rsa', 'pkcs8').text, ZOOM_BYOK_KID: 'from-env' };
    const [first, second] = (await Promise.all([1, 2].map(() => run(fileName, write(recipe), env)))).map(decode);
    expect(first.header.kid).toBe('from-env');
    expect(first.claims.jti).not.toBe(second.claims.jti);
  });

  test('refuses to sign with an empty secret', async () => {
    await expect(runSnippet('zoom-cobrowse', {}, secretIn('utf8'), '')).rejects.toThrow(
      'ZOOM_COBROWSE_SECRET is not set',
    );
  });
});
