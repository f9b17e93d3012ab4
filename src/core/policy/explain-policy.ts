import { isError } from '../vocabulary/finding';
import { isObject, member, show, type Json, type JsonObject } from '../basics/json';
import { allOf, capitalise } from '../basics/words';
import { checkPolicy } from './check-policy';
import {
  ANY_RESOURCE,
  conditionsOf,
  MAIN_RESOURCES,
  resourcesOf,
  versionOf,
  type Condition,
  type Version,
} from './policy';

export const describeCondition = ({ name, isId, value }: Condition): string =>
  `${isId ? 'the id' : name} is ${show(value)}`;

/** Why the vendor's pages do not settle what happens to a resource that the policy leaves out. Undefined: it is denied. */
export function doubtAboutOmitted(
  version: Version,
  role: Json | undefined,
  policy: JsonObject = {},
): string | undefined {
  if (ANY_RESOURCE in policy) return 'it may fall back to the "*" resource, which is not documented';
  if (version === 1) return 'not stated, and version 1’s default is not documented';
  return version === 3 && typeof role === 'string' ? 'depends on the role' : undefined;
}

function describeFilter(filter: JsonObject, version: Version): string {
  const conditions = conditionsOf(filter, version);
  const scope = conditions.length === 0 ? 'all' : `only where ${allOf(conditions.map(describeCondition))}`;
  if (version < 3 || !Array.isArray(filter.permissions)) return scope;
  return filter.permissions.length === 0
    ? `${scope}, with an empty list of actions`
    : `${scope}, limited to ${allOf(filter.permissions.map(show))}`;
}

function describeRole(role: Json | undefined): string {
  if (role === null) return 'The role is null, so the agent has only these permissions.';
  return role === undefined
    ? 'The token names no role. The vendor’s example shows such a policy as giving only what it names.'
    : `This adjusts the role ${show(role)}. What else a role grants is not published.`;
}

/** In plain words, a sentence for each resource. Undefined stands for a token with no policy. */
export function explainPolicy(policy: Json | undefined, role?: Json): string[] {
  if (policy === undefined)
    return ['No policy: the token is not restricted. The agent can access everything that their role allows.'];
  if (!isObject(policy) || checkPolicy(policy, role).some(isError))
    return ['Fix this policy’s errors to see what it allows.'];
  const named = resourcesOf(policy).map(([name]) => name);
  const version = versionOf(policy);
  const sentences = [...new Set([...named, ...MAIN_RESOURCES])].map((name) => {
    const filter = member(policy, name);
    return `${capitalise(name)}: ${isObject(filter) ? describeFilter(filter, version) : (doubtAboutOmitted(version, role, policy) ?? 'none')}.`;
  });
  return version === 3 ? [...sentences, describeRole(role)] : sentences;
}
