import { LIMITS } from '../../basics/limits';
import { tooLarge } from '../../vocabulary/finding';
import { cryptoUnavailable, NO_KEY, type KeyInput, type KeyReading } from '../key-reading';
import { looksLikeKey } from '../looks-like-key';
import type { Expectation } from './expectation';
import { readSecret, tooLongForSecret } from './read-secret';
import { NO_VENDOR_FILES, type VendorFiles } from './vendor-files';

export type { Expectation };

/** One word of a secret's usual length, which a user could have taken for the key. */
const isShapedLikeSecret = (text: string) =>
  /^[^\s<{["']{16,128}$/.test(text.trim()) && !/^(?:MI[IG]|MFkw|MHcC|https?:)/.test(text.trim());

async function read(input: KeyInput, expectation: Expectation, vendors: VendorFiles): Promise<KeyReading> {
  const { text } = input;
  const { encoding, takes } = expectation;
  const size = input.refusedFileSize ?? text.length;
  if (size === 0) return NO_KEY;
  if (size > LIMITS.paste)
    return {
      keys: [],
      summary: 'Too large',
      findings: [{ ...tooLarge('The key', size, LIMITS.paste), aboutKey: true }],
    };
  if (input.refusedFileSize) return { ...tooLongForSecret(size), entered: input };
  const unavailable = cryptoUnavailable();
  if (unavailable) return { ...NO_KEY, findings: [unavailable] };
  if (/[=:>][^=]|^[A-Z_]+=$|\bdefine\(|^[a-z]+\.[\w.-]{1,400}[ \t]/m.test(text)) {
    const inFile = await (await import('../containers/read-container')).readContainer(input, expectation, vendors);
    if (inFile) return inFile;
  }
  if (!looksLikeKey(text) && (!takes || (takes === 'key-pair' && isShapedLikeSecret(text))))
    return readSecret({ text, encoding: input.encoding ?? encoding });
  if (text.trim() === '') return NO_KEY;
  const { readKeyText } = await import('./read-key-text');
  return readKeyText(input, vendors);
}

export const readKey = async (
  input: KeyInput,
  expectation: Expectation,
  vendors = NO_VENDOR_FILES,
): Promise<KeyReading> => ({
  entered: input,
  ...(await read(input, expectation, vendors)),
});
