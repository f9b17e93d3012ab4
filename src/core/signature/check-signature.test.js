import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, keyPair, mint, newSecret, NOW, verifies } from '../../testing/mint.js';
import { signInCore } from '../../testing/sign-in-core.js';
import { runs } from '../../testing/sweeps.js';
import { ALGORITHMS } from '../vocabulary/algorithms';

const CLAIMS = { sub: 'u-1', exp: NOW + 60 };
const NAMES = ALGORITHMS.filter(({ family }) => family !== 'ML').map(({ name }) => name);
const KINDS = { RS: 'rsa', PS: 'rsa', Ed: 'ed25519', ES256: 'p256', ES384: 'p384', ES512: 'p521' };
const secrets = { '': newSecret() + newSecret(), other: newSecret() + newSecret() };

function keysFor(alg, label = '') {
  if (alg.startsWith('HS'))
    return {
      privateKey: secrets[label],
      publicKey: secrets[label],
      privatePem: secrets[label],
      publicPem: secrets[label],
    };
  return keyPair(KINDS[alg] ?? KINDS[alg.slice(0, 2)], label);
}
const setOf = (...keys) => JSON.stringify({ keys });

describe.each(NAMES)('%s', (alg) => {
  const token = mint(CLAIMS, keysFor(alg).privateKey, { alg });

  it('verifies with the public or the private key', async () => {
    for (const key of [keysFor(alg).publicPem, keysFor(alg).privatePem])
      expect(await judge(token, key)).toMatchObject({ signature: 'valid', findings: [] });
  });

  it('is a plain mismatch with another key', async () => {
    expect(await judge(token, keysFor(alg, 'other').publicPem)).toMatchObject({
      signature: 'invalid',
      errors: ['signature-mismatch'],
    });
  });

  it('is unchecked with no key, or an unreadable one', async () => {
    expect(await judge(token)).toMatchObject({ signature: 'unchecked', findings: [] });
    expect(await judge(token, keyPair('rsa').publicPem.slice(0, 200))).toMatchObject({
      signature: 'unchecked',
      errors: ['key-unreadable'],
    });
  });
});

describe('for any claims and algorithm', () => {
  const algorithms = fc.constantFrom(...NAMES);
  const anyClaims = fc.record({ sub: fc.constant('u-1'), data: fc.jsonValue({ maxDepth: 3, stringUnit: 'grapheme' }) });

  it('what is signed verifies, here and with node:crypto', async () => {
    await fc.assert(
      fc.asyncProperty(algorithms, anyClaims, async (alg, claims) => {
        const { privatePem, publicPem, publicKey } = keysFor(alg);
        const { token } = await signInCore(
          'generic',
          { header: JSON.stringify({ alg }), payload: JSON.stringify(claims) },
          { text: privatePem },
        );
        expect(verifies(token, publicKey)).toBe(true);
        expect((await judge(token, publicPem)).signature).toBe('valid');
      }),
    );
  });

  it('a changed character never verifies', async () => {
    const characters = fc.constantFrom(...'ABQgwz019-_+/=. ');
    await fc.assert(
      fc.asyncProperty(algorithms, fc.nat(), fc.boolean(), characters, async (alg, place, isLast, character) => {
        const token = mint(CLAIMS, keysFor(alg).privateKey, { alg });
        const at = isLast ? token.length - 1 : place % token.length;
        fc.pre(token[at] !== character);
        const { signature, verdict } = await judge(
          token.slice(0, at) + character + token.slice(at + 1),
          keysFor(alg).publicPem,
        );
        expect(signature).not.toBe('valid');
        expect(verdict.tone).toBe('error');
      }),
      { numRuns: runs(200) },
    );
  });

  it('a correct token has no cause, and a wrong key no named one', async () => {
    const wrongSecrets = fc.oneof(
      fc.base64String({ minLength: 8 }),
      fc.stringMatching(/^[0-9a-f]{32,64}$/),
      fc.string({ minLength: 8 }).map((text) => `x${text}`),
    );
    await fc.assert(
      fc.asyncProperty(algorithms, anyClaims, wrongSecrets, async (alg, claims, wrongSecret) => {
        const token = mint({ ...claims, exp: NOW + 60 }, keysFor(alg).privateKey, { alg });
        expect((await judge(token, keysFor(alg).publicPem)).errors).toEqual([]);
        expect(
          (await judge(token, alg.startsWith('HS') ? wrongSecret : keysFor(alg, 'other').publicPem)).errors,
        ).toEqual(['signature-mismatch']);
      }),
      { numRuns: runs(100) },
    );
  });
});

