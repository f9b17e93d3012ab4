import { FlattenedEncrypt, FlattenedSign, GeneralEncrypt, GeneralSign } from 'jose';
import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { base64url, cobrowseClaims, keyPair, newSecret, NOW, signatureOf } from '../../testing/mint.js';

const [rsa, ec] = [keyPair('rsa'), keyPair('p256')];
const claims = JSON.stringify({ sub: 'u-17', exp: NOW + 600 });
const signed = (payload, header, unprotected) => {
  const signer = new FlattenedSign(Buffer.from(payload));
  if (header) signer.setProtectedHeader(header);
  if (unprotected) signer.setUnprotectedHeader(unprotected);
  return signer.sign(rsa.privateKey);
};
const inspectJson = (value, key, more) => judge(JSON.stringify(value, null, 2), key, more);
const QUIET = { signature: 'valid', errors: [], warnings: [] };
const UNENCODED = { alg: 'RS256', b64: false, crit: ['b64'] };

it.each([
  ['a protected header', { alg: 'RS256' }, undefined],
  ['both headers', { alg: 'RS256' }, { kid: 'k1' }],
  ['only an unprotected header', undefined, { alg: 'RS256' }],
])('verifies the flattened form with %s, and not once it is edited', async (_, header, unprotected) => {
  const jws = await signed(claims, header, unprotected);
  expect(await inspectJson(jws, rsa.publicPem)).toMatchObject({ ...QUIET, notes: ['token-json-form'] });
  const edited = { ...jws, payload: base64url(claims.replace('u-17', 'root')) };
  expect((await inspectJson(edited, rsa.publicPem)).errors).toEqual(['content-changed']);
});

it('lists each signature of the general form', async () => {
  const general = new GeneralSign(Buffer.from(claims));
  general.addSignature(rsa.privateKey).setProtectedHeader({ alg: 'RS256' });
  general.addSignature(ec.privateKey).setProtectedHeader({ alg: 'ES256' });
  const jws = await general.sign();
  expect(await inspectJson(jws, rsa.publicPem)).toMatchObject({ ...QUIET, tokens: { length: 2 } });
  expect(await inspectJson(jws, ec.publicPem, { choice: 1 })).toMatchObject(QUIET);
});

it.each([
  ['encoded', { alg: 'RS256' }],
  ['unencoded', UNENCODED],
])('asks for a detached, %s payload, and verifies with it', async (_, header) => {
  const jws = await signed(claims, header);
  const forms = [`${jws.protected}..${jws.signature}`, JSON.stringify({ ...jws, payload: undefined })];
  for (const text of forms) {
    const withPayload = (detachedPayload) => judge(text, rsa.publicPem, { detachedPayload });
    expect(await withPayload('')).toMatchObject({ signature: 'unchecked', errors: [], warnings: ['payload-detached'] });
    expect(await withPayload(claims)).toMatchObject(QUIET);
    expect((await withPayload(`${claims} `)).signature).toBe('invalid');
  }
});

it('verifies an unencoded payload inside the token', async () => {
  const message = 'This costs $5, with “tax”!';
  const jws = await signed(message, UNENCODED);
  for (const text of [`${jws.protected}.${message}.${jws.signature}`, JSON.stringify({ ...jws, payload: message })]) {
    const report = await judge(text, rsa.publicPem);
    expect(report).toMatchObject({ ...QUIET, warnings: ['payload-not-json'], token: { payload: { text: message } } });
  }
});

it('decrypts the JSON forms, and does not call their content signed', async () => {
  const message = Buffer.from('Meet at noon');
  const flattened = await new FlattenedEncrypt(message)
    .setProtectedHeader({ enc: 'A128GCM' })
    .setSharedUnprotectedHeader({ alg: 'RSA-OAEP' })
    .setAdditionalAuthenticatedData(Buffer.from('aad'))
    .encrypt(rsa.publicKey);
  const general = new GeneralEncrypt(message).setProtectedHeader({ enc: 'A128GCM' });
  general.addRecipient(rsa.publicKey).setUnprotectedHeader({ alg: 'RSA-OAEP' });
  general.addRecipient(ec.publicKey).setUnprotectedHeader({ alg: 'ECDH-ES+A128KW' });
  for (const jwe of [flattened, await general.encrypt()]) {
    const report = await inspectJson(jwe, rsa.privatePem);
    expect(report).toMatchObject({ errors: [], warnings: [], token: { payload: { text: 'Meet at noon' } } });
  }
});

it('is an error where a vendor wants a JWT', async () => {
  const secret = newSecret();
  const signer = new FlattenedSign(Buffer.from(JSON.stringify(cobrowseClaims())));
  const jws = await signer.setProtectedHeader({ alg: 'HS256', typ: 'JWT' }).sign(Buffer.from(secret));
  expect((await inspectJson(jws, secret)).errors).toEqual(['token-json-form']);
});

it('takes a reply with a token under "signature" for no JSON form', async () => {
  const { protected: header, payload, signature } = await signed(claims, { alg: 'RS256' });
  const report = await inspectJson({ signature: `${header}.${payload}.${signature}` }, rsa.publicPem);
  expect(report).toMatchObject({ ...QUIET, notes: ['token-extracted'] });
});

it('says that the other signatures are not checked', async () => {
  const { payload, ...one } = await signed(claims, { alg: 'RS256' });
  const { findings } = await inspectJson({ payload, signatures: [one, { ...one, signature: 'AAAA' }] }, rsa.publicPem);
  expect(findings.map(({ message }) => message).join()).toContain('other signatures');
});

it.each([
  ['alg in both headers', (jws) => ({ ...jws, header: { alg: 'RS256' } }), 'claim-duplicate@alg'],
  ['padding', (jws) => ({ ...jws, signature: `${jws.signature}==` }), 'token-not-base64url'],
  ['an unprotected b64', (jws) => ({ ...jws, header: { b64: true } }), 'header-crit@b64'],
])('names %s, and does not blame the key', async (_, spoil, error) => {
  expect((await inspectJson(spoil(await signed(claims, { alg: 'RS256' })), rsa.publicPem)).errors).toEqual([error]);
});

it('names the crit that b64 lacks', async () => {
  const header = base64url('{"alg":"RS256","b64":false}');
  const signature = base64url(signatureOf(`${header}.$.02`, 'RS256', rsa.privateKey));
  const report = await inspectJson({ protected: header, payload: '$.02', signature }, rsa.publicPem);
  expect(report).toMatchObject({ signature: 'unchecked', errors: ['header-crit@b64'] });
});

it.each(['{not json', '{"amount":1,"exp":"12/27"}'])(
  'holds the detached body %s to no rule on claims',
  async (body) => {
    const jws = await signed(body, { alg: 'RS256' });
    expect(await judge(`${jws.protected}..${jws.signature}`, rsa.publicPem, { detachedPayload: body })).toMatchObject(
      QUIET,
    );
  },
);

it('does not take the signature for part of an unencoded payload when text follows it', async () => {
  const jws = await signed('v1.2', UNENCODED);
  const text = `${jws.protected}.v1.2.${jws.signature}`;
  for (const tail of ['Thanks', text]) {
    const { errors, token } = await judge(`${text}.${tail}`);
    expect([errors, token.payload.text]).toEqual([['token-trailing-text'], 'v1.2']);
  }
});
