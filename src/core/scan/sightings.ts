import { detached } from '../basics/remembered';
import type { Appearance } from './records/log-format';

/** All that is kept of a token's appearances, however many there are. */
export interface Seen {
  file: string;
  where: string;
  count: number;
  sends: number;
  first?: number;
  last?: number;
  statuses: number[];
  /** For the chart: a time, how often it was seen then, and so on. */
  moments: number[];
  /** It has only been seen in a Referer, so it was sent at some time before. */
  isOnlyReferred: boolean;
  /** A request that sent it and the reply, as raw HTTP; a rejection if there was one. It holds credentials. */
  exchange?: string;
}

/** Past this many moments, and a few for each token, neighbours are merged. */
const MOST_MOMENTS = 500_000;

export const pairsOf = (moments: number[]): [time: number, count: number][] =>
  Array.from({ length: moments.length / 2 }, (_, index) => [moments[2 * index] ?? 0, moments[2 * index + 1] ?? 0]);

export class Sightings {
  readonly byToken = new Map<string, Seen>();
  private readonly rejected = new Set<Seen>();
  private moments = 0;
  /** Seconds within which a token's sightings make one moment. */
  private grain = 1;

  add({ token, role, status, place, exchange }: Appearance, time: number | undefined, file: string): void {
    let seen = this.byToken.get(token);
    const isReferer = role === 'referer';
    if (seen && isReferer) {
      seen.count += 1;
      return;
    }
    if (!seen || seen.isOnlyReferred) {
      const where = typeof place === 'number' ? `line ${place}` : detached(place);
      seen = {
        file,
        where: isReferer && typeof place === 'number' ? `${where}, in a Referer` : where,
        count: seen?.count ?? 0,
        sends: 0,
        first: undefined,
        last: undefined,
        statuses: [],
        moments: [],
        isOnlyReferred: isReferer,
        exchange: undefined,
      };
      this.byToken.set(detached(token), seen);
    }
    // Several lines of one request share its second, and do not differ in status.
    const hasOtherStatus = Boolean(status) && seen.statuses.some((earlier) => earlier !== status);
    const isSameRequest = seen.sends > 0 && time !== undefined && time === seen.last && !hasOtherStatus;
    if (role === 'sent' && (exchange || !isSameRequest)) seen.sends += 1;
    seen.count += 1;
    if (status && !isReferer && !seen.statuses.includes(status)) seen.statuses = seen.statuses.concat(status);
    if (exchange) this.keepExchange(seen, exchange, (status ?? 0) >= 400);
    if (time === undefined) return;
    seen.first = Math.min(time, seen.first ?? time);
    seen.last = Math.max(time, seen.last ?? time);
    // A list that is pushed to reserves room for many more, and most tokens are seen once.
    if (seen.moments.length === 0) seen.moments = [time, 1];
    else this.addMoment(seen.moments, time, 1);
    while (this.moments > MOST_MOMENTS + 4 * this.byToken.size) this.coarsen();
  }

  private keepExchange(seen: Seen, exchange: () => string, isRejection: boolean): void {
    if (seen.exchange && (!isRejection || this.rejected.has(seen))) return;
    seen.exchange = detached(exchange());
    if (isRejection) this.rejected.add(seen);
  }

  private addMoment(moments: number[], time: number, count: number): void {
    const last = moments.length - 2;
    if (last >= 0 && Math.abs(time - (moments[last] ?? 0)) < this.grain)
      moments[last + 1] = (moments[last + 1] ?? 0) + count;
    else {
      moments.push(time, count);
      this.moments += 1;
    }
  }

  private coarsen(): void {
    this.grain *= 4;
    this.moments = 0;
    for (const seen of this.byToken.values()) {
      const pairs = pairsOf(seen.moments).sort(([a], [b]) => a - b);
      seen.moments = [];
      for (const [time, count] of pairs) this.addMoment(seen.moments, time, count);
    }
  }
}
