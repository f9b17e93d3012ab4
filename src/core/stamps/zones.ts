/** Seconds east of UTC, or `utc`, `local` or a name such as `Europe/Berlin`. */
export type Zone = number | string;

/** Hours east of UTC. Where regions share an abbreviation, the commonest in logs comes first. */
// prettier-ignore
const HOURS: Record<string, number[]> = {
  Z: [0], UT: [0], UTC: [0], GMT: [0], WET: [0], WEST: [1], BST: [1, 6], CET: [1], CEST: [2], MET: [1], MEST: [2],
  MEZ: [1], MESZ: [2], EET: [2], EEST: [3], MSK: [3], TRT: [3], WAT: [1], CAT: [2], SAST: [2], EAT: [3], IDT: [3],
  GST: [4], PKT: [5], IST: [5.5, 1, 2], NPT: [5.75], ICT: [7], WIB: [7], WITA: [8], WIT: [9], SGT: [8], HKT: [8],
  MYT: [8], PHT: [8], AWST: [8], JST: [9], KST: [9], ACST: [9.5], ACDT: [10.5], AEST: [10], AEDT: [11], NZST: [12],
  NZDT: [13], NST: [-3.5], NDT: [-2.5], BRT: [-3], ART: [-3], CLST: [-3], CLT: [-4], AST: [-4, 3], ADT: [-3],
  COT: [-5], PET: [-5], EST: [-5], EDT: [-4], CST: [-6, 8], CDT: [-5], MST: [-7], MDT: [-6], PST: [-8, 8], PDT: [-7],
  AKST: [-9], AKDT: [-8], HST: [-10],
};
const BY_NAME = new Map(Object.entries(HOURS).map(([name, hours]) => [name, hours.map((each) => each * 3600)]));

/** Every offset that a region keeps for some of the year, but for a few small islands. */
export const OFFSETS_IN_USE: readonly number[] = [...new Set([...BY_NAME.values(), [3.5 * 3600, 6.5 * 3600]].flat())];

const NAMED = `(?:${[...BY_NAME.keys()].join('|')})(?![A-Za-z])`;
const HOUR = String.raw`[+−-](?:0\d|1[0-4])`;
const REGION = String.raw`[ [](?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific)/[A-Za-z_/]{3,30}`;
const FROM_UTC = String.raw` ?\(?(?:UTC|GMT) ?[+−-]\d\d?(?::?\d\d)?`;
const HOUR_AND_MINUTES = String.raw` ?${HOUR}:?(?:00|30|45)(?!\d)`;
const HOUR_ALONE = String.raw`${HOUR}(?![\w:-])| ${HOUR}(?= |$)`;
export const ZONE = String.raw`${REGION}|${FROM_UTC}|${HOUR_AND_MINUTES}|${HOUR_ALONE}| ?\(?${NAMED}`;

const NONE: readonly number[] = [];

/** Takes what `ZONE` matched. */
export function offsetsOf(zone: string | undefined): readonly number[] {
  if (!zone) return NONE;
  const named = BY_NAME.get(zone) ?? BY_NAME.get(zone.replace(/[ (]/g, ''));
  if (named) return named;
  const [, sign, hours, minutes = 0] = /([+−-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  return sign ? [(sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60) + 0] : NONE;
}

const QUARTER_HOUR = 900;
const formats = new Map<string, Intl.DateTimeFormat>();
let latest = { zone: '', quarter: NaN, offset: 0 };

/** Throws a RangeError for a name that is no zone. Intl is slow, and a log asks about one hour many times over. */
export function offsetAt(zone: Zone, seconds: number): number {
  if (typeof zone === 'number') return zone;
  if (zone === 'utc') return 0;
  if (zone === 'local') return -new Date(seconds * 1000).getTimezoneOffset() * 60;
  const quarter = Math.floor(seconds / QUARTER_HOUR);
  if (latest.zone === zone && latest.quarter === quarter) return latest.offset;
  const format = formats.get(zone) ?? new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
  formats.set(zone, format);
  latest = { zone, quarter, offset: offsetsOf(/GMT.*/.exec(format.format(seconds * 1000))?.[0])[0] ?? 0 };
  return latest.offset;
}

/** A zone as a user types it: `UTC`, `local`, `+05:30`, `CET` or `Europe/Berlin`. */
export function readZone(text: string): Zone | undefined {
  if (/^(?:utc|local)$/i.test(text)) return text.toLowerCase();
  if (!text.includes('/') && new RegExp(`^(?:${ZONE})$`).test(text)) return offsetsOf(text)[0];
  try {
    if (!formats.has(text)) offsetAt(text, 0);
    return text || undefined;
  } catch {
    return undefined;
  }
}
