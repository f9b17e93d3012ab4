import { describe, expect, it } from 'vitest';
import { VENDOR_FILES } from '../../catalogue/all-key-files';
import { judge } from '../../testing/judge.js';
import { cobrowseClaims, keyPair, mint, newSecret, NOW, verifies } from '../../testing/mint.js';
import { openssl } from '../../testing/openssl.js';
import { gateFor, REMOVED } from '../gate/gate';
import { openKeyFile } from '../keys/read/key-file';
import { readKey } from '../keys/read/read-key';
import { initialValues } from '../sign/form';
import { signForm } from '../sign/sign-form';
import { generic } from '../token-types/generic';
import { BatchVerifier } from './batch-verifier';

const [secret, other, password] = [newSecret(), newSecret(), newSecret()];
const sdkKey = cobrowseClaims().app_key;
const ENV = `ZOOM_SDK_KEY=${sdkKey}\nZOOM_SDK_SECRET=${secret}\nDB_PASSWORD=${password}\nDEBUG=1\nJWT_ALG=HS256\n`;
const TWO = `${ENV}SESSION_SECRET=${other}\n`;
const zoom = (key, change) => mint(cobrowseClaims(change), key);
const plain = (key) => mint({ exp: NOW + 9 }, key);
const read = (input) => readKey(input, { encoding: 'text' }, VENDOR_FILES);
const [rsa, p256] = [keyPair('rsa'), keyPair('p256')];

describe('the SDK key beside the secret', () => {
  it('is no leak in app_key, though the secret is one in any claim', async () => {
    const withKey = `${TWO}KEY="${p256.privatePem}"`;
    for (const text of [ENV, TWO, withKey])
      expect(await judge(zoom(secret), text)).toMatchObject({ signature: 'valid', errors: [], warnings: [] });
    for (const text of [ENV, TWO])
      expect((await judge(zoom(secret, { user_name: secret }), text)).errors).toEqual(['secret-in-payload@user_name']);
  });

  it('never makes a token valid, whatever it is called, in a claim or not, even when it is chosen', async () => {
    for (const input of [ENV, `A=${sdkKey}\nB=${secret}`, `ZOOM_SDK_KEY=${sdkKey}`])
      expect(await judge(zoom(sdkKey), input)).toMatchObject({
        signature: 'invalid',
        errors: ['secret-is-claim@app_key'],
      });
    expect((await judge(zoom(sdkKey), { text: ENV, entry: 'ZOOM_SDK_KEY' })).signature).toBe('invalid');
    expect((await judge(plain(sdkKey), ENV)).errors).toEqual(['secret-is-claim@ZOOM_SDK_KEY']);
    expect((await judge(plain(other), `API_KEY=${other}\nAPI_SECRET=${secret}`)).errors).toEqual([
      'secret-is-claim@API_KEY',
    ]);
    expect((await judge(plain(other), `API_KEY=${other}\nPORT=1`)).signature).toBe('valid');
  });
});

describe('when no entry verifies', () => {
  it('a cause is sought with each likely secret, and its entry is named', async () => {
    const { errors, first, findings } = await judge(zoom(`${other}\n`), TWO);
    expect([errors, first.certainty]).toEqual([['secret-whitespace'], 'proven']);
    expect(findings.at(-1).message).toContain('SESSION_SECRET');
  });

  it('the line break that echo put into a Secret is found, with no offer to trim the file', async () => {
    const { errors, first } = await judge(zoom(secret), `kind: Secret\ndata:\n  secret: ${btoa(`${secret}\n`)}`);
    expect([errors, first.fix]).toEqual([['secret-whitespace'], undefined]);
  });

  it('the mismatch names what was tried', async () => {
    const { errors, first } = await judge(zoom(newSecret()), TWO);
    expect(errors).toEqual(['signature-mismatch']);
    expect(first.message).toContain('ZOOM_SDK_SECRET or SESSION_SECRET, nor 4 other values');
  });

  it.each([
    ['jwt:\n  secret: ${JWT_SECRET}\n  issuer: me'],
    [`ZOOM_SDK_KEY=${sdkKey}\nPORT=4000`],
    ['env:\n  - name: JWT_SECRET\n    valueFrom:\n      secretKeyRef:\n        name: app\n        key: jwt-secret'],
  ])('a file with no secret in it leaves the token unchecked: %j', async (text) => {
    expect(await judge(zoom(secret), text)).toMatchObject({
      signature: 'unchecked',
      errors: [],
      warnings: ['key-not-chosen'],
    });
  });

  it.each([
    [`# JWT_SECRET=${other}\nJWT_SECRET=${secret}`, 'commented out'],
    [`JWT_SECRET=${other}\nJWT_SECRET=${secret}`, 'set again further down'],
  ])('a value that a server would not load is named, and is not valid', async (text, words) => {
    expect(await judge(plain(other), text)).toMatchObject({
      signature: 'invalid',
      first: { message: expect.stringContaining(words) },
    });
    expect((await judge(plain(secret), text)).signature).toBe('valid');
  });

  it('a file of secrets leaves a key pair’s token unchecked', async () => {
    const token = mint({ exp: NOW + 9 }, p256.privateKey, { alg: 'ES256' });
    expect(await judge(token, ENV)).toMatchObject({ signature: 'unchecked', errors: [], warnings: ['key-not-chosen'] });
  });

  it('a locked key asks for its passphrase', async () => {
    const text = `SESSION_SECRET=${secret}\nKEY="${openssl('pkcs8 -topk8 -in key -passout pass:x', { key: p256.privatePem })}"`;
    const token = mint({ exp: NOW + 9 }, p256.privateKey, { alg: 'ES256' });
    expect(await judge(token, text)).toMatchObject({
      signature: 'unchecked',
      notes: ['key-encrypted', 'key-in-file'],
      reading: { isEncrypted: true },
    });
    expect((await judge(token, { text, passphrase: 'x' })).signature).toBe('valid');
  });

  it('a public key in a file is never an HMAC secret', async () => {
    const text = `PUBLIC_KEY="${rsa.publicPem}"`;
    for (const key of [rsa.publicPem, text])
      expect((await judge(plain(key), text)).errors).toEqual(['key-type-mismatch']);
  });
});