it.each(['text', 'base64', 'base64url', 'hex'])('reads a secret as %s', async (encoding) => {
  const bytes = Buffer.from(`${newSecret()}ÿÿ?>`);
  expect(
    (await judge(mint(CLAIMS, bytes), { text: bytes.toString(encoding.replace('text', 'utf8')), encoding })).signature,
  ).toBe('valid');
});

it('never takes a public key for an HMAC secret, in any form', async () => {
  const { publicPem, publicJwk } = keyPair('rsa');
  for (const text of [publicPem, JSON.stringify(publicJwk), publicPem.replace(/-.*-|\n/g, ''), btoa(publicPem)]) {
    expect(await judge(mint(CLAIMS, text), text)).toMatchObject({
      signature: 'invalid',
      errors: ['key-type-mismatch'],
    });
  }
});

it('names a wrong curve, and a key that is too small though it made the signature', async () => {
  expect(
    (await judge(mint(CLAIMS, keyPair('p256').privateKey, { alg: 'ES256' }), keyPair('p384').publicPem)).errors,
  ).toEqual(['key-type-mismatch']);
  const { privateKey, publicPem } = keyPair('rsa1024');
  expect(await judge(mint(CLAIMS, privateKey, { alg: 'RS256' }), publicPem)).toMatchObject({
    signature: 'valid',
    errors: ['key-too-small'],
  });
});

it('warns, even with no key, of a signature as short as a 1024-bit key’s', async () => {
  expect(await judge(mint(CLAIMS, keyPair('rsa1024').privateKey, { alg: 'RS256' }))).toMatchObject({
    errors: [],
    warnings: ['key-too-small'],
  });
});

describe('with a key set', () => {
  const { privateKey, publicJwk, privateJwk } = keyPair('p256');
  const set = setOf({ ...keyPair('p256', 'other').publicJwk, kid: 'old' }, { ...publicJwk, kid: 'new' });

  it.each([
    ['new', []],
    ['old', ['kid-wrong-key@kid']],
    ['gone', ['kid-unknown@kid']],
    [undefined, ['kid-missing@kid']],
  ])('any key verifies, and kid %s warns %j', async (kid, warnings) => {
    expect(await judge(mint(CLAIMS, privateKey, { alg: 'ES256', kid }), set)).toMatchObject({
      signature: 'valid',
      errors: [],
      warnings,
    });
  });

  it('private members are an error in a set, but not in a single key', async () => {
    const token = mint(CLAIMS, privateKey, { alg: 'ES256', kid: 'a' });
    const { errors, first } = await judge(token, setOf({ ...privateJwk, kid: 'a' }));
    expect([errors, first.message]).toEqual([
      ['jwk-private-member@keys[0].d'],
      'Key 1 ("a") holds the private member d.',
    ]);
    expect((await judge(token, JSON.stringify(privateJwk))).findings).toEqual([]);
  });

  it('stays unchecked when the signer may be a key that cannot be read', async () => {
    const broken = setOf(
      { ...keyPair('p256', 'other').publicJwk, kid: 'old' },
      { ...publicJwk, y: undefined, kid: 'new' },
    );
    expect((await judge(mint(CLAIMS, privateKey, { alg: 'ES256', kid: 'new' }), broken)).signature).toBe('unchecked');
  });

  it('verifies with a single oct JWK', async () => {
    expect(
      (await judge(mint(CLAIMS, secrets['']), JSON.stringify({ kty: 'oct', k: base64url(secrets['']) }))).findings,
    ).toEqual([]);
  });
});
