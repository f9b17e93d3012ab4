import { fromBase64, fromHex, toBase64, type Bytes } from '../basics/bytes';
import type { Repair } from './key-reading';
import { withoutLineBreaks } from './looks-like-key';

export interface PemBlock {
  /** Undefined for a body that came with no BEGIN line. */
  label?: string;
  /** Undefined when the body is not base64. */
  der?: Bytes;
  /** From the DEK-Info line, with which OpenSSL encrypted keys before PKCS#8. */
  encryption?: { cipher: string; iv: Bytes };
}

export const toPem = (label: string, der: Uint8Array): string =>
  `-----BEGIN ${label}-----\n${toBase64(der).replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;

const BEGIN = /[-–—]{1,9} ?BEGIN ([A-Z\d #]{1,40}?) ?[-–—]{1,9}/g;
const END = /[-–—]{1,9} ?END [A-Z\d #]{1,40}[-–—]{0,9}/;
// The IV's length is spelled out, since the body may follow it with no line break.
const DEK_INFO = /DEK-Info: {0,9}(?:((?:DES|IDEA|BF|RC2)[\w-]{0,20}),([\dA-Fa-f]{16})|([\w-]{1,30}),([\dA-Fa-f]{32}))/;
const COMMENT = /^ {0,80}(?:Comment|Subject): (?:.{0,200}\\\r?\n){0,20}.{0,1024}$/gm;

function noteLayout(body: string, repairs: Repair[]): void {
  if (/\\[nr]/.test(body)) repairs.push('\\n escapes in place of line breaks');
  else if (!/[\r\n]/.test(body)) repairs.push('its line breaks having been removed');
  else if (/\n[ \t]+\S/.test(body)) repairs.push('indented lines');
  else if (/\n>/.test(body)) repairs.push('mail quote marks');
}

function decodeBody(body: string): Bytes | undefined {
  const unescaped = body
    .replace(/["'`]\s{0,80}[+,]\s{0,80}["'`]/g, '')
    .replace(/\\u00(2[bf]|3d|0a|0d)/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return fromBase64(withoutLineBreaks(unescaped).replace(/["'`>\\=]/g, ''));
}

function readBody(body: string): Pick<PemBlock, 'der' | 'encryption'> {
  const info = DEK_INFO.exec(body);
  if (!info) return { der: decodeBody(body.replace(COMMENT, '')) };
  const [cipher = '', iv = ''] = info.slice(1).filter(Boolean);
  const encryption = { cipher, iv: fromHex(iv) ?? new Uint8Array() };
  return { der: decodeBody(body.slice(info.index + info[0].length)), encryption };
}

function noteSurroundings(before: string, repairs: Repair[]): void {
  if (/[\w"']\s?[=:]\s{0,9}(?:["'`]|[|>][+-]?)?\s{0,80}$/.test(before.slice(-200)))
    repairs.push('a .env, YAML or JSON setting around it');
  else if (before.trim() !== '') repairs.push('other text or quotes around it');
}

/** Every BEGIN…END block, however its lines were mangled. Adds to `repairs` what a strict reader would reject. */
export function findPemBlocks(text: string, repairs: Repair[]): PemBlock[] {
  const begins = [...text.matchAll(BEGIN)];
  if (begins[0]) noteSurroundings(text.slice(0, begins[0].index), repairs);
  return begins.map((begin, index) => {
    const rest = text.slice(begin.index + begin[0].length, begins[index + 1]?.index);
    const end = rest.search(END);
    const body = end < 0 ? rest.replace(/-{1,9}[A-Z ]{0,40}$/, '') : rest.slice(0, end);
    if (end < 0) repairs.push('a missing END line');
    if (!/^-{5}B.*\w-{5}$|SSH2/.test(begin[0])) repairs.push('a BEGIN line without its five dashes');
    noteLayout(body, repairs);
    return { label: begin[1], ...readBody(body) };
  });
}
