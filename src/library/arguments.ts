import { KeyObject } from 'node:crypto';
import { types } from 'node:util';
import { fromUtf8, toBase64 } from '@/core/basics/bytes';
import type { JsonObject } from '@/core/basics/json';
import { decodeTextFile } from '@/core/basics/text-file';
import type { KeyInput } from '@/core/keys/key-reading';
import { looksLikeKey } from '@/core/keys/looks-like-key';
import { openKeyFile } from '@/core/keys/read/key-file';
import { SECRET_ENCODINGS } from '@/core/vocabulary/secret-forms';
import { inForce, type InForce } from './in-force';
import type { KeyOptions, KeySource, ProfileOptions } from './public-types.js';

export function secondsOf(now: Date | undefined): number {
  if (now === undefined) return Math.floor(Date.now() / 1000);
  if (!types.isDate(now) || !(now.getUTCFullYear() >= 1970 && now.getUTCFullYear() <= 9999))
    throw new TypeError('now must be a Date from 1970 to 9999.');
  return Math.floor(now.getTime() / 1000);
}

/** Blank input has no findings, which a test would take for a pass. */
export function textOf(given: unknown, what: string): string {
  const text = types.isUint8Array(given)
    ? decodeTextFile(given)
    : typeof given === 'object' && given !== null && !types.isPromise(given)
      ? JSON.stringify(given)
      : given;
  if (typeof text !== 'string' || text.trim() === '')
    throw new TypeError(`There is no ${what} to check: it is ${text === '' ? 'empty' : describe(given)}.`);
  return text;
}

const describe = (given: unknown) =>
  types.isPromise(given) ? 'a promise, so await it first' : typeof given === 'string' ? 'blank' : String(given);

async function readBytes(bytes: Uint8Array<ArrayBuffer>): Promise<KeyInput> {
  const file = await openKeyFile(bytes);
  if (looksLikeKey(file.text)) return file;
  const text = fromUtf8(bytes);
  return /^[ -~\t\r\n]+$/.test(text) && text.length === bytes.length
    ? { text, encoding: 'text' }
    : { text: toBase64(bytes), encoding: 'base64' };
}

export async function readSource(key: KeySource): Promise<KeyInput> {
  if (typeof key === 'string') return { text: key };
  if (types.isUint8Array(key)) return readBytes(new Uint8Array(key));
  if (types.isAnyArrayBuffer(key)) return readSource(new Uint8Array(key));
  if (types.isCryptoKey(key)) return readSource(KeyObject.from(key));
  if (!types.isKeyObject(key)) {
    const text = textOf(key, 'key');
    // Any other object would become a secret that is easy to guess, such as "{}".
    if (!looksLikeKey(text)) throw new TypeError('The key must be text, bytes, a JWK, a JWKS or a key object.');
    return { text };
  }
  if (key.type === 'secret') return readSource(key.export());
  return { text: String(key.export({ format: 'pem', type: key.type === 'private' ? 'pkcs8' : 'spki' })) };
}

export function asObject(given: unknown, what: string): JsonObject {
  if (typeof given !== 'object' || given === null || Array.isArray(given) || types.isPromise(given))
    throw new TypeError(`${what} must be an object.`);
  return JSON.parse(JSON.stringify(given)) as JsonObject;
}

/** An option that is misspelt would leave its check out, and the test would pass. */
export function checkOptions(options: unknown, names: string[]): void {
  if (typeof options !== 'object' || options === null || types.isUint8Array(options))
    throw new TypeError('The options must be an object, such as { key }.');
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) throw new TypeError(`There is no option ${unknown}. There are: ${names.join(', ')}.`);
}

export function profileOf({ profile, environment }: ProfileOptions): Promise<InForce> {
  if (profile === undefined || types.isUint8Array(profile)) return inForce(profile, environment);
  return inForce(textOf(profile, 'profile'), environment);
}

export async function keyOf(options: KeyOptions): Promise<KeyInput | undefined> {
  const { key, passphrase, encoding } = options;
  if (encoding !== undefined && !SECRET_ENCODINGS.includes(encoding))
    throw new TypeError(`encoding must be one of ${SECRET_ENCODINGS.join(', ')}.`);
  if (key === undefined) return undefined;
  const input = await readSource(key);
  if (input.text === '' || (types.isUint8Array(key) && key.length === 0)) throw new TypeError('The key is empty.');
  return { ...input, passphrase, encoding: encoding ?? input.encoding };
}
