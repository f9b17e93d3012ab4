import { isObject, without, type Json } from '../basics/json';
import { MAIN_RESOURCES } from '../policy/policy';
import type { Draft } from '../sign/draft';
import type { TokenType } from '../token-types/token-type';

const pathsIn = (value: Json, path: string[]): string[][] =>
  isObject(value) ? Object.entries(value).flatMap(([name, item]) => pathsIn(item, [...path, name])) : [path];

const isOpen = (filter: Json | undefined) =>
  isObject(filter) && pathsIn(without(filter, 'permissions'), []).length === 0;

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
  const open = MAIN_RESOURCES.filter((resource) => isObject(policy) && isOpen(policy[resource]));
  const cautions = [
    open.length > 0 && `The policy lets every agent reach all ${open.join(' and ')}.`,
    fixed.length > 0 &&
      `Every agent gets the same access from ${fixed.join(', ')}. If a value should differ by agent, make it a variable in the policy.`,
  ].filter((caution) => caution !== false);
  if (cautions.length > 0 || variables.length > 0) return cautions;
  return ['The policy has no variable, so every agent gets the same access.'];
}
