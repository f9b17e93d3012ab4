import { isError } from '../vocabulary/finding';
import { asNumber, isObject, member, show, stringify, valueAsText, type Json, type JsonObject } from '../basics/json';
import { LIMITS } from '../basics/limits';
import { parseJson } from '../basics/parse-json';
import { allOf } from '../basics/words';
import { checkPolicy } from './check-policy';
import { describeCondition, doubtAboutOmitted } from './explain-policy';
import { conditionsOf, versionOf, type Condition, type Version } from './policy';

export interface Decision {
  outcome: 'allowed' | 'denied' | 'undocumented';
  reason: string;
}

function testCondition(condition: Condition, item: JsonObject): Decision {
  const { name, isId, value } = condition;
  const actual = isId ? item.id : isObject(item.custom_data) ? member(item.custom_data, name) : undefined;
  const required = `The policy requires that ${describeCondition(condition)}`;
  const isScalar = (given: Json) =>
    typeof given === 'string' || typeof given === 'boolean' || asNumber(given) !== undefined;
  if (!isScalar(value))
    return { outcome: 'undocumented', reason: `${required}. How such a value is matched is not documented.` };
  if (actual === undefined)
    return { outcome: 'denied', reason: `${required}, and this has no ${isId ? 'id' : `${name} in its custom_data`}.` };
  if (stringify(actual) === stringify(value)) return { outcome: 'allowed', reason: describeCondition(condition) };
  if ([actual].flat().some((candidate) => valueAsText(candidate) === valueAsText(value))) {
    return {
      outcome: 'undocumented',
      reason: `${required}, and here it is ${show(actual)}. Whether those match is not documented.`,
    };
  }
  return { outcome: 'denied', reason: `${required}, and here it is ${show(actual)}.` };
}

/** The policy is checked once, however long the list that it is tried on. */
export function deciderFor(
  policy: Json | undefined,
  role: Json | undefined,
  resource: string,
): (item: JsonObject) => Decision {
  const always = (outcome: Decision['outcome'], reason: string) => () => ({ outcome, reason });
  if (policy === undefined) return always('allowed', 'There is no policy, so the token is not restricted.');
  if (!isObject(policy) || checkPolicy(policy, role).some(isError))
    return always('undocumented', 'The policy has errors, and how the vendor treats such a policy is not documented.');
  const version = versionOf(policy);
  const filter = member(policy, resource);
  if (isObject(filter)) return (item) => testFilter(filter, version, resource, item);
  const doubt = doubtAboutOmitted(version, role, policy);
  return doubt
    ? always('undocumented', `The policy leaves ${resource} out: ${doubt}.`)
    : always('denied', `The policy leaves ${resource} out, which denies them all.`);
}

function testFilter(filter: JsonObject, version: Version, resource: string, item: JsonObject): Decision {
  const results = conditionsOf(filter, version).map((condition) => testCondition(condition, item));
  const deciding =
    results.find(({ outcome }) => outcome === 'denied') ?? results.find(({ outcome }) => outcome === 'undocumented');
  if (deciding) return deciding;
  const actions = version === 3 && Array.isArray(filter.permissions) ? filter.permissions : undefined;
  if (actions?.length === 0)
    return {
      outcome: 'undocumented',
      reason: 'It matches, but what an empty list of permissions allows is not documented.',
    };
  const reason =
    results.length === 0
      ? `The empty filter allows all ${resource}.`
      : `It matches: ${allOf(results.map((result) => result.reason))}.`;
  return {
    outcome: 'allowed',
    reason: actions ? `${reason} Actions are limited to ${allOf(actions.map(show))}.` : reason,
  };
}

/** Devices or sessions to try a policy on: one object, the API's list, or an object around that list. */
export function readItems(text: string): { items: JsonObject[]; fault?: string } {
  if (text.trim() === '') return { items: [] };
  if (text.length > LIMITS.paste)
    return { items: [], fault: 'This is more than Claimcheck reads. Paste a part of the list.' };
  const parsed = parseJson(text, 'json5');
  if (!parsed.ok) return { items: [], fault: `This cannot be read: ${parsed.reason}.` };
  const { value } = parsed;
  const inner =
    isObject(value) && !('id' in value || 'custom_data' in value)
      ? Object.values(value).find((member) => Array.isArray(member))
      : undefined;
  const items: Json[] = Array.isArray(value) ? value : (inner ?? [value]);
  return items.every(isObject)
    ? { items }
    : { items: [], fault: 'Each entry must be an object, with an id or custom_data.' };
}
