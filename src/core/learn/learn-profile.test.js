import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../../catalogue/catalogue';
import { judge } from '../../testing/judge';
import { cobrowseClaims, mint, newSecret, NOW } from '../../testing/mint';
import { catalogueWith } from '../../testing/profiles';
import { iso, scanInCore } from '../../testing/scan-in-core';
import '../../testing/seed';
import { addToProfile } from './add-to-profile';
import { learnProfile } from './learn-profile';
import { sampleOf } from './sample';

const SECRET = newSecret();
const ISS = 'https://id.shop.test';
const BASE = { iss: ISS, aud: 'orders', sub: 'u17', iat: NOW - 60, exp: NOW + 840 };
const token = (claims) => mint({ ...BASE, ...claims }, SECRET);
const ofUsers = (claimsOf, length = 12) =>
  Array.from({ length }, (_, at) => token({ sub: `user-${at}`, ...claimsOf(at) }));
const learn = (tokens) => learnProfile({ tokens, failing: 0, unread: 0 }, CATALOGUE);
const under = async ({ profile }, text) => judge(text, '', { catalogue: await catalogueWith(profile) });

describe('a drafted type', () => {
  const shape = { ver: 2, tenant: 'eu-1', roles: ['agent'], scope: 'read', org: { id: 7, plan: 'pro' } };
  const learned = learn(ofUsers((at) => ({ ...shape, ...(at < 2 && { trial: true }) })));

  test('passes another user, with another role, scope and tenant', async () => {
    const other = { sub: 'new', tenant: 'us-9', roles: ['admin', 'x'], scope: 'write', org: { id: 8, plan: 'free' } };
    expect(await under(learned, token({ ...shape, ...other, more: 1 }))).toMatchObject({
      type: { id: 'shop-token' },
      errors: [],
      warnings: [],
    });
  });

  test.each([
    [{ tenant: undefined }, 'claim-missing@tenant'],
    [{ roles: 'agent' }, 'claim-type@roles'],
    [{ roles: [1] }, 'claim-type@roles'],
    [{ org: { id: '7', plan: 'pro' } }, 'claim-type@org.id'],
    [{ ver: 1 }, 'claim-value@ver'],
    [{ aud: 'billing' }, 'claim-value@aud'],
    [{ exp: NOW + 7200 }, 'lifetime-too-long@exp'],
  ])('fails %j', async (change, error) => {
    expect((await under(learned, token({ ...shape, ...change }))).errors).toEqual([error]);
  });

  test('marks what rests on few tokens or users', () => {
    const [type] = learned.profile.types;
    expect(type.description).toBe('Learned from 12 tokens of 12 users.');
    expect(type.payload.properties.trial.description).toBe('Rests on only 2 tokens of 2 users.');
    const ofOne = learn(ofUsers((at) => ({ sub: 'u17', jti: `j${at}` })));
    expect(ofOne.profile.types[0].description).toContain('only 12 tokens of 1 user');
    expect(ofOne.remarks.join()).toContain('That is few');
  });
});

test.each([
  { sub: 'zelda', email: 'zelda@hyrule.test', name: 'Zelda H', tenant: 'hyrule', app: 'hyrule' },
  { sub: 'zelda', iss: 'https://id.shop.test/zelda', aud: 'zelda-inbox', scope: 'read:zelda', zelda_flag: true },
  { iss: 'https://hyrule.shop.test', org: { slug: 'hyrule' } },
  { iss: 'https://zeldahyrule.shop.test', profile: { name: 'Zelda Hyrule' } },
  { iss: 'https://hyrule.shop.test', email: 'z@hyrule.test' },
  { iss: 'https://id.shop.test/realms/hyrule', realm: 'hyrule' },
  { aud: 'https://hyrule.shop.test', subdomain: 'hyrule' },
  { app: 'Zq8hyruleLmPw3RtYv', client_secret: 'Zq8hyruleLmPw3RtYv' },
  { name: 'Zelda Smith', aud: 'zelda-inbox' },
  { orgs: { hyrule: { role: 'admin' } }, shared: { zelda: true }, 'zelda@mail.test': 1 },
  { aud: 'https://zelda:hyrule@db.test', password: 'hyrule', service: 'api_key=hyrule' },
])('nothing personal or secret of %j is in the draft', async (claims) => {
  for (const tokens of [ofUsers((at) => ({ sub: 'u17', jti: `j${at}`, ...claims })), [token(claims)]]) {
    const learned = learn(tokens);
    expect(JSON.stringify([learned.profile, learned.remarks])).not.toMatch(/zelda|hyrule/i);
    expect((await under(learned, tokens[0])).type.isTeams).toBe(true);
  }
});

test('one customer’s name stays out, however many of its users there are', () => {
  const { profile } = learn(ofUsers(() => ({ company: 'Hyrule', memberships: { hyrule_ltd: 1, castle: 2 } })));
  expect(JSON.stringify(profile)).not.toMatch(/hyrule|castle/i);
});

test.each([
  [{ role: { hyrule: 'admin' } }, { role: { gerudo: 'admin' } }],
  [{ membership: { hyrule: 1 } }, { membership: { gerudo: 1 } }],
  [{ tokenVersion: 0 }, { tokenVersion: 1 }],
])('what %j says of its users is not asked of the next', async (seen, next) => {
  const learned = learn(ofUsers(() => seen));
  expect(JSON.stringify(learned.profile)).not.toMatch(/hyrule/);
  expect(await under(learned, token(next))).toMatchObject({ type: { isTeams: true }, errors: [] });
});

