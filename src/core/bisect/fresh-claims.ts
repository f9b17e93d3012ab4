import { toHex } from '../basics/bytes';
import { asNumber, member, type Json, type JsonObject } from '../basics/json';
import { isDate } from '../basics/time';
import { ruleFor } from '../token-types/rules-of';
import type { TokenType } from '../token-types/token-type';
import { isDuration, isInSubseconds, toSeconds, unitOf } from '../vocabulary/time-units';

export const isTimeClaim = (type: TokenType, name: string): boolean => ruleFor(type, name)?.kind === 'time';

export const isOneTimeId = (type: TokenType, name: string): boolean =>
  name === 'jti' || ruleFor(type, name)?.generated === 'random-id';

const numberIn = (value: Json | undefined) => (typeof value === 'string' ? Number(value) : asNumber(value)) ?? NaN;

/** In whole seconds, however the claim is written. Undefined if it is no date. */
export function dateIn(claims: JsonObject, name: string): number | undefined {
  const seconds = Math.floor(toSeconds(numberIn(member(claims, name))));
  return seconds > 0 && isDate(seconds) && !isDuration(seconds) ? seconds : undefined;
}

/** Each time keeps its unit and its type, since either may be the fault. */
export function withTimesMoved(claims: JsonObject, type: TokenType, seconds: number): JsonObject {
  const moved = Object.entries(claims).map(([name, value]): [string, Json] => {
    if (!isTimeClaim(type, name) || dateIn(claims, name) === undefined) return [name, value];
    const time = numberIn(value);
    const later = time + seconds * (isInSubseconds(time) ? unitOf(time)[1] : 1);
    return [name, typeof value === 'string' ? String(later) : later];
  });
  return Object.fromEntries(moved);
}

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const SHORTEST_ID = 8;

/** A new id of the same form as `old`. */
export function freshId(old: Json): Json {
  if (asNumber(old) !== undefined) return (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) >>> 1;
  if (typeof old !== 'string' || old === '') return old;
  if (UUID.test(old)) return crypto.randomUUID();
  const length = Math.max(old.length, SHORTEST_ID);
  return toHex(crypto.getRandomValues(new Uint8Array(32)))
    .repeat(Math.ceil(length / 64))
    .slice(0, length);
}
