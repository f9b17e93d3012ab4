import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SIGNABLE_TYPES } from '../../src/catalogue/all-types';
import { publicJwk } from '../../src/core/keys/write/export-key';
import { LANGUAGES } from '../../src/core/server-code/languages';
import { FORMS, privateKeyIn, secretIn, withoutStamps } from '../../src/testing/forms.js';
import { decode, verifies } from '../../src/testing/mint.js';
import { signInCore } from '../../src/testing/sign-in-core.js';
import { buildCaller } from './callers.js';
import { checkedClaims, currentSecond, environmentFor, USERS } from './server-forms.js';

const AWKWARD_TEXTS = [
  `"); System.exit(1); // '''""" ?> rand.Read`,
  '${process.exit(1)} `ticks` {os.environ} {$argv} %s $& $1',
  'back\\slash \\u0022 \\u000a \\ud800 \\é ends in \\',
  'line\nbreak\r\ttab \0 \x1b \x85 \u2028 \u202e \ufeff \u{e0041} */ # $argv "\\',
  'Zoë 客户 😀',
];
const AWKWARD_PAYLOAD = JSON.stringify(
  Object.fromEntries([
    ...AWKWARD_TEXTS.map((text) => [text, text]),
    ['__proto__', { a: [null] }],
    ['mixed', [[1], true, -1.5, 3e9, {}, [], { 0: 'a' }, [[]], [{}]]],
  ]),
);

const ALGORITHMS = {
  HS384: secretIn('utf8'),
  HS512: { ...secretIn('hex'), encoding: 'hex' },
  HS256: { ...secretIn('base64url'), encoding: 'base64url' },
  RS512: privateKeyIn('rsa', 'pkcs8'),
  PS256: privateKeyIn('rsa', 'pkcs1'),
  PS384: privateKeyIn('rsa', 'pkcs8'),
  ES256: privateKeyIn('p256', 'pkcs8'),
  ES384: privateKeyIn('p384', 'sec1'),
  ES512: privateKeyIn('p521', 'sec1'),
  EdDSA: privateKeyIn('ed25519', 'pkcs8'),
  Ed25519: privateKeyIn('ed25519', 'pkcs8'),
};

const LACKED = {
  'Tokens.cs': ['EdDSA', 'Ed25519'],
  'Tokens.php': ['entra-assertion', 'PS256', 'PS384', 'huge number'],
};

const BYOK = { client_id: 'Zx81hQ0p' };
const byokKid = async (key) => (await publicJwk((await signInCore('zoom-byok', BYOK, key)).key)).kid;

/** A key that no form has seen, as after a rotation. */
const newKey = (kind, type) => ({
  text: generateKeyPairSync(kind, {
    modulusLength: 2048,
    namedCurve: 'P-256',
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type, format: 'pem' },
  }).privateKey,
});

const jwkSecret = secretIn('base64url');

/** Every form whose code is run. Each language compiles them all at once. */
const CASES = await Promise.all(
  [
    ...SIGNABLE_TYPES.map(({ id }) => [id, id, FORMS[id].typed, FORMS[id].key()]),
    ...Object.entries(USERS).map(([id, { typed }]) => [`${id} user`, id, typed, FORMS[id].key()]),
    ...Object.entries(ALGORITHMS).map(([alg, key]) => [alg, 'generic', { header: JSON.stringify({ alg }) }, key]),
    ...['hex', 'base64', 'base64url'].map((encoding) => [encoding, 'generic', {}, { ...secretIn(encoding), encoding }]),
    ['jwk', 'generic', {}, { ...jwkSecret, text: JSON.stringify({ kty: 'oct', k: jwkSecret.text }) }],
    ['awkward', 'generic', { payload: AWKWARD_PAYLOAD }, secretIn('utf8')],
    ['large number', 'generic', { payload: '{"id": 1234567890123456789, "sub": "a"}' }, secretIn('utf8')],
    ['huge number', 'generic', { payload: '{"id": 12345678901234567891, "sub": "a"}' }, secretIn('utf8')],
    ['rsa kid', 'zoom-byok', BYOK, privateKeyIn('rsa', 'pkcs8')],
    ['ec kid', 'zoom-byok', BYOK, privateKeyIn('p256', 'sec1')],
    ['no key', 'zoom-byok', BYOK, { text: '' }],
  ].map(async ([name, typeId, typed, key]) => ({ name, given: key, ...(await signInCore(typeId, typed, key)) })),
);
const caseNamed = (name) => CASES.find((given) => given.name === name);

