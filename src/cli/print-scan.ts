import { formatUtc } from '@/core/basics/time';
import { capitalise, count, grouped } from '@/core/basics/words';
import type { Row } from '@/core/scan/row';
import { cluesOf, headlineOf, notesOf } from '@/core/scan/sentences';
import type { Summary } from '@/core/scan/summary';
import { written } from '@/core/vocabulary/finding';
import { FLAG_NAMES } from './flag-names';
import { painterFor, printLines } from './output';
import { findingLines, labelOf, verdictStyle } from './print-result';

const EXAMPLES = 3;

const placeOf = ({ file, where, subject, judgedAt }: Row) =>
  [`${file}, ${where}`, subject, judgedAt !== undefined && formatUtc(judgedAt)].filter(Boolean).join('  ');

/** What the reader must know even when the rows go to a file: open questions, and what was not read. */
export function doubtLines({ timeNotes, problems }: Summary, stream: NodeJS.WriteStream): string[] {
  const paint = painterFor(stream);
  const questions = timeNotes.filter(({ isQuestion }) => isQuestion);
  return [
    ...questions.flatMap(({ text, about }) => ['', paint(`${text} Answer with --${about}.`, 'yellow')]),
    ...problems.flatMap((problem) => findingLines(written(problem, FLAG_NAMES), paint)),
  ];
}

export function printScan(rows: Row[], summary: Summary): void {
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
    paint(headlineOf(summary), verdictStyle([...summary.groups.map(({ cause }) => cause), ...summary.problems])),
    ...cluesOf(summary).map((clue) => paint(clue)),
    ...doubtLines(summary, process.stdout),
    ...groups,
    '',
    ...notesOf(summary).map((note) => paint(note)),
  ]);
}
