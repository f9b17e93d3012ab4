import { fromBase64 } from '../../basics/bytes';
import { parseJson } from '../../basics/parse-json';
import { INVISIBLE } from '../../basics/text-file';
import { finding } from '../../vocabulary/finding';
import { checkNothingPrivate } from '../check/private-material';
import type { Key } from '../key';
import { NO_KEY, repairNote, unreadable, type KeyInput, type KeyReading } from '../key-reading';
import { bareValue, keyTextInBase64, unarmouredDer } from '../looks-like-key';
import { findPemBlocks } from '../pem';
import { readDotnetXml } from './read-dotnet-xml';
import { readKeySet } from './read-key-set';
import { readPemBlocks } from './read-pem-blocks';
import { nameUnsupportedText } from './unsupported';
import { readAppleFileName, readServiceAccount } from './vendor-files';

const SSH_LINE = /\b(?:ssh-\w{1,20}|ecdsa-sha2-\w{1,20}) (AAAA[\w+/=]+)/g;

const withRepairs = (reading: KeyReading, repairs: string[]): KeyReading =>
  reading.keys.length === 0 ? reading : { ...reading, findings: [...reading.findings, ...repairNote(repairs)] };

const fromFile = (reading: KeyReading, file: Key['file']): KeyReading =>
  file ? { ...reading, keys: reading.keys.map((key) => ({ file, ...key })) } : reading;

/** Finds a JWK or JWKS in a .env line, a JSON string, an HTTP reply or a JavaScript literal. */
async function readJson(text: string, repairs: string[]): Promise<KeyReading> {
  const strict = parseJson(text);
  if (strict.ok && typeof strict.value !== 'string') return readKeySet(strict.value, repairs);
  if (!strict.ok && strict.tooDeep) {
    return {
      ...NO_KEY,
      findings: [
        finding('input-too-large', `The key cannot be read: ${strict.reason}.`, 'Give only the key set.', {
          aboutKey: true,
        }),
      ],
    };
  }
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
  return unreadable(
    `The key starts as JSON but does not parse: ${strict.ok ? lenient.reason : strict.reason}.`,
    'Copy the whole JWK or JWKS again, from its first brace to its last.',
  );
}

async function read(text: string, passphrase: string, repairs: string[]): Promise<KeyReading> {
  const account = readServiceAccount(text);
  if (account) return fromFile(await read(account.pem, passphrase, repairs), account.file);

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
    return read(decoded, passphrase, repairs);
  }
  return unreadable(
    'This text is not a key in any format that the console reads.',
    'Paste a PEM (it starts with -----BEGIN), a certificate, a JWK or a JWKS, or open the key file.',
  );
}

/** Reads public and private keys in every form that people store them in, and says what it had to repair. */
export async function readKeyText({ text, passphrase = '', fileName }: KeyInput): Promise<KeyReading> {
  const visible = text.replace(INVISIBLE, '');
  const repairs = visible === text.replace(/^\ufeff/, '') ? [] : ['invisible characters'];
  const reading = withRepairs(await read(visible, passphrase, repairs), repairs);
  const leaks = reading.isSet ? checkNothingPrivate(visible, reading.findings) : [];
  return fromFile({ ...reading, findings: [...leaks, ...reading.findings] }, readAppleFileName(fileName));
}
