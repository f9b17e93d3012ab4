/** One appearance of a token. */
export interface Sighting {
  /** Seconds since the epoch, if the log says. */
  time?: number;
  /** The log's stamp named no zone. */
  isZoneAssumed?: boolean;
  status?: number;
  /** False in a response, where the token is being handed out. */
  isSent: boolean;
  /** Known to be a request of its own, as a HAR's entry is. */
  isWholeRequest?: boolean;
  /** Built only for a token's first sighting. */
  place: () => string;
}

/** All that is kept of a token's appearances, however many there are. */
export interface Seen {
  where: string;
  count: number;
  sends: number;
  first?: number;
  last?: number;

  isZoneAssumed: boolean;
  statuses: number[];
}

/** A slice of a string keeps the whole chunk alive. A copy lets it go. */
const detached = (text: string) => structuredClone(text);

export class Sightings {
  readonly byToken = new Map<string, Seen>();

  add(token: string, { time, isZoneAssumed, status, isSent, isWholeRequest, place }: Sighting): void {
    let seen = this.byToken.get(token);
    if (!seen) {
      seen = {
        where: detached(place()),
        count: 0,
        sends: 0,
        first: undefined,
        last: undefined,

        isZoneAssumed: false,
        statuses: [],
      };
      this.byToken.set(detached(token), seen);
    }
    // Several lines of one request share its second, and do not differ in status.
    const hasOtherStatus = Boolean(status) && seen.statuses.some((earlier) => earlier !== status);
    const isSameRequest = seen.sends > 0 && time !== undefined && time === seen.last && !hasOtherStatus;
    if (isSent && (isWholeRequest || !isSameRequest)) seen.sends += 1;
    seen.count += 1;
    if (time !== undefined)
      [seen.first, seen.last] = [Math.min(time, seen.first ?? time), Math.max(time, seen.last ?? time)];
    if (isZoneAssumed) seen.isZoneAssumed = true;
    if (status && !seen.statuses.includes(status)) seen.statuses.push(status);
  }
}
