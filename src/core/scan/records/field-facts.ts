import { remembered } from '../../basics/remembered';
import { stampOfValue } from '../../stamps/read-stamp';
import type { Stamp } from '../../stamps/stamp';
import { TRUST, trustInName } from '../../stamps/time-names';
import { offsetsOf, ZONE } from '../../stamps/zones';
import type { Facts, RecordTime } from './log-format';

/** A column or a member. The names of nested members are joined with dots. */
export interface Field {
  name: string;
  value: string;
}

/** Members that only wrap the record. */
const WRAPPER = /^(?:_source|fields|attributes|result|record|event|content|properties|log|system|meta(?:data)?)$/i;
const SUBJECT = 'user|account|customer|profile|order|item|session';
const TOKEN_PART = 'token|jwt|claims|payload';
const REQUEST_PART = 'body|params|query|args|headers?|cookies?';
/** Members whose times are those of something that the record tells of. */
const FOREIGN = new RegExp(`^(?:${SUBJECT}|${TOKEN_PART}|${REQUEST_PART})$`, 'i');
/** The parts in which a time is written as an object. */
const TIME_PART = /^(?:\$date|\$numberLong|_?seconds|secs_since_epoch|epochSecond|value|iso|utc|SystemTime)$/;

const NAMED_STATUS = '(?:https?|res(?:p|ponse)?|sc|elb|edgeresponse|downstream|request)?status(?:code)?';
const NAMED_CODE = '(?:http|response|result|res)code|response|httpresponse|httpstatuscoded';
const TRANSLATED_STATUS = 'statut|estado|stato|ステータス|状态码?|статус';
const STATUS = new RegExp(`^(?:${NAMED_STATUS}|${NAMED_CODE}|${TRANSLATED_STATUS})$`);
const ZONE_IN_NAME = new RegExp(String.raw`(?:[\s_([]|[a-z](?=UTC))(${ZONE})[)\]]?$`);

export const isForeignName = (name: string): boolean => FOREIGN.test(name);
export const isRefererName = (name: string): boolean => /refer+er/i.test(name);

function trustInPath(path: string): number {
  const parents = path.split(/\.(?=[^\s.])/);
  while (parents.length > 1 && TIME_PART.test(parents.at(-1) ?? '')) parents.pop();
  const trust = trustInName(parents.pop() ?? '');
  if (parents.length === 0) return trust;
  if (parents.every((name) => WRAPPER.test(name))) return Math.floor(trust);
  const isForeign = parents.some((name) => isForeignName(name) || trustInName(name) === TRUST.other);
  return Math.max(TRUST.other, Math.floor(trust) - (isForeign ? 2 : 1));
}

function describe(name: string) {
  const last = name.slice(name.lastIndexOf('.') + 1);
  const zone = ZONE_IN_NAME.exec(name.replace(/(?<=[a-z])_?[Uu]tc$/, ' UTC'))?.[1];
  return {
    name,
    trust: trustInPath(name),
    offsets: offsetsOf(zone),
    isStatus: STATUS.test(last.toLowerCase().replace(/[\s_@-]/g, '')),
  };
}

export const aboutName = remembered((name) => describe(name.slice(0, 200)));

function timeOf(name: string, stamp: Stamp | undefined): RecordTime[] {
  if (!stamp) return [];
  const { trust, offsets, name: field } = aboutName(name);
  return [{ stamp: stamp.offsets.length === 0 ? { ...stamp, offsets } : stamp, trust, field }];
}

const CLOCK_ALONE = /^\d\d?(?::\d\d|\.\d\d\.\d\d(?![\d]))(?!.*\d[-/]\d)/;
const MIDNIGHT = /[ T]0?0:00(?::00(?:\.0+)?)?$/;

/** A date in one column and its clock in another. */
function joinedTime(fields: Field[]): RecordTime[] {
  if (!fields.some(({ value }) => CLOCK_ALONE.test(value))) return [];
  const byTrust = (a: Field, b: Field) => aboutName(b.name).trust - aboutName(a.name).trust;
  const usable = fields.filter(({ name }) => aboutName(name).trust > TRUST.other).sort(byTrust);
  const clock = usable.find(({ value }) => CLOCK_ALONE.test(value));
  for (const date of clock ? usable : []) {
    const stamp = stampOfValue(`${date.value.trim().replace(MIDNIGHT, '')} ${clock?.value}`);
    const [time] = stamp?.days.length ? timeOf(clock?.name ?? '', stamp) : [];
    if (time) return [{ ...time, trust: Math.max(time.trust, aboutName(date.name).trust) }];
  }
  return [];
}

const isDated = ({ stamp }: RecordTime) => stamp.days.length > 0;

export function factsOfFields(fields: Field[]): Facts {
  let times: RecordTime[] = [];
  let status: number | undefined;
  for (const { name, value } of fields) {
    const { trust, isStatus } = aboutName(name);
    if (isStatus) status ??= Number(/^\s*([1-5]\d\d)(?:[.,]0+|\s\D*)?$/.exec(value)?.[1]) || undefined;
    else if (trust >= TRUST.likely) times.push(...timeOf(name, stampOfValue(value, true)));
  }
  const isSure = times.some((time) => isDated(time) && time.trust >= TRUST.own && time.stamp.seconds > 0);
  if (!isSure) {
    for (const { name, value } of fields)
      if (aboutName(name).trust === TRUST.unknown) times.push(...timeOf(name, stampOfValue(value)));
    const joined = joinedTime(fields);
    const isKept = (time: RecordTime) =>
      isDated(time) ? !joined[0] || time.stamp.seconds > 0 : !joined[0] && time.trust >= TRUST.own;
    times = [...joined, ...times.filter(isKept)];
  } else if (times.length > 1) times = times.filter(isDated);
  return { times: times.sort((a, b) => b.trust - a.trust), status };
}
