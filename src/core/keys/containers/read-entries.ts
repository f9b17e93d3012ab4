import { shorten } from '../../basics/words';
import type { SecretEncoding } from '../../vocabulary/secret-forms';
import type { Entry, KeyInput, KeyReading } from '../key-reading';
import { looksLikeKey } from '../looks-like-key';
import { readKeyText } from '../read/read-key-text';
import { readSecret } from '../read/read-secret';
import type { VendorFiles } from '../read/vendor-files';
import type { Setting } from './container';
import { encodingNamedIn, isNamedForJwts, isNamedForTokens, plainName, roleAmong } from './role';

/** Each is tried on every token that fails, so the least likely are left out. */
const MOST_ENTRIES = 200;
const MOST_PASSPHRASES = 3;
const ORDER: Entry['role'][] = ['key', 'secret', 'maybe', 'unknown', 'public'];

function nameOf({ path, variant }: Setting, taken: Set<string>): string {
  const parts = path.slice(-3).map((part) => shorten(part.replace(/\s+/g, ' '), 60));
  const name = `${parts.join('.') || 'a value with no name'}${variant ? ` (${variant})` : ''}`;
  let unique = name;
  for (let number = 2; taken.has(unique); number += 1) unique = `${name} (${number})`;
  taken.add(unique);
  return unique;
}

/** A file that holds an encrypted key often holds its passphrase too. */
async function readKeyIn(
  text: string,
  { text: source, passphrase }: KeyInput,
  passphrases: string[],
  vendors: VendorFiles,
): Promise<KeyReading> {
  const reading = await readKeyText({ text, passphrase }, vendors);
  // In source code a key may go on past its first string.
  const start = reading.keys.length === 0 && !text.includes('END') ? source.indexOf(text) : -1;
  const rest =
    start < 0 ? undefined : /^-----BEGIN(?:(?!BEGIN)[^]){0,20000}?END [A-Z ]+-----/.exec(source.slice(start))?.[0];
  if (rest) return readKeyText({ text: rest, passphrase }, vendors);
  for (const other of reading.isEncrypted && reading.keys.length === 0 ? passphrases : []) {
    const opened = await readKeyText({ text, passphrase: other }, vendors);
    if (opened.keys.length > 0) return { ...opened, isEncrypted: false };
  }
  return reading;
}

/** Each distinct value read as a key or a secret, the likeliest first. */
export async function readEntries(
  settings: Setting[],
  input: KeyInput,
  usual: SecretEncoding,
  vendors: VendorFiles,
): Promise<Entry[]> {
  const names = new Set(settings.map(plainName));
  const ranked = settings
    .map((setting) => {
      const role = looksLikeKey(setting.value) ? ('key' as const) : roleAmong(setting, names);
      const rank = ORDER.indexOf(role) * 2 + Number(!isNamedForTokens(setting));
      return { ...setting, role, rank: setting.unusedBecause ? rank + ORDER.length * 2 : rank };
    })
    .sort((a, b) => a.rank - b.rank);
  const firstWith = new Map(ranked.toReversed().map((setting) => [setting.value, setting]));
  const distinct = ranked.filter((setting) => firstWith.get(setting.value) === setting).slice(0, MOST_ENTRIES);
  const passphrases = distinct
    .filter((setting) => /pass ?phrase|(?:key|store|cert\w*|pfx|p 12) pass/.test(plainName(setting)))
    .slice(0, MOST_PASSPHRASES)
    .map(({ value }) => value);

  const taken = new Set<string>();
  return Promise.all(
    distinct.map(async (setting) => {
      const { value: text, role, unusedBecause } = setting;
      const name = nameOf(setting, taken);
      const encoding = input.encoding ?? setting.encoding ?? encodingNamedIn(setting) ?? usual;
      const reading =
        role === 'key' ? await readKeyIn(text, input, passphrases, vendors) : readSecret({ text, encoding });
      return { name, role, isForTokens: isNamedForJwts(setting), unusedBecause, reading };
    }),
  );
}
