import { fromBase64 } from '../../basics/bytes';
import { parseJson } from '../../basics/parse-json';
import { INVISIBLE } from '../../basics/text-file';
import { defineMessages } from '../../vocabulary/define-messages';
import { checkNothingPrivate } from '../check/private-material';
import type { Key } from '../key';
import {
  NO_KEY,
  repairNote,
  unreadable,
  UNREADABLE,
  type KeyInput,
  type KeyReading,
  type Repair,
} from '../key-reading';
import { bareValue, keyTextInBase64, unarmouredDer } from '../looks-like-key';
import { findPemBlocks } from '../pem';
import { readDotnetXml } from './read-dotnet-xml';
import { readKeySet } from './read-key-set';
import { readPemBlocks } from './read-pem-blocks';
import { nameUnsupportedText } from './unsupported';
import { openVendorFile, readFileName, type VendorFiles } from './vendor-files';

const messages = defineMessages('key-text', {
  tooDeep: {
    code: 'input-too-large',
    message: 'The key cannot be read: {{reason}}.',
    remedy: 'Give only the JWKS.',
    aboutKey: true,
  },
  brokenJson: {
    ...UNREADABLE,
    message: 'The key starts as JSON but does not parse: {{reason}}.',
    remedy: 'Copy the whole JWK or JWKS again, from its first brace to its last.',
  },
  unknownFormat: {
    ...UNREADABLE,
    message: 'This text is not a key in any format that Claimcheck reads.',
    remedy: 'Paste a PEM (it starts with -----BEGIN), a certificate, a JWK or a JWKS, or open the key file.',
  },
});

const SSH_LINE = /\b(?:ssh-\w{1,20}|ecdsa-sha2-\w{1,20}) (AAAA[\w+/=]+)/g;

const withRepairs = (reading: KeyReading, repairs: Repair[]): KeyReading =>
  reading.keys.length === 0 ? reading : { ...reading, findings: [...reading.findings, ...repairNote(repairs)] };

const fromFile = (reading: KeyReading, file: Key['file']): KeyReading =>
  file ? { ...reading, keys: reading.keys.map((key) => ({ file, ...key })) } : reading;

/** Finds a JWK or JWKS in a .env line, a JSON string, an HTTP reply or a JavaScript literal. */
async function readJson(text: string, repairs: Repair[]): Promise<KeyReading> {
  const strict = parseJson(text);
  if (strict.ok && typeof strict.value !== 'string') return readKeySet(strict.value, repairs);
  if (!strict.ok && strict.tooDeep) return { ...NO_KEY, findings: [messages.tooDeep({ reason: strict.reason })] };
  const start = text.trimStart().startsWith('[') ? text.indexOf('[') : text.indexOf('{');
  const braced = text.slice(start, text.lastIndexOf(text[start] === '[' ? ']' : '}') + 1);
  if (braced.length < text.trim().length) repairs.push('other text around the JSON');
  const unescaped = /\\"(?:kty|keys)\\"/.test(braced)
    ? braced.replace(/\\[nrt]/g, ' ').replace(/\\(["\\])/g, '$1')
    : braced;
  if (unescaped !== braced) repairs.push('escaped quotes');
  if (!parseJson(unescaped).ok) repairs.push('quotes, commas or comments that JSON does not allow');
  const lenient = parseJson(unescaped.replace(/[“”]/g, '"'), 'json5');
  if (lenient.ok) return readKeySet(lenient.value, repairs);
  return unreadable(messages.brokenJson({ reason: strict.ok ? lenient.reason : strict.reason }));
}

async function read(text: string, passphrase: string, repairs: Repair[], vendors: VendorFiles): Promise<KeyReading> {
  const opened = openVendorFile(text, vendors);
  if (opened) return fromFile(await read(opened.pem, passphrase, repairs, vendors), opened.file);

  const isJwk = /\bkty\\*["'”]?\s{0,9}:/.test(text);
  const blocks = isJwk ? [] : findPemBlocks(text, repairs);
  if (blocks.length > 0) return readPemBlocks(blocks, passphrase, repairs);

  const sshLines = [...text.matchAll(SSH_LINE)].map(([, body = '']) => ({ label: 'SSH', der: fromBase64(body) }));
  if (sshLines.length > 0 && !isJwk) return readPemBlocks(sshLines, passphrase, repairs);
  if (/<RSA(?:KeyValue|Parameters)/.test(text)) return readDotnetXml(text);

  const unsupported = nameUnsupportedText(text);
  if (unsupported) return unsupported;

  if (isJwk || text.includes('"jwks_uri"') || /^[{[]/.test(bareValue(text))) return readJson(text, repairs);

  const der = unarmouredDer(text.replace(/-{3,9} ?END[^-]{0,40}-{3,9}/, ''));
  if (der) {
    repairs.push('missing BEGIN and END lines');
    return readPemBlocks([{ der }], passphrase, repairs);
  }

  const decoded = keyTextInBase64(text);
  if (decoded !== undefined) {
    repairs.push('a layer of base64 over the whole key');
    return read(decoded, passphrase, repairs, vendors);
  }
  return unreadable(messages.unknownFormat());
}

/** Reads public and private keys in every form that people store them in, and says what it had to repair. */
export async function readKeyText(
  { text, passphrase = '', fileName = '' }: KeyInput,
  vendors: VendorFiles,
): Promise<KeyReading> {
  const visible = text.replace(INVISIBLE, '');
  const repairs = visible === text.replace(/^\ufeff/, '') ? [] : ['invisible characters'];
  const reading = withRepairs(await read(visible, passphrase, repairs, vendors), repairs);
  const leaks = reading.isSet ? checkNothingPrivate(visible, reading.findings) : [];
  return fromFile({ ...reading, findings: [...leaks, ...reading.findings] }, readFileName(fileName, vendors));
}
