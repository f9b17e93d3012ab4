import { textFromBase64 } from '../../basics/bytes';
import type { DateOrder, Stamp } from '../../stamps/stamp';
import type { Zone } from '../../stamps/zones';
import { isDuration, toSeconds } from '../../vocabulary/time-units';

/** What the user says of a log's times. What is left out is worked out from the log. */
export interface TimeChoices {
  zone?: Zone;
  order?: DateOrder;
  /** The day on which the log begins, as 2026-03-14, for stamps that name no date or no year. */
  date?: string;
  /** The column or member that holds the time. */
  field?: string;
}

/** How one open point of a log's stamps was settled. */
export interface TimeNote {
  about: keyof TimeChoices;
  text: string;
  /** The log does not settle it, and verdicts depend on it. */
  isQuestion?: boolean;
  answers?: { label: string; choice: TimeChoices }[];
}

export interface Settled<Value> {
  value: Value;
  note?: TimeNote;
}

/** When a token says that it was made and that it ends. Evidence about the log only: the engine checks the token. */
export interface Life {
  issued?: number;
  expires?: number;
}

export function lifeOf(token: string): Life {
  const payload = textFromBase64(token.split('.', 2)[1] ?? '');
  const time = (claim: RegExp) => {
    const seconds = toSeconds(Number(claim.exec(payload)?.[1]));
    return seconds > 0 && seconds < 1e10 && !isDuration(seconds) ? seconds : undefined;
  };
  return { issued: time(/"iat"\s*:\s*"?(\d+)/) ?? time(/"nbf"\s*:\s*"?(\d+)/), expires: time(/"exp"\s*:\s*"?(\d+)/) };
}

/** A token's first sighting. Most tokens are used soon after they are made. */
export interface Witness extends Life {
  stamp: Stamp;
  issued: number;
  status?: number;
}

/** How soon "soon" is, and how far clocks differ. */
export const [FRESH, SKEW] = [900, 60];

export const isFresh = (age: number): boolean => age >= -SKEW && age <= FRESH;

/** The item with the highest score, the first among equals. */
export const highest = <Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined =>
  items.map((item) => ({ item, score: score(item) })).sort((a, b) => b.score - a.score)[0]?.item;
