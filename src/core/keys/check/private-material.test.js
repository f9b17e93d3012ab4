import fc from 'fast-check';
import { expect, it } from 'vitest';
import { damaged } from '../../../testing/damage.js';
import { named } from '../../../testing/judge.js';
import { base64url, keyPair, newSecret, NOW } from '../../../testing/mint.js';
import { readKey } from '../read/read-key';
import { publicKeySet } from '../write/edit-key-set';
import { ANY_KEY_PAIR } from './any-key-pair';
import { checkForPublishing } from './check-for-publishing';
import { keysVerdict } from './keys-verdict';

const [rsa, ec] = [keyPair('rsa'), keyPair('p256')];
const jwk = { ...rsa.publicJwk, kid: 'a' };
const set = JSON.stringify({ keys: [jwk] });
const read = (text) => readKey({ text }, ANY_KEY_PAIR);
const check = async (text) => checkForPublishing(await read(text), NOW);

const der = (type) => ec.privateKey.export({ type, format: 'der' });
const PRIVATE = [
  rsa.privatePem,
  ec.privateJwk,
  { kty: 'oct', k: base64url(newSecret()) },
  JSON.stringify(ec.privateJwk),
  Buffer.from(ec.privatePem).toString('base64'),
  der('pkcs8').toString('base64'),
  der('sec1').toString('hex'),
];
const asText = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const PLACES = {
  after: (value) => `${set}\n${asText(value)}`,
  before: (value) => `${asText(value)}\n${set}`,
  'beside keys': (value) => JSON.stringify({ keys: [jwk], backup: value }),
  'inside a JWK': (value) => JSON.stringify({ keys: [{ ...jwk, note: value }] }),
  'in a comment': (value) => `/* ${asText(value)} */\n${set}`,
  'under a first keys': (value) => `{"keys":[${JSON.stringify(value)}],"keys":[${JSON.stringify(jwk)}]}`,
  'in a .env file': (value) => `JWKS=${set}\nOTHER='${asText(value)}'\n`,
};

it.each(Object.entries(PLACES))('private material %s is an error', async (_, place) => {
  for (const value of PRIVATE)
    expect(named(await check(place(value)), 'error'), asText(value).slice(0, 20)).not.toEqual([]);
});

it.each([
  `// signing keys\n${set}`,
  `\`\`\`json\n${set}\n\`\`\``,
  `JWKS=${set}`,
  JSON.stringify(set),
  `{"keys":[],${set.slice(1)}`,
])('text that is no strict JWKS does not pass, and the download is one: %.20s', async (text) => {
  expect((await check(text)).filter(({ severity }) => severity !== 'info')).toMatchObject([{ code: 'jwks-shape' }]);
  expect(JSON.parse(publicKeySet(await read(text)))).toEqual({ keys: [jwk] });
});

it('an ordinary set passes, with the members that serialisers and issuers add', async () => {
  const keys = [{ ...jwk, d: null, k: '', issuer: 'https://id.shop.test', x5t: base64url('a'.repeat(20)) }];
  expect(await check(`\ufeff${JSON.stringify({ keys, hasPrivateKey: false }, null, 2)}\r\n`)).toEqual([]);
});

it('a set that passes is strict JSON, and holds nothing private', async () => {
  const planted = fc.tuple(fc.constantFrom(...Object.values(PLACES)), fc.constantFrom(...PRIVATE, 'note', 7));
  const texts = planted.map(([place, value]) => place(value));
  const traces = [
    rsa.privatePem.split('\n')[5],
    ...PRIVATE.slice(1).map((value) => value.d ?? value.k ?? value.slice(70, 100)),
  ];
  let passes = 0;
  const holds = async (text) => {
    const reading = await read(text);
    const findings = checkForPublishing(reading, NOW);
    if (!reading.isSet || keysVerdict(reading, findings)?.tone !== 'success') return;
    passes += 1;
    expect(JSON.parse(text).keys).toHaveLength(1);
    expect(text.match(/"keys"/g)).toHaveLength(1);
    expect(traces.filter((trace) => text.includes(trace))).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(fc.oneof(texts, texts.chain(damaged)), holds), { numRuns: 400 });
  expect(passes).toBeGreaterThan(5);
});

it.each([
  { secrets: [newSecret()] },
  { client_secret: { value: newSecret() } },
  { hmac_key: newSecret() },
  { backup: der('pkcs8') },
  { source: 'https://admin:open-sesame@keys.shop.test/' },
])('a set with a secret beside its keys does not pass: %#', async (extra) => {
  expect(
    (await check(JSON.stringify({ keys: [jwk], ...extra }))).filter(({ severity }) => severity !== 'info'),
  ).not.toEqual([]);
});

it.each([
  { keys: [{ ...jwk, kid: 'arn:aws:secretsmanager:eu-west-1:1:secret:jwt-key-AbCdEf' }] },
  { keys: [{ ...jwk, kid: 'secret:signing-2026', x5u: `https://keys.shop.test/?p=${'a1'.repeat(12)}` }] },
  {
    keys: [jwk],
    request_id: `request-id-test-${crypto.randomUUID()}`,
    note: `Not the PRIVATE KEY. ${'\\'.repeat(50_000)}`,
  },
])('a set that only looks a little like it passes: %#', async (json) => {
  expect(await check(JSON.stringify(json))).toEqual([]);
});
