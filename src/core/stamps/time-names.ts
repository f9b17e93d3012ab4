/** How far a name says that its value is the time of the record itself. */
export const TRUST = { other: 0, unknown: 1, likely: 2, own: 3 } as const;

const words = (list: string) => list.trim().split(/\s+/);

/** The one list of names for a record's own time, the most trusted first. Case and separators do not count. */
const OWN = words(`
  timestamp timegenerated eventtime eventtimestamp timecreated systemtime realtimetimestamp starteddatetime logtime
  logtimestamp time ts t asctime datetime dateandtime dt date logdate eventdate instant epoch millis msec rt
  zeit zeitstempel zeitpunkt uhrzeit datum datumunduhrzeit datumuhrzeit horodatage heure dateetheure dateheure fecha
  hora fechayhora fechahora marcadetiempo data datahora dataehora dataeora dataora ora orario tijd tijdstip tijdstempel
  tid tidpunkt tidspunkt dato aika aikaleima czas godzina čas idő időpont tarih saat zaman waktu tanggal время дата
  датаивремя час 時刻 日時 日付 時間 タイムスタンプ 时间 时间戳 日期 시간 시각 일시 날짜
`);

const EVENT = 'ts|created|received|logged|seen|occurred|when|start(?:ed)?|published|at';
const LIKELY = new RegExp(String.raw`time|date|stamp|\b(?:${EVENT})\b|zeit|fecha`);

/** Times of the token or of something else that the record tells of, and numbers that are no time. */
const OTHER = new RegExp(
  String.raw`\b(?:${words(`
    exp expir\\w* iat nbf issued? valid\\w* until since before after birth\\w* dob born updated? modified changed due
    deadline renew\\w* refresh\\w* registered registration joined signup login auth rotated scheduled next previous
    build built exported generated(?<!time.generated) begin duration elapsed taken latency uptime ttl timeout age
    id uid size bytes length count number phone account amount version
    ablauf\\w* gültig\\w* geburt\\w* ausgestellt dauer échéance validité caduc\\w* venc\\w* scad\\w* verloop\\w*
  `).join('|')})\b|期限|过期|만료|истек`,
);

const UNIT = 'ms|ns|us|s|sec|seconds?|millis|micros?|nanos?';
/** What some loggers add to a name: the unit, the zone or the format. */
const QUALIFIER = new RegExp(String.raw`(?<=\S) (?:utc|gmt|local(?: time)?|${UNIT}|unix|epoch|iso.*)\b`, 'g');

const wordsOf = (name: string) =>
  name
    .replace(/(?<=\S)\s*[([].*/, '')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

export const tellsOfOtherTime = (text: string): boolean => OTHER.test(wordsOf(text));

function rate(name: string): number {
  const spaced = wordsOf(name);
  const place = OWN.indexOf(spaced.replace(QUALIFIER, '').replace(/^(?:utc|local|unix) | /g, ''));
  if (place >= 0) return TRUST.own + (OWN.length - place) / (OWN.length + 1);
  if (OTHER.test(spaced)) return TRUST.other;
  return LIKELY.test(spaced) ? TRUST.likely : TRUST.unknown;
}

const MOST_REMEMBERED = 5000;
const rated = new Map<string, number>();

/** One of `TRUST`, and a fraction more that ranks the names of a record's own time. */
export function trustInName(name: string): number {
  let trust = rated.get(name);
  if (trust === undefined) {
    if (rated.size >= MOST_REMEMBERED) rated.clear();
    // A copy, since a slice would keep the whole of its text alive.
    rated.set(structuredClone(name), (trust = rate(name)));
  }
  return trust;
}
