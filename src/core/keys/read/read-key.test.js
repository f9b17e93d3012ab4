import { X509Certificate } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { damaged } from '../../../testing/damage.js';
import { judge } from '../../../testing/judge.js';
import { keyPair, mint, newSecret, NOW } from '../../../testing/mint.js';
import { certificateFor, openssl, sshKeygen } from '../../../testing/openssl.js';
import { readKeyWritten } from '../../../testing/read-key.js';
import { SAVED_AS } from '../../../testing/saved-files.js';
import { runs, sample } from '../../../testing/sweeps.js';
import { LIMITS } from '../../basics/limits';
import { openKeyFile } from './key-file';

const read = (input, passphrase) =>
  readKeyWritten({ passphrase, ...(typeof input === 'string' ? { text: input } : input) }, { encoding: 'text' });
const [rsa, p256] = [keyPair('rsa'), keyPair('p256')];
const pem = (key, type, more) => key.export({ type, format: 'pem', ...more });
const certificate = certificateFor(rsa.privatePem, 'leaf');

const FORMATS = [
  ['RSA 2048-bit public key, SPKI', rsa.publicPem, rsa.publicJwk],
  ['RSA 2048-bit public key, PKCS#1', pem(rsa.publicKey, 'pkcs1'), rsa.publicJwk],
  ['RSA 2048-bit private key, PKCS#1', pem(rsa.privateKey, 'pkcs1'), rsa.privateJwk],
  ['RSA 2048-bit private key, PKCS#8', rsa.privatePem, rsa.privateJwk],
  ['RSA 2048-bit public key, X.509 certificate', certificate, rsa.publicJwk],
  ['EC P-256 private key, SEC1', pem(p256.privateKey, 'sec1'), p256.privateJwk],
  ['EC P-256 public key, SPKI', p256.publicPem, p256.publicJwk],
  ['EC P-384 private key, PKCS#8', keyPair('p384').privatePem, keyPair('p384').privateJwk],
  ['EC P-521 private key, SEC1', pem(keyPair('p521').privateKey, 'sec1'), keyPair('p521').privateJwk],
  ['Ed25519 private key, PKCS#8', keyPair('ed25519').privatePem, keyPair('ed25519').privateJwk],
  ['Ed25519 public key, SPKI', keyPair('ed25519').publicPem, keyPair('ed25519').publicJwk],
];
const bodyOf = (text) => text.replace(/-----.*-----\n/g, '');
const escaped = (text) => text.replaceAll('\n', '\\n');

/** Each with words that the note on its repair must have. */
const MANGLINGS = [
  ['escapes', escaped],
  ['escapes', (text) => escaped(text).replaceAll('\\', '\\\\')],
  ['line breaks having been removed', (text) => text.replaceAll('\n', '')],
  ['line breaks having been removed', (text) => text.replaceAll('\n', ' ')],
  ['indented lines', (text) => text.replace(/^/gm, '    ')],
  ['missing BEGIN and END lines', bodyOf],
  [
    'the label',
    (text) => text.replace(/(BEGIN|END) [A-Z ]+/g, text.includes('PRIVATE') ? '$1 PUBLIC KEY' : '$1 PRIVATE KEY'),
  ],
  ['a layer of base64', btoa],
  ['quotes around it', (text) => JSON.stringify(text).replaceAll('/', '\\/')],
  ['other text', (text) => `Bag Attributes\n    localKeyID: 01 02\n${text}Regards`],
  ['mail quote marks', (text) => text.replace(/^/gm, '> ')],
  ['five dashes', (text) => text.replaceAll('-----', '—–')],
  ['invisible characters', (text) => text.replaceAll('\n', '\u200b\n')],
];

describe.each(FORMATS)('%s', (summary, text, material) => {
  it('is read and named, with no remark', async () => {
    expect(await read(text)).toMatchObject({ summary, keys: [{ material }], findings: [] });
  });

  it('is read however it was mangled, and the repair is named', async () => {
    for (const [repair, mangle] of MANGLINGS) {
      expect(await read(mangle(text)), repair).toMatchObject({
        summary,
        keys: [{ material }],
        findings: [{ code: 'key-repaired', message: expect.stringContaining(repair) }],
      });
    }
  });

  it('is read from a file, DER or saved in any way', async () => {
    for (const bytes of [Buffer.from(bodyOf(text), 'base64'), ...Object.values(SAVED_AS).map((save) => save(text))]) {
      expect(await read(await openKeyFile(new Uint8Array(bytes)))).toMatchObject({
        summary,
        keys: [{ material }],
        findings: [],
      });
    }
  });

  it('is unreadable, and never a secret, when it is cut short', async () => {
    expect(await read(text.slice(0, text.length / 2))).toMatchObject({
      keys: [],
      findings: [{ code: 'key-unreadable' }],
    });
  });
});

it('reads the keys of Zoom’s own openssl commands, with or without EC PARAMETERS', async () => {
  expect((await read(openssl('genrsa 2048').toString())).summary).toContain('RSA 2048-bit private key');
  for (const flags of [' -noout', ''])
    expect((await read(openssl(`ecparam -name prime256v1 -genkey${flags}`).toString())).summary).toBe(
      'EC P-256 private key, SEC1',
    );
});

it('takes the leaf of a chain in either order, with its dates', async () => {
  const root = certificateFor(p256.privatePem, 'root');
  const leaf = certificateFor(rsa.privatePem, 'leaf', { key: p256.privatePem, certificate: root });
  const notAfter = Date.parse(new X509Certificate(leaf).validTo) / 1000;
  for (const chain of [leaf + root, root + leaf]) {
    expect((await read(chain)).keys).toMatchObject([
      { material: rsa.publicJwk, certificate: { subject: 'CN=leaf', issuer: 'CN=root', notAfter } },
    ]);
  }
});

