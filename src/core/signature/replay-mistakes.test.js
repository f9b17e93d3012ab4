import { constants, createHash, createHmac, randomBytes, sign } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, cobrowseClaims, keyPair, mint, newSecret, NOW, signatureOf } from '../../testing/mint.js';

const CLAIMS = { sub: 'u-1', exp: NOW + 60 };
const inputFor = (alg, claims = CLAIMS) => `${base64url(JSON.stringify({ alg }))}.${base64url(JSON.stringify(claims))}`;
const signedBy = (alg, signer, claims) =>
  `${inputFor(alg, claims)}.${base64url(signer(Buffer.from(inputFor(alg, claims))))}`;
const [rsa, p256, p521] = ['rsa', 'p256', 'p521'].map((kind) => keyPair(kind));

async function expectProven(token, key, ...codes) {
  const report = await judge(token, key);
  expect([report.errors, report.signature, report.first.certainty]).toEqual([codes, 'invalid', 'proven']);
  return report.first;
}

describe('the secret', () => {
  const text = `Zm9v${randomBytes(27).toString('base64').replace(/[+/]/g, 'x')}`;
  const hex = randomBytes(32).toString('hex');
  const urlSafe = `-_${text}AA`;

  it.each([
    ['decoded from base64', text, Buffer.from(text, 'base64'), 'secret-base64-decoded'],
    ['decoded from base64url', urlSafe, Buffer.from(urlSafe, 'base64url'), 'secret-base64-decoded'],
    ['decoded without its incomplete last group', `${text}abc`, Buffer.from(text, 'base64'), 'secret-base64-decoded'],
    ['encoded as base64', text, btoa(text), 'secret-base64-encoded'],
    ['encoded as base64url', text, base64url(text), 'secret-base64-encoded'],
    ['decoded from hex', hex, Buffer.from(hex, 'hex'), 'secret-hex-decoded'],
    ['with the signer’s line break', text, `${text}\n`, 'secret-whitespace'],
    ['with the signer’s CRLF', text, `${text}\r\n`, 'secret-whitespace'],
    ['with the signer’s leading space', text, ` ${text}`, 'secret-whitespace'],
    ['with the user’s spaces', `  ${text}\t\n`, text, 'secret-whitespace'],
    ['in the signer’s quotes', text, `"${text}"`, 'secret-quoted'],
    ['in the user’s quotes', `'${text}'`, text, 'secret-quoted'],
    ...['', 'undefined', 'null', 'None'].map((unset) => [`loaded as "${unset}"`, text, unset, 'secret-unset']),
    ['swapped with app_key', text, cobrowseClaims().app_key, 'secret-is-claim@app_key'],
  ])('%s', async (_, entered, signers, code) => {
    const { message, remedy } = await expectProven(mint(cobrowseClaims(), signers), entered, code);
    expect(message + remedy).not.toContain(entered.trim());
  });

  it('offers the reading that verifies', async () => {
    const token = mint(CLAIMS, Buffer.from(hex, 'hex'));
    const { fix } = await expectProven(token, hex, 'secret-hex-decoded');
    expect((await judge(token, { text: hex, encoding: fix.encoding })).signature).toBe('valid');
  });

  it('not decoded, where the vendor decodes it', async () => {
    const entered = randomBytes(33).toString('base64');
    await expectProven(mint({ appId: 'TR21063826', exp: NOW + 60 }, entered), entered, 'secret-not-decoded');
  });

  it('asks which form was entered, when it may be the base64 form of the right one', async () => {
    const token = mint(cobrowseClaims(), text);
    const { first, verdict } = await judge(token, btoa(text));
    expect(verdict.sentence).toContain('read as base64, so it depends on which form you entered');
    const { encoding } = first.question.answers[0].fix;
    expect((await judge(token, { text: btoa(text), encoding })).signature).toBe('valid');
  });

  it('asks nothing when the decoded bytes cannot be the vendor’s secret', async () => {
    const { first } = await judge(mint(cobrowseClaims(), Buffer.from(text, 'base64')), text);
    expect([first.code, first.question]).toEqual(['secret-base64-decoded', undefined]);
  });

  it('is never guessed', async () => {
    expect((await judge(mint(CLAIMS, 'secret'), text)).errors).toEqual(['signature-mismatch']);
  });
});

