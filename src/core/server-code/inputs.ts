import { isObject, member, type Json } from '../basics/json';
import type { Draft } from '../sign/draft';
import { ruleFor } from '../token-types/rules-of';
import type { ClaimRule, TokenType } from '../token-types/token-type';
import { snakeCase, unusedName } from './names';

/** A place in the claims that the code fills from outside. */
export interface Input {
  path: string[];
  name: string;
}

export interface Setting {
  name: string;
  holds: string;
  /** What the form has for it. Never the key. */
  value?: string;
}

const valueAt = (value: Json | undefined, path: string[]): Json | undefined =>
  path.reduce((outer, name) => (isObject(outer) ? member(outer, name) : undefined), value);

/** The form has text for it, or must have. */
function isWanted(type: TokenType, { claims }: Draft, path: string[]): boolean {
  const value = valueAt(claims, path);
  const rule = ruleFor(type, path.join('.'));
  return value === undefined ? Boolean(rule?.required && !rule.unless?.(claims)) : typeof value === 'string';
}

/** What differs by user. A name that the user chose gets a prefix, so that it is no keyword in any language. */
export function parametersOf(type: TokenType, draft: Draft): Input[] {
  const { perUser = {}, areOtherClaimsPerUser } = type.serverCode ?? {};
  // A team's claim may have a dot in its own name.
  const inputs = Object.entries(perUser)
    .map(([path, name]) => ({ path: type.isTeams ? [path] : path.split('.'), name }))
    .filter(({ path }) => isWanted(type, draft, path));
  const add = (wanted: string, paths: string[][]) => {
    const taken = inputs.map((input) => input.name);
    const name = unusedName(snakeCase(wanted), taken);
    inputs.push(...paths.map((path) => ({ path, name })));
  };
  for (const variable of new Set(draft.variables.map(({ name }) => name)))
    add(
      `policy_${variable}`,
      draft.variables.filter(({ name }) => name === variable).map(({ path }) => path),
    );
  for (const [name, value] of Object.entries(areOtherClaimsPerUser ? draft.claims : {}))
    if (typeof value === 'string' && !type.claims.some((rule) => rule.name === name)) add(`claim_${name}`, [[name]]);
  return inputs;
}

const namesAccount = ({ kind, required, choices, generated }: ClaimRule) =>
  ['id', 'id-or-integer', 'audience'].includes(kind) && required && !choices && !generated;

/** The account's values: each required id that does not differ by user. */
export const settingsOf = (type: TokenType, draft: Draft, prefix: string): (Input & Setting)[] =>
  type.claims
    .filter((rule) => namesAccount(rule) && !type.serverCode?.perUser[rule.name] && isWanted(type, draft, [rule.name]))
    .map((rule) => ({
      path: [rule.name],
      name: `${prefix}_${snakeCase(rule.field ?? rule.label.replace('’', '')).toUpperCase()}`,
      holds: rule.label,
      value: draft.claims[rule.name] as string | undefined,
    }));
