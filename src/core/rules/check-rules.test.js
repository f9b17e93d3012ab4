import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, cobrowseClaims, keyPair, mint, newSecret, NOW } from '../../testing/mint.js';

const secret = newSecret();
const cobrowse = (change, options) => judge(mint(cobrowseClaims(change), secret), secret, options);
const generic = (claims, header) => judge(mint(claims, secret, header), secret);
const issuedAt = (iat) => ({ iat, exp: iat + 7200 });

describe('the clock', () => {
  it.each([
    [{ exp: NOW + 1 }, [], []],
    [{ exp: NOW }, ['expired@exp'], []],
    [{ exp: NOW + 0.5 }, [], []],
    [{ exp: NOW + 99, nbf: NOW }, [], []],
    [{ exp: NOW + 99, nbf: NOW + 1 }, ['not-yet-valid@nbf'], []],
    [issuedAt(NOW), [], []],
    [issuedAt(NOW + 1), [], ['issued-in-future@iat']],
    [issuedAt(NOW + 60), [], ['issued-in-future@iat']],
    [issuedAt(NOW + 61), ['issued-in-future@iat'], []],
    [{ ...issuedAt(NOW + 300), nbf: NOW + 300 }, ['issued-in-future@iat'], []],
    [{}, [], ['never-expires@exp']],
    [{ exp: 0 }, ['expired@exp'], []],
  ])('judges %j', async (claims, errors, warnings) => {
    expect(await generic(claims)).toMatchObject({ errors, warnings });
  });

  it.each([
    [1, 'UTC+01:00'],
    [5.5, 'UTC+05:30'],
    [5.75, 'UTC+05:45'],
    [14, 'UTC+14:00'],
  ])('names local time %f hours east', async (hours, zone) => {
    const { errors, first } = await cobrowse(issuedAt(NOW - 30 + hours * 3600));
    expect([errors, first.certainty]).toEqual([['time-zone-offset@iat'], 'likely']);
    expect(first.message).toContain(zone);
  });

  it('only hints at local time west of UTC, which looks like an old token', async () => {
    expect(await cobrowse(issuedAt(NOW - 30 - 8 * 3600))).toMatchObject({
      errors: ['expired@exp'],
      notes: ['time-zone-offset@iat'],
    });
  });
});

describe('one mistake of unit gives one error', () => {
  it.each([
    [{ exp: (NOW + 7200) * 1000 }, 'time-milliseconds@exp'],
    [{ iat: NOW * 1000 }, 'time-milliseconds@iat'],
    [{ iat: NOW * 1000, exp: (NOW + 7200) * 1000 }, 'time-milliseconds@exp'],
    [{ iat: NOW * 1000, exp: NOW * 1000 + 7200 }, 'time-milliseconds@exp'],
    [{ exp: (NOW + 7200) * 1e6 }, 'time-milliseconds@exp'],
    [{ exp: 7200 }, 'time-duration@exp'],
    [{ exp: '2h' }, 'claim-type@exp'],
    [{ exp: String(NOW + 7200) }, 'claim-type@exp'],
    [{ exp: new Date((NOW + 7200) * 1000).toISOString() }, 'claim-type@exp'],
    [{ exp: NOW - 30 + 7_200_000 }, 'lifetime-too-long@exp'],
    [{ exp: null }, 'claim-missing@exp'],
    [{ exp: undefined, expiresIn: 7200 }, 'claim-misspelled@expiresIn'],
  ])('%j is %s', async (change, error) => {
    expect((await cobrowse(change)).errors).toEqual([error]);
  });
});

