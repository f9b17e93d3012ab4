import { finding, type Finding } from '../vocabulary/finding';
import type { Fix } from '../vocabulary/fix';
import {
  asNumber,
  isObject,
  kindOf,
  renamed,
  show,
  stringify,
  without,
  type Json,
  type JsonObject,
} from '../basics/json';
import { allOf, isNearMiss } from '../basics/words';
import { isPlaceholder, placeholderIn } from '../vocabulary/placeholders';
import { conditionsOf, type Condition, type Version } from './policy';

/** Makes the fix that replaces this filter. */
export type Replace = (label: string, filter: Json) => Fix;

function checkStrayMembers(resource: string, filter: JsonObject, version: Version, replace: Replace): Finding[] {
  const allowed = version === 3 ? ['id', 'custom_data', 'permissions'] : ['id', 'custom_data'];
  const stray = Object.keys(filter).filter((name) => !allowed.includes(name));
  const [first] = stray;
  if (first === undefined) return [];
  const meant = allowed.find((name) => !(name in filter) && isNearMiss(first, name));
  const customData = { ...(isObject(filter.custom_data) && filter.custom_data), ...without(filter, ...allowed) };
  const isVersion3Member = stray.includes('permissions');
  // Moving must not put one restriction in the place of another.
  const { custom_data: before = {} } = filter;
  const isLossy = !meant && (!isObject(before) || stray.some((name) => Object.hasOwn(before, name)));
  const fix = meant
    ? replace(`Rename ${first} to ${meant}`, renamed(filter, first, meant))
    : replace('Move into custom_data', { ...without(filter, ...stray), custom_data: customData });
  const remedy = meant ? `Rename it to ${meant}.` : 'Put the names and values to match under custom_data.';
  return [
    finding(
      'policy-unsupported-filter',
      `${resource} has ${allOf(stray.slice(0, 8))} directly in its filter. In version ${version} a filter holds only ${allOf(allowed)}.`,
      isVersion3Member ? 'permissions needs version 3.' : remedy,
      { path: `${resource}.${first}`, fix: isVersion3Member || isLossy ? undefined : fix },
    ),
  ];
}

function checkPermissions(resource: string, filter: JsonObject, replace: Replace): Finding[] {
  const { permissions } = filter;
  const path = `${resource}.permissions`;
  if (permissions === undefined) return [];
  if (!Array.isArray(permissions) || permissions.some((action) => typeof action !== 'string')) {
    return [
      finding(
        'policy-shape',
        `${path} is ${show(permissions)}. It must be a list of texts.`,
        'Write it like ["read"].',
        {
          path,
          fix:
            typeof permissions === 'string'
              ? replace('Make it a list', { ...filter, permissions: [permissions] })
              : undefined,
        },
      ),
    ];
  }
  const unknown = permissions.filter((action) => action !== 'read');
  if (unknown.length === 0) return [];
  return [
    finding(
      'policy-unknown-permission',
      `${path} has ${show(unknown)}. The vendor’s pages show only "read", and give no full list.`,
      'Check the name with Cobrowse.io.',
      { path, certainty: 'unconfirmed' },
    ),
  ];
}

const MOST_VALUE_FINDINGS = 20;

const pathOf = (resource: string, { name, isId }: Condition, version: Version) =>
  `${resource}.${isId || version === 1 ? '' : 'custom_data.'}${name}`;

function checkValues(resource: string, filter: JsonObject, version: Version, replace: Replace): Finding[] {
  const faulty = conditionsOf(filter, version).filter(({ value }) => typeof value !== 'string' || isPlaceholder(value));
  return faulty.slice(0, MOST_VALUE_FINDINGS).map(({ name, isId, value }) => {
    const isFlat = isId || version === 1;
    const path = pathOf(resource, { name, isId, value }, version);
    if (typeof value === 'string') return placeholderIn(path, value);
    const asText = { [name]: stringify(value) };
    const mended = isFlat
      ? { ...filter, ...asText }
      : { ...filter, custom_data: { ...(filter.custom_data as JsonObject), ...asText } };
    const isScalar = typeof value === 'boolean' || asNumber(value) !== undefined;
    return finding(
      'policy-value-not-text',
      `${path} is ${show(value)}, which is ${kindOf(value)}. How values other than text are matched is not documented.`,
      'Use text, here and in the data that your app sends.',
      { path, certainty: 'unconfirmed', fix: isScalar ? replace('Make it text', mended) : undefined },
    );
  });
}

function blankness(text: Json): string | undefined {
  if (text === '') return 'is empty';
  return typeof text === 'string' && /^[\s\p{Cf}]|[\s\p{Cf}]$/u.test(text)
    ? 'starts or ends with white space'
    : undefined;
}

function checkBlanks(resource: string, filter: JsonObject, version: Version): Finding[] {
  const findings = conditionsOf(filter, version).flatMap((condition) => {
    const { name, value } = condition;
    const path = pathOf(resource, condition, version);
    const [ofName, ofValue] = [blankness(name), blankness(value)];
    if (!ofName && !ofValue) return [];
    return finding(
      'policy-blank-text',
      ofName ? `The name ${show(name)} in ${resource} ${ofName}.` : `${path} is ${show(value)}, which ${ofValue}.`,
      'Write it exactly as your app sends it, and check that the variable behind it is set.',
      { path },
    );
  });
  return findings.slice(0, MOST_VALUE_FINDINGS);
}

export function checkFilter(resource: string, filter: Json, version: Version, replace: Replace): Finding[] {
  if (!isObject(filter)) {
    const only = Array.isArray(filter) && filter.length === 1 ? filter[0] : filter;
    const isId =
      typeof only === 'string' && !/^(?:\*|all|any|none|deny|true|false|null|)$/i.test(only.trim()) && version > 1;
    return [
      finding(
        'policy-shape',
        `${resource} is ${show(filter)}. A resource takes one filter object.`,
        `Write {} to allow all, or {"id": "…"} for one. To deny ${resource}, leave it out.`,
        { path: resource, fix: isId ? replace('Filter by this id', { id: only }) : undefined },
      ),
    ];
  }
  const ofConditions = [...checkValues(resource, filter, version, replace), ...checkBlanks(resource, filter, version)];
  if (version === 1) return ofConditions;
  const findings = [...checkStrayMembers(resource, filter, version, replace), ...ofConditions];
  if (filter.custom_data !== undefined && !isObject(filter.custom_data)) {
    findings.push(
      finding(
        'policy-shape',
        `${resource}.custom_data is ${kindOf(filter.custom_data)}. It must be an object of names and values.`,
        'Write it like {"user_id": "u-17"}.',
        { path: `${resource}.custom_data` },
      ),
    );
  }
  return version === 3 ? [...findings, ...checkPermissions(resource, filter, replace)] : findings;
}
