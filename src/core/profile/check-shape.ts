import * as v from 'valibot';
import { isObject, type Json } from '../basics/json';
import { allOf, isNearMiss } from '../basics/words';
import type { Finding } from '../vocabulary/finding';
import { profileSchema } from './format';
import { mistake, type Place } from './mistakes';

const SUPPORTED =
  'type, required, properties, items, contains, enum, const, pattern, title, description, and the lengths and bounds';

interface Node {
  entries?: Record<string, Node>;
  wrapped?: Node;
  item?: Node;
  value?: Node;
  getter?: () => Node;
}

/** The part of the format that describes this place. */
function formatAt(place: Place): Node | undefined {
  const open = (node?: Node): Node | undefined => (node?.wrapped ? open(node.wrapped) : (node?.getter?.() ?? node));
  const step = (node: Node | undefined, name: string | number) =>
    open(node?.item ?? node?.value ?? node?.entries?.[name]);
  return place.reduce(step, profileSchema as Node);
}

function unknownMember(place: Place): Finding {
  const known = Object.keys(formatAt(place.slice(0, -1))?.entries ?? {});
  const near = known.find((name) => isNearMiss(String(place.at(-1)), name));
  const isKeyword = place.includes('payload');
  const remedy = isKeyword
    ? `Leave it out. The keywords here are ${place.length > 4 ? SUPPORTED : allOf(known)}.`
    : `Leave it out. The members here are ${allOf(known)}.`;
  return mistake(
    place,
    isKeyword ? 'is a keyword that Claimcheck does not support here' : 'is not part of the format',
    near ? `Did you mean ${near}?` : remedy,
  );
}

function describe({ path, message, expected, input }: v.BaseIssue<unknown>): Finding {
  const place = path?.map(({ key }) => key as string | number) ?? [];
  if (expected === 'never') return unknownMember(place);
  if (input === undefined) return mistake(place, 'is missing', 'Add it.');
  return mistake(place, `must be ${message}`, `Write ${message}.`);
}

/** The validator passes over these names, and takes a list for an object, so it would leave both unchecked. */
function findUnchecked(value: Json, place: Place): Finding[] {
  const name = place.at(-1);
  const format = formatAt(place);
  if (['__proto__', 'constructor', 'prototype'].includes(String(name)))
    return [mistake(place, 'is a name that a profile cannot use', 'Leave it out.')];
  if (Array.isArray(value) && (format?.entries ?? format?.value))
    return [mistake(place, 'must be an object', 'Write an object.')];
  // A const, an enum's item and a JWK's member may be any JSON.
  if (!(format?.entries ?? format?.value ?? format?.item)) return [];
  const parts = Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : [];
  return parts.flatMap(([step, part]) => findUnchecked(part, [...place, step]));
}

/** Never quotes a value, which may be a secret. */
export function checkShape(file: Json): Finding[] {
  const unchecked = findUnchecked(file, []);
  return unchecked.length > 0
    ? unchecked
    : (v.safeParse(profileSchema, file, { abortPipeEarly: true }).issues ?? []).map(describe);
}
