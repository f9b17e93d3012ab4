import { JSONParser } from '@streamparser/json';
import { DamagedInput } from '../files/damaged-input';
import { readHttpEntry } from '../records/http-entry';
import type { LogFormat, LogReader, Note, NoteEntry } from '../records/log-format';
import { objectAt } from '../records/raw-exchange';

/** The first entry has a request with a URL. Where the pages fill the file's start, a version and a creator must do. */
function isHar(head: string): boolean {
  if (!/^\s*\{/.test(head) || !head.includes('"log"')) return false;
  const paths = new Set<string>();
  const parser = new JSONParser();
  parser.onValue = ({ key, stack }) => void paths.add([...stack.slice(1).map((each) => each.key), key].join('.'));
  try {
    parser.write(head);
  } catch {
    // What came before the damage decides.
  }
  const has = (start: string) => [...paths].some((path) => path.startsWith(`log.${start}`));
  if (has('entries.0.request.') && (has('entries.0.startedDateTime') || has('entries.0.response'))) return true;
  return has('version') && has('creator.name') && (has('pages') || has('entries') || !parser.isEnded);
}

/** Holds one entry at a time. */
class HarReader implements LogReader {
  private readonly parser = new JSONParser({
    paths: ['$.log.entries.*'],
    keepStack: false,
    stringBufferSize: 64 * 1024,
  });
  private entries = 0;

  constructor(note: Note, noteEntry?: NoteEntry) {
    this.parser.onValue = ({ value }) => {
      const where = `entry ${(this.entries += 1)}`;
      readHttpEntry(objectAt(value), where, note);
      noteEntry?.(objectAt(value), where);
    };
  }

  get position(): string {
    return `entry ${this.entries + 1}`;
  }

  write(text: string): void {
    try {
      this.parser.write(text);
    } catch {
      throw new DamagedInput('the HAR’s JSON is damaged there');
    }
  }

  end(): void {
    if (!this.parser.isEnded) throw new DamagedInput('the HAR is cut short');
  }
}

export const har: LogFormat = {
  name: 'a HAR file',
  open: (head, note, noteEntry) => (isHar(head) ? new HarReader(note, noteEntry) : undefined),
};
