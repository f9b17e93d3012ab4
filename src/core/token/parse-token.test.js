import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, cobrowseClaims, mint, newSecret, NOW, signatureOf } from '../../testing/mint.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { runs, sample } from '../../testing/sweeps.js';
import { stringify } from '../basics/json';
import { LIMITS } from '../basics/limits';
import { parseToken } from './parse-token';

const secret = newSecret();
const check = (payload) => judge(mint(payload, secret), secret);
const EXP = `"exp":${NOW + 60}`;

describe('the JSON', () => {
  it('keeps numbers digit for digit, and warns beyond 2^53', async () => {
    const payload = `{"id":9007199254740993,"safe":9007199254740991,"price":1.50,${EXP}}`;
    const { token, warnings } = await check(payload);
    expect([stringify(token.payload.object), warnings]).toEqual([payload, ['number-unsafe@id']]);
  });

  it.each([
    [`{"sub":"a","sub":"b",${EXP}}`, 'claim-duplicate@sub'],
    [`{"sub":"a","\\u0073ub":"b",${EXP}}`, 'claim-duplicate@sub'],
    [`{"p":{"a":1,"a":2},${EXP}}`, 'claim-duplicate@p'],
    [`{${EXP},}`, 'token-json-invalid'],
    [`{'sub':'a',${EXP}}`, 'token-json-invalid'],
    [`\ufeff{${EXP}}`, 'token-json-invalid'],
    [`{"sub":"a\nb",${EXP}}`, 'token-json-invalid'],
    [JSON.stringify(`{${EXP}}`), 'payload-double-encoded'],
    [base64url(`{${EXP}}`), 'payload-double-encoded'],
  ])('%j is %s, and the claims are still shown', async (payload, error) => {
    const { errors, signature, token } = await check(payload);
    expect([errors, signature, token.payload.object.exp]).toEqual([[error], 'valid', NOW + 60]);
  });

  it.each(['plain text', '[1]', '17', ''])('only warns of the payload %j', async (payload) => {
    expect(await check(payload)).toMatchObject({ errors: [], warnings: ['payload-not-json'], signature: 'valid' });
  });
});

describe('an encoding other than base64url', () => {
  const plain = (data) => Buffer.from(data).toString('base64');
  const ENCODERS = {
    'plain base64': plain,
    'padded base64url': (data) => plain(data).replaceAll('+', '-').replaceAll('/', '_'),
    'the padding digit of .NET': (data) => base64url(data) + (plain(data).length - base64url(data).length),
    'bytes of Python': (data) => `b'${base64url(data)}'`,
  };
  const build = (encode, name) => {
    const input = [{ alg: 'HS256', typ: 'JWT' }, cobrowseClaims({ user_name: name })]
      .map((part) => encode(JSON.stringify(part)))
      .join('.');
    return `${input}.${encode(signatureOf(input, 'HS256', secret))}`;
  };

  it.each(Object.keys(ENCODERS))('%s is one error, at any length', async (name) => {
    for (const user of ['a?>>>???', 'ab?>>>???', 'abc?>>>???']) {
      const { errors, signature, token } = await judge(build(ENCODERS[name], user), secret);
      expect([errors, signature, token.payload.object.user_name]).toEqual([['token-not-base64url'], 'invalid', user]);
    }
  });

  it('with + turned to a space is one error', async () => {
    const { errors, first } = await judge(build(plain, '>>>>>>').replaceAll('+', ' '), secret);
    expect(errors).toEqual(['token-not-base64url']);
    expect(first.message).toContain('spaces');
  });
});

describe('a token cut short', () => {
  it.each(['zoom-cobrowse', 'zoom-byok', 'cobrowse-io'])('anywhere is that one error, for %s', async (typeId) => {
    const { token, key } = soundToken(typeId);
    const wrong = [];
    for (const length of sample([...Array(token.length).keys()].slice(8))) {
      const { errors, signature } = await judge(token.slice(0, length), key);
      if (errors.join() !== 'token-truncated' || signature === 'valid') wrong.push([token.length - length, errors]);
    }
    expect(wrong).toEqual([]);
  });

  it('is not taken for a shorter key’s signature with .NET’s padding digit', async () => {
    const { token, key } = soundToken('cobrowse-io');
    expect((await judge(`${token.slice(0, -171)}1`, key)).errors).toEqual(['token-truncated']);
  });

  it('says how much is missing, and notices a round length', async () => {
    const token = mint({ exp: NOW + 60, pad: 'x'.repeat(125) }, secret);
    const { message } = (await judge(token.slice(0, 255))).first;
    expect(message).toContain(`${token.length - 255} characters are missing`);
    expect(message).toContain('exactly 255');
  });

  it('still shows the claims before the cut', () => {
    expect(parseToken(mint(cobrowseClaims(), secret).slice(0, 110)).payload.object).toMatchObject({ role_type: 1 });
  });
});

describe('limits', () => {
  it('reads a token of 256 kB, and refuses one character more', () => {
    const [header, , signature] = mint({}, secret).split('.');
    const ofLength = (length) =>
      `${header}.${base64url(`{"a":"${'x'.repeat(190_000)}"}`)}.${signature}`.padEnd(length, 'A');
    expect(parseToken(ofLength(LIMITS.token)).payload.isWhole).toBe(true);
    expect(parseToken(ofLength(LIMITS.token + 1)).findings).toMatchObject([{ code: 'input-too-large' }]);
  });

  it.each([
    [64, []],
    [65, ['input-too-large']],
    [50_000, ['input-too-large']],
  ])('judges JSON nested %i deep', async (depth, errors) => {
    expect((await check(`{${EXP},"a":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`)).errors).toEqual(errors);
  });
});

it('no header, payload or key makes inspection throw, or verifies a made-up signature', async () => {
  const objectOf = (names, ...values) =>
    fc
      .dictionary(
        fc.constantFrom(...names),
        fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.double(), fc.constantFrom(...values)),
      )
      .map((object) => JSON.stringify(object));
  const header = objectOf(
    ['alg', 'kid', 'typ', 'cty', 'crit', 'enc', 'v', 'jwk'],
    'HS256',
    'ES256',
    'RS256',
    'text/plain',
    'dir',
  );
  const payload = objectOf(
    [
      'iat',
      'exp',
      'nbf',
      'aud',
      'iss',
      'sub',
      'app_key',
      'role_type',
      'tpc',
      'appKey',
      'tokenExp',
      'appId',
      'policy',
      'role',
      '__proto__',
    ],
    NOW,
    -1,
    1e300,
    'https://cobrowse.io',
    'https://zoom.us',
  );
  const part = (json) =>
    fc.oneof(
      { arbitrary: json.map(base64url), weight: 5 },
      fc.string({ unit: 'binary' }),
      fc.uint8Array().map(base64url),
    );
  const signature = fc.oneof(fc.string(), fc.uint8Array({ minLength: 32, maxLength: 32 }).map(base64url));
  const keys = fc.constantFrom('', secret, soundToken('zoom-byok').key, soundToken('cobrowse-io').key);
  await fc.assert(
    fc.asyncProperty(part(header), part(payload), signature, keys, async (...[first, second, third, key]) => {
      const report = await judge([first, second, third].join('.'), key);
      expect(report.signature).not.toBe('valid');
      expect(report.verdict.sentence).not.toMatch(/undefined|NaN/);
    }),
    { numRuns: runs(1500) },
  );
});
