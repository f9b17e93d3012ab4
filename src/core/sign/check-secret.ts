import { fromUtf8 } from '../basics/bytes';
import { decodeSecret, type Secret } from '../keys/secret';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';

const messages = defineMessages('signing-secret', {
  whiteSpace: {
    code: 'secret-whitespace',
    message: 'The secret {{fault}}, which is signed as part of it.',
    remedy: 'Remove it, unless the verifier’s copy has it too.',
    severity: 'warning',
  },
  encodedLineBreak: {
    code: 'secret-whitespace',
    message: 'The secret decodes to text with a line break at its end, which is signed as part of it.',
    remedy: 'Encode it with printf %s, not echo.',
    severity: 'warning',
  },
  quoted: {
    code: 'secret-quoted',
    message: 'The secret starts or ends with a quote, which is signed as part of it.',
    remedy: 'Enter the value alone, with no quotes.',
    severity: 'warning',
  },
});

/** Spaces between words are left alone, because a secret may be a phrase. */
const WHITE_SPACE: [RegExp, string][] = [
  [/[\r\n]$/, 'ends with a line break'],
  [/[\r\n]/, 'has a line break in it'],
  [/^\s/, 'starts with a space'],
  [/\s$/, 'ends with a space'],
  [/\p{Cf}/u, 'has an invisible character in it'],
  [/^[\w+/=-]+(?:\\r)?\\n$/, 'ends with a backslash and an n'],
];
const IN_QUOTES = /^(["'`]).*\1[,;]?$|^[“‘].*[”’][,;]?$/s;
const ONE_QUOTE = /^["'“‘][\w+/=-]+$|^[\w+/=-]+["'”’][,;]?$/;
const ENCODED_LINE = /^[ -~]{8,}\r?\n$/;

/** What copying often adds to a secret. The token is still signed with the secret exactly as it was given. */
export function checkSecret(secret: Secret): Finding[] {
  const { text, encoding } = secret;
  if (encoding !== 'text')
    return ENCODED_LINE.test(fromUtf8(decodeSecret(secret) ?? new Uint8Array())) ? [messages.encodedLineBreak()] : [];

  const [, space] = WHITE_SPACE.find(([pattern]) => pattern.test(text)) ?? [];
  const isQuoted = IN_QUOTES.test(text.trim()) || ONE_QUOTE.test(text.trim());
  return [...(space ? [messages.whiteSpace({ fault: phrase(space) })] : []), ...(isQuoted ? [messages.quoted()] : [])];
}
