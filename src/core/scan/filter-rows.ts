import { parseToken } from '../token/parse-token';
import { isFrom } from './environments';
import type { Row } from './row';
import { wordsOf } from './row-words';
import { hasSharedValue, type SharedValue } from './shared-values';
import { isRejection } from './sightings';
import { seenIn, type Span } from './timeline';

export interface Filter {
  text: string;
  onlyFailing: boolean;
  causeId?: string;
  /** Null lists the tokens that belong to no environment. */
  environment?: string | null;
  span?: Span;
}

const TIMESTAMP = /(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)(?:Z| UTC)?/i;

function describe(row: Row): string {
  const codes = row.causes.map(({ id }) => id);
  const rejected = row.statuses.some(isRejection) ? 'rejected' : '';
  return [...Object.values(wordsOf(row)), ...codes, rejected, row.typeName, row.subject, row.file, row.where]
    .join(' ')
    .toLowerCase();
}

const describeShared = ({ name, value }: SharedValue) => `${name} ${value}`.toLowerCase();

/** A row keeps no claims, so its token is decoded again, once, if a search needs them. */
const sharedByRow = new WeakMap<Row, string>();

function sharedOf(row: Row, shared: SharedValue[]): string {
  let text = sharedByRow.get(row);
  if (text === undefined) {
    const token = parseToken(row.token);
    const own = shared.filter((each) => hasSharedValue(token, each));
    sharedByRow.set(row, (text = own.map(describeShared).join(' ')));
  }
  return text;
}

/** Every word must be in the row, or in a shared value that its token has. A whole timestamp finds any sighting. */
function searchFor(text: string, shared: SharedValue[]): (row: Row) => boolean {
  const whole = text.trim();
  const [stamp = '', day, clock] = TIMESTAMP.exec(whole) ?? [];
  const time = Date.parse(`${day}T${clock}Z`) / 1000;
  // Text that is copied from a sentence brings its punctuation along.
  const words = whole
    .replace(stamp, '')
    .toLowerCase()
    .split(/\s+/)
    .map((word) => word.replace(/[.,;:·]$/, ''))
    .filter(Boolean);
  const allShared = shared.map(describeShared).join(' ');
  const hasWords = (row: Row) => {
    const own = words.length > 0 ? describe(row) : '';
    return words.every(
      (word) => own.includes(word) || (allShared.includes(word) && sharedOf(row, shared).includes(word)),
    );
  };
  const hasTime = (row: Row) =>
    !stamp || row.judgedAt === time || seenIn(row, [time, time + 1]) !== undefined || row.file.includes(stamp);
  return (row) => (whole.length > 15 && row.token.includes(whole)) || (hasTime(row) && hasWords(row));
}

/** A failing token has its causes only where it failed. */
const hasCausesIn = (row: Row, span: Span) => seenIn(row, span) === (row.isFailing ? 'failing' : 'sound');

const isIn = (row: Row, environment: Filter['environment']) => environment === undefined || isFrom(row, environment);

/** How many tokens have each cause in a span and an environment, by the cause's id. */
export function countCauses(
  rows: Row[],
  { span, environment }: Pick<Filter, 'span' | 'environment'>,
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const row of rows)
    if (isIn(row, environment) && (!span || hasCausesIn(row, span)))
      for (const { id } of row.causes) counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}

/** Failing tokens first, each kind in the file's order. `shared` holds the values that the summary names. */
export function filterRows(
  rows: Row[],
  { text, onlyFailing, causeId, environment, span }: Filter,
  shared: SharedValue[] = [],
): Row[] {
  const isFound = searchFor(text, shared);
  const isInSpan = (row: Row) => !span || (onlyFailing || causeId ? hasCausesIn(row, span) : seenIn(row, span));
  const matching = rows.filter(
    (row) =>
      isIn(row, environment) &&
      (!causeId || row.causes.some(({ id }) => id === causeId)) &&
      isInSpan(row) &&
      isFound(row),
  );
  return [...matching.filter((row) => row.isFailing), ...(onlyFailing ? [] : matching.filter((row) => !row.isFailing))];
}