describe('the signature', () => {
  const secret = newSecret() + newSecret();
  const hmac =
    (hash, key = secret) =>
    (input) =>
      createHmac(hash, key).update(input).digest();
  const pss =
    (saltLength, hash = 'sha256') =>
    (input) =>
      sign(hash, input, { key: rsa.privateKey, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength });
  const hashed = (input) => createHash('sha256').update(input).digest();

  it.each([
    ['hex, encoded', 'HS256', (input) => hmac('sha256')(input).toString('hex'), secret, 'signature-hex'],
    [
      'hex in capitals',
      'RS256',
      (input) => sign('sha256', input, rsa.privateKey).toString('hex').toUpperCase(),
      rsa.publicPem,
      'signature-hex',
    ],
    ['encoded twice', 'HS256', (input) => hmac('sha256')(input).toString('base64'), secret, 'signature-double-encoded'],
    ['DER', 'ES256', (input) => sign('sha256', input, p256.privateKey), p256.publicPem, 'signature-der'],
    ['long DER', 'ES512', (input) => sign('sha512', input, p521.privateKey), p521.publicPem, 'signature-der'],
    ['a longer hash', 'HS256', hmac('sha512'), secret, 'signature-other-algorithm'],
    ['a shorter hash', 'HS512', hmac('sha256'), secret, 'signature-other-algorithm'],
    ['SHA-1', 'RS256', (input) => sign('sha1', input, rsa.privateKey), rsa.publicPem, 'signature-other-algorithm'],
    ['PSS for PKCS#1', 'RS256', pss(32), rsa.publicPem, 'signature-other-algorithm'],
    [
      'PKCS#1 for PSS',
      'PS256',
      (input) => sign('sha256', input, rsa.privateKey),
      rsa.publicPem,
      'signature-other-algorithm',
    ],
    ['PSS with another hash', 'PS256', pss(48, 'sha384'), rsa.publicPem, 'signature-other-algorithm'],
    [
      'ECDSA with another hash',
      'ES256',
      (input) => signatureOf(input, 'ES384', p256.privateKey),
      p256.publicPem,
      'signature-other-algorithm',
    ],
    ...[0, 20, 222].map((length) => [
      `a PSS salt of ${length}`,
      'PS256',
      pss(length),
      rsa.publicPem,
      'signature-pss-salt',
    ]),
    [
      'hashed twice',
      'RS256',
      (input) => sign('sha256', hashed(input), rsa.privateKey),
      rsa.publicPem,
      'signature-double-hashed',
    ],
    [
      'hashed twice with ECDSA',
      'ES256',
      (input) => signatureOf(hashed(input), 'ES256', p256.privateKey),
      p256.publicPem,
      'signature-double-hashed',
    ],
  ])('%s', async (_, alg, signer, key, code) => {
    expect((await expectProven(signedBy(alg, signer), key, code)).fix).toBeDefined();
  });

  it('bare hex, which shows without a key too, but only as likely', async () => {
    const token = `${inputFor('HS256')}.${hmac('sha256')(inputFor('HS256')).toString('hex')}`;
    await expectProven(token, secret, 'signature-hex');
    expect((await judge(token)).first).toMatchObject({ code: 'signature-hex', certainty: 'likely' });
  });

  it.each([
    ['r', 0],
    ['s', 32],
  ])('%s without its leading zero', async (_, at) => {
    const unpadded = (input) => {
      for (;;) {
        const signature = signatureOf(input, 'ES256', p256.privateKey);
        if (signature[at] === 0) return Buffer.concat([signature.subarray(0, at), signature.subarray(at + 1)]);
      }
    };
    expect((await expectProven(signedBy('ES256', unpadded), p256.publicPem, 'signature-unpadded')).message).toContain(
      '63 bytes',
    );
  });

  it('two mistakes at once', async () => {
    await expectProven(
      signedBy('HS256', (input) => hmac('sha256', `${secret}\n`)(input).toString('hex')),
      secret,
      'signature-hex',
      'secret-whitespace',
    );
  });

  it('a word stuck to its end', async () => {
    await expectProven(`${mint(CLAIMS, secret)}Thanks`, secret, 'token-trailing-text');
  });
});

describe('changed content', () => {
  const edited = (alg, key) =>
    `${inputFor(alg, { ...CLAIMS, sub: 'admin' })}.${mint(CLAIMS, key, { alg }).split('.')[2]}`;

  it.each(['RS256', 'RS512', 'PS256', 'PS512'])('is told from another key with %s', async (alg) => {
    await expectProven(edited(alg, rsa.privateKey), rsa.publicPem, 'content-changed');
    expect((await judge(edited(alg, rsa.privateKey), keyPair('rsa', 'other').publicPem)).errors).toEqual([
      'signature-mismatch',
    ]);
  });

  it('looks like another key with ECDSA, and the finding says so and what was ruled out', async () => {
    const { errors, first } = await judge(edited('ES256', p256.privateKey), p256.publicPem);
    expect(errors).toEqual(['signature-mismatch']);
    expect(first.message).toContain('no way to tell which');
    expect(first.details).toContain('a DER-encoded signature');
  });
});

describe('among the report’s causes', () => {
  const secret = 'a secret that is not hex, and is long enough';
  const statusesFor = async (signersSecret) => {
    const input = ['{"alg":"HS256"}', '{"sub":"a"}'].map((part) => Buffer.from(part).toString('base64url')).join('.');
    const token = `${input}.${createHmac('sha256', signersSecret).update(input).digest('base64url')}`;
    return Object.fromEntries((await judge(token, secret)).causes.map(({ id, status }) => [id, status]));
  };

  it('a proven mistake has its own id', async () => {
    expect(await statusesFor(`${secret}\n`)).toMatchObject({ 'secret-whitespace': 'proven' });
    expect(await statusesFor('a')).toMatchObject({ 'secret-is-claim': 'proven' });
  });

  it('only the mistakes that were replayed are ruled out', async () => {
    const statuses = await statusesFor('another secret');
    expect(statuses).toMatchObject({ 'secret-whitespace': 'ruled-out', 'secret-unset': 'ruled-out' });
    expect(statuses).not.toHaveProperty('secret-hex-decoded');
    expect(statuses).not.toHaveProperty('signature-der');
    expect(await statusesFor(secret)).not.toHaveProperty('secret-whitespace');
  });
});