/** The values that the form has in the place of each parameter. */
const samplesOf = (members, claims) =>
  members.flatMap((given) => {
    if (given.members) return samplesOf(given.members, claims[given.name]);
    return given.parameter ? [[given.parameter, claims[given.name]]] : [];
  });

describe.each(LANGUAGES)('$name', ({ fileName, write, lacks }) => {
  const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  const cases = CASES.filter(({ recipe }) => !lacks?.(recipe));
  const withCode = (names) => names.filter((name) => cases.includes(caseNamed(name)));
  let call;

  beforeAll(async () => {
    call = await buildCaller(
      folder,
      fileName,
      cases.map(({ recipe }) => write(recipe)),
    );
  }, 300_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  /** Runs a form's code. What is not given is as the form has it. */
  function sign(name, { signer, user, keyText, env } = {}) {
    const { recipe, given, draft } = caseNamed(name);
    const [first] = recipe.signers;
    const values = { ...Object.fromEntries(samplesOf(first.claims, draft.claims)), ...user };
    return call(
      cases.indexOf(caseNamed(name)),
      signer ?? first.name,
      recipe.parameters.map((parameter) => [parameter, values[parameter]]),
      { ...environmentFor(recipe, keyText === undefined ? given : { text: keyText }), ...env },
    );
  }

  test('has code for all but what its library cannot do', () => {
    expect(CASES.filter((given) => !cases.includes(given)).map(({ name }) => name)).toEqual(LACKED[fileName] ?? []);
  });

  test.each(withCode(SIGNABLE_TYPES.map(({ id }) => id)))('makes a %s token with no problems', async (typeId) => {
    const form = FORMS[typeId];
    const started = currentSecond();
    const token = await sign(typeId);

    expect(await checkedClaims(token, typeId, caseNamed(typeId).given)).toEqual(form.claims);
    const { header, claims } = decode(token);
    expect(header).toEqual(form.header);
    const start = form.lifetime ? claims.exp - form.lifetime : claims.iat;
    expect([claims.iat ?? start, claims.nbf ?? start, 'exp' in claims]).toEqual([start, start, 'lifetime' in form]);
    expect(start).toBeGreaterThanOrEqual(started - 30);
    expect(start).toBeLessThanOrEqual(currentSecond() - ('iat' in claims ? 30 : 0));
  });

  test.each(Object.keys(USERS))('signs a %s token for the user in its arguments', async (typeId) => {
    const { user, claims } = USERS[typeId];
    const { recipe, given } = caseNamed(`${typeId} user`);
    expect(recipe.parameters).toEqual(Object.keys(user));
    expect(await checkedClaims(await sign(`${typeId} user`, { user }), typeId, given)).toEqual(claims);
  });

  test('has a function of its own for a Zoom Cobrowse agent', async () => {
    const { user, agentClaims } = USERS['zoom-cobrowse'];
    const token = await sign('zoom-cobrowse user', { signer: 'sign_agent_token', user });
    expect(await checkedClaims(token, 'zoom-cobrowse', caseNamed('zoom-cobrowse user').given)).toEqual(agentClaims);
  });

  test.each([
    ['zoom-cobrowse', 'user_id', ''],
    ['zoom-consumer', 'email', ' '],
    ['cobrowse-io', 'policy_customer_id', ''],
    ['cobrowse-io', 'policy_class', null],
    ['webex-connect', 'user_id', null],
  ])('signs no %s token when %s is %j', async (typeId, name, value) => {
    const { stdout, stderr } = await sign(`${typeId} user`, { user: { [name]: value } }).catch((error) => error);
    expect(stdout).toBe('');
    expect(stderr).toMatch(new RegExp(`${name.replaceAll('_', '_?')}\\)? must be (?:a non-empty|of type) string`, 'i'));
  });

  test.each(['ZOOM_COBROWSE_SECRET', 'ZOOM_COBROWSE_SDK_KEY'])('signs nothing with an empty %s', async (name) => {
    await expect(sign('zoom-cobrowse', { env: { [name]: '' } })).rejects.toThrow(`${name} is not set`);
  });

  test.each([
    ['rsa kid', () => newKey('rsa', 'pkcs1')],
    ['no key', () => newKey('rsa', 'pkcs8')],
    ['ec kid', () => newKey('ec', 'sec1')],
    ['ec kid', () => newKey('ec', 'pkcs8')],
  ])('with the form "%s", gives any key the kid that its JWKS has', async (name, makeKey) => {
    const key = makeKey();
    const token = await sign(name, { keyText: key.text });
    expect(decode(token).header.kid).toBe(await byokKid(key));
    await checkedClaims(token, 'zoom-byok', key);
  });

  test('signs nothing with another kind of key', async () => {
    await expect(sign('rsa kid', { keyText: privateKeyIn('p256', 'pkcs8').text })).rejects.toThrow();
  });

  test('takes a typed kid and the client ID from the environment, and makes a new jti each time', async () => {
    const env = { ZOOM_BYOK_KID: 'from-env', ZOOM_BYOK_CLIENT_ID: 'other' };
    const [first, second] = (await Promise.all([1, 2].map(() => sign('zoom-byok', { env })))).map(decode);
    expect([first.header.kid, first.claims.iss, first.claims.sub]).toEqual(['from-env', 'other', 'other']);
    expect(first.claims.jti).not.toBe(second.claims.jti);
  });

  test.each(withCode(Object.keys(ALGORITHMS)))('signs %s', async (alg) => {
    const token = await sign(alg);
    expect(decode(token).header).toEqual({ alg });
    expect(verifies(token, ALGORITHMS[alg].verifier)).toBe(true);
  });

  test.each([
    ['hex with colons', 'hex', (text) => text.replace(/..(?!$)/g, '$&:')],
    ['hex in capitals after 0x', 'hex', (text) => `0x${text.toUpperCase()}`],
    ['hex in groups', 'hex', (text) => text.replace(/.{5}/g, '$& ')],
    ['base64 over two lines', 'base64', (text) => `${text.slice(0, 20)}\n${text.slice(20)}\n`],
    ['base64 without padding', 'base64', (text) => text.replaceAll('=', '')],
    ['base64 in the URL alphabet', 'base64', (text) => text.replaceAll('+', '-').replaceAll('/', '_')],
    ['base64url with padding', 'base64url', (text) => `${text}=`],
    ['the k of a JWK', 'jwk', (text) => JSON.parse(text).k],
    ['a PEM with \\n for its line breaks', 'ES384', (text) => text.replaceAll('\n', '\\n')],
  ])('reads a key written as %s', async (_, name, respell) => {
    const { text, verifier } = caseNamed(name).given;
    expect(verifies(await sign(name, { keyText: respell(text) }), verifier)).toBe(true);
  });

  test('keeps typed values as they are, whatever they hold', async () => {
    const sorted = (claims) => JSON.stringify(Object.entries(claims).sort());
    expect(sorted(withoutStamps(decode(await sign('awkward')).claims))).toBe(sorted(JSON.parse(AWKWARD_PAYLOAD)));
  });

  test.each(withCode(['large number', 'huge number']))('keeps a %s digit for digit', async (name) => {
    const token = await sign(name, { user: { subject: '"b"' } });
    const { digits } = caseNamed(name).draft.claims.id;
    expect(Buffer.from(token.split('.')[1], 'base64url').toString()).toContain(`"id":${digits},`);
    expect(decode(token).claims.sub).toBe('"b"');
  });
});
