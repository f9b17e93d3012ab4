import { detached } from '../basics/remembered';
import type { Appearance } from './records/log-format';
import { lifeOf, SKEW } from './times/evidence';

/** One appearance of a token, kept whole, so that a row's place, time and request belong together. */
export interface Sighting {
  file: string;
  place: Appearance['place'];
  time?: number;
  /** The status of the reply, if the token was sent. */
  status?: number;
  /** The request and its reply, as raw HTTP. It holds credentials. */
  exchange?: string;
}

/** All that is kept of a token's appearances, however many there are. It is itself the first of them. */
export interface Seen extends Sighting {
  count: number;
  sends: number;
  first?: number;
  last?: number;
  lastFile: string;
  lastPlace: Appearance['place'];
  statuses: number[];
  /** For the chart: a time, how often it was seen then, and so on. The count of rejections is negative. */
  moments: number[];
  /** It has only been seen in a Referer, so it was sent at some time before. */
  isOnlyReferred: boolean;
  /** The earliest sighting of each other kind: with another reply, or before or after the token's life. */
  others?: Sighting[];
  /** Read once it is seen at a second time. They only choose which sightings to keep: the engine checks those. */
  starts?: number;
  expires?: number;
}

export const isRejection = (status: number | undefined): boolean => status === 401 || status === 403;

/** 0 before the token's life, 1 within it and 2 after it. */
const stageOf = ({ starts = 0, expires = Infinity }: Seen, time: number | undefined) =>
  time === undefined ? 1 : time >= expires ? 2 : time < starts - SKEW ? 0 : 1;

/** Any error's reply may name a cause. A log's line has only a status to tell. */
const replyKindOf = (status = 0, hasExchange: boolean) =>
  hasExchange ? (status >= 400 ? status : 200) : Number(isRejection(status));

/** Past this many kinds of sighting, only rejections are added. */
const MOST_KINDS = 8;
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
    const reply = role === 'sent' ? status : undefined;
    if (typeof place === 'string') place = detached(place);
    if (!seen || seen.isOnlyReferred) {
      seen = {
        file,
        place: isReferer && typeof place === 'number' ? `line ${place}, in a Referer` : place,
        time,
        status: reply,
        exchange: exchange && detached(exchange()),
        count: seen?.count ?? 0,
        sends: 0,
        first: undefined,
        last: undefined,
        lastFile: file,
        lastPlace: place,
        statuses: [],
        moments: [],
        isOnlyReferred: isReferer,
        others: undefined,
        starts: undefined,
        expires: undefined,
      };
      this.byToken.set(detached(token), seen);
    } else {
      if (seen.starts === undefined && time !== seen.time) {
        const { issued = 0, expires } = lifeOf(token);
        [seen.starts, seen.expires] = [issued, expires];
      }
      const kept = this.placeFor(seen, time, reply, exchange !== undefined);
      if (kept) Object.assign(kept, { file, place, time, status: reply, exchange: exchange && detached(exchange()) });
    }
    // Several lines of one request share its second, and do not differ in status.
    const hasOtherStatus = Boolean(status) && seen.statuses.some((earlier) => earlier !== status);
    const isSameRequest = seen.sends > 0 && time !== undefined && time === seen.last && !hasOtherStatus;
    if (role === 'sent' && (exchange || !isSameRequest)) seen.sends += 1;
    seen.count += 1;
    if (status && !isReferer && !seen.statuses.includes(status)) seen.statuses = seen.statuses.concat(status);
    if (time === undefined) return;
    seen.first = Math.min(time, seen.first ?? time);
    if (time > (seen.last ?? -Infinity)) {
      seen.last = time;
      seen.lastFile = file;
      seen.lastPlace = place;
    }
    const count = isRejection(reply) ? -1 : 1;
    // A list that is pushed to reserves room for many more, and most tokens are seen once.
    if (seen.moments.length === 0) seen.moments = [time, count];
    else this.addMoment(seen.moments, time, count);
    while (this.moments > MOST_MOMENTS + 4 * this.byToken.size) this.coarsen();
  }

  /** Where to keep a sighting, if it is the earliest of its kind. */
  private placeFor(seen: Seen, time: number | undefined, status: number | undefined, hasExchange: boolean) {
    const stage = stageOf(seen, time);
    const reply = replyKindOf(status, hasExchange);
    const { others = [] } = seen;
    for (let index = -1; index < others.length; index += 1) {
      const kept = index < 0 ? seen : (others[index] ?? seen);
      if (stageOf(seen, kept.time) === stage && replyKindOf(kept.status, kept.exchange !== undefined) === reply)
        return (time ?? Infinity) < (kept.time ?? Infinity) ? kept : undefined;
    }
    if (others.length >= MOST_KINDS && !isRejection(status)) return undefined;
    const added: Sighting = { file: '', place: 0, time, status, exchange: undefined };
    seen.others = others.concat(added);
    return added;
  }

  private addMoment(moments: number[], time: number, count: number): void {
    const last = moments.length - 2;
    const earlier = last < 0 ? 0 : (moments[last + 1] ?? 0);
    if (earlier * count > 0 && Math.abs(time - (moments[last] ?? 0)) < this.grain) moments[last + 1] = earlier + count;
    else {
      moments.push(time, count);
      this.moments += 1;
    }
  }

  private coarsen(): void {
    this.grain *= 4;
    this.moments = 0;
    for (const seen of this.byToken.values()) {
      const pairs = pairsOf(seen.moments).sort(([a, ofA], [b, ofB]) => Math.sign(ofA) - Math.sign(ofB) || a - b);
      seen.moments = [];
      for (const [time, count] of pairs) this.addMoment(seen.moments, time, count);
    }
  }
}
