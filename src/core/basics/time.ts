import { count } from './words';

const UNITS = [
  ['year', 365 * 86400],
  ['day', 86400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

/** The two largest units: "1 hour 59 minutes". */
export function formatDuration(seconds: number, mostUnits = 2): string {
  let rest = Math.round(Math.abs(seconds));
  const first = UNITS.findIndex(([, size]) => rest >= size);
  if (first < 0) return '0 seconds';
  const parts: string[] = [];
  for (const [unit, size] of UNITS.slice(first, first + mostUnits)) {
    if (rest >= size) parts.push(count(Math.floor(rest / size), unit));
    rest %= size;
  }
  return parts.join(' ');
}

export function formatRelative(time: number, now: number): string {
  if (Math.round(time - now) === 0) return 'now';
  const span = formatDuration(time - now, Math.abs(time - now) < 3600 ? 1 : 2);
  return time > now ? `in ${span}` : `${span} ago`;
}

const LAST_SECOND_OF_9999 = 253402300799;

export const isDate = (seconds: number): boolean => seconds >= 0 && seconds <= LAST_SECOND_OF_9999;

export const toIso = (seconds: number): string => `${new Date(seconds * 1000).toISOString().slice(0, 19)}Z`;

export const formatUtc = (seconds: number): string =>
  isDate(seconds) ? toIso(seconds).replace('T', ' ').replace('Z', ' UTC') : String(seconds);

export function formatOffset(seconds: number): string {
  const minutes = Math.round(Math.abs(seconds) / 60);
  const pad = (part: number) => String(part).padStart(2, '0');
  return `UTC${seconds < 0 ? '−' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

const localOffsetAt = (seconds: number) => -new Date(seconds * 1000).getTimezoneOffset() * 60;

export function formatLocal(seconds: number): string {
  const offset = localOffsetAt(seconds);
  return `${formatUtc(seconds + offset).replace(' UTC', '')} local (${formatOffset(offset)})`;
}

export type AssumedZone = 'utc' | 'local';

export interface Moment {
  seconds: number;
  /** How the text was read, for the user to check. */
  reading: string;
}

/** Seconds since the epoch for a clock reading, or undefined for a date that does not exist. */
export function clockToSeconds(clock: number[], offset: number | AssumedZone): number | undefined {
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = clock;
  const asUtc = Date.UTC(year, month - 1, day, hour, minute, second);
  const daysInMonth = day > 28 ? (Date.UTC(year, month) - Date.UTC(year, month - 1)) / 86400000 : 28;
  if (year < 1970 || month < 1 || month > 12 || day < 1 || day > daysInMonth || hour > 23 || minute > 59 || second > 60)
    return undefined;
  if (offset === 'local') return new Date(year, month - 1, day, hour, minute, second).getTime() / 1000;
  return asUtc / 1000 - (offset === 'utc' ? 0 : offset);
}

/** `Z`, `UTC`, `+05:30`, `-0800` or `+02`, in seconds east of UTC. */
export function zoneToOffset(zone: string): number {
  const digits = zone.replace(/\D/g, '');
  const seconds = Number(digits.slice(0, 2)) * 3600 + Number(digits.slice(2)) * 60;
  return zone.includes('-') ? -seconds : seconds;
}

const DATE = /(\d{4})-(\d\d)-(\d\d)/;
const CLOCK = /[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?/;
const ZONE = /(Z|UTC|GMT|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?)/;
const ISO = new RegExp(`^${DATE.source}(?:${CLOCK.source})? ?${ZONE.source}?$`, 'i');

/** Reads ISO 8601, epoch seconds or epoch milliseconds. */
export function parseMoment(text: string, assumed: AssumedZone): Moment | undefined {
  const trimmed = text.trim();
  if (/^\d{9,11}(\.\d+)?$/.test(trimmed)) return { seconds: Math.floor(Number(trimmed)), reading: 'epoch seconds' };
  if (/^\d{12,13}$/.test(trimmed))
    return { seconds: Math.floor(Number(trimmed) / 1000), reading: 'epoch milliseconds' };
  const match = ISO.exec(trimmed);
  if (!match) return undefined;
  const zone = match[7];
  const seconds = clockToSeconds(
    match.slice(1, 7).map((part) => Number(part ?? 0)),
    zone ? zoneToOffset(zone) : assumed,
  );
  if (seconds === undefined) return undefined;
  if (zone) return { seconds, reading: formatOffset(zoneToOffset(zone)) };
  const zoneName = assumed === 'utc' ? 'UTC' : `your local time, ${formatOffset(localOffsetAt(seconds))}`;
  return { seconds, reading: `${zoneName}, as it names no zone` };
}
