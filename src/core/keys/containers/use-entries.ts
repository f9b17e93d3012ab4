import { allOf, count, oneOf } from '../../basics/words';
import { defineMessages } from '../../vocabulary/define-messages';
import type { Entry, KeyReading, SettingsFile } from '../key-reading';

const IN_FILE = {
  code: 'key-in-file',
  remedy: 'Check that your server reads the same entry. The file’s other values are kept out of links and reports too.',
  aboutKey: true,
} as const;

export const keyInFile = defineMessages('key-in-file', {
  taken: { ...IN_FILE, message: 'The key is taken from {{entry}} in this {{file}}.' },
  verifies: { ...IN_FILE, message: '{{entry}} in this {{file}} verifies the token.' },
  showedCause: { ...IN_FILE, message: 'The cause was found with {{entry}} in this {{file}}.' },
});

const MOST_NAMED = 4;

export function listNames(entries: Entry[], joint: 'and' | 'or' = 'and'): string {
  const list = joint === 'or' ? oneOf : allOf;
  const names = entries.map(({ name }) => name);
  if (names.length <= MOST_NAMED) return list(names);
  return list([...names.slice(0, MOST_NAMED - 1), count(names.length - MOST_NAMED + 1, 'other')]);
}

/** Under a name that says nothing, a short value or one of words joined by dashes is an ordinary setting. */
function looksLikeSecret({ reading }: Entry): boolean {
  const text = reading.secret?.text ?? '';
  const isWords = text.split(/[-_./:]/).every((piece) => /^(?:[A-Z]?[a-z]{0,15}|[A-Z]{1,15})\d{0,4}$/.test(piece));
  return /^\S{20,}$/.test(text) && !isWords;
}

/** Where no entry is named as the JWTs' secret, one with a key's name may be it, or where there is none, any that looks it. */
export function mayBeSecret(entry: Entry, { entries }: SettingsFile): boolean {
  const isRival = ({ role, isForTokens, unusedBecause }: Entry) =>
    !unusedBecause &&
    (entry.role === 'maybe' ? role === 'secret' && isForTokens : role === 'secret' || role === 'maybe');
  return !entry.unusedBecause && looksLikeSecret(entry) && !entries.some(isRival);
}

/** A key, a value named as a secret, or where there is neither, the only value that is left. */
export function isLikely(entry: Entry, { entries }: SettingsFile): boolean {
  if (entry.unusedBecause) return false;
  if (entry.role === 'key' || entry.role === 'secret') return true;
  if (entry.role === 'unknown' && !looksLikeSecret(entry)) return false;
  const [first, second] = entries.filter(
    ({ role, unusedBecause }) => !unusedBecause && role !== 'public' && role !== 'whole',
  );
  return entry === first && first.role !== second?.role;
}

/** The reading of a file whose key is in these entries. */
export function using(file: SettingsFile, entries: Entry[]): KeyReading {
  const [first, second] = entries.map(({ reading }) => reading);
  return {
    ...(!second && first),
    // A page would put the secret in the field's place, and the rest of the file would be lost.
    secret: undefined,
    keys: entries.flatMap(({ reading }) => reading.keys),
    summary: second ? listNames(entries) : `${listNames(entries)}: ${first?.summary}`,
    findings: [
      keyInFile.taken({ entry: listNames(entries), file: file.name }),
      ...entries.flatMap(({ reading }) => reading.findings),
    ],
  };
}
