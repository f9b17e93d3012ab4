import type { LineStamp } from '../../stamps/find-stamp';
import { TRUST } from '../../stamps/time-names';
import { JsonWalker } from './json-walker';
import { recordWithin, stampIn, statusAround, statusIn } from './line-facts';
import type { Facts } from './log-format';
import type { Hit, Layout, Report } from './record-reader';

/** How far a record is followed, above a token for its stamp and below for its status. */
const [REACH_ABOVE, REACH_BELOW] = [24 * 1024, 4000];
const MOST_IN_A_RECORD = 200;
const HAS_LEVEL = /\b(?:level|lvl|severity|msg|message|@mt?)["']?\s?[:=]/i;
const JSON_START = /\{\s*"/;
/** A request with its status, as the shortest access logs write it. */
const WHOLE_REQUEST = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD) \S+ [1-5]\d\d\b/;

interface Opener {
  found: LineStamp;
  line: string;
  /** From the start of the file. */
  at: number;
}

const lineStartAt = (text: string, at: number) => (at > 0 ? text.lastIndexOf('\n', at - 1) + 1 : 0);

/** Lines of text or JSON. A line with no stamp of its own belongs to the record that a line above opened. */
export class TextLayout implements Layout {
  /** The text before this one, and how much came before this one in all. */
  private earlier = '';
  private offset = 0;
  /** The opener that holds at `upTo`, so that no line is searched twice. */
  private known: { upTo: number; opener?: Opener } = { upTo: 0 };

  /** With `isLineByLine`, a line that holds any time of its own is a record. */
  constructor(private readonly isLineByLine: boolean) {}

  lastStart(text: string, limit: number): number {
    return lineStartAt(text, limit);
  }

  read(text: string, until: number, hits: Hit[], report: Report): void {
    for (let index = 0, hit; (hit = hits[index]);) {
      const lineEnd = text.indexOf('\n', hit.at);
      const end = lineEnd < 0 ? text.length : lineEnd;
      const first = index;
      while ((hits[index]?.at ?? Infinity) < end) index += 1;
      this.readLine(text, hit.lineStart, end, hits.slice(first, index), report);
    }
    this.earlier = text.slice(0, until);
    this.offset += until;
  }

  private readLine(text: string, start: number, end: number, hits: Hit[], report: Report): void {
    const line = text.slice(start, end);
    const own = line.startsWith('{') && JSON_START.test(line) ? undefined : stampIn(line);
    const jsonAt = own?.opensRecord ? -1 : line.slice(0, (hits[0]?.at ?? 0) - start).search(JSON_START);
    const complete: Report = (hit, facts) => report(hit, this.inRecord(text, start, end, facts, own));
    if (jsonAt >= 0) {
      const walker = new JsonWalker(complete, false);
      walker.walk(text, start + jsonAt, end, hits);
      return walker.end();
    }
    const times = own ? [own] : [];
    const isCrowded = hits.length > MOST_IN_A_RECORD;
    for (const [index, hit] of hits.entries()) {
      // Among very many tokens, only the text up to its neighbours can be about this one.
      const [left = start, right = end] = isCrowded ? [hits[index - 1]?.end, hits[index + 1]?.at] : [];
      const inner = recordWithin(text.slice(left, right), hit.at - left);
      const from = left + (inner?.start ?? 0);
      const status = statusAround(text.slice(from, right), hit.at - from, hit.end - from);
      if (inner) report(hit, { times: [inner.found], status });
      else complete(hit, { times, status });
    }
  }

  /** Adds to a line's facts what the other lines of its record say. */
  private inRecord(text: string, start: number, end: number, facts: Facts, own: LineStamp | undefined): Facts {
    const { times, status } = facts;
    if (own?.opensRecord) return status ? facts : { times, status: statusBelow(text, end) };
    const ownTimes = own && own.trust > (times[0]?.trust ?? 0) ? [own] : times;
    const line = text.slice(start, end);
    const isNamed = (ownTimes[0]?.trust ?? 0) >= TRUST.own;
    const isRecord =
      (ownTimes.length > 0 && this.isLineByLine) || (isNamed && HAS_LEVEL.test(line)) || WHOLE_REQUEST.test(line);
    const opener = isRecord ? undefined : this.openerAbove(text, start);
    if (!opener) return { times: ownTimes, status };
    return {
      // Less trusted than on its own line, since a stray line looks like a record's second.
      times: [{ stamp: opener.found.stamp, trust: TRUST.likely }],
      status: status ?? statusIn(opener.line) ?? statusBelow(text, end),
    };
  }

  private openerAbove(text: string, start: number): Opener | undefined {
    const here = this.offset + start;
    const floor = Math.max(this.known.upTo, here - REACH_ABOVE);
    const opener =
      lastOpener(text, start, this.offset, floor) ??
      lastOpener(this.earlier, this.earlier.length, this.offset - this.earlier.length, floor) ??
      this.known.opener;
    this.known = { upTo: here, opener };
    return opener && here - opener.at <= REACH_ABOVE ? opener : undefined;
  }
}

/** Among the lines before `end` that start at or after `floor`, in a text that starts at `offset`. */
function lastOpener(text: string, end: number, offset: number, floor: number): Opener | undefined {
  for (let stop = end; stop > 0;) {
    const start = lineStartAt(text, stop - 1);
    if (offset + start < floor) break;
    const line = text.slice(start, stop);
    const found = stampIn(line);
    if (found?.opensRecord) return { found, line, at: offset + start };
    stop = start;
  }
  return undefined;
}

function statusBelow(text: string, lineEnd: number): number | undefined {
  for (let start = lineEnd + 1, end; start < Math.min(text.length, lineEnd + REACH_BELOW); start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const line = text.slice(start, end);
    if (stampIn(line)?.opensRecord || WHOLE_REQUEST.test(line) || HAS_LEVEL.test(line)) break;
    const status = statusIn(line);
    if (status) return status;
  }
  return undefined;
}
