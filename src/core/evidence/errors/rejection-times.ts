import { asNumber, type JsonObject } from '../../basics/json';
import { clockToSeconds, parseMoment } from '../../basics/time';
import { stampOfLine } from '../../stamps/stamp-of-line';
import { toSeconds } from '../../vocabulary/time-units';
import type { Rejection } from './read-rejections';

interface Reading {
  /** One for each way to read the text: month first, then day first. */
  seconds: (number | undefined)[];
  hasZone: boolean;
}

function read(text: string): Reading {
  const numeric = /^(\d+)[./](\d+)[./](\d{4}),? (\d+):(\d+):(\d+)(?:\s([AP])M)?$/i.exec(text);
  if (!numeric) {
    const seconds = parseMoment(text, 'utc')?.seconds ?? stampOfLine(text)?.seconds;
    return { seconds: [seconds], hasZone: /^\d+$|Z$|[+-]\d\d:?\d\d$|UTC|GMT/.test(text) };
  }
  const [first = 0, second = 0, year = 0, hour = 0, ...rest] = numeric.slice(1, 7).map(Number);
  const half = numeric[7]?.toUpperCase();
  const clock = [half ? (hour % 12) + (half === 'P' ? 12 : 0) : hour, ...rest];
  const seconds = [
    [first, second],
    [second, first],
  ].map((date) => clockToSeconds([year, ...date, ...clock], 'utc'));
  return { seconds, hasZone: false };
}

const QUARTER_HOUR = 900;
const WIDEST_ZONE = 14 * 3600;
const UNIT_SECONDS: Record<string, number> = { h: 3600, m: 60, s: 1 };

const goDuration = (text: string) =>
  [...text.matchAll(/([\d.]+)([a-zµ]+)/g)].reduce(
    (sum, [, amount, unit = '']) => sum + Number(amount) * (UNIT_SECONDS[unit] ?? 0),
    0,
  );

export interface RejectionTimes {
  /** The verifier's clock. */
  now?: number;
  /** A time that the message gives for the token, and that is not this token's. */
  foreign?: { claim: string; seconds: number };
}

/** The token's own time in a message settles how to read the clock beside it: day or month first, and in which zone. */
export function timesOf({ values }: Rejection, claims: JsonObject): RejectionTimes {
  const own = (name: string) => asNumber(claims[name]);
  const exp = own('exp');
  if (values.ago?.[0] && exp !== undefined) return { now: Math.ceil(exp + goDuration(values.ago[0])) };
  const clock = values.now?.[0] === undefined ? undefined : read(values.now[0]);
  const claim = ['exp', 'nbf', 'iat'].find((name) => values[name]?.[0]);
  if (!claim) return { now: clock?.seconds.find(Boolean) };

  const { seconds, hasZone } = read(values[claim]?.[0] ?? '');
  const times = (claim === 'nbf' ? [own('nbf'), own('iat')] : [own(claim)]).flatMap((time) => time ?? []);
  for (const [way, stated = NaN] of seconds.entries()) {
    for (const time of times) {
      const offset = stated - Math.floor(toSeconds(time));
      const isZone = !hasZone && Math.abs(offset) <= WIDEST_ZONE && offset % QUARTER_HOUR === 0;
      const now = clock?.seconds[way] ?? clock?.seconds.find(Boolean);
      if (Math.abs(offset) <= 1) return { now };
      if (isZone) return { now: now === undefined ? undefined : now - offset };
    }
  }
  const stated = seconds.find(Boolean);
  // A time in the wrong unit, or of the wrong type, comes back as some other date.
  const isMangled = claim in claims && times.every((time) => time !== toSeconds(time));
  return stated === undefined || isMangled ? {} : { foreign: { claim, seconds: stated } };
}
