import { JSONParser } from '@streamparser/json';
import type { JsonObject } from '../basics/json';
import { LIMITS } from '../basics/limits';
import { DamagedInput } from '../scan/files/damaged-input';
import { assertText, readText, startOfText } from '../scan/files/read-text';
import type { Source } from '../scan/files/source';
import { eachFile, PastLimit } from '../scan/files/unpack';
import { objectAt } from '../scan/records/raw-exchange';
import type { TokenType } from '../token-types/token-type';
import { cleanCreator, cleanEntry, cleanPage } from './clean-entry';
import type { Cleaning } from './clean-token';
import { Removals } from './removals';
import { summarise, type CleanSummary } from './summary';

export interface CleanOptions {
  /** Whether to mask the claims that may be about a person. */
  masks: boolean;
  /** Takes the copy, piece by piece. It is first called when the whole file has proved sound. */
  write: (text: string) => void;
}

export type CleanResult = CleanSummary | { problem: string };

type Visit = (part: 'entries' | 'pages' | 'creator' | 'browser', object: JsonObject) => void;

const NOT_A_HAR = 'it is not a HAR file. Export one from the Network panel of the browser’s developer tools';

async function readParts(texts: AsyncIterable<string>, visit: Visit): Promise<void> {
  const parser = new JSONParser({
    paths: ['$.log.entries.*', '$.log.pages.*', '$.log.creator', '$.log.browser'],
    keepStack: false,
    stringBufferSize: 64 * 1024,
  });
  const found: Parameters<Visit>[] = [];
  let [entries, isHar] = [0, false];
  parser.onValue = ({ value, key, stack }) =>
    void found.push([(stack[2]?.key ?? key) as Parameters<Visit>[0], objectAt(value)]);
  for await (const text of texts) {
    let isDamaged = false;
    try {
      parser.write(text);
    } catch {
      // The parser's own message quotes the file.
      isDamaged = true;
    }
    for (const [part, object] of found.splice(0)) {
      isHar ||= part === 'creator' || 'request' in object;
      if (part === 'entries') entries += 1;
      visit(part, object);
    }
    if (isDamaged && isHar && parser.isEnded) throw new DamagedInput('other text follows the end of its JSON');
    if (isDamaged) throw new DamagedInput(isHar ? `its JSON is damaged at entry ${entries + 1}` : NOT_A_HAR);
  }
  if (!parser.isEnded) throw new DamagedInput(`it is cut short at entry ${entries + 1}. Export it again`);
  if (!isHar) throw new DamagedInput(NOT_A_HAR);
}

/** Gives the reason if the file cannot be read to its end. */
async function readHar(source: Source, visit: Visit): Promise<string | undefined> {
  let [files, problem]: [number, string?] = [0];
  await eachFile(
    [source],
    { ...LIMITS, log: Infinity },
    {
      async read({ chunks }, head) {
        if ((files += 1) > 1) throw new DamagedInput('it holds several files. Unpack it first');
        assertText(head);
        if (head.length === 0) throw new DamagedInput('it is empty');
        if (!/^\s*\{/.test(startOfText(head))) throw new DamagedInput(NOT_A_HAR);
        await readParts(readText(head, chunks), visit);
      },
      damaged: (_, reason) => (problem = reason),
    },
  ).catch((error: unknown) => {
    if (!(error instanceof PastLimit)) throw error;
    problem = 'it holds too many files or archives. Unpack it first';
  });
  return problem ?? (files === 0 ? 'it is empty' : undefined);
}

const CLEANERS = { entries: cleanEntry, pages: cleanPage, creator: cleanCreator, browser: cleanCreator };
const COMMENT = 'Cleaned by Claimcheck. Each removed value has the same number wherever it stood.';

/** Writes a copy that is safe to pass on. `open` is called twice: once to learn the secrets, and once to write. */
export async function cleanHar(
  open: () => Source,
  types: readonly TokenType[],
  { masks, write }: CleanOptions,
): Promise<CleanResult> {
  const removals = new Removals();
  const cleaning: Cleaning = {
    removals,
    types,
    masks,
    personalClaims: new Set(),
    emails: new Set(),
    tokens: new Map(),
  };
  const failure = (reason: string) => ({ problem: `The file cannot be cleaned: ${reason}.` });
  const others: Parameters<Visit>[] = [];
  const unread = await readHar(open(), (part, object) => {
    CLEANERS[part](object, cleaning);
    if (part !== 'entries') others.push([part, object]);
  });
  if (unread) return failure(unread);

  removals.isLearning = false;
  cleaning.tokens.clear();
  const all = (wanted: keyof typeof CLEANERS) =>
    others.filter(([part]) => part === wanted).map(([part, object]) => CLEANERS[part](object, cleaning));
  const [creator = { name: 'Claimcheck', version: '' }] = all('creator');
  const log = { version: '1.2', creator, browser: all('browser')[0], comment: COMMENT, pages: all('pages') };
  write(`{"log":${JSON.stringify(log).slice(0, -1)},"entries":[`);
  let entries = 0;
  const changed = await readHar(open(), (part, object) => {
    if (part === 'entries') write(`${(entries += 1) > 1 ? ',' : ''}\n${JSON.stringify(cleanEntry(object, cleaning))}`);
  });
  if (changed) return failure(changed);
  write('\n]}}\n');
  return summarise(entries, cleaning);
}
