import { allOf, shorten } from '../basics/words';
import type { Gate } from '../gate/gate';
import type { Finding } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import { Collector } from './collect';
import type { ProfileSummary } from './environments';
import type { RequestCounts } from './requests/rejected-requests';
import type { Cause, Row } from './row';
import type { SharedValue } from './shared-values';
import { timelineOf, type Timeline } from './timeline';
import type { TimeNote } from './times/evidence';

export interface Summary {
  /** The plain files that were read, so those inside an archive and not the archive. */
  files: { name: string; format: string }[];
  requestCounts: RequestCounts;
  tokens: number;
  failing: number;
  /** Tokens with no time in the log, which were checked at the current time, and those of them that fail. */
  untimed: number;
  failingUntimed: number;
  /** Tokens with no error whose request was answered with 401 or 403 anyway. */
  refusedSound: number;
  /** Undefined if no key was given. */
  verified?: number;
  /** Set when a profile is in force. */
  profile?: ProfileSummary;
  /** Errors first, then by count. */
  groups: { cause: Cause; count: number }[];
  shared: SharedValue[];
  timeline?: Timeline;
  timeNotes: TimeNote[];
  /** The columns or members that hold times, for the user to choose from. */
  timeFields: string[];
  /** Why something was not read to its end. */
  problems: Finding[];
}

const MOST_NAMED = 3;
const MOST_PROBLEMS = 20;

/** Each note once, with the files that it concerns unless it concerns them all. */
function timeNotesOf({ files }: Collector, gate: Gate): TimeNote[] {
  const byText = new Map<string, { note: TimeNote; names: string[] }>();
  for (const { name, clock } of files) {
    const fields = [...clock.usedFields].map((field) => `“${shorten(gate.text(field), 40)}”`);
    const source: TimeNote[] = fields.length > 0 ? [{ about: 'field', text: `Times come from ${allOf(fields)}.` }] : [];
    for (const note of [...source, ...clock.notes]) {
      const names = byText.get(note.text)?.names ?? [];
      names.push(gate.text(name));
      byText.set(note.text, { note, names });
    }
  }
  let previous = '';
  return Array.from(byText.values(), ({ note, names }) => {
    const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
    const where = allOf([...names.slice(0, MOST_NAMED), ...more]);
    const isPlain = names.length === files.length || (where === previous && !note.isQuestion);
    previous = note.isQuestion ? '' : where;
    return isPlain ? note : { ...note, text: `${where}: ${note.text}` };
  });
}

export function summarise(
  rows: Row[],
  collector: Collector,
  gate: Gate,
): Omit<Summary, 'shared' | 'verified' | 'requestCounts'> {
  const { files, problems } = collector;
  const counts = new Map<Cause, number>();
  for (const { causes } of rows) for (const cause of causes) counts.set(cause, (counts.get(cause) ?? 0) + 1);
  const count = (test: (row: Row) => boolean) => rows.filter(test).length;
  const isOneFile =
    new Set([...files.map(({ name }) => name), ...problems.flatMap(({ file }) => file ?? [])]).size <= 1;
  return {
    files: files.map(({ name, format }) => ({ name: gate.text(name), format })),
    tokens: rows.length,
    failing: count((row) => row.isFailing),
    untimed: count((row) => row.first === undefined),
    failingUntimed: count((row) => row.isFailing && row.first === undefined),
    refusedSound: count(
      (row) => !row.isFailing && row.sends > 0 && row.statuses.some((status) => status === 401 || status === 403),
    ),
    groups: [...counts]
      .map(([cause, count]) => ({ cause, count }))
      .sort((a, b) => a.cause.severity.localeCompare(b.cause.severity) || b.count - a.count),
    timeline: timelineOf(rows),
    timeNotes: timeNotesOf(collector, gate),
    timeFields: [...new Set(files.flatMap(({ clock }) => [...clock.fields]))].filter(
      (field) => gate.text(field) === field,
    ),
    problems: problems.slice(0, MOST_PROBLEMS).map(({ file, finding }) =>
      file && !isOneFile
        ? {
            ...finding,
            message: phrase('{{file}}: {{message}}', { file: gate.text(file), message: finding.message }),
          }
        : finding,
    ),
  };
}
