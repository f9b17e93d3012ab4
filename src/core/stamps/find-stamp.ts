import { nextStamp, type StampInText } from './read-stamp';
import type { Stamp } from './stamp';
import { tellsOfOtherTime, TRUST, trustInName } from './time-names';

export interface LineStamp {
  stamp: Stamp;
  /** It stands where a logger puts it, so a record begins with this line. */
  opensRecord: boolean;
  /** One of `TRUST`. */
  trust: number;
}

const MOST_STAMPS = 20;
const LONGEST_PREFIX = 200;
const LEVEL_NAME = 'trace|debug|info|notice|warn(?:ing)?|error|severe|fatal|critical|log';
/** `INFO: `, and Python's `INFO:root:`. */
const LEVEL_ONLY = new RegExp(String.raw`^\[?(?:${LEVEL_NAME})\]?:(?:[\w.]+:)? *\[?$`, 'i');
const BARE = /^\s?[[("<]?$/;
const KNOWN_PREFIXES = [
  // The common log format.
  /^(?:\S+ ){2,6}(?<=[\d-] \S+ )\[$/,
  // Rails.
  /^(?:\[[^\]]*\] )*Started [A-Z]+ ".*" for \S+ at $/,
  // The file and line that grep prints, and Chromium's process and thread.
  /^(?:[\w/-]*[./][\w./-]+:|\[?\d+:)(?:\d+:)?\[?$/,
];
const WEEKDAY = /\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? $/;
const LABEL = /([^\s"'\\{[(,;:=&?|]+)\\*["']?\s*(?:[:=]|=>)\s*\\*["'[]?$/;
const PROSE = /\b(?:at|on|by|from|to|of|is|was|for|in|now) ["'[(]?$/i;
const NO_PREFIX = /^\s\s|^\t|[{"'?]|e[wy][\w-]{16}|[/\w]$/;

const depthOf = (text: string) => text.split('{').length - text.split('}').length;
const lastWords = (text: string) => /(?:[A-Za-z]+[ :=]{1,3}["'[(]?){1,2}$/.exec(text.slice(-40))?.[0] ?? '';

function weigh(line: string, { stamp, at, end }: StampInText): LineStamp | undefined {
  const opening = { stamp, opensRecord: true, trust: TRUST.own };
  if (at === 0) return opening;
  const before = line.slice(0, at).replace(WEEKDAY, '');
  if (BARE.test(before) || (!stamp.isNumber && KNOWN_PREFIXES.some((prefix) => prefix.test(before)))) return opening;
  const inside = (trust: number) => ({ stamp, opensRecord: false, trust });

  const tail = before.slice(-60);
  const label = LABEL.exec(tail)?.[1];
  if (label && !LEVEL_ONLY.test(before)) {
    const trust = trustInName(label);
    if (trust === TRUST.other || (/\s[A-Za-z]+:\s*\S?$/.test(tail) && tellsOfOtherTime(lastWords(tail))))
      return undefined;
    if (trust < TRUST.own) return stamp.isNumber && trust < TRUST.likely ? undefined : inside(TRUST.unknown);
    if (before.startsWith(`${label}=`)) return opening;
    return inside(depthOf(before) > 1 ? TRUST.likely : trust);
  }
  if (stamp.isNumber) {
    if (/^\s+$|audit\($/.test(before)) return opening;
    return /[,;|\t[]"?$/.test(tail) && /^"?(?:[,;|\t\]\r]|$)/.test(line.slice(end)) ? inside(TRUST.unknown) : undefined;
  }
  if (tellsOfOtherTime(lastWords(tail))) return undefined;
  const isPrefix = at <= LONGEST_PREFIX && !PROSE.test(tail) && !NO_PREFIX.test(before.replace(/^ +(?=[A-Z]{3})/, ''));
  return isPrefix && (stamp.days.length > 0 || at < 30) ? opening : inside(TRUST.unknown);
}

/** Syslog names neither year nor zone, but the program often repeats the moment with both. */
function fullerTwin(line: string, { stamp, end }: StampInText): Stamp | undefined {
  if (stamp.offsets.length > 0 || stamp.days[0]?.year !== undefined) return undefined;
  const next = nextStamp(line.slice(end, end + LONGEST_PREFIX));
  if (!next || next.stamp.offsets.length !== 1 || next.stamp.days[0]?.day !== stamp.days[0]?.day) return undefined;
  const isOwn = (weigh(line.slice(end), next)?.trust ?? 0) >= TRUST.own;
  return isOwn && Math.abs((next.stamp.seconds % 900) - (stamp.seconds % 900)) <= 1 ? next.stamp : undefined;
}

// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]{0,40}m/g;

/** The stamp that is likeliest to be the line's own, and never one that is named as another time, such as an expiry. */
export function findStamp(coloured: string): LineStamp | undefined {
  const line = coloured.includes('\x1b') ? coloured.replace(COLOUR, '') : coloured;
  let best: LineStamp | undefined;
  let found = nextStamp(line);
  for (let tried = 0; found && tried < MOST_STAMPS; found = nextStamp(line, found.end), tried += 1) {
    const weighed = weigh(line, found);
    if (weighed?.opensRecord && tried === 0) return { ...weighed, stamp: fullerTwin(line, found) ?? found.stamp };
    // A bare clock in mid-line is as often a duration.
    if (!weighed || (found.stamp.days.length === 0 && weighed.trust < TRUST.own)) continue;
    const trust = weighed.opensRecord ? TRUST.unknown : weighed.trust;
    if (trust > (best?.trust ?? 0)) best = { stamp: found.stamp, opensRecord: false, trust };
  }
  return best;
}
