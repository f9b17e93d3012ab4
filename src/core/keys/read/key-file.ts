import { base64urlLength, toBase64, toHex, type Bytes } from '../../basics/bytes';
import { LIMITS } from '../../basics/limits';
import { decodeTextFile, detectEncoding } from '../../basics/text-file';
import type { KeyInput } from '../key-reading';
import { isDer, looksLikeKey } from '../looks-like-key';
import { toPem } from '../pem';
import { readDer } from './read-der';

// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0e-\x19\x1b-\x1f]/;
/** The first bytes of JKS and JCEKS files. */
const JAVA_KEY_STORES = ['feedfeed', 'cececece'];

function describeRepairs(bytes: Bytes): string[] {
  if (detectEncoding(bytes) !== 'utf-8')
    return ['The file is UTF-16, which most servers cannot read: save it as UTF-8.'];
  return bytes[0] === 0xef ? ['The file starts with a byte-order mark, which many servers cannot read.'] : [];
}

async function asKeyText(bytes: Bytes): Promise<KeyInput> {
  const text = decodeTextFile(bytes);
  const isBinary = CONTROL.test(text) || text.includes('\ufffd');
  if (isBinary && (isDer(bytes) || (bytes[0] === 0x30 && (bytes[1] ?? 0) >= 0x80 && bytes.length > 128))) {
    const reading = await readDer(bytes);
    return {
      text: toPem('label' in reading ? reading.label : 'KEY', bytes),
      fileNote: 'The file is binary DER, shown here as PEM.',
    };
  }
  if (JAVA_KEY_STORES.includes(toHex(bytes.subarray(0, 4)))) return { text: toPem('JAVA KEY STORE', bytes) };
  const isKey = looksLikeKey(text);
  // Settings saved in a legacy code page have a few bytes that are not UTF-8, often in a comment.
  const isSettings = !CONTROL.test(text) && /^(?:export )?[\w.-]{3,80} ?[=:] ?[ -~]{8}/m.test(text);
  if (isBinary && !isKey && !isSettings && base64urlLength(bytes.length) > LIMITS.secret)
    return { text: '', refusedFileSize: bytes.length };
  if (isBinary && !isKey && !isSettings)
    return {
      text: toBase64(bytes),
      encoding: 'base64',
      fileNote: 'The file is binary: its bytes are the secret, shown here as base64.',
    };

  const content = isKey ? text : text.replace(/\n$/, '');
  const notes = [
    ...describeRepairs(bytes),
    ...(content === text ? [] : ['The line break at the end of the file was left out.']),
  ];
  return { text: content, fileNote: notes.join(' ') || undefined };
}

/** Turns a key file into text for a key field. */
export const openKeyFile = async (bytes: Bytes, fileName?: string): Promise<KeyInput> => ({
  ...(await asKeyText(bytes)),
  fileName,
});
