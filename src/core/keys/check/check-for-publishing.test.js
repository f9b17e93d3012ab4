import { createPublicKey } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { named } from '../../../testing/judge.js';
import { base64url, keyPair } from '../../../testing/mint.js';
import { certificateFor } from '../../../testing/openssl.js';
import { written } from '../../vocabulary/finding';
import { readKey } from '../read/read-key';
import { addKey, mendKeySet, removeKey } from '../write/edit-key-set';
import { checkForPublishing } from './check-for-publishing';

const read = (json) =>
  readKey({ text: typeof json === 'string' ? json : JSON.stringify(json) }, { encoding: 'text', takes: 'keys-only' });
const findingsOn = async (json, now = Date.now() / 1000) => checkForPublishing(await read(json), now);
const faultsOf = async (json) => ['error', 'warning'].flatMap(named.bind(null, await findingsOn(json)));

const rsa = { ...keyPair('rsa').publicJwk, kid: 'r' };
const ec = { ...keyPair('p256').publicJwk, kid: 'e' };
const bytes = (member) => Buffer.from(member, 'base64url');
const withZero = (member) => base64url(Buffer.concat([Buffer.alloc(1), bytes(member)]));
const x5cOf = (kind) => [certificateFor(keyPair(kind).privatePem, 'a').replace(/-----.*-----|\n/g, '')];

const MENDABLE = [
  [{ ...rsa, ...keyPair('rsa').privateJwk }, 'jwk-private-member', 'd'],
  [{ ...rsa, ...keyPair('rsa').privateJwk, d: undefined }, 'jwk-private-member', 'p'],
  [{ ...ec, ...keyPair('p256').privateJwk }, 'jwk-private-member', 'd'],
  [{ ...ec, kid: undefined }, 'jwk-kid-missing', 'kid'],
  [{ ...ec, x: bytes(ec.x).toString('base64') }, 'jwk-not-base64url', 'x'],
  [{ ...rsa, n: withZero(rsa.n) }, 'jwk-leading-zero', 'n'],
  [{ ...rsa, e: withZero(rsa.e) }, 'jwk-leading-zero', 'e'],
  [{ ...ec, y: withZero(ec.y) }, 'jwk-coordinate-length', 'y'],
  [{ ...ec, x: ec.y, y: ec.x }, 'jwk-point-invalid', 'x'],
  [{ ...ec, alg: 'RS256' }, 'jwk-alg-mismatch', 'alg'],
  [{ ...ec, alg: 'ES384' }, 'jwk-alg-mismatch', 'alg'],
  [{ ...rsa, x5c: x5cOf('p256') }, 'jwk-x5c-mismatch', 'x5c'],
];
const OTHERS = [
  [{ kty: 'oct', k: base64url('a shared secret'), kid: 's' }, 'jwk-symmetric', 'k'],
  [{ ...rsa, e: undefined }, 'jwk-member-missing', 'e'],
  [{ ...ec, kty: undefined }, 'jwk-member-missing', 'kty'],
  [{ ...ec, y: keyPair('p256', 'other').publicJwk.y }, 'jwk-point-invalid', 'x'],
  [{ ...ec, x: base64url(bytes(ec.x).subarray(2)) }, 'jwk-coordinate-length', 'x'],
  [{ ...rsa, use: 'enc' }, 'jwk-not-for-signing', 'use'],
  [{ ...rsa, key_ops: ['encrypt'] }, 'jwk-not-for-signing', 'key_ops'],
];

it('finds nothing in a sound set', async () => {
  expect(
    await findingsOn({
      keys: [
        { ...rsa, use: 'sig', alg: 'PS256', x5c: x5cOf('rsa') },
        { ...ec, key_ops: ['verify'] },
      ],
    }),
  ).toEqual([]);
});

it.each([...MENDABLE, ...OTHERS].map(([jwk, ...rest]) => [...rest, jwk]))(
  'points %s at %s, alone or in a set',
  async (code, member, jwk) => {
    expect(await faultsOf(jwk)).toEqual([`${code}@${member}`]);
    expect(await faultsOf({ keys: [{ ...ec, kid: 'first' }, jwk] })).toEqual([`${code}@keys[1].${member}`]);
  },
);

it.each([
  ['jwks-empty', { keys: [] }],
  ['jwks-shape', [ec]],
  ['jwks-shape', { keys: ec }],
  ['jwks-shape', { jwks: { keys: [ec] } }],
  ['jwks-shape@keys[0]', { keys: [JSON.stringify(ec)] }],
  ['jwk-kid-duplicate@keys[1].kid', { keys: [ec, { ...keyPair('p256', 'other').publicJwk, kid: 'e' }] }],
  ['key-too-small@keys[0].n', { keys: [{ ...keyPair('rsa1024').publicJwk, kid: 'a' }] }],
])('reports %s', async (fault, json) => {
  expect(await faultsOf(json)).toEqual([fault]);
});

it('advises replacing a key whose d alone was removed', async () => {
  const [{ message, remedy }] = (await findingsOn(MENDABLE[1][0])).map((found) => written(found));
  expect(message).toContain('p, q, dp, dq and qi');
  expect(remedy).toContain('replace the key');
});

it('warns of a certificate that has run out', async () => {
  const certificate = certificateFor(keyPair('p256').privatePem, 'a');
  expect(await findingsOn(certificate)).toEqual([]);
  expect(await findingsOn(certificate, Date.now() / 1000 + 3 * 86400)).toMatchObject([{ code: 'certificate-dates' }]);
});

describe('editing a set', () => {
  it.each(MENDABLE.map(([jwk, code]) => [code, jwk]))('mends %s, and the key stays the same', async (_, jwk) => {
    const { text, leftOut } = await mendKeySet(await read([jwk]));
    expect([await findingsOn(text), leftOut]).toEqual([[], []]);
    expect(
      createPublicKey({ key: JSON.parse(text).keys[0], format: 'jwk' }).equals(
        keyPair(jwk.kty === 'RSA' ? 'rsa' : 'p256').publicKey,
      ),
    ).toBe(true);
  });

  it('says which keys mending had to leave out, and gives a repeated kid a new one', async () => {
    const { text, leftOut } = await mendKeySet(await read({ keys: [OTHERS[0][0], ec, ec, { ...rsa, kid: 'e' }] }));
    expect(leftOut).toEqual([
      'Key 1 ("s") was left out: a shared secret cannot be published.',
      'Key 3 ("e") was left out: it is in the JWKS twice.',
    ]);
    expect([JSON.parse(text).keys.length, await findingsOn(text)]).toEqual([2, []]);
  });

  it('adds only the public half, and leaves the rest as it was written', async () => {
    const set = { note: 'ours', keys: [{ ...ec, ours: true }] };
    const added = await addKey(await read(set), (await read(keyPair('rsa').privatePem)).keys[0]);
    expect(JSON.parse(added).keys[1]).toEqual({ ...rsa, kid: expect.any(String), use: 'sig', alg: 'RS256' });
    expect(JSON.parse(await removeKey(await read(added), 1))).toEqual(set);
  });
});
