import type { Row } from '../scan/row';
import { isRejection } from '../scan/sightings';

/** The tokens to learn from, and how many of the others there were. */
export interface Sample {
  tokens: string[];
  failing: number;
  unread: number;
}

const MOST_TOKENS = 2000;

/** With no time and no reply, a scan checks a token now. One that worked last week still shows its type. */
const isShownFailing = ({ isFailing, judgedAt, statuses, signature, exchange }: Row) =>
  statuses.some(isRejection) ||
  signature === 'invalid' ||
  (isFailing && (judgedAt !== undefined || exchange !== undefined));

/** Taken evenly from the whole scan, since a log's first hour may have only one kind of user. */
export function sampleOf(rows: Row[]): Sample {
  const working = rows.filter((row) => !isShownFailing(row));
  const step = Math.max(1, working.length / MOST_TOKENS);
  const tokens = working
    .filter((_, at) => Math.floor(at / step) > Math.floor((at - 1) / step))
    .map(({ token }) => token);
  return { tokens, failing: rows.length - working.length, unread: working.length - tokens.length };
}
