import { sign } from 'node:crypto';
import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, keyPair, mint, NOW } from '../../testing/mint.js';
import { scanInCore } from '../../testing/scan-in-core.js';

const [rsa, ec] = [keyPair('rsa'), keyPair('p256')];
const FOREIGN = {
  secp256k1: keyPair('secp256k1'),
  Ed448: keyPair('ed448'),
};
const jwkOf = ({ publicKey }) => publicKey.export({ format: 'jwk' });
const pemOf = ({ publicKey }) => publicKey.export({ format: 'pem', type: 'spki' });
const setOf = (...jwks) => JSON.stringify({ keys: jwks.map((jwk, index) => ({ kid: `k${index}`, ...jwk })) });
const claims = { sub: 'a', exp: NOW + 200_000 };
const edited = (token) => token.replace(/\..*\./, `.${base64url(JSON.stringify({ ...claims, sub: 'admin' }))}.`);
const [rs256, es256] = [mint(claims, rsa.privateKey, { alg: 'RS256' }), mint(claims, ec.privateKey, { alg: 'ES256' })];

it.each(Object.keys(FOREIGN))('a key on %s excuses no mismatch, in the inspector or the scan', async (curve) => {
  for (const key of [
    setOf(rsa.publicJwk, ec.publicJwk, jwkOf(FOREIGN[curve])),
    [rsa, ec, FOREIGN[curve]].map(pemOf).join(''),
  ]) {
    expect((await judge(rs256, key)).signature).toBe('valid');
    expect(await judge(edited(rs256), key)).toMatchObject({ signature: 'invalid', errors: ['content-changed'] });
    expect(await judge(edited(es256), key)).toMatchObject({ signature: 'invalid', errors: ['signature-mismatch'] });
    expect((await scanInCore([rs256, edited(rs256), edited(es256)].join('\n'), { key })).failing).toBe(2);
  }
});

it.each(Object.keys(FOREIGN))('a key on %s does not fit ES256, however it is written', async (curve) => {
  const pair = FOREIGN[curve];
  for (const key of [pemOf(pair), JSON.stringify(jwkOf(pair)), setOf(jwkOf(pair))]) {
    const report = await judge(es256, key);
    expect(report).toMatchObject({ signature: 'invalid', errors: ['key-type-mismatch'] });
    expect(report.first.message).toContain(curve);
  }
});

it('a damaged key of the right kind may be the signer’s, unless another is shown to be', async () => {
  const damaged = { kty: 'RSA', n: keyPair('rsa', 'other').publicJwk.n };
  expect((await judge(rs256, setOf(keyPair('rsa', 'third').publicJwk, damaged))).signature).toBe('unchecked');
  expect((await judge(edited(rs256), setOf(rsa.publicJwk, damaged))).signature).toBe('invalid');
});

it('an Ed448 token is whole, and needs a key on its own curve', async () => {
  const input = [{ alg: 'EdDSA' }, claims].map((part) => base64url(JSON.stringify(part))).join('.');
  const token = `${input}.${base64url(sign(null, Buffer.from(input), FOREIGN.Ed448.privateKey))}`;
  expect((await judge(`It is ${token} thanks`)).errors).toEqual([]);
  expect(await judge(token, setOf(jwkOf(FOREIGN.Ed448)))).toMatchObject({ signature: 'unchecked', errors: [] });
  for (const key of [pemOf(FOREIGN.Ed448), JSON.stringify(jwkOf(FOREIGN.Ed448))])
    expect(await judge(token, key)).toMatchObject({
      signature: 'unchecked',
      errors: [],
      warnings: ['jwk-unsupported'],
    });
  expect((await judge(token, keyPair('ed25519').publicPem)).errors).toEqual(['key-type-mismatch']);
});

it.each(['ES256K', 'Ed448', 'ML-DSA-44'])('an alg changed to %s does not fit an RSA key', async (alg) => {
  const token = rs256.replace(/^[^.]*/, base64url(JSON.stringify({ alg })));
  expect(await judge(token, rsa.publicPem)).toMatchObject({ signature: 'invalid', errors: ['key-type-mismatch'] });
});

it('a claim that marks a token as its issuer’s own does not switch the key off', async () => {
  const marked = mint({ ...claims, iss: 'zm:cid:a1' }, rsa.privateKey, { alg: 'RS256' });
  const forged = marked.replace(/[^.]*$/, rs256.split('.')[2]);
  expect((await judge(marked, rsa.publicPem)).signature).toBe('valid');
  expect((await judge(forged, rsa.publicPem)).verdict.sentence).not.toContain('No problem');
  expect((await judge(forged)).errors).toEqual([]);
});

it('a JWK with x and y swapped verifies nothing as it stands', async () => {
  const swapped = { ...ec.publicJwk, x: ec.publicJwk.y, y: ec.publicJwk.x };
  for (const key of [JSON.stringify(swapped), setOf(swapped)]) {
    const { signature, first } = await judge(es256, key);
    expect([signature, first.code, first.severity]).toEqual(['invalid', 'jwk-point-invalid', 'error']);
  }
});

it('empty members, and one kid on keys of two kinds, are no faults', async () => {
  const empty = { d: null, p: '', oth: [], x5c: [], key_ops: [], alg: null, use: null };
  const key = setOf({ ...rsa.publicJwk, ...empty, kid: 'k' }, { ...ec.publicJwk, kid: 'k' });
  expect((await judge(mint(claims, rsa.privateKey, { alg: 'RS256', kid: 'k' }), key)).findings).toEqual([]);
});
