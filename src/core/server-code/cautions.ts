import { isObject, without, type Json } from '../basics/json';
import { allOf } from '../basics/words';
import { ANY_RESOURCE, MAIN_RESOURCES, versionOf } from '../policy/policy';
import type { Draft } from '../sign/draft';
import type { TokenType } from '../token-types/token-type';

const TIMES = ['iat', 'nbf', 'exp'];

const pathsIn = (value: Json, path: string[]): string[][] =>
  isObject(value) ? Object.entries(value).flatMap(([name, item]) => pathsIn(item, [...path, name])) : [path];

const isOpen = (filter: Json | undefined) =>
  isObject(filter) && pathsIn(without(filter, 'permissions'), []).length === 0;

/** Only text becomes a parameter, so the sample user's number or object would stay in the code. */
export function sampleCautions({ serverCode, claims: rules }: TokenType, { claims, stamped }: Draft): string[] {
  const isOther = (name: string) =>
    !TIMES.includes(name) && !stamped.includes(name) && !rules.some((rule) => rule.name === name);
  const isPerUser = (name: string) =>
    Object.hasOwn(serverCode?.perUser ?? {}, name) || (serverCode?.areOtherClaimsPerUser && isOther(name));
  const fixed = Object.keys(claims).filter(
    (name) => isPerUser(name) && claims[name] !== null && typeof claims[name] !== 'string',
  );
  if (fixed.length === 0) return [];
  return [
    `Every user gets this form’s ${allOf(fixed)}, because only text becomes a parameter. If a value differs by user, write it as text.`,
  ];
}

/** A profile does not say which claims differ by user, so every value that stays in the code is named. */
export function teamCautions(type: TokenType, { claims, stamped }: Draft, supplied: string[]): string[] {
  const same = [...TIMES, 'iss', 'aud', ...stamped, ...supplied];
  const isConstant = (name: string) => type.claims.some((rule) => rule.name === name && rule.choices?.length === 1);
  const fixed = Object.keys(claims).filter((name) => !same.includes(name) && !isConstant(name));
  if (fixed.length === 0) return [];
  return [
    `Every user gets this form’s ${allOf(fixed)}. If a value differs by user, change the code to take it from your app’s sign-in.`,
  ];
}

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
  const filters = isObject(policy) ? policy : {};
  const isVersion3 = versionOf(filters) === 3;
  const filterOf = (resource: string) => filters[resource] ?? (isVersion3 ? filters[ANY_RESOURCE] : undefined);
  const open = MAIN_RESOURCES.filter((resource) => isOpen(filterOf(resource)));
  const adjustsRole = isVersion3 && typeof claims.role === 'string';
  const leftToRole = MAIN_RESOURCES.filter((resource) => adjustsRole && filterOf(resource) === undefined);
  const cautions = [
    open.length > 0 && `The policy lets every agent reach all ${open.join(' and ')}.`,
    leftToRole.length > 0 &&
      `The policy leaves ${leftToRole.join(' and ')} to the role, which may allow all of them. Add a filter for them, or use a custom role.`,
    fixed.length > 0 &&
      `Every agent gets the same access from ${fixed.join(', ')}. If a value should differ by agent, make it a variable in the policy.`,
  ].filter((caution) => caution !== false);
  if (cautions.length > 0 || variables.length > 0) return cautions;
  return ['The policy has no variable, so every agent gets the same access.'];
}
