import { X509Certificate } from 'node:crypto';
import { expect, test } from 'vitest';
import { VENDOR_FILES } from '../../../catalogue/all-key-files';
import { keyPair } from '../../../testing/mint.js';
import { certificateFor } from '../../../testing/openssl.js';
import { openKeyFile } from './key-file';
import { readKey } from './read-key';

const { privatePem, publicJwk } = keyPair('p256');
const read = (text) => readKey({ text }, { encoding: 'text' }, VENDOR_FILES);

test('a Google key file names its account and key, and needs no repair', async () => {
  const file = { type: 'service_account', private_key_id: 'a1b2', private_key: privatePem, client_email: 'ci@x.test' };
  const { keys, findings } = await read(JSON.stringify(file, null, 2));
  expect(keys.map(({ file }) => file)).toEqual([{ account: 'ci@x.test', keyId: 'a1b2' }]);
  expect(findings).toEqual([]);
});

test.each([
  ['AuthKey_2X9R4HXF34.p8', '2X9R4HXF34'],
  ['ApiKey_2X9R4HXF34AB.p8', '2X9R4HXF34AB'],
  ['AuthKey_2X9R4HXF34 (1).p8', '2X9R4HXF34'],
  ['AuthKey_2X9R4HXF34-2.p8', '2X9R4HXF34'],
  ['AuthKey_production.p8', undefined],
  ['key.p8', undefined],
])('the key id in the name %s is %s', async (name, keyId) => {
  const { keys } = await readKey(await openKeyFile(Buffer.from(privatePem), name), { encoding: 'text' }, VENDOR_FILES);
  expect(keys.map(({ file }) => file?.keyId)).toEqual([keyId]);
});

test('a key keeps the bytes of its own certificate, and of no other', async () => {
  const pem = certificateFor(privatePem, 'app');
  const { raw } = new X509Certificate(pem);
  const x5c = [raw.toString('base64')];
  for (const text of [pem, privatePem + pem, JSON.stringify({ ...publicJwk, x5c })])
    expect(Buffer.from((await read(text)).keys[0].certificate.der)).toEqual(raw);
  const other = keyPair('p256', 'other');
  for (const text of [other.privatePem + pem, JSON.stringify({ ...other.publicJwk, x5c })])
    expect((await read(text)).keys[0].certificate).toBeUndefined();
});
