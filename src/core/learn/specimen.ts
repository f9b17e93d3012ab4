import { asNumber, asText, member, valueAsText, type JsonObject } from '../basics/json';
import { checkRules } from '../rules/check-rules';
import type { TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import { isError, type Finding } from '../vocabulary/finding';
import { publicTest } from './privacy';

/** A working token, as the learner sees it. */
export interface Specimen {
  token: Token;
  claims: JsonObject;
  /** Only for counting. It is empty when the token names no user. */
  user: string;
  isPublic: (text: string) => boolean;
}

const USER_CLAIMS = ['sub', 'user_id', 'userId', 'uid', 'email', 'username', 'user', 'name'];

export function specimenOf(token: Token): Specimen {
  const claims = token.payload.object;
  const user = USER_CLAIMS.map((name) => valueAsText(member(claims, name))).find(Boolean) ?? '';
  return { token, claims, user, isPublic: publicTest(claims) };
}

/** Its errors at the time it came into use. */
export function errorsOf(token: Token, type: TokenType): Finding[] {
  const { iat, nbf, exp } = token.payload.object;
  const start = Math.max(asNumber(iat) ?? 0, asNumber(nbf) ?? 0) || (asNumber(exp) ?? 1) - 1;
  const rules = checkRules(token, type);
  return [...token.findings, ...rules.timeless, ...rules.at(start)].filter(isError);
}

export const distinct = <Value>(values: Value[]): Value[] => [...new Set(values)];

export const countUsers = (specimens: Specimen[]): number => distinct(specimens.map(({ user }) => user)).length;

export const ENOUGH = { tokens: 10, users: 3 };

export const isFew = (specimens: Specimen[]): boolean =>
  specimens.length < ENOUGH.tokens || (countUsers(specimens) < ENOUGH.users && specimens.some(({ user }) => user));

/**
 * Whether a text that all these tokens have may be published. An issuer does not name a person because one user is
 * called like it, as long as several others, whose tokens have the same claims, are not.
 */
export const isPublicIn = (specimens: Specimen[], text: string): boolean =>
  groupBy(specimens, ({ claims }) => Object.keys(claims).join()).every((alike) => {
    const clear = alike.filter(({ isPublic }) => isPublic(text));
    return clear.length === alike.length || (countUsers(clear) >= ENOUGH.users && clear.length >= 0.8 * alike.length);
  });

/** A claim's text, if it is the same in all and may be published. */
export function sharedText(specimens: Specimen[], name: string): string | undefined {
  const text = asText(member(specimens[0]?.claims ?? {}, name));
  return text !== undefined && specimens.every(({ claims, isPublic }) => claims[name] === text && isPublic(text))
    ? text
    : undefined;
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
