import { LIMITS } from '../../basics/limits';
import { bystanderOnLine } from './bystanders';
import { eachToken, LOOK_AHEAD } from './each-token';
import { followsReferer } from './line-facts';
import type { Facts, LogReader, Note, RecordTime } from './log-format';

export interface Hit {
  token: string;
  at: number;
  end: number;
  lineStart: number;
  place: number | string;
  isReferer: boolean;
  /** The record's error is about another token in it. */
  isBystander?: boolean;
}

export type Report = (hit: Hit, facts: Facts) => void;

/** How a format's text falls into records. */
export interface Layout {
  /** The start of the last record that starts at or before `limit`. */
  lastStart(text: string, limit: number): number;
  /** Reports each hit, now or later. The records before `until` are whole, unless one is enormous. */
  read(text: string, until: number, hits: Hit[], report: Report): void;
  end?(report: Report): void;
}

const LEAST_READ = 32 * 1024;
const MARGIN = 2 * LOOK_AHEAD;
/** A record longer than this is worked off in pieces. */
const LONGEST_HELD = 16 * LIMITS.token;
const LONGEST_PLAIN_LINE = 20_000;

/** The last place at or before `limit` that is inside no token, word or number. */
export function lastGap(text: string, limit: number): number {
  let at = limit;
  while (at > 0 && at > limit - LIMITS.token && /[\w.%+/=\\-]/.test(text.charAt(at - 1))) at -= 1;
  return at;
}

/** Finds the tokens in text, and has the layout read only the records that hold one. */
export class RecordReader implements LogReader {
  private held = '';
  private readAt = LEAST_READ;
  /** How much of the held text belongs to a token that began before it. */
  private taken = 0;
  private line = 1;
  /** Negative when the line began in text that is gone. */
  private lineStart = 0;
  private record: { times?: RecordTime[]; hits: Hit[] } = { hits: [] };

  constructor(
    private readonly layout: Layout,
    private readonly note: Note,
  ) {}

  get position(): string {
    return `line ${this.line}`;
  }

  write(piece: string): void {
    // Old Macs end lines with a bare CR.
    this.held += piece.includes('\n') || !piece.includes('\r') ? piece : piece.replace(/\r(?!$)/g, '\n');
    const text = this.held;
    if (text.length < this.readAt) return;
    const limit = text.length - MARGIN;
    const start = this.layout.lastStart(text, limit);
    const until = limit - start > LONGEST_HELD ? lastGap(text, limit) : start;
    if (until > 0) this.read(text, until);
    this.held = text.slice(until);
    this.readAt = Math.max(LEAST_READ, 2 * this.held.length);
  }

  end(): void {
    this.layout.lastStart(this.held, this.held.length);
    this.read(this.held, this.held.length);
    this.layout.end?.(this.report);
  }

  private read(text: string, until: number): void {
    let lineEnd = text.indexOf('\n');
    const advanceTo = (at: number) => {
      for (; lineEnd >= 0 && lineEnd < at; lineEnd = text.indexOf('\n', lineEnd + 1)) {
        this.line += 1;
        this.lineStart = lineEnd + 1;
      }
    };
    const hits: Hit[] = [];
    const visit = (token: string, at: number, end: number) => {
      advanceTo(at);
      const column = at - this.lineStart + 1;
      const place = column > LONGEST_PLAIN_LINE ? `line ${this.line}, column ${column}` : this.line;
      const lineStart = Math.max(0, this.lineStart);
      const hit: Hit = { token, at, end, lineStart, place, isReferer: followsReferer(text, at, lineStart) };
      const before = hits.at(-1);
      const bystander = before?.lineStart === lineStart ? bystanderOnLine(text, before, hit) : undefined;
      if (bystander) bystander.isBystander = true;
      hits.push(hit);
    };
    this.taken = Math.max(0, eachToken(text, visit, this.taken, until) - until);
    advanceTo(until);
    this.lineStart -= until;
    this.layout.read(text, until, hits, this.report);
  }

  private readonly report: Report = (hit, { times, status }) => {
    const { token, place, isReferer } = hit;
    if (times !== this.record.times || this.record.hits.length > 100) this.record = { times, hits: [] };
    // A record may show one token twice, as in a URL and its parsed query.
    if (this.record.hits.some((earlier) => earlier.token === token && (isReferer || !earlier.isReferer))) return;
    this.record.hits.push(hit);
    const isAboutAnother = hit.isBystander && status !== undefined && status >= 400;
    this.note({
      token,
      place,
      role: isReferer ? 'referer' : 'sent',
      times,
      status: isAboutAnother ? undefined : status,
    });
  };
}