describe('values', () => {
  it.each([
    'YOUR_SDK_KEY',
    'your-sdk-key',
    '${ZOOM_SDK_KEY}',
    '{{sdkKey}}',
    '<your key>',
    '$SDK_KEY',
    '%SDK_KEY%',
    'undefined',
    'None',
    'ZOOM_SDK_KEY',
  ])('%s is a placeholder', async (value) => {
    expect((await cobrowse({ app_key: value })).errors).toEqual(['claim-placeholder@app_key']);
  });

  it.each(['Yourcenar', 'Null', 'Myles O’Neil', 'A <b> C', '$5 Bob', ' spaced '])('%s is a name', async (value) => {
    expect((await cobrowse({ user_name: value })).findings).toEqual([]);
  });

  it.each([' Kq3v', 'Kq3v\n', 'Kq3v\u00a0', '\ufeffKq3v'])('trims the id %j', async (value) => {
    const { errors, first } = await cobrowse({ app_key: value });
    expect([errors, first.fix.value]).toEqual([['claim-value@app_key'], 'Kq3v']);
  });

  it.each(['userId', 'UserID', 'user-id', 'USER_ID', 'user_id '])('takes %j for a misspelled user_id', async (name) => {
    expect((await cobrowse({ user_id: undefined, [name]: 'c' })).errors).toEqual([`claim-misspelled@${name}`]);
  });

  it('finds the secret in the payload, and quotes it nowhere', async () => {
    const { errors, findings } = await cobrowse({ app_key: ` ${secret}`, more: { deep: [secret] } });
    expect(errors).toEqual(['secret-in-payload@app_key', 'secret-in-payload@more']);
    expect(JSON.stringify(findings)).not.toContain(secret);
  });

  it('treats the names of Object’s own members as any other claim', async () => {
    const { findings, token } = await generic(
      `{"__proto__":{"exp":1},"constructor":1,"toString":"x","exp":${NOW + 60}}`,
    );
    expect([findings, token.payload.members.length]).toEqual([[], 4]);
  });
});

describe('the header', () => {
  it.each(['none', 'None', 'NONE'])('never lets alg %s pass', async (alg) => {
    const token = `${base64url(JSON.stringify({ alg }))}.${base64url(JSON.stringify(cobrowseClaims()))}.`;
    for (const key of ['', secret])
      expect(await judge(token, key)).toMatchObject({ errors: ['alg-none@alg'], signature: 'invalid' });
  });

  it('refuses a different algorithm than the vendor’s, though it verifies', async () => {
    expect(await generic(cobrowseClaims(), { alg: 'HS384', typ: 'JWT' })).toMatchObject({
      errors: ['alg-not-allowed@alg'],
      signature: 'valid',
    });
  });

  it('never trusts a key that the token brings', async () => {
    const { privateKey, publicJwk } = keyPair('p256', 'forger');
    const token = mint({ exp: NOW + 60 }, privateKey, { alg: 'ES256', jwk: publicJwk });
    expect(await judge(token)).toMatchObject({ signature: 'unchecked', notes: ['header-key-ignored@jwk'] });
    expect((await judge(token, keyPair('p256').publicPem)).signature).toBe('invalid');
  });

  it('warns of crit', async () => {
    expect(await generic({ exp: NOW + 60 }, { alg: 'HS256', crit: ['x'], x: 1 })).toMatchObject({
      signature: 'unchecked',
      warnings: ['header-crit@crit', 'signature-unchecked'],
    });
  });
});

it.each(['audience', 'issuer', 'expiresIn', 'notBefore'])(
  'warns of %s in place of the registered name',
  async (name) => {
    const claims = { [name]: /audience|issuer/.test(name) ? 'shop' : 3600 };
    expect((await judge(mint(claims, newSecret()))).warnings).toContain(`claim-misspelled@${name}`);
  },
);

it('leaves issuer alone beside iss', async () => {
  expect((await judge(mint({ iss: 'shop', issuer: 'Visa', exp: NOW + 9 }, newSecret()))).findings).toEqual([]);
});

it.each([
  ['http://www.w3.org/2001/04/xmldsig-more#hmac-sha256', 'HS256'],
  ['http://www.w3.org/2001/04/xmldsig-more#rsa-sha512', 'RS512'],
  ['http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha384', 'ES384'],
  ['http://www.w3.org/2007/05/xmldsig-more#sha256-rsa-MGF1', 'PS256'],
  ['SHA256withRSA', 'RS256'],
  ['hs256', 'HS256'],
])('translates the alg %s into %s', async (alg, meant) => {
  const { errors, first } = await judge(
    mint({ exp: NOW + 9 }, newSecret()).replace(/^[^.]*/, base64url(JSON.stringify({ alg }))),
  );
  expect([errors, first.fix.value]).toEqual([['alg-not-allowed@alg'], meant]);
});
