import type { Row } from '../scan/row';
import { isRejection } from '../scan/sightings';

/** The tokens to learn from, and how many of the others there were. */
export interface Sample {
  tokens: string[];
  failing: number;
  unread: number;
}

const MOST_TOKENS = 2000;
/** Every second token could be all access tokens and no refresh token. Steps of this size never fall into a rhythm. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** With no time and no reply, a scan checks a token now. One that worked last week still shows its type. */
const isShownFailing = ({ isFailing, judgedAt, statuses, signature, exchange }: Row) =>
  statuses.some(isRejection) ||
  signature === 'invalid' ||
  (isFailing && (judgedAt !== undefined || exchange !== undefined));

/** Taken evenly from the whole scan, since a log's first hour may have only one kind of user. */
export function sampleOf(rows: Row[]): Sample {
  const working = rows.filter((row) => !isShownFailing(row));
  const share = MOST_TOKENS / working.length;
  const tokens = working
    .filter((_, at) => (at * GOLDEN_RATIO) % 1 < share)
    .slice(0, MOST_TOKENS)
    .map(({ token }) => token);
  return { tokens, failing: rows.length - working.length, unread: working.length - tokens.length };
}
