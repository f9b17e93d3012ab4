const utf16 = (text) => Buffer.from(text, 'utf16le');
const crlf = (text) => text.replaceAll('\n', '\r\n');

/** The ways in which editors and shells save the same text. */
export const SAVED_AS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM and CRLF': (text) => Buffer.from(`\ufeff${crlf(text)}`),
  'UTF-8 with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE with a BOM and CRLF': (text) => utf16(`\ufeff${crlf(text)}`),
  'UTF-16LE with no BOM': utf16,
  'UTF-16BE with a BOM': (text) => utf16(`\ufeff${text}`).swap16(),
};

export const asUpload = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