test('one user who is called like the issuer does not hide it', () => {
  const { profile } = learn(
    ofUsers((at) => ({ username: at === 0 ? 'shop' : `name${at}`, email: `a${at}@shop.test` })),
  );
  expect(profile.types[0].recognise).toEqual({ iss: ISS });
});

test('a long log’s sample is bounded, and has both of two kinds that take turns', () => {
  const { tokens, unread } = sampleOf(Array.from({ length: 4000 }, (_, at) => ({ token: at % 2, statuses: [] })));
  expect(tokens.length).toBeLessThanOrEqual(2000);
  expect(tokens.length + unread).toBe(4000);
  for (const kind of [0, 1]) expect(tokens.filter((each) => each === kind).length).toBeGreaterThan(900);
});

test('issuers that agree in shape are environments, and others are types', async () => {
  const staging = token({ iss: 'https://id.staging.shop.test', tenant: 'a' });
  const learned = learn([token({ tenant: 'b' }), staging, token({ iss: 'https://pay.test', amount: 1 })]);
  expect(learned.profile.types.map(({ id }) => id)).toEqual(['shop-token', 'pay-token']);
  expect((await under(learned, staging)).origin.environment).toBe('id.staging.shop.test');
});

test('one issuer’s kinds are types, and its kinds of user are not', () => {
  const marks = (...kinds) => learn(ofUsers((at) => kinds[at % 2])).profile.types.map(({ recognise }) => recognise);
  expect(marks({ token_use: 'access' }, { token_use: 'refresh' })).toEqual([
    { iss: ISS, token_use: 'access' },
    { iss: ISS, token_use: 'refresh' },
  ]);
  expect(marks({ scope: 'a', client: 'b' }, { email: 'a@b.test', locale: 'en' })).toEqual([
    { iss: ISS, scope: true },
    { iss: ISS, email: true },
  ]);
  expect(marks({ type: 'admin', level: 1 }, { type: 'buyer', cart: 'c' })).toEqual([{ iss: ISS }]);
});

test('vendors’, broken, failing and rejected tokens are left out, and old ones are not', async () => {
  const [good, rejected, late, old] = ofUsers(() => ({}));
  const line = (time, text, status) =>
    JSON.stringify({ time: iso(time), status, headers: { authorization: `Bearer ${text}` } });
  const files = {
    'app.log': [line(NOW, good, 200), line(NOW, rejected, 401), line(NOW + 900, late, 200)].join('\n'),
    'tokens.txt': [old, mint(cobrowseClaims(), SECRET), token({ exp: 'soon' })].join('\n'),
  };
  const { used, remarks } = learnProfile(sampleOf((await scanInCore({ files })).rows), CATALOGUE);
  expect(used).toEqual([good, old]);
  expect(remarks.filter((remark) => remark.startsWith('Left out'))).toEqual([
    'Left out 2 tokens that the log shows failing or rejected.',
    expect.stringMatching(/1 token of a built-in type \(Zoom/),
    expect.stringContaining('1 token with an error'),
  ]);
  expect(learn([mint(cobrowseClaims(), SECRET)]).profile).toBeUndefined();
});

test('a draft is added to a profile, and never replaces its text', () => {
  const sample = { tokens: [token()], failing: 0, unread: 0 };
  const mine = { ...learn([token({ iss: 'https://old.shop.test' })]).profile, name: 'Mine', errors: [] };
  const joined = JSON.parse(addToProfile(JSON.stringify(mine), sample, CATALOGUE).text);
  expect(joined).toMatchObject({ ...mine, types: [mine.types[0], { id: 'shop-token-2' }] });
  for (const text of ['{"name": ', '{"name": "a", "name": "b"}', '{"types": 1}'])
    expect(addToProfile(text, sample, CATALOGUE).text).toBeUndefined();
});

test('every token that was used passes the draft', async () => {
  const name = fc.oneof(
    fc.constantFrom('roles', 'tenant', 'org', 'id', 'ver', 'a.b', 'constructor', 'items'),
    fc.string(),
  );
  const value = fc.oneof(
    fc.constantFrom('', ' x', 'x', 1, 1.5, null, [], ['a'], {}, { id: 1 }),
    fc.jsonValue({ maxDepth: 3 }),
  );
  const claims = fc.record({
    own: fc.dictionary(name, value, { maxKeys: 4 }),
    iss: fc.constantFrom(ISS, ISS, `${ISS}/`, 'https://id.staging.shop.test', 'ann@shop.test', undefined),
    aud: fc.constantFrom('orders', 'orders', ['orders', 'b'], undefined),
    sub: fc.constantFrom('ann', 'raj', 'mei', undefined),
    token_use: fc.constantFrom(undefined, undefined, 'access', 'id'),
    exp: fc.option(fc.integer({ min: NOW + 1, max: NOW + 400_000 }), { nil: undefined }),
  });
  let [given, used] = [0, 0];
  await fc.assert(
    fc.asyncProperty(fc.array(claims, { minLength: 1, maxLength: 6 }), async (all) => {
      const learned = learn(all.map(({ own, ...rest }) => token({ ...own, ...rest })));
      [given, used] = [given + all.length, used + learned.used.length];
      const catalogue = learned.profile && (await catalogueWith(learned.profile));
      for (const text of learned.used)
        expect(await judge(text, '', { catalogue })).toMatchObject({ type: { isTeams: true }, errors: [] });
    }),
    { numRuns: 100 },
  );
  expect(used / given).toBeGreaterThan(0.8);
});
