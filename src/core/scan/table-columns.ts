const STATUS_NAME = /^(?:https?|response|sc)?[ _.-]?status(?:[ _.-]?code)?$|^response[ _.-]?code$/i;
const TIME_NAME = /^(?:@?timestamp|ts|_?time|date[ _]?time|date|event[ _]?time)$/i;
/** A title or Excel's `sep=` line may stand above the header. */
const HEADER_REACH = 10;
const LONGEST_ROW = 20_000;

/** The cells of a row that its table's header names as the time and the HTTP status. */
export type ReadRow = (row: string) => { time?: string; status?: number };

type CellsOf = (row: string) => string[];

const SPLITTERS = [',', ';', '\t'].map((separator): CellsOf => {
  const cell = new RegExp(`${separator} *(?:"([^"]*(?:""[^"]*)*)" *|([^${separator}]*))`, 'g');
  return (row) => Array.from(`${separator}${row}`.matchAll(cell), ([, quoted, bare]) => (quoted ?? bare ?? '').trim());
});

function asHeader(line: string, cellsOf: CellsOf) {
  const names = cellsOf(line);
  const timeAt = names.findIndex((name) => TIME_NAME.test(name));
  const statusAt = names.findIndex((name) => STATUS_NAME.test(name));
  return names.length > 1 && Math.max(timeAt, statusAt) >= 0
    ? [{ cellsOf, width: names.length, timeAt, statusAt }]
    : [];
}

/** Undefined unless the file starts like a CSV or TSV file with one of those columns. */
export function readTableHeader(fileStart: string): ReadRow | undefined {
  const [header] = fileStart
    .slice(0, LONGEST_ROW)
    .split('\n', HEADER_REACH)
    .flatMap((line) => SPLITTERS.flatMap((cellsOf) => asHeader(line, cellsOf)))
    .sort((a, b) => b.width - a.width);
  if (!header) return undefined;
  return (row) => {
    const cells = row.length > LONGEST_ROW ? [] : header.cellsOf(row);
    // With another number of cells, as in a row that spans lines, the columns would not line up.
    if (cells.length !== header.width) return {};
    const status = cells[header.statusAt] ?? '';
    return { time: cells[header.timeAt], status: /^[1-5]\d\d(?:\.0)?$/.test(status) ? Number(status) : undefined };
  };
}
