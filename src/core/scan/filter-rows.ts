import type { Row } from './row';
import { seenIn, type Span } from './timeline';

export interface Filter {
  text: string;
  onlyFailing: boolean;
  causeId?: string;
  span?: Span;
}

/** Failing tokens first, each kind in the file's order. */
export function filterRows(rows: Row[], { text, onlyFailing, causeId, span }: Filter): Row[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const describe = (row: Row) =>
    `${row.typeName} ${row.subject} ${row.file} ${row.where} ${row.statuses.join(' ')} ${row.causes.map(({ code, clause }) => `${code} ${clause}`).join(' ')}`.toLowerCase();
  const hasWords = (row: Row) =>
    words.length === 0 ||
    (row.token.includes(text.trim()) && text.trim().length > 15) ||
    words.every((word) => describe(row).includes(word));
  const isInSpan = (row: Row) =>
    !span || (onlyFailing || causeId ? seenIn(row, span) === (row.isFailing ? 'failing' : 'sound') : seenIn(row, span));
  const matching = rows.filter(
    (row) => (!causeId || row.causes.some(({ id }) => id === causeId)) && isInSpan(row) && hasWords(row),
  );
  return [...matching.filter((row) => row.isFailing), ...(onlyFailing ? [] : matching.filter((row) => !row.isFailing))];
}
