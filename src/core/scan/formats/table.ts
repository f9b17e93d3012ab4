import Papa from 'papaparse';
import { nextStamp, stampOfValue } from '../../stamps/read-stamp';
import { TRUST } from '../../stamps/time-names';
import { aboutName, factsOfFields, type Field } from '../records/field-facts';
import { fieldLayout } from '../records/field-layout';
import type { LogFormat } from '../records/log-format';
import { RecordReader } from '../records/record-reader';

const SEPARATORS = [', ', ',', ';', '\t', '|'];
/** A title, notes or Excel's `sep=` line may stand above the header. */
const HEADER_REACH = 15;
const SAMPLE_ROWS = 20;
const LONGEST_NAME = 100;

/** A line break ends a row unless it is in a cell that opened with a quote. */
function rowStarts(text: string, separator: string): number[] {
  const starts = [0];
  let quote = text.indexOf('"');
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
    for (; quote >= 0 && quote < end; quote = text.indexOf('"', quote + 1)) {
      if (quote !== starts.at(-1) && !text.endsWith(separator, quote)) continue;
      do quote = text.indexOf('"', quote + 1);
      while (quote >= 0 && text[quote + 1] === '"' && (quote += 1));
      if (quote > end) end = text.indexOf('\n', quote);
      if (quote < 0 || end < 0) return starts;
    }
    starts.push(end + 1);
  }
  return starts;
}

function cellsOf(row: string, delimiter: string): string[] {
  const { data } = new Papa.Parser({ delimiter }).parse(row.replace(/\r?\n$/, ''), 0, false) as { data: string[][] };
  return (data[0] ?? []).map((cell) => cell.trim());
}

/** With another number of cells the columns may not line up. A stamp shows by itself that it does, but a status cannot. */
const named = (names: string[], cells: string[]): Field[] =>
  cells.map((value, index) => {
    const name = names[index] ?? '';
    return { name: cells.length !== names.length && aboutName(name).isStatus ? '' : name, value };
  });

const mayBeName = (cell: string) =>
  cell.length <= LONGEST_NAME && !nextStamp(cell) && !/^[\d.,/-]+$|ey[\w-]{20}/.test(cell);

function headersIn(head: string, separator: string) {
  const starts = rowStarts(head, separator).slice(0, HEADER_REACH + SAMPLE_ROWS);
  const rows = starts
    .map((start, index) => cellsOf(head.slice(start, starts[index + 1] ?? start + 20_000), separator))
    .filter((cells) => cells.some(Boolean));
  // With no header, a row that has one time reads well as text. Of two, the tokens must tell which is the row's.
  const [first = []] = rows;
  const hasTwoTimes = (cells: string[]) => cells.filter((cell) => stampOfValue(cell)?.days.length).length > 1;
  if (
    rows.length > 1 &&
    rows.slice(0, SAMPLE_ROWS).every((cells) => cells.length === first.length && hasTwoTimes(cells))
  )
    return [{ separator, names: first.map((_, index) => `column ${index + 1}`), score: 0 }];
  return rows.slice(0, HEADER_REACH).flatMap((names, index) => {
    if (names.filter(Boolean).length < 2 || !names.every(mayBeName)) return [];
    const below = rows.slice(index + 1, index + 1 + SAMPLE_ROWS);
    const fitting = below.filter((cells) => {
      const { times, status } = factsOfFields(named(names, cells));
      return cells.length === names.length ? times.length > 0 || status : (times[0]?.trust ?? 0) >= TRUST.own;
    });
    // A header follows no row of data, and a row of words in a text log is no header.
    const isFirst = !rows.slice(0, index).some((cells) => cells.length >= names.length && !cells.every(mayBeName));
    const isKnown = names.some((name) => aboutName(name).trust >= TRUST.own);
    const isHeader = fitting.length > 0 && (isKnown || (isFirst && 2 * fitting.length >= below.length));
    const fit = fitting.filter((cells) => cells.length === names.length).length;
    return isHeader ? [{ separator, names, score: (fit + 0.5) * names.filter(Boolean).length + Number(isKnown) }] : [];
  });
}

/** CSV and TSV with a header, as spreadsheets, log search tools and Event Viewer write them. */
export const table: LogFormat = {
  name: 'a table',
  open(head, note) {
    const stated = /^"?sep=(.)/.exec(head)?.[1];
    const [header] = (stated ? [stated] : SEPARATORS)
      .flatMap((separator) => headersIn(head, separator))
      .sort((a, b) => b.score - a.score);
    if (!header) return undefined;
    const { names, separator } = header;
    const startsIn = (text: string) => rowStarts(text, separator);
    return new RecordReader(fieldLayout({ startsIn, fieldsOf: (row) => named(names, cellsOf(row, separator)) }), note);
  },
};
