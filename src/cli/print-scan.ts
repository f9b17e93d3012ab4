import { formatUtc } from '@/core/basics/time';
import { capitalise, count, grouped } from '@/core/basics/words';
import type { RejectedRequest } from '@/core/scan/requests/rejected-requests';
import type { Row } from '@/core/scan/row';
import { cluesOf, environmentName, environmentTally, headlineOf, notesOf, STRIPPED } from '@/core/scan/sentences';
import type { Summary } from '@/core/scan/summary';
import { written, type Finding } from '@/core/vocabulary/finding';
import { FLAG_NAMES } from './flag-names';
import { painterFor, printLines } from './output';
import { findingLines, labelOf, verdictStyle } from './print-result';

const EXAMPLES = 3;
const MORE_REQUESTS = 9;

const placeOf = ({ file, where, subject, environment, judgedAt }: Row) =>
  [`${file}, ${where}`, subject, environment, judgedAt !== undefined && formatUtc(judgedAt)].filter(Boolean).join('  ');

/** What the reader must know even when the rows go to a file: open questions, and what was not read. */
export function doubtLines({ timeNotes, problems, requestCounts }: Summary, stream: NodeJS.WriteStream): string[] {
  const paint = painterFor(stream);
  const questions = timeNotes.filter(({ isQuestion }) => isQuestion);
  return [
    ...(requestCounts.isStripped ? ['', paint(STRIPPED, 'yellow')] : []),
    ...(requestCounts.unlisted > 0
      ? [
          '',
          paint(
            `${count(requestCounts.unlisted, 'rejected request')} could only be counted. Split the file to see them.`,
            'yellow',
          ),
        ]
      : []),
    ...questions.flatMap(({ text, about }) => ['', paint(`${text} Answer with --${about}.`, 'yellow')]),
    ...problems.flatMap((problem) => findingLines(written(problem, FLAG_NAMES), paint)),
  ];
}

/** Each cause once, under the first request that has it. */
export function requestLines(requests: RejectedRequest[], { files }: Summary, stream: NodeJS.WriteStream): string[] {
  const paint = painterFor(stream);
  const byCause = new Map<string, { cause: Finding; places: string[] }>();
  for (const {
    findings: [cause],
    method,
    url,
    status,
    file,
    where,
    at,
  } of requests) {
    if (!cause) continue;
    const id = `${cause.messageId} ${cause.path}`;
    const place = [
      `${status || 'No reply'}  ${method} ${url}`,
      files.length > 1 ? `${file}, ${where}` : where,
      at !== undefined && formatUtc(at),
    ];
    const group = byCause.get(id) ?? { cause, places: [] };
    group.places.push(place.filter(Boolean).join('  '));
    byCause.set(id, group);
  }
  return [...byCause.values()].flatMap(({ cause, places: [first = '', ...others] }) => [
    '',
    paint(first, 'bold'),
    ...findingLines(written(cause, FLAG_NAMES), paint).slice(1),
    ...[
      ...others.slice(0, MORE_REQUESTS).map((place) => `Also ${place}`),
      ...(others.length > MORE_REQUESTS
        ? [`and ${grouped(others.length - MORE_REQUESTS)} more, which --json lists`]
        : []),
    ].map((line) => paint(`           ${line}`, 'dim')),
  ]);
}

function environmentLines({ profile }: Summary): string[] {
  const lines = profile?.environments.map((each) => `${environmentName(each.name)}: ${environmentTally(each)}`) ?? [];
  return lines.length > 0 ? ['', ...lines] : [];
}

export function printScan(rows: Row[], requests: RejectedRequest[], summary: Summary): void {
  const paint = painterFor(process.stdout);
  const groups = summary.groups.flatMap(({ cause, count: amount }) => [
    '',
    `${labelOf(cause.severity, paint)}${paint(cause.code, 'bold')}  ${paint(`${count(amount, 'token')}: ${capitalise(cause.clause)}.`)}`,
    ...[
      ...rows
        .filter(({ causes }) => causes.includes(cause))
        .slice(0, EXAMPLES)
        .map(placeOf),
      ...(amount > EXAMPLES ? [`and ${grouped(amount - EXAMPLES)} more, which --csv lists`] : []),
    ].map((line) => paint(`           ${line}`, 'dim')),
  ]);
  printLines([
    paint(
      headlineOf(summary),
      verdictStyle([
        ...requests.map(() => ({ severity: 'error' as const })),
        ...summary.groups.map(({ cause }) => cause),
        ...summary.problems,
      ]),
    ),
    ...cluesOf(summary).map((clue) => paint(clue)),
    ...environmentLines(summary).map((line) => paint(line)),
    ...doubtLines(summary, process.stdout),
    ...requestLines(requests, summary, process.stdout),
    ...(requests.length > 0 && groups.length > 0 ? ['', paint('Tokens', 'bold')] : []),
    ...groups,
    '',
    ...notesOf(summary).map((note) => paint(note)),
  ]);
}
