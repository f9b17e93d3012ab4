import { createHash, createPrivateKey, createPublicKey } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { keyPair } from '../../../testing/mint.js';
import { openssl } from '../../../testing/openssl.js';
import { mendKeySet } from './edit-key-set';
import { formatsFor, thumbprint } from './export-key';
import { generateKey, KEY_PAIR_KINDS } from './generate';
import { describeKey } from '../key';
import { readKey } from '../read/read-key';

const KINDS = ['rsa', 'p256', 'p384', 'p521', 'ed25519'];
const read = (text) => readKey({ text }, { encoding: 'text' });
const keyIn = async (text) => (await read(text)).keys[0];

/** openssl has no JWK reader, so node:crypto turns those into PEM first. */
function asPem(text, isPrivate) {
  if (!text.startsWith('{')) return text;
  const json = JSON.parse(text);
  const key = (isPrivate ? createPrivateKey : createPublicKey)({ key: json.keys?.[0] ?? json, format: 'jwk' });
  return key.export({ type: isPrivate ? 'pkcs8' : 'spki', format: 'pem' });
}

describe.each(KINDS)('%s', (kind) => {
  const { privatePem, publicPem, publicJwk } = keyPair(kind);

  it('is read back by openssl from every format', async () => {
    const key = await keyIn(privatePem);
    expect(formatsFor(key)).toHaveLength({ rsa: 7, ed25519: 5 }[kind] ?? 6);
    for (const { name, isPrivate, write } of formatsFor(key)) {
      const reader = name === 'Public PKCS#1' ? 'rsa -RSAPublicKey_in' : `pkey ${isPrivate ? '-check' : '-pubin'}`;
      expect(
        openssl(`${reader} -in key -pubout`, { key: asPem(await write(key), isPrivate) }).toString(),
        name,
      ).toContain(publicPem);
    }
  });

  it('has the thumbprint of RFC 7638', async () => {
    const canonical = JSON.stringify(publicJwk, Object.keys(publicJwk).sort());
    expect(await thumbprint(await keyIn(privatePem))).toBe(createHash('sha256').update(canonical).digest('base64url'));
  });

  it('has no private format when it is public', async () => {
    expect(formatsFor(await keyIn(publicPem)).filter(({ isPrivate }) => isPrivate)).toEqual([]);
  });
});

it('no public export holds a private member, whatever else the JWK has', async () => {
  const PRIVATE = ['d', 'p', 'q', 'dp', 'dq', 'qi'];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...KINDS),
      fc.subarray(PRIVATE),
      fc.constantFrom('oth', 'k', 'priv', 'D', 'backup'),
      fc.boolean(),
      async (kind, removed, extra, isInSet) => {
        const { privateJwk } = keyPair(kind);
        const jwk = {
          ...privateJwk,
          ...Object.fromEntries(removed.map((name) => [name, undefined])),
          [extra]: privateJwk.d,
        };
        const reading = await read(JSON.stringify(isInSet ? { keys: [jwk] } : jwk));
        const [key] = reading.keys;
        const exports = await Promise.all(
          formatsFor(key)
            .filter(({ isPrivate }) => !isPrivate)
            .map(({ write }) => write(key)),
        );
        for (const text of [...exports, (await mendKeySet(reading)).text]) {
          const der = Buffer.from(text.replace(/-----.*-----/g, ''), 'base64');
          expect(text).not.toMatch(/PRIVATE|"(d|p|q|dp|dq|qi|oth|k|priv)"/);
          for (const value of PRIVATE.flatMap((name) => privateJwk[name] ?? []))
            expect([text.includes(value), der.includes(Buffer.from(value, 'base64url'))]).toEqual([false, false]);
        }
      },
    ),
  );
});

// Node 20 has no ML-DSA, which e2e/ml-dsa.spec.js covers.
it.each(Object.entries(KEY_PAIR_KINDS).filter(([name]) => !name.startsWith('ML-DSA')))(
  'generates %s',
  async (name, kind) => {
    expect(describeKey(await generateKey(kind))).toMatch(new RegExp(`${name}.* private key`));
  },
);
