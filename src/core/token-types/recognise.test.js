import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { decode, mint, newSecret, NOW } from '../../testing/mint.js';
import { RECOGNISED_TYPES, soundToken } from '../../testing/sound-tokens.js';
import { TOKEN_TYPES } from '../../catalogue/all-types';
import { recognise } from './recognise';

const oneOf = (...values) => fc.constantFrom(...values);
const ids = oneOf(7, 1017, 'u17', '1017', 'ann', '6f9619ff-8b86-d011-b42d-00c04fc964ff');
const names = oneOf('shop', 'shop-web', 'MyApp', 'billing_v2', 'com.example.app');
const emails = oneOf('ann@example.com', 'bob@shop.test');

const OWN_NAMES = {
  iss: fc.oneof(names, oneOf('https://id.shop.test', 'https://shop.test/auth/realms/main')),
  aud: fc.oneof(names, oneOf('https://api.shop.test', ['orders', 'billing'])),
  sub: fc.oneof(
    emails,
    ids.map(String).filter((id) => id !== 'ann'),
  ),
};
const COMMON = {
  appId: fc.oneof(names, ids),
  app_id: names,
  appKey: names,
  app_key: names,
  application_id: names,
  userId: ids,
  user_id: ids,
  uid: ids,
  customerId: ids,
  user_name: oneOf('Ann'),
  name: oneOf('Ann Lee'),
  displayName: oneOf('Ann'),
  email: emails,
  role: oneOf('admin', 'agent', 0, 1),
  role_type: oneOf('admin', 'member'),
  scope: oneOf('read write'),
  policy: oneOf('default', { tier: 'gold' }),
  version: oneOf(1, 2, '1'),
  topic: names,
  tenant: names,
  jti: ids.map(String),
};
const headers = fc.record(
  { alg: oneOf('HS256', 'HS512', 'RS256', 'ES256'), typ: oneOf('JWT'), kid: oneOf('k1', '2026-a') },
  { requiredKeys: ['alg'] },
);
const someOf = (arbitraries, constraints) =>
  fc
    .subarray(Object.entries(arbitraries), constraints)
    .chain((entries) => fc.record(Object.fromEntries(entries), { noNullPrototype: true }));

it('leaves ordinary tokens generic', () => {
  const check = (header, own, common) => {
    const claims = { ...own, ...common, iat: NOW, exp: NOW + 600 };
    expect(recognise({ header, claims }, TOKEN_TYPES).type.id).toBe('generic');
  };
  const run = (own, common) => fc.assert(fc.property(headers, own, common, check), { numRuns: 4000 });
  run(someOf(OWN_NAMES, { minLength: 2 }), someOf(COMMON, { maxLength: 6 }));
  run(someOf(OWN_NAMES, { maxLength: 1 }), someOf(COMMON, { maxLength: 2 }));
});

function singleFaults({ header, claims }) {
  const withClaims = (changed) => ({ header, claims: JSON.parse(JSON.stringify({ ...claims, ...changed })) });
  const restyle = (name) =>
    name.includes('_')
      ? name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())
      : name.replace(/[A-Z]/, '_$&').toLowerCase();
  return [
    ...Object.entries(claims).flatMap(([name, value]) => [
      [`no ${name}`, withClaims({ [name]: undefined })],
      [`${name} restyled`, withClaims({ [name]: undefined, [restyle(name)]: value })],
      ...['', null, 'undefined', '${VALUE}', `${value}\n`, String(value), [value]].map((wrong) => [
        `${name} ${JSON.stringify(wrong)}`,
        withClaims({ [name]: wrong }),
      ]),
    ]),
    ['an extra claim', withClaims({ tier: 'gold' })],
    ['an extra iss', withClaims({ iss: claims.iss ?? 'shop' })],
    ...['none', 'HS512', 'RS256', 'HS256'].map((alg) => [`alg ${alg}`, { header: { ...header, alg }, claims }]),
    ['a bare header', { header: { alg: header.alg }, claims }],
  ];
}

const lossOf = (name) => [
  `no ${name}`,
  ...['""', 'null', '"undefined"', '"${VALUE}"'].map((wrong) => `${name} ${wrong}`),
];

/** Without this one mark, nothing is left that any other token might not have. */
const UNKNOWABLE = {
  'webex-connect': ['no appId'],
  'github-app': lossOf('iss'),
  'webex-guest': lossOf('iss'),
  'oauth-access-token': ['a bare header'],
};

describe.each(RECOGNISED_TYPES)('%s', (typeId) => {
  const sound = decode(soundToken(typeId).token);

  it('is sure', () => expect(recognise(sound, TOKEN_TYPES).confidence).toBe(typeId === 'generic' ? undefined : 'sure'));

  it('keeps its type through any single fault', () => {
    const lost = singleFaults(sound).filter(([, token]) => recognise(token, TOKEN_TYPES).type.id !== typeId);
    expect(lost.map(([fault]) => fault)).toEqual(UNKNOWABLE[typeId] ?? []);
  });
});

it('says in the verdict that a type is only probable', async () => {
  const { verdict, notes } = await judge(soundToken('zoom-cobrowse', { app_key: undefined }).token);
  expect([verdict.sentence, notes]).toEqual([expect.stringContaining('(probably Zoom Cobrowse)'), ['type-probable']]);
});

it('offers a type that a token resembles, and applies none of its rules', async () => {
  const secret = newSecret();
  const report = await judge(mint({ appId: 'shop-web', exp: NOW + 60 }, secret), secret);
  expect(report).toMatchObject({ signature: 'valid', errors: [], warnings: [], notes: ['type-resembles'] });
  expect(report.first.action.type).toBe('webex-connect');
});

it('takes Zoom’s download token for one that Zoom issued, and still refuses alg none', async () => {
  const claims = { iss: 'https://event.zoom.us', aud: 'https://oauth.zoom.us', mid: 'bWlk', exp: NOW + 86400 };
  const token = mint(claims, newSecret(), { alg: 'HS512' });
  expect(await judge(token)).toMatchObject({ type: { id: 'zoom-access' }, errors: [] });
  const unsigned = `${btoa('{"alg":"none"}').replaceAll('=', '')}.${token.split('.')[1]}.`;
  expect((await judge(unsigned)).errors).toEqual(['alg-none@alg']);
});
