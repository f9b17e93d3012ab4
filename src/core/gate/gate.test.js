import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, cobrowseClaims, keyPair, mint, newSecret, NOW } from '../../testing/mint.js';
import { harOf, scanInCore } from '../../testing/scan-in-core.js';
import { runs } from '../../testing/sweeps.js';
import { NO_KEY } from '../keys/key-reading';
import { fitToStore } from '../presets/edit-presets';
import { rowsToCsv, rowsToJson } from '../scan/export-rows';
import { ticketToJson, toTicket } from '../report/ticket';
import { ticketToMarkdown } from '../report/ticket-markdown';
import { writeLink } from '../report/write-link';
import { gateFor } from './gate';

const secret = `${newSecret()}+/${newSecret()}`;
const decoded = `decoded-${newSecret()}`;
const bytes = randomBytes(33);
const { privateKey, privatePem, privateJwk } = keyPair('p256');
const sec1 = privateKey.export({ type: 'sec1', format: 'pem' });
const nested = mint({ sub: 'inner' }, newSecret());

const spelled = (value) => {
  const data = Buffer.from(value);
  const forms = ['base64', 'base64url', 'hex'].map((encoding) => data.toString(encoding));
  return [...forms, forms[2].toUpperCase(), Buffer.concat([Buffer.from('id:1'), data]).toString('base64')];
};
const asEntered = (text) => [
  text,
  `${text}\n`,
  `"${text}"`,
  `SECRET=${text}`,
  `export SECRET='${text}'`,
  `SECRET=${text} # live`,
  `const secret = '${text}';`,
];

/** How it signs, the ways to enter it, and its spellings. */
const KEYS = [
  { signer: secret, entered: asEntered(secret), leaks: [secret, encodeURIComponent(secret), ...spelled(secret)] },
  { signer: decoded, entered: asEntered(btoa(decoded)), leaks: [decoded, ...spelled(decoded)] },
  {
    signer: bytes,
    entered: [bytes.toString('hex').replace(/..(?!$)/g, '$&:'), JSON.stringify({ kty: 'oct', k: base64url(bytes) })],
    leaks: spelled(bytes),
  },
  {
    alg: 'ES256',
    signer: privateKey,
    entered: [privatePem, sec1, JSON.stringify(privateJwk)],
    leaks: [
      privatePem,
      btoa(privatePem),
      Buffer.from(sec1).toString('hex'),
      btoa(JSON.stringify(privateJwk)),
      sec1.replace(/-.*-/g, ''),
      JSON.stringify(privateJwk),
      ...spelled(Buffer.from(privateJwk.d, 'base64url')),
    ],
  },
];
const cases = fc
  .constantFrom(...KEYS)
  .chain(({ entered, leaks, ...rest }) =>
    fc.record({ key: fc.constantFrom(...entered), leak: fc.constantFrom(...leaks, nested), rest: fc.constant(rest) }),
  );
const wrappings = fc.constantFrom(
  (leak) => leak,
  (leak) => `see ${leak} `,
  (leak) => [leak],
  (leak) => ({ [leak]: 1 }),
  (leak) => JSON.stringify({ note: leak }),
);
const places = fc.constantFrom('user_id', 'app_key', 'role_type', 'exp', 'extra', 'NAME', 'kid', 'typ');
const manglings = fc.constantFrom(
  (token) => token,
  (token) => `${token}=`,
  (token) => token.slice(0, -3),
  (token) => token.slice(0, token.lastIndexOf('.') - 9),
  (token) => token.slice(9),
  (token) => token.replace('.', ''),
  (token) => token.replace(/\.(?=[^.]*$)/, ''),
  (token) => `${token}.${token}`,
);

const withPartsDecoded = (link) => {
  const text = decodeURIComponent(link);
  return [text, ...text.split(/[.=&]/).map((part) => Buffer.from(part, 'base64url').toString())].join('\n');
};
const middleOf = (text) => text.slice(text.length / 2 - 8, text.length / 2 + 8);

