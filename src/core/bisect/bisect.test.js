import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, decode, keyPair, mint, newSecret, NOW, verifies } from '../../testing/mint.js';
import { runs } from '../../testing/sweeps.js';
import { toTicket } from '../report/ticket';
import { provenReport } from './conclusion';
import { planBisect } from './plan';
import { MOST_TRIALS, nextStep } from './search';
import { trialToken } from './trial-token';

const secret = newSecret();
const HS256 = { alg: 'HS256', typ: 'JWT' };
const base = { iss: 'https://id.shop.test', aud: 'orders', plan: 'pro', iat: NOW - 60, exp: NOW + 540 };
const claimsOf = (user, change) => ({
  ...base,
  sub: user,
  email: `${user}@shop.test`,
  jti: `id-of-${user}`,
  ...change,
});
const token = (change, key = secret, header = HS256) => mint(claimsOf('raj', change), key, header);
const good = mint(claimsOf('ann'), secret);

/** A verifier that checks the signature and the times, and then `rule`. */
const verifier =
  (rule = () => true, key = secret) =>
  (text) => {
    const { header, claims } = decode(text);
    const isInTime = !(claims.exp <= NOW || claims.nbf > NOW || claims.iat > NOW);
    return header.alg !== 'none' && verifies(text, key) && isInTime && rule(claims, header);
  };

async function bisect(text, accepts, { works = good, key = secret, doubleChecks = false } = {}) {
  const plan = planBisect((await judge(text, key, { works })).report, NOW);
  if (plan.obstacle) return plan;
  const [results, sent] = [[], []];
  for (;;) {
    const { trial, proof, stop } = nextStep(plan, results, { doubleChecks });
    if (stop) return { stop, sent };
    if (proof) {
      const ticket = toTicket(provenReport(plan, proof, NOW), false);
      const proven = ticket.findings.filter(({ certainty }) => certainty === 'proven');
      const paths = proven.map(({ path }) => path).sort();
      return { ticket, sent, paths, named: proven.map(({ code, path }) => `${code}@${path}`).sort() };
    }
    sent.push(await trialToken(plan, trial, NOW));
    results.push(accepts(sent.at(-1)));
  }
}

describe.each([false, true])('with doubleChecks %s', (doubleChecks) => {
  const isPro = ({ plan }) => plan === 'pro';
  const old = { iat: NOW - 9000, exp: NOW - 8400 };
  test.each([
    ['a value', token({ plan: 'free', theme: 'dark' }), isPro, ['claim-value@plan']],
    ['an absent claim', token({ plan: undefined }), isPro, ['claim-missing@plan']],
    ['an extra claim', token({ act: {} }), ({ act }) => !act, ['claim-value@act']],
    ['a type', token({ sub: 17 }), ({ sub }) => typeof sub === 'string', ['claim-type@sub']],
    ['a user', token({ plan: 'free' }), ({ email }) => email.startsWith('ann'), ['claim-value@email']],
    ['an absent jti', token({ jti: undefined }), ({ jti }) => Boolean(jti), ['claim-missing@jti']],
    ['a revoked jti', token(), ({ jti }) => jti !== 'id-of-raj', ['token-revoked@jti']],
    ['an alg', token({}, secret, { ...HS256, alg: 'HS512' }), (_, { alg }) => alg === 'HS256', ['alg-not-allowed@alg']],
    ['a kid', token({}, secret, { ...HS256, kid: 'old' }), (_, { kid }) => !kid, ['claim-value@kid']],
    ['a lifetime', token({ exp: NOW + 9000 }), ({ iat, exp }) => exp - iat <= 600, ['lifetime-too-long@exp']],
    ['milliseconds', token({ iat: NOW * 1000 }), undefined, ['time-milliseconds@iat']],
    ['an expired token', token({ ...old, plan: 'free' }), undefined, ['expired@exp']],
    ['an expired token with no iat', token({ ...old, iat: undefined }), undefined, ['expired@exp']],
    ['a fast clock', token({ iat: NOW + 300, exp: NOW + 900 }), undefined, ['issued-in-future@iat']],
    ['an nbf ahead', token({ nbf: NOW + 300 }), undefined, ['not-yet-valid@nbf']],
    ['an age', token({ iat: NOW - 500, exp: NOW + 100 }), ({ iat }) => iat > NOW - 99, ['time-refused@iat']],
    ['another key', token({ plan: 'free' }, newSecret()), undefined, ['signature-mismatch@signature']],
    ['another key and kid', token({}, newSecret(), { ...HS256, kid: 'b' }), undefined, ['signature-mismatch@kid']],
    ['a claim and the times', token({ ...old, plan: 'free' }), isPro, ['claim-value@plan', 'expired@exp']],
    [
      'two faults',
      token({ plan: 'free', aud: 'web', theme: 'dark' }),
      ({ plan, aud }) => plan === 'pro' && aud === 'orders',
      ['audience-mismatch@aud', 'claim-value@plan'],
    ],
    [
      'two members that fail only together',
      token({ plan: 'free', region: 'eu', theme: 'dark' }),
      ({ plan, region }) => !(plan === 'free' && region === 'eu'),
      ['claim-value@plan', 'claim-value@region'],
    ],
    [
      'a fault beside two members that must agree',
      token({ aud: 'web', plan: 'free', theme: 'dark' }),
      ({ plan, sub, theme }) => (plan === 'pro') === (sub === 'ann') && !theme,
      ['claim-value@theme'],
    ],
    [
      'a fault at a verifier that has its ids on file',
      token({ plan: 'free' }),
      ({ plan, jti }) => jti.startsWith('id-of-') && plan === 'pro',
      ['claim-value@plan'],
    ],
  ])('it names %s', async (_, text, rule, named) => {
    expect(await bisect(text, verifier(rule), { doubleChecks })).toMatchObject({ named });
  });
});