it.each([
  ['a JSON string', JSON.stringify],
  ['base64', btoa],
  ['a JavaScript literal', (json) => json.replace(/"(\w+)":/g, '$1: ').replaceAll('"', "'")],
  ['an HTTP reply', (json) => `HTTP/2 200\r\nage: 1\r\n\r\n${json}`],
])('reads a JWK and a JWKS in %s', async (_, wrap) => {
  const jwk = { ...p256.publicJwk, kid: 'a' };
  for (const json of [jwk, { keys: [jwk] }]) {
    expect(await read(wrap(JSON.stringify(json)))).toMatchObject({
      keys: [{ material: p256.publicJwk, kid: 'a' }],
      findings: [{ code: 'key-repaired' }],
    });
  }
});

it.each(Object.keys(SAVED_AS))('reads a secret from a file saved as %s', async (way) => {
  const secret = newSecret();
  expect((await openKeyFile(new Uint8Array(SAVED_AS[way](`${secret}\n`)))).text).toBe(secret);
});

it.each(['-v2 aes-256-cbc', '-v2 aes-128-cbc -v2prf hmacWithSHA1', '-v2 aes-256-cbc -v2prf hmacWithSHA512'])(
  'opens PKCS#8 encrypted with %s, given the passphrase',
  async (flags) => {
    const text = openssl(`pkcs8 -topk8 ${flags} -in key -passout pass:Zoë`, { key: p256.privatePem }).toString();
    expect(await read(text)).toMatchObject({ keys: [], findings: [{ code: 'key-encrypted', severity: 'info' }] });
    expect(await read(text, 'zoë')).toMatchObject({
      keys: [],
      findings: [{ code: 'key-unreadable' }],
      isEncrypted: true,
    });
    expect(await read(text, 'Zoë')).toMatchObject({ keys: [{ material: p256.privateJwk }], findings: [] });
  },
);

describe('what is not supported is named, with the step that resolves it', () => {
  const k1 = keyPair('secp256k1');
  const files = { key: rsa.privatePem, certificate };

  it.each([
    ['OpenSSH private', 'ssh-keygen -p', sshKeygen('ed25519', 'a passphrase').privateKey],
    ['Java key store', 'keytool', Buffer.from('feedfeed0000000200000001', 'hex')],
    ['scrypt', 'openssl pkcs8', openssl('pkcs8 -topk8 -scrypt -in key -passout pass:x', files)],
    ['secp256k1', 'prime256v1', pem(k1.privateKey, 'sec1')],
    ['secp256k1', 'prime256v1', pem(k1.publicKey, 'spki')],
    ['secp256k1', 'prime256v1', JSON.stringify(k1.publicKey.export({ format: 'jwk' }))],
    ['certificate request', 'openssl req', openssl('req -new -key key -subj /CN=a', files)],
  ])('%s', async (name, step, content) => {
    expect(await read(await openKeyFile(new Uint8Array(Buffer.from(content))))).toMatchObject({
      keys: [],
      findings: [
        { code: 'key-unreadable', message: expect.stringContaining(name), remedy: expect.stringContaining(step) },
      ],
    });
  });
});

describe('limits', () => {
  it('reads 5 MB, and refuses one character more', async () => {
    expect((await read(p256.publicPem.padEnd(LIMITS.paste))).keys).toHaveLength(1);
    expect((await read(p256.publicPem.padEnd(LIMITS.paste + 1))).findings).toMatchObject([{ code: 'input-too-large' }]);
  });

  it('reads 1,000 keys in a set, and refuses one more', async () => {
    const setOf = (length) =>
      JSON.stringify({ keys: Array.from({ length }, (_, kid) => ({ ...p256.publicJwk, kid: `k${kid}` })) });
    expect((await read(setOf(1000))).keys).toHaveLength(1000);
    expect((await read(setOf(1001))).findings).toMatchObject([{ code: 'input-too-large' }]);
  });

  // A quadratic step would take hours on these, so finishing at all is the proof.
  it.each(sample([' ', '-', '\\', '"', '\n ', '=', 'A', '{"kty":', '-----BEGIN A-----']))(
    'gets through a megabyte of %j',
    async (unit) => {
      for (const start of ['-----BEGIN PUBLIC KEY-----', '{"keys":', 'MII']) {
        const { keys } = await readKeyWritten(
          { text: `${start}${unit.repeat(1_000_000 / unit.length)}!` },
          { encoding: 'text', takes: 'keys-only' },
        );
        expect(keys).toEqual([]);
      }
    },
  );
});

it('no damaged key throws, goes unremarked, or verifies another key’s token', async () => {
  const tokens = [
    mint({ exp: NOW + 9 }, keyPair('p256', 'other').privateKey, { alg: 'ES256' }),
    mint({ exp: NOW + 9 }, keyPair('rsa', 'other').privateKey, { alg: 'RS256' }),
  ];
  const samples = [
    ...FORMATS.map(([, text]) => text),
    JSON.stringify(p256.privateJwk),
    JSON.stringify({ keys: [p256.publicJwk, rsa.publicJwk] }),
  ];
  await fc.assert(
    fc.asyncProperty(damaged(...samples), fc.constantFrom(...tokens), async (text, token) => {
      const { signature, errors } = await judge(token, text);
      expect(signature).not.toBe('valid');
      expect(errors).not.toEqual([]);
    }),
    { numRuns: runs(600) },
  );
});
