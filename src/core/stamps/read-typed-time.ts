import { formatOffset, formatUtc, parseMoment } from '../basics/time';
import { oneOf } from '../basics/words';
import { atClock, CLOCK } from './clock';
import { findStamp } from './find-stamp';
import { secondsOf, secondsOnDay } from './place-stamp';
import { nextStamp, stampOfValue } from './read-stamp';
import { DAY, type Stamp } from './stamp';
import { offsetAt, readZone, ZONE, type Zone } from './zones';

/** The span of time that the text names: one second, a minute or a whole day. */
export interface TypedTime {
  from: number;
  until: number;
  /** The date, if the text has no time of day. */
  wholeDay?: string;
  /** Sentences that say how the text was read, for the user to check. */
  reading: string;
}

const LONGEST_TEXT = 2000;
const UNREADABLE = 'That time cannot be read. Write it like 2026-03-14 09:26:53 UTC, or as a Unix timestamp.';
const ONLY_A_CLOCK = new RegExp(`^${CLOCK}$`);
const LAST_ZONE = new RegExp(String.raw`(?:(?= )|(?<=^\d{4}-\d\d-\d\d))(?:${ZONE})\)?$`);
const US_ZONES: Record<string, string> = {
  ET: 'America/New_York',
  CT: 'America/Chicago',
  MT: 'America/Denver',
  PT: 'America/Los_Angeles',
};

/** Rewrites what people and the console write, but logs do not. */
const tidy = (text: string) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/^(20\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$/, '$1-$2-$3 $4:$5')
    .replace(/ local(?: time)?(?= \(UTC|$)/i, '')
    .replace(/(?<=^| )(\d\d?) ?([ap]m)\b/i, '$1:00 $2')
    .replace(/(?<=:\d\d(?: ?[ap]m)?), (?=[a-z]{1,4}$)/i, ' ')
    .replace(/(?<=:\d\d(?: ?[ap]m)? ?)(?![ap]m$)[a-z]{1,4}$/i, (zone) => zone.toUpperCase());

const notAZone = (name: string) => ({
  error: `“${name}” is not a known time zone. Write an offset, such as UTC or -05:00.`,
});

const dateOf = (clock: number) => formatUtc(clock).slice(0, 10);

function stampWithClock(text: string): Stamp | undefined {
  const clock = ONLY_A_CLOCK.exec(text.replace(/^\[(.*)\]$/, '$1'));
  if (clock) return atClock([], clock.slice(1));
  const stamp = stampOfValue(text, true) ?? findStamp(text)?.stamp;
  // The words around a bare clock may be a date that we cannot read, so none is assumed.
  return stamp?.days.length || stamp?.isNumber ? stamp : undefined;
}

function stampOfDate(text: string): Stamp | undefined {
  const zone = LAST_ZONE.exec(text)?.[0] ?? '';
  const date = text.slice(0, text.length - zone.length).replace(/^(20\d\d)(\d\d)(\d\d)$/, '$1-$2-$3');
  const stamp = stampOfValue(`${date} 00:00:00${zone}`);
  return stamp?.days.length && !stamp.isNumber ? stamp : undefined;
}

/** A region that follows the time, which the text's other readers may not know. */
function splitRegion(text: string): [rest: string, zone?: Zone] {
  const [, rest = text, name = ''] = /^(.*?)(?: |,? ?\[|, )([ECMP]T|[A-Za-z]+\/[A-Za-z_/]+)\]?$/.exec(text) ?? [];
  const zone = name ? readZone(US_ZONES[name] ?? name) : undefined;
  return zone === undefined ? [text] : [rest, zone];
}

/** A few words or a signed number right after a time with no zone are probably a zone that we do not know. */
function unknownZone(text: string, { offsets }: Stamp): string | undefined {
  const rest = offsets.length === 0 ? text.slice(nextStamp(text)?.end ?? text.length) : '';
  return /^[,;]? ?([([]?[a-z][a-z_/&()\] .]{0,50}(?:[+-]\d\d?)?|[+−-] ?\d[\d.:]{0,4})$/i.exec(rest)?.[1];
}

/**
 * Reads a timestamp in any spelling that the scan reads, but a clock with no date must stand alone.
 * A missing year or date is the one nearest to `near`.
 */
export function readTypedTime(typed: string, near: number, nearName = 'now'): TypedTime | { error: string } {
  const [text, region] = splitRegion(tidy(typed.trim().slice(0, LONGEST_TEXT)));
  const misspelt = /(?<=:\d\d(?: ?[AaPp][Mm])? )[A-Z][a-z]+\/[A-Z][\w/+-]+$/.exec(text)?.[0];
  if (misspelt) return notAZone(misspelt);
  const iso = /^[\d.]+$|[T ]\d\d:\d\d/i.test(text) && region === undefined ? parseMoment(text, 'local') : undefined;
  if (iso) {
    const hasSeconds = /^[\d.]+$|:\d\d:\d\d/.test(text);
    return { from: iso.seconds, until: iso.seconds + (hasSeconds ? 0 : 59), reading: `Read as ${iso.reading}.` };
  }

  const date = stampOfDate(text);
  const stamp = date ?? stampWithClock(text);
  if (!stamp) return { error: UNREADABLE };
  const unknown = stamp !== date && unknownZone(text, stamp);
  if (unknown) return notAZone(unknown);

  const zone = region ?? 'local';
  const meanings = new Set(stamp.days.map((day) => secondsOnDay({ ...stamp, offsets: [0] }, day, { zone, near })));
  if (meanings.size > 1) {
    const dates = [...meanings].map((clock = 0) => dateOf(clock));
    return { error: `Which date is that: ${oneOf(dates)}? Write it in that form.` };
  }
  const from = secondsOf(stamp, { zone, near });
  if (from === undefined) return { error: UNREADABLE };

  const own = offsetAt(zone, from);
  const offset = stamp.offsets.includes(own) ? own : (stamp.offsets[0] ?? own);
  const isLocal = stamp.offsets.length === 0 && region === undefined;
  const inZone = isLocal ? `your local time, ${formatOffset(offset)}, as it names no zone` : formatOffset(offset);
  const day = dateOf(from + offset);
  const missing = stamp.days.length === 0 ? 'date' : stamp.days[0]?.year === undefined && 'year';
  const assumed = missing ? ` It has no ${missing}, so ${day} is assumed: the nearest to ${nearName}.` : '';
  const reading = `Read as ${stamp.isNumber ? 'a numeric timestamp' : inZone}.${assumed}`;
  if (stamp === date) return { from, until: from + DAY - 1, wholeDay: day, reading };
  return { from, until: from + (stamp.isToTheMinute ? 59 : 0), reading };
}