test('a likely fault takes two trials, and the next likeliest three', async () => {
  const text = token({ aud: 'web', plan: 'free', theme: 'dark', locale: 'fr' });
  expect(
    (
      await bisect(
        text,
        verifier(({ aud }) => aud === 'orders'),
      )
    ).sent,
  ).toHaveLength(2);
  expect(
    (
      await bisect(
        text,
        verifier(({ plan }) => plan === 'pro'),
      )
    ).sent,
  ).toHaveLength(3);
});

test('tokens that are backdated to before their nbf are still valid when signed again', async () => {
  const works = mint(claimsOf('ann', { nbf: NOW }), secret);
  const accepts = verifier(({ plan }) => plan === 'pro');
  expect((await bisect(token({ nbf: NOW, plan: 'free' }), accepts, { works })).paths).toEqual(['plan']);
});

test('no jti is sent twice', async () => {
  const seen = new Set();
  const isNew = (jti) => !seen.has(jti) && Boolean(seen.add(jti));
  const accepts = verifier(({ jti, plan }) => isNew(jti) && plan === 'pro');
  const { paths, sent } = await bisect(token({ plan: 'free' }), accepts, { doubleChecks: true });
  expect([paths, seen.size]).toEqual([['plan'], sent.length]);
});

test.each([
  ['working-rejected', () => false],
  ['rejected-accepted', () => true],
  ['contradiction', (trial) => trial % 2 === 0],
  ['contradiction', (trial) => trial === 0 || trial === 2],
  ['contradiction', (trial) => trial !== 1],
  ['new-rejected', (trial) => trial === 0],
])('it stops with %s', async (stop, byNumber) => {
  let trial = 0;
  expect(await bisect(token({ plan: 'free' }), () => byNumber(trial++), { doubleChecks: true })).toMatchObject({
    stop,
  });
});

describe('the key', () => {
  const { privateKey, privatePem, publicKey, publicPem } = keyPair('p256');
  const works = mint(claimsOf('ann'), privateKey, { alg: 'ES256' });

  test.each([
    ['none', `${base64url('{"alg":"none"}')}.${base64url(JSON.stringify(claimsOf('raj')))}.`],
    ['HS256 with the public key', token({}, publicPem)],
  ])('signs every trial properly when the rejected token has %s', async (_, text) => {
    const { paths, sent } = await bisect(text, () => true, { works, key: privatePem });
    expect(paths).toContain('alg');
    expect(sent.map((each) => decode(each).header.alg === 'ES256' && verifies(each, publicKey))).not.toContain(false);
  });

  test('is the fault when it verifies only the rejected token', async () => {
    const key = newSecret();
    expect((await bisect(token({}, key), verifier(), { key })).named).toEqual(['verifier-key@signature']);
  });

  test('is only suspected when a claim decides', async () => {
    const { paths, ticket } = await bisect(
      token({ plan: 'free' }, newSecret()),
      verifier(({ plan }) => plan === 'pro'),
    );
    expect(paths).toEqual(['plan']);
    expect(ticket.findings[1]).toMatchObject({ code: 'signature-mismatch', certainty: 'likely' });
  });

  test.each([
    ['', /needs the secret or private key/],
    [publicPem, /public key cannot sign/],
    [keyPair('p256', 'other').privatePem, /does not verify the working token/],
  ])('that cannot be used is said to be so (%#)', async (key, words) => {
    expect((await bisect(token(), () => true, { works, key })).obstacle).toMatch(words);
  });

  test('stays out of the report', async () => {
    const { ticket } = await bisect(
      token({ plan: secret }),
      verifier(({ plan }) => plan === 'pro'),
    );
    expect(JSON.stringify(ticket)).not.toContain(secret);
  });
});

test('for any differences and any rule, it names exactly the members that decide', async () => {
  const values = fc.uniqueArray(fc.constantFrom(undefined, 'a', 'b', 1, '1', true, null), {
    minLength: 2,
    maxLength: 2,
  });
  const cases = fc.array(values, { minLength: 1, maxLength: 24, size: 'max' }).chain((pairs) => {
    const names = pairs.map((_, index) => `c${index}`);
    const deciding = fc.shuffledSubarray(names, { minLength: 1, maxLength: Math.min(3, names.length) });
    return fc.tuple(fc.constant(pairs), deciding, fc.constantFrom('all', 'any', 'mixed'));
  });
  await fc.assert(
    fc.asyncProperty(cases, async ([pairs, deciding, kind]) => {
      const [own, working] = [0, 1].map((side) => Object.fromEntries(pairs.map((pair, at) => [`c${at}`, pair[side]])));
      const rule = (claims) => {
        const [first, ...rest] = deciding.map((name) => claims[name] === working[name]);
        if (kind === 'any') return first || rest.includes(true);
        return first && (kind === 'all' ? !rest.includes(false) : rest.length === 0 || rest.includes(true));
      };
      const works = mint(claimsOf('ann', working), secret);
      const { paths, sent } = await bisect(token(own), verifier(rule), { works, doubleChecks: true });
      expect(paths).toEqual(deciding.toSorted());
      expect(sent.length).toBeLessThanOrEqual(MOST_TRIALS);
    }),
    { numRuns: runs(400) },
  );
});
