import type { Day, Stamp } from './stamp';
import { offsetAt, offsetsOf, readZone, ZONE } from './zones';

const FRACTION = String.raw`(?:[.,]\d{1,9}|:\d{3})?`;
const HALF_BEFORE = '(?:(上午|下午|午前|午後|오전|오후) ?)?';
const HALF_AFTER = String.raw`(?:\s?([AaPp]\.?\s?[Mm]\b\.?))?`;
const AFTERNOON = /^(?:[Pp]|下午|午後|오후)/;

const clock = (digits: string) => String.raw`${HALF_BEFORE}${digits}(?!\d)${HALF_AFTER}(${ZONE})?`;

/** Each clock has six groups, which `atClock` takes. */
export const CLOCK = clock(String.raw`(\d\d?)(?:[:h時时]|[.-](?=\d\d[.-]\d\d))(\d\d)(?:[:.分-](\d\d)秒?${FRACTION})?`);
/** For where the date is too slight to show that this is a time. */
export const FULL_CLOCK = clock(String.raw`(\d\d?):(\d\d):(\d\d)${FRACTION}`);
export const DOTTED_CLOCK = clock(String.raw`(\d\d?)[:.](\d\d)(?:[:.](\d\d)${FRACTION})?`);
export const PACKED_CLOCK = clock(String.raw`(\d\d):?(\d\d):?(\d\d)(?:[.,]?\d{3,9})?`);

/** The word "at" in several languages, or a sign for it. */
const AT = String.raw`[@|-]|at|um|à|às|a las|alle|om|kl\.?|klo|г\.,?`;
const NEXT_FIELD = '"?[,;|]"?|"? time="?';

/** What stands between a date and its clock. */
export const THEN = String.raw`(?:[T_:-]|,?\s{1,3}(?:(?:${AT})\s)?|${NEXT_FIELD})`;

export const fullYear = (digits = ''): number => Number(digits) + (digits.length === 2 ? 2000 : 0);

const LONGEST = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const exists = ({ year = 2000, month, day }: Day) =>
  year >= 1970 && day >= 1 && day <= (month === 2 && year % 4 !== 0 ? 28 : (LONGEST[month - 1] ?? 0));

/** A region's offset depends on the day, and on the hour when summer time begins or ends. */
function regionOffsets(name: string, { year, month, day }: Day, hour: number): number[] {
  const zone = readZone(name);
  if (zone === undefined || year === undefined) return [];
  const clock = Date.UTC(year, month - 1, day, hour) / 1000;
  return [offsetAt(zone, clock - offsetAt(zone, clock))];
}

/** Undefined unless that time, and one of those days, exists. */
export function atClock(days: Day[], groups: (string | undefined)[]): Stamp | undefined {
  const [before, hours, minutes, seconds, after, zone] = groups;
  const half = before ?? after;
  const [written, minute, second] = [Number(hours), Number(minutes), Number(seconds ?? 0)];
  const hour = half && written <= 12 ? (written % 12) + (AFTERNOON.test(half) ? 12 : 0) : written;
  const real = days.filter(exists);
  if (hour > 23 || minute > 59 || second > 60 || (days.length > 0 && real.length === 0)) return undefined;
  return {
    days: real,
    seconds: hour * 3600 + minute * 60 + second,
    offsets: zone?.includes('/') && real[0] ? regionOffsets(zone.slice(1), real[0], hour) : offsetsOf(zone),
    isToTheMinute: seconds === undefined,
  };
}
