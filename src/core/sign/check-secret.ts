import { fromUtf8 } from '../basics/bytes';
import { decodeSecret, type Secret } from '../keys/secret';
import { finding, type Finding } from '../vocabulary/finding';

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

const warn = (code: 'secret-whitespace' | 'secret-quoted', fault: string, remedy: string) => [
  finding(code, `The secret ${fault}, which is signed as part of it.`, remedy, { severity: 'warning' }),
];

/** What copying often adds to a secret. The token is still signed with the secret exactly as it was given. */
export function checkSecret(secret: Secret): Finding[] {
  const { text, encoding } = secret;
  if (encoding !== 'text')
    return ENCODED_LINE.test(fromUtf8(decodeSecret(secret) ?? new Uint8Array()))
      ? warn('secret-whitespace', 'decodes to text with a line break at its end', 'Encode it with printf %s, not echo.')
      : [];
  const remedy = 'Remove it, unless the verifier’s copy has it too.';
  const [, space] = WHITE_SPACE.find(([pattern]) => pattern.test(text)) ?? [];
  const isQuoted = IN_QUOTES.test(text.trim()) || ONE_QUOTE.test(text.trim());
  return [
    ...(space ? warn('secret-whitespace', space, remedy) : []),
    ...(isQuoted ? warn('secret-quoted', 'starts or ends with a quote', 'Enter the value alone, with no quotes.') : []),
  ];
}
