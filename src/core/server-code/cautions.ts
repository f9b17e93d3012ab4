import { isObject, type Json } from '../basics/json';
import type { Draft } from '../sign/draft';
import type { TokenType } from '../token-types/token-type';

const pathsIn = (value: Json, path: string[]): string[][] =>
  isObject(value) ? Object.entries(value).flatMap(([name, item]) => pathsIn(item, [...path, name])) : [path];

/** Says where the code gives every user the same access. */
export function accessCautions(type: TokenType, { claims, variables }: Draft): string[] {
  const name = type.claims.find(({ kind }) => kind === 'policy')?.name;
  if (name === undefined) return [];
  const policy = claims[name];
  if (policy === undefined) return ['There is no policy, so this code does not limit whose screens an agent can see.'];
  const varying = variables.map(({ path }) => path.join('.'));
  const fixed = pathsIn(policy, [name])
    .filter((path) => path.slice(1).some((step) => step === 'id' || step === 'custom_data'))
    .map((path) => path.join('.'))
    .filter((path) => !varying.includes(path));
  if (fixed.length > 0)
    return [
      `Every agent gets the same access from ${fixed.join(', ')}. If a value should differ by agent, make it a variable in the policy.`,
    ];
  return variables.length > 0 ? [] : ['The policy has no variable, so every agent gets the same access.'];
}
