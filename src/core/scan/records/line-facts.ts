import { findStamp, type LineStamp } from '../../stamps/find-stamp';
import { TRUST } from '../../stamps/time-names';
import type { Facts } from './log-format';

/** How much of a long line, at each end or around a token, is searched. */
const REACH = 4000;

export const stampIn = (line: string): LineStamp | undefined =>
  findStamp(line.length > 2 * REACH ? `${line.slice(0, REACH)} ${line.slice(-REACH)}` : line);

/** A line break that was escaped, or one that became a space before a stamp and its level. */
const LOST_BREAK = /\\n(?=\[?\d)| (?=\[?\d[\d/:.,TZ+ -]{16,34}\]? +\[?(?:TRACE|DEBUG|INFO|WARN|ERROR|FATAL))/g;

/** In a line that is many lines run together, the one that holds the place `at`. */
export function recordWithin(line: string, at: number): { start: number; found: LineStamp } | undefined {
  const from = Math.max(0, at - REACH);
  const before = line.slice(from, at);
  if (before.search(LOST_BREAK) < 0) return undefined;
  const { index = 0, 0: lost = '' } = [...before.matchAll(LOST_BREAK)].at(-1) ?? {};
  const found = findStamp(before.slice(index + lost.length));
  return found?.opensRecord ? { start: from + index + lost.length, found } : undefined;
}

const CODE = String.raw`([1-5]\d\d)`;
const AFTER_TOKEN = new RegExp(
  String.raw`^\S*(?: HTTP/[\d.]+)?\\?"? (?:(?:->|=>|-|responded|returned) )?${CODE}(?:\s|$)`,
);
const STATUS = new RegExp(
  [
    String.raw`HTTP/[\d.]+\\?"? ${CODE}\b`,
    String.raw`[Ss]tatus(?:[_ ]?[Cc]ode)?\\?["']?\s?[:= ]\s?\\?["']?${CODE}\b`,
    // Rails, Serilog's request logging, OkHttp and Squid.
    String.raw`(?:Completed |responded |<-- |TCP_[A-Z_]+/)${CODE}\b`,
    // The timers of HAProxy and of cloud load balancers come before it.
    String.raw` (?:(?:-?\d+/){4}\+?\d+|(?:(?:\d+\.\d+|-1) ){2}(?:\d+\.\d+|-1)) ${CODE} `,
    // Gin.
    String.raw` \| ${CODE} \| +[\d.]+[µnm]?s `,
    String.raw`\b(40[13]) (?:Unauthorized|Forbidden)`,
  ].join('|'),
);

export function statusIn(text: string): number | undefined {
  const match = STATUS.exec(text);
  return match ? Number(match.slice(1).find(Boolean)) : undefined;
}

/** The HTTP status in a line whose token lies between `at` and `end`. */
export function statusAround(line: string, at: number, end: number): number | undefined {
  const after = line.slice(end, end + REACH);
  const next = AFTER_TOKEN.exec(after);
  return next ? Number(next[1]) : (statusIn(line.slice(Math.max(0, at - REACH), at)) ?? statusIn(after));
}

const REFERER_NAME = /[Rr][Ee][Ff][Ee][Rr]+[Ee][Rr]\)?[\\"']*\s?(?:[:=]|=>)[\s\\"'[]*/.source;
/** In an access log the referer follows the status and the size. */
const STATUS_AND_SIZE = /" [1-5]\d\d (?:\d+|-) \\?"/.source;
/** A label, or the place of the Referer in the combined log format, and then an address up to the token. */
const REFERER = new RegExp(String.raw`(?<=(?:${REFERER_NAME}|${STATUS_AND_SIZE})https?:[^\s"']{0,2000})`, 'y');

export function followsReferer(text: string, at: number, lineStart = 0): boolean {
  if (!text.slice(Math.max(lineStart, at - 2006), at).includes('http')) return false;
  REFERER.lastIndex = at;
  return REFERER.test(text);
}

/** What a record's fields leave out, the message that holds the token may say. */
export function withMessageFacts(facts: Facts, message: string, at: number, end: number): Facts {
  const status = facts.status ?? statusAround(message, at, end);
  if ((facts.times[0]?.trust ?? 0) >= TRUST.likely) return { times: facts.times, status };
  const above = message.slice(Math.max(0, at - 4 * REACH), at).split('\n');
  const own = stampIn(`${above.pop()} ${message.slice(end, end + REACH).split('\n', 1)[0]}`);
  const opener = own?.opensRecord ? own : above.map(stampIn).findLast((found) => found?.opensRecord);
  const found = opener ?? own;
  return { times: found ? [...facts.times, found].sort((a, b) => b.trust - a.trust) : facts.times, status };
}
