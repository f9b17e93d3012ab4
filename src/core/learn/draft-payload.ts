import { asNumber, isObject, member, type Json, type JsonObject } from '../basics/json';
import { count, wordsOf } from '../basics/words';
import { REGISTERED_CLAIMS } from '../token-types/registered-claims';
import type { JsonType, Schema } from '../profile/format';
import { isFieldName } from './privacy';
import { countUsers, distinct, ENOUGH, groupBy, isFew, sharedText, type Specimen } from './specimen';

/** A value, and the token that it is from. */
interface Seen<Value = Json> {
  value: Value;
  from: Specimen;
}

const [MOST_MEMBERS, MOST_DEPTH] = [60, 4];

/** Only these describe the service. A role, a plan or a user's `tokenVersion` may be the same so far, and differ next. */
const CONSTANT = /^(?:aud|v|ver|(?:api |schema )?version|env|environment|app|service|product)$/;
/** Such an object's names are data, as in `"orgs": {"acme": "admin"}`. */
const KEYED_BY_DATA =
  /s$|\b(?:by|map|acl|tenant|org|organi[sz]ation|customer|account|company|workspace|team|role|membership|permission|grant|entitlement|group|project)\b/;

export const isRegistered = (name: string): boolean => REGISTERED_CLAIMS.some((rule) => rule.name === name);

export function typeOf(value: Json): JsonType {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (isObject(value)) return 'object';
  if (asNumber(value) !== undefined) return Number.isInteger(asNumber(value)) ? 'integer' : 'number';
  return typeof value === 'string' ? 'string' : 'boolean';
}

const tokensOf = (seen: Seen[]) => distinct(seen.map(({ from }) => from));

/** A name may itself be a person's or a customer's. One that is not a usual word must be shared by several users. */
function isSafeName(name: string, holders: Specimen[], all: Specimen[], parent?: string): boolean {
  if (isFieldName(name)) return true;
  if (!holders.every(({ isPublic }) => isPublic(name))) return false;
  if (parent === undefined) return holders.length === all.length || countUsers(holders) > 1;
  return (
    /^[A-Za-z_]+$/.test(name) &&
    !KEYED_BY_DATA.test(wordsOf(parent)) &&
    holders.length === all.length &&
    countUsers(holders) >= ENOUGH.users
  );
}

function membersOf(objects: Seen<JsonObject>[], parent?: string) {
  const all = tokensOf(objects);
  const members = objects.flatMap(({ value, from }) =>
    Object.entries(value).map(([name, inner]) => ({ name, value: inner, from })),
  );
  return groupBy(members, ({ name }) => name)
    .map((seen) => ({ name: seen[0]?.name ?? '', seen, isAlways: seen.length === objects.length }))
    .filter(({ name, seen }) => isSafeName(name, tokensOf(seen), all, parent))
    .sort((a, b) => b.seen.length - a.seen.length)
    .slice(0, MOST_MEMBERS);
}

function schemaOf(seen: Seen[], name: string, depth: number): Schema {
  const found = distinct(seen.map(({ value }) => typeOf(value))).sort();
  const types = found.filter((type) => type !== 'integer' || !found.includes('number'));
  // Null alone says nothing of what the value is when it is set.
  if (types.join() === 'null') return {};
  const schema: Schema = { type: types.length === 1 ? types[0] : types };
  if (depth === MOST_DEPTH) return schema;

  const items = seen.flatMap(({ value, from }) =>
    Array.isArray(value) ? value.map((item) => ({ value: item, from })) : [],
  );
  // A list's objects are records, whatever the list is called.
  if (items.length > 0) schema.items = schemaOf(items, 'item', depth + 1);
  const members = membersOf(
    seen.flatMap(({ value, from }) => (isObject(value) ? { value, from } : [])),
    name,
  );
  // One user's "permissions": {"read": true} says nothing of the next user's.
  const isOpen = name.endsWith('s');
  const required = members.filter(({ isAlways }) => isAlways && !isOpen).map((each) => each.name);
  if (required.length > 0) schema.required = required;
  if (members.length > 0)
    schema.properties = Object.fromEntries(
      members.map((each) => [each.name, schemaOf(each.seen, each.name, depth + 1)]),
    );
  return schema;
}

function constantOf(specimens: Specimen[], name: string): string | number | undefined {
  if (!CONSTANT.test(wordsOf(name))) return undefined;
  const first = member(specimens[0]?.claims ?? {}, name);
  const isVersion = typeof first === 'number' && first < 100 && specimens.every(({ claims }) => claims[name] === first);
  return isVersion ? first : sharedText(specimens, name);
}

/** Such as "3 tokens of 1 user". */
export const basisOf = (specimens: Specimen[]): string =>
  count(specimens.length, 'token') +
  (specimens.some(({ user }) => user) ? ` of ${count(countUsers(specimens), 'user')}` : '');

/** `skipped` are claims to say nothing about. */
export function draftPayload(specimens: Specimen[], skipped: string[]) {
  const claims = membersOf(specimens.map((from) => ({ value: from.claims, from }))).filter(
    ({ name }) => !skipped.includes(name),
  );
  const properties = claims.flatMap(({ name, seen, isAlways }): [string, Schema][] => {
    const holders = tokensOf(seen);
    const constant = isAlways ? constantOf(specimens, name) : undefined;
    // RFC 7519 has typed its own claims, and lets one audience be text or a list.
    if (isRegistered(name) && (constant === undefined || name === 'aud')) return [];
    const schema = { ...schemaOf(seen, name, 1), ...(constant !== undefined && { const: constant }) };
    const isDoubtful = isFew(holders) && (!isAlways || constant !== undefined);
    return [[name, isDoubtful ? { description: `Rests on only ${basisOf(holders)}.`, ...schema } : schema]];
  });
  const audience = skipped.includes('aud') ? undefined : sharedAudience(specimens);
  if (audience !== undefined) {
    const isList = (wanted: boolean) => specimens.every(({ claims: { aud } }) => Array.isArray(aud) === wanted);
    if (isList(true)) properties.unshift(['aud', { contains: { const: audience } }]);
    if (isList(false)) properties.unshift(['aud', { const: audience }]);
  }
  return {
    required: claims.filter(({ isAlways }) => isAlways).map(({ name }) => name),
    properties: Object.fromEntries(properties),
  };
}

/** An audience that every token has, alone or in a list. */
export const sharedAudience = (specimens: Specimen[]): string | undefined =>
  [specimens[0]?.claims.aud]
    .flat()
    .filter((each) => typeof each === 'string')
    .find((each) => specimens.every(({ claims, isPublic }) => [claims.aud].flat().includes(each) && isPublic(each)));
