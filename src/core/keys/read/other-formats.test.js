import { createPrivateKey, createPublicKey, X509Certificate } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { damaged } from '../../../testing/damage.js';
import { judge } from '../../../testing/judge.js';
import { keyPair, mint, NOW } from '../../../testing/mint.js';
import { certificateFor, openssl, sshKeygen } from '../../../testing/openssl.js';
import { readKeyWritten } from '../../../testing/read-key.js';
import { runs } from '../../../testing/sweeps.js';
import { pkcs8Pem } from '../write/export-key';
import { openKeyFile } from './key-file';

const [rsa, p256] = [keyPair('rsa'), keyPair('p256')];
const read = async (content, passphrase) =>
  readKeyWritten({ ...(await openKeyFile(new Uint8Array(Buffer.from(content)))), passphrase }, { encoding: 'text' });

const filesOf = ({ privatePem }) => ({ key: privatePem, certificate: certificateFor(privatePem, 'app') });
const bundle = (files, flags) => openssl(`pkcs12 -export -inkey key -in certificate ${flags}`, files);

describe.each([
  ['RSA', rsa],
  ['EC', p256],
])('an %s key that openssl encrypted', (kind, pair) => {
  const files = filesOf(pair);
  const lock = '-passout pass:Zoë';

  it.each([
    ...['', ' -legacy', ' -legacy -descert', ' -certpbe NONE', ' -nomac', ' -nocerts', ' -keypbe aes-192-cbc'].map(
      (flags) => `pkcs12 -export -inkey key -in certificate ${lock}${flags}`,
    ),
    ...['aes128', 'aes192', 'aes256', 'des3'].map((cipher) => `pkey -in key -traditional -${cipher} ${lock}`),
    ...['-v2 des3', '-v2 aes-192-cbc', '-v1 PBE-SHA1-3DES'].map((flags) => `pkcs8 -topk8 -in key ${flags} ${lock}`),
  ])('with %s opens with its passphrase only', async (command) => {
    const content = openssl(command, files);
    expect(await read(content)).toMatchObject({ keys: [], isEncrypted: true, findings: [{ code: 'key-encrypted' }] });
    expect(await read(content, 'Zoe')).toMatchObject({
      keys: [],
      isEncrypted: true,
      findings: [{ code: 'key-unreadable', message: 'The passphrase does not open this encrypted key.' }],
    });
    expect(await read(content, 'Zoë')).toMatchObject({ keys: [{ material: pair.privateJwk }], findings: [] });
  });

  it.each(['', ' -legacy'])('in a bundle%s with an empty passphrase opens at once', async (flags) => {
    const { keys, isEncrypted } = await read(bundle(files, `-passout pass:${flags}`));
    expect([keys.length, isEncrypted]).toEqual([1, false]);
    expect(Buffer.from(keys[0].certificate.der)).toEqual(new X509Certificate(files.certificate).raw);
  });
});

it('takes the leaf’s key out of a bundle with a chain, also in base64 as key vaults give it', async () => {
  const root = certificateFor(p256.privatePem, 'root');
  const leaf = certificateFor(rsa.privatePem, 'leaf', { key: p256.privatePem, certificate: root });
  const content = bundle({ key: rsa.privatePem, certificate: leaf + root }, '-passout pass:x');
  for (const form of [content, content.toString('base64')])
    expect((await read(form, 'x')).keys).toMatchObject([
      { material: rsa.privateJwk, certificate: { subject: 'CN=leaf' } },
    ]);
});

it('reads a key that openssl printed with its numbers', async () => {
  expect((await read(openssl('pkey -text -in key', { key: rsa.privatePem }))).summary).toBe(
    'RSA 2048-bit private key, PKCS#8',
  );
});

it('opens a PEM encrypted the old way that lost its line breaks', async () => {
  for (const cipher of ['aes256', 'des3']) {
    const text = openssl(`pkey -in key -traditional -${cipher} -passout pass:open`, {
      key: p256.privatePem,
    }).toString();
    for (const gap of ['', ' ', '\\n'])
      expect((await read(text.replaceAll('\n', gap), 'open')).keys).toMatchObject([{ material: p256.privateJwk }]);
  }
});

it.each([
  ['rsa -b 2048', 'RS256'],
  ['ecdsa -b 256', 'ES256'],
  ['ecdsa -b 384', 'ES384'],
  ['ecdsa -b 521', 'ES512'],
  ['ed25519', 'EdDSA'],
])('what ssh-keygen -t %s writes is converted, signs and verifies', async (kind, alg) => {
  const { privateKey, line, rfc4716, publicPem } = sshKeygen(kind);
  const pem = await pkcs8Pem((await read(privateKey)).keys[0]);
  expect(openssl('pkey -in key -check -noout', { key: pem }).toString()).toContain('valid');
  if (publicPem) expect(createPublicKey(pem).export({ type: 'spki', format: 'pem' })).toBe(publicPem);
  const token = mint({ exp: NOW + 9 }, createPrivateKey(pem), { alg });
  for (const text of [privateKey, line, rfc4716, `# Deploy keys\n${sshKeygen('ed25519').line}no-pty ${line}`])
    expect(await judge(token, text)).toMatchObject({ signature: 'valid', findings: [] });
});

const ELEMENTS = { n: 'Modulus', e: 'Exponent', p: 'P', q: 'Q', dp: 'DP', dq: 'DQ', qi: 'InverseQ', d: 'D' };
const asXml = (jwk, gap = '') =>
  `<RSAKeyValue>${Object.entries(ELEMENTS)
    .filter(([member]) => jwk[member])
    .map(([member, name]) => `${gap}<${name}>${Buffer.from(jwk[member], 'base64url').toString('base64')}</${name}>`)
    .join('')}</RSAKeyValue>`;

it('reads .NET’s XML, public or private, and says when it is cut short', async () => {
  for (const jwk of [rsa.publicJwk, rsa.privateJwk])
    for (const text of [asXml(jwk), `<?xml version="1.0"?>\n${asXml(jwk, '\n  ')}`])
      expect(await read(text)).toMatchObject({ keys: [{ material: jwk }], findings: [] });
  expect(await read(asXml(rsa.publicJwk).slice(0, 200))).toMatchObject({ findings: [{ code: 'key-unreadable' }] });
});

it('no damaged file throws, or is refused without a word', async () => {
  const ssh = [sshKeygen('ecdsa'), sshKeygen('rsa -b 2048')].flatMap(({ privateKey, line }) => [privateKey, line]);
  const locked = await Promise.all(
    [
      bundle(filesOf(p256), '-passout pass:open -iter 1'),
      bundle(filesOf(p256), '-passout pass:open -iter 1 -legacy'),
      openssl('pkey -in key -traditional -des3 -passout pass:open', { key: p256.privatePem }),
    ].map(async (content) => (await openKeyFile(new Uint8Array(content))).text),
  );
  const samples = [...ssh, ...locked, asXml(rsa.privateJwk)];
  // One letter for another leaves the base64 whole, so that the damage reaches the bytes.
  const misspelled = fc
    .tuple(fc.constantFrom(...samples), fc.noBias(fc.nat()), fc.constantFrom(...'AB/gw9'))
    .map(([text, place, letter]) => [...text].with(place % text.length, letter).join(''));
  await fc.assert(
    fc.asyncProperty(fc.oneof(damaged(...samples), misspelled), async (text) => {
      const { keys, findings } = await readKeyWritten(
        { text, passphrase: 'open' },
        { encoding: 'text', takes: 'keys-only' },
      );
      expect(keys.length + findings.length).toBeGreaterThan(0);
    }),
    { numRuns: runs(500) },
  );
});