it('lets no spelling of the key out, wherever in the token it is', async () => {
  const property = async ({ key, leak, rest: { alg = 'HS256', signer } }, wrap, place, mangle, masks) => {
    const planted = place === 'NAME' ? { [leak]: 1 } : { [place]: wrap(leak) };
    const isHeader = place === 'kid' || place === 'typ';
    const whole = mint(cobrowseClaims(isHeader ? {} : planted), signer, { alg, ...(isHeader && planted) });
    const { report } = await judge(mangle(whole), key);
    const ticket = toTicket(report, masks);
    const { rows } = await scanInCore(harOf({ request: { url: `https://example.com/${mangle(whole)}` } }), { key });
    const unsigned = [
      ticketToMarkdown(ticket).replaceAll('\\', ''),
      ticketToJson(ticket),
      withPartsDecoded(writeLink(report, false)),
      rowsToCsv(rows, NOW),
      rowsToJson(rows, NOW),
      JSON.stringify(fitToStore({ extraClaims: JSON.stringify(planted) }, gateFor(report.reading))),
    ].join('\n');
    const everything = unsigned + withPartsDecoded(writeLink(report, true));
    expect(everything).not.toContain(
      leak === nested ? nested.slice(-20) : middleOf(leak.includes('"kty"') ? privateJwk.d : leak),
    );
    expect(unsigned).not.toContain(middleOf(whole.split('.')[2]));
  };
  await fc.assert(fc.asyncProperty(cases, wrappings, places, manglings, fc.boolean(), property), {
    numRuns: runs(600),
  });
});

it.each([
  ...['pwd', 'api_key', 'apiKey', 'refresh_token', 'client_secret', 'userPass', 'PASSWORD', 'pin'].map((name) => [
    name,
    'x1',
  ]),
  ['url', 'https://zoom.us/j/1?pwd=abc'],
  ['db', 'postgres://app:hunter2@db.example.com/app'],
  ['config', '{"pin":12345678}'],
  ['key', JSON.stringify(privateJwk)],
  ['hmac_key', 'x1'],
  ...[
    'Server = db; Password = hunter2;',
    'Pwd\t=hunter2',
    'password="hunter2"',
    "user=a password = 'hunter2'",
    'password: hunter2',
    '<Password>hunter2</Password>',
    '{"password"  :  "hunter2"}',
  ].map((value) => ['db', value]),
  ['config', '{"password":"hunter2"}'],
])('takes out %s %j with no key given', (name, value) => {
  expect(gateFor(NO_KEY).value({ [name]: value })).toEqual({ [name]: '[removed]' });
});

it.each([
  ...['token_use', 'tokenExp', 'pwd_exp', 'app_key', 'user_key', 'compass', 'secretary', 'shipping'].map((name) => [
    name,
    'x1',
  ]),
  ['has_password', true],
  ...[
    'Server = db; Password = ;',
    'password=""',
    'invalid token: expired',
    'secret:read password:reset',
    'Compass = north',
  ].map((value) => ['note', value]),
  ['aud', 'https://api.example.com:8443/v1?tenant=a'],
])('leaves %s %j', (name, value) => {
  expect(gateFor(NO_KEY).passes(value, name)).toBe(true);
});

it('takes out a short secret as a whole value only, and does not call it a leak', async () => {
  const report = await judge(mint({ note: 'abc12', sub: 'abc123', exp: NOW + 9 }, 'abc12'), 'abc12');
  expect([report.errors, toTicket(report.report, false).claims]).toMatchObject([
    [],
    { note: '[removed]', sub: 'abc123' },
  ]);
});

it('flags the secret in the header, and as Webex decodes it', async () => {
  expect((await judge(mint({ exp: NOW + 9 }, secret, { alg: 'HS256', kid: secret }), secret)).errors).toEqual([
    'secret-in-payload@kid',
  ]);
  const webex = mint({ appId: 'TR21063826', userId: decoded, exp: NOW + 9 }, decoded);
  expect((await judge(webex, btoa(decoded))).errors).toEqual(['secret-in-payload@userId']);
});

it('takes out a claim that is proven to have signed the token', async () => {
  const { report, errors } = await judge(mint(cobrowseClaims({ app_key: decoded }), decoded), newSecret());
  expect(errors).toEqual(['secret-is-claim@app_key']);
  expect(ticketToJson(toTicket(report, false)) + withPartsDecoded(writeLink(report, true))).not.toContain(decoded);
});

it('sends no stray member of a JSON serialisation along with its signature', async () => {
  const [header, payload, signature] = nested.split('.');
  const { report } = await judge(JSON.stringify({ protected: header, payload, signature, password: 'hunter2' }));
  expect(withPartsDecoded(writeLink(report, true))).not.toContain('hunter2');
});
