import { parseMoment } from '@/core/basics/time';
import type { Catalogue } from '@/core/catalogue/catalogue';
import { inspect } from '@/core/inspect/inspect';
import type { KeyInput } from '@/core/keys/key-reading';
import { outgoing } from '@/core/report/outgoing';
import { rowsToCsv, rowsToJson } from '@/core/scan/export-rows';
import { filterRows } from '@/core/scan/filter-rows';
import { scan } from '@/core/scan/scan';
import { headlineOf, isKeyOfNoUse } from '@/core/scan/sentences';
import type { TimeChoices } from '@/core/scan/times/evidence';
import { readZone } from '@/core/stamps/zones';
import { isError } from '@/core/vocabulary/finding';
import { write } from '@/core/vocabulary/phrase';
import { CannotRun } from '@/library/cannot-run';
import { requireUsable } from '@/library/usable-key';
import { FLAG_NAMES } from '../flag-names';
import { choiceOf, command, faultTest, REPORT_FLAGS, REPORT_HELP, SWITCH, TEXT } from '../flags';
import { pipeOr } from '../input';
import { KEY_FLAGS, KEY_HELP, readKeyFlags } from '../key-flags';
import { sourcesOf } from '../log-sources';
import { escapedLines, print, printLines, tell } from '../output';
import { doubtLines, printScan, requestLines } from '../print-scan';
import { PROFILE_FLAGS, PROFILE_HELP, readProfileFlags } from '../profile-flags';
import { isLeftUnverified, LEFT_UNVERIFIED } from '../profile-keys';
import { progressOnStderr } from '../progress';

const HELP = `Usage: claimcheck scan [FILE...|-] [--csv]

Checks every token in logs, HAR files, folders and archives of any size, each at the time it was seen.
For a HAR or .saz it first lists the rejected requests, each with its cause.
With no argument it reads a pipe. No token is printed.

  --csv                  Print a row for each token as CSV.
  --zone ZONE            The zone of timestamps that have none: UTC, local, +05:30 or Europe/Berlin.
  --order ORDER          How to read 03/04/26: day-first, month-first or year-first.
  --date DAY             The day on which a log with no dates begins, as 2026-03-14.
  --field NAME           The column or member that holds the time.
${KEY_HELP}
${PROFILE_HELP}
  --environment NAME     The profile’s environment that all the tokens were sent to.
${REPORT_HELP}

Exit code: 0 with no error, 1 if a token has an error or a request was rejected,
2 if it could not run or not read everything.

Example:
  claimcheck scan /var/log/nginx/access.log* --key jwks.json --csv > tokens.csv`;

const FLAGS = { csv: SWITCH, zone: TEXT, order: TEXT, date: TEXT, field: TEXT, ...PROFILE_FLAGS };

function readTimes({ zone, order, date, field }: Partial<Record<keyof TimeChoices, string>>): TimeChoices {
  if (zone !== undefined && readZone(zone) === undefined)
    throw new CannotRun('--zone takes UTC, local, an offset such as +05:30, or a name such as Europe/Berlin.');
  if (date !== undefined && !(/^\d{4}-\d\d-\d\d$/.test(date) && parseMoment(date, 'utc')))
    throw new CannotRun('--date takes a day such as 2026-03-14.');
  return {
    zone: zone === undefined ? undefined : readZone(zone),
    order: choiceOf('--order', order, ['day-first', 'month-first', 'year-first'] as const),
    date,
    field,
  };
}

/** Rows leave out the key's own faults, so with a key that cannot be read every token would pass. */
async function refuseUnusable(key: KeyInput, now: number, catalogue: Catalogue): Promise<void> {
  const report = await inspect({ text: '', key, now }, catalogue);
  requireUsable(report.reading);
  const fault = report.reading.keys.length === 0 && outgoing(report).findings.find(isError);
  if (fault) throw new CannotRun(`${write(fault.message)} ${write(fault.remedy, FLAG_NAMES)}`);
}

export const run = command(HELP, { ...FLAGS, ...KEY_FLAGS, ...REPORT_FLAGS }, async (flags, positionals) => {
  if (flags.csv && flags.json) throw new CannotRun('Give --csv or --json, not both.');
  const paths = positionals.length > 0 ? positionals : [pipeOr('a file')];
  const times = readTimes(flags);
  const now = Math.floor(Date.now() / 1000);
  const inForce = await readProfileFlags(flags);
  const { catalogue, environment } = inForce;
  const key = await readKeyFlags(flags, { isPipeTaken: paths.includes('-') });
  if (key) await refuseUnusable(key, now, catalogue);
  const sources = await sourcesOf(paths);
  if (sources.length === 0) throw new CannotRun('There is no file in that folder.');

  const progress = progressOnStderr();
  const isSizeKnown = sources.every(({ name }) => name !== 'stdin');
  const {
    rows: found,
    requests,
    summary,
  } = await scan(
    sources,
    catalogue,
    { now, key, environment, times, onProgress: (step) => progress.show(step, isSizeKnown) },
    { log: Infinity, har: Infinity },
  ).finally(progress.clear);

  // In the page's order: the failing ones first.
  const rows = filterRows(found, { text: '', onlyFailing: false });
  const hasProfile = summary.profile !== undefined;
  if (flags.csv) process.stdout.write(escapedLines(rowsToCsv(rows, now, hasProfile)));
  else if (flags.json) print(rowsToJson(rows, now, requests, hasProfile));
  else printScan(rows, requests, summary);
  // The CSV has only tokens, which may all be fine.
  if (flags.csv && summary.requestCounts.rejected > 0)
    printLines([headlineOf(summary), ...requestLines(requests, summary, process.stderr)], process.stderr);
  const doubts = (flags.csv ?? flags.json) ? doubtLines(summary, process.stderr) : [];
  if (doubts.length > 0) printLines(doubts.slice(1), process.stderr);

  if (summary.requestCounts.rejected > 0 || summary.groups.some(({ cause }) => faultTest(flags)(cause))) return 1;
  if (isKeyOfNoUse(summary)) throw new CannotRun('The key fits none of the tokens, so no signature was checked.');
  if (flags.strict && rows.some(({ typeId, signature }) => isLeftUnverified(typeId, signature, inForce))) {
    tell(LEFT_UNVERIFIED);
    return 1;
  }
  return summary.problems.length > 0 ? 2 : 0;
});
