import { fromBase64, fromHex, utf8, type Bytes } from '../bytes';

export const SECRET_ENCODINGS = ['text', 'base64', 'base64url', 'hex'] as const;

export type SecretEncoding = (typeof SECRET_ENCODINGS)[number];

export interface Secret {
  text: string;
  encoding: SecretEncoding;
}

/** Text is taken exactly as it stands, spaces included. The two base64 alphabets are read alike. */
export function decodeSecret({ text, encoding }: Secret): Bytes | undefined {
  if (encoding === 'text') return utf8(text);
  const bytes = encoding === 'hex' ? fromHex(text.replace(/^\s*0x|[\s:]/g, '')) : fromBase64(text);
  return bytes?.length ? bytes : undefined;
}
