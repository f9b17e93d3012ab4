import { fromCutBase64, fromHex, textFromBase64, type Bytes } from '../basics/bytes';

const PEM_LINE = /BEGIN[ A-Z\d]{0,30}(?:KEY|CERTIFICATE|PARAMETERS|PKCS)|END[ A-Z]{0,30}KEY-/;
const JSON_MEMBER = /\bkty\\*["'”]?\s{0,9}:|"(?:keys|jwks_uri)"\s{0,9}:/;
const SSH_KEY = /\b(?:ssh-(?:rsa|ed25519|dss)|ecdsa-sha2-nistp\d+) AAAA|PuTTY-User-Key/;
const XML_KEY = /<RSA(?:KeyValue|Parameters)/;
const MARKS = new RegExp([PEM_LINE, JSON_MEMBER, SSH_KEY, XML_KEY].map(({ source }) => source).join('|'));

/** The value in a .env line, a YAML entry or quotes. */
export function bareValue(text: string): string {
  const value = text
    .trim()
    .replace(/^(?:export )?["']?[A-Za-z_][\w.-]{0,80}["']?(?: ?=(?![=\s]|$)| = |:\s)\s*(?:[|>][+-]?\s)?/, '')
    .trim();
  return /^(["'`]).*\1[,;]?$/s.test(value) ? value.replace(/^.|.[,;]?$/gs, '') : value;
}

/** Whether the bytes are exactly one DER sequence of the sort that keys are. */
export function isDer(bytes: Uint8Array): boolean {
  const [tag, size = 0, high = 0, low = 0] = bytes;
  const [headerLength, length] = size === 0x82 ? [4, high * 256 + low] : size === 0x81 ? [3, high] : [2, size];
  return (
    tag === 0x30 &&
    bytes.length >= 44 &&
    bytes.length === headerLength + length &&
    [0x30, 0x02].includes(bytes[headerLength] ?? 0)
  );
}

export const withoutLineBreaks = (text: string): string => text.replace(/\\{1,8}[nr]|\s/g, '');

/** The bytes of a key written as base64 or hex with no BEGIN line, even one that was cut short. */
export function unarmouredDer(text: string): Bytes | undefined {
  const body = withoutLineBreaks(bareValue(text));
  const bytes = fromHex(body) ?? fromCutBase64(body);
  return isDer(bytes) || (body.length > 90 && /^(?:MI[IG]|MFkwEw|MHcCAQ|MHYwEA)[\w+/=-]+$/.test(body))
    ? bytes
    : undefined;
}

export function keyTextInBase64(text: string): string | undefined {
  const decoded = textFromBase64(withoutLineBreaks(bareValue(text)));
  return MARKS.test(decoded) ? decoded : undefined;
}

/** Text that looks like a key is never used as an HMAC secret, whether or not it can be read. */
export const looksLikeKey = (text: string): boolean =>
  MARKS.test(text) || unarmouredDer(text) !== undefined || keyTextInBase64(text) !== undefined;