it.each([
  'dGhpcyBpcyBhIHNlY3JldCBvZiAzMiBieXRlcyEhISE=',
  'k3=Vq8:zR!p0w2Lx9=Tn4:Ya7bC1dE5fG6h',
  'correct horse: battery staple and more',
  'my-secret=is=this:one-and-no-other-at-all',
  'whsec:9f8e7d6c5b4a39281706f5e4d3c2b1a0',
  'django-insecure-a=b#c!d@e$f%g^h&i*j(k)l',
  `${'Ab1+'.repeat(16)}\n${'Cd2/'.repeat(5)}Qg==`,
  '<9x!Lq2=Vb7>p0w2Lx9Tn4Ya7bC1dE5fG6h',
])('the secret %j stays a secret', async (text) => {
  const { signature, notes, reading } = await judge(plain(text), text);
  expect([signature, notes, reading.secret?.text]).toEqual(['valid', [], text]);
});

it('a secret that looks like NAME=value still verifies whole, and can be chosen to sign', async () => {
  const text = `SECRET=${secret}`;
  expect(await judge(plain(text), text)).toMatchObject({ signature: 'valid', findings: [] });
  expect(verifies(await sign({ text, entry: 'the whole text' }), text)).toBe(true);
});

const sign = async (input) =>
  (await signForm(generic, initialValues(generic), await read(input), { now: NOW, id: 'a' })).token;

it('a form signs with the only secret, or the chosen one, and never guesses between two', async () => {
  expect(verifies(await sign({ text: ENV }), secret)).toBe(true);
  expect(await sign({ text: TWO })).toBeUndefined();
  expect((await read({ text: TWO })).findings).toMatchObject([{ code: 'key-not-chosen' }]);
  expect(verifies(await sign({ text: TWO, entry: 'SESSION_SECRET' }), other)).toBe(true);
  expect((await judge(zoom(secret), { text: TWO, entry: 'SESSION_SECRET' })).errors).toEqual(['signature-mismatch']);
});

it('every value of the file is kept from leaving, but not those that stand in any token', async () => {
  const gate = gateFor(
    await read({ text: `${TWO}# OLD_SECRET=old-${sdkKey.toLowerCase()}\nKEY="${p256.privatePem}"` }),
  );
  for (const value of [secret, other, password, btoa(password), `old-${sdkKey.toLowerCase()}`, p256.privateJwk.d])
    expect(gate.value(`x ${value}`)).toBe(REMOVED);
  expect([gate.value(1), gate.value('HS256'), gate.value('Customer')]).toEqual([1, 'HS256', 'Customer']);
});

it('a batch tries each entry on each token', async () => {
  const batch = new BatchVerifier();
  const key = { text: `${TWO}KEY="${p256.publicPem}"` };
  const tokens = [
    zoom(secret),
    plain(other),
    mint({ exp: NOW + 9 }, p256.privateKey, { alg: 'ES256' }),
    zoom(sdkKey),
    zoom(`${secret}\n`),
    zoom(`${secret}\n`, { user_id: 'b' }),
    mint({ exp: NOW + 9 }, rsa.privateKey, { alg: 'RS256' }),
  ];
  const reports = await Promise.all(tokens.map((token) => judge(token, key, { batch })));
  expect(reports.map(({ signature, errors }) => errors[0] ?? signature)).toEqual([
    ...['valid', 'valid', 'valid', 'secret-is-claim@app_key', 'secret-whitespace', 'secret-whitespace', 'unchecked'],
  ]);
});

it('a file in a legacy code page is still a settings file', async () => {
  const input = await openKeyFile(new Uint8Array(Buffer.from(`# Clé de Zoë\n${ENV}`, 'latin1')));
  expect((await judge(zoom(secret), input)).signature).toBe('valid');
});
