import { asNumber, isObject, kindOf, renamed, stringify, without, type Json, type JsonObject } from '../basics/json';
import { isNearMiss } from '../basics/words';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import type { Fix } from '../vocabulary/fix';
import { andList, phrase, quote, quotePlain, type Phrase } from '../vocabulary/phrase';
import { holdsVariable, isPlaceholder, placeholderIn } from '../vocabulary/placeholders';
import { conditionsOf, type Condition, type Version } from './policy';

const STRAY = {
  code: 'policy-unsupported-filter',
  message: '{{resource}} has {{stray}} directly in its filter. In version {{version}} a filter holds only {{allowed}}.',
} as const;
const BLANK = {
  code: 'policy-blank-text',
  remedy: 'Write it exactly as your app sends it, and check that the variable behind it is set.',
} as const;

const messages = defineMessages('policy-filter', {
  strayMember: { ...STRAY, remedy: 'Put the names and values to match under custom_data.' },
  misspelledMember: { ...STRAY, remedy: 'Rename it to {{meant}}.' },
  version3Member: { ...STRAY, remedy: 'permissions needs version 3.' },
  permissionsNotList: {
    code: 'policy-shape',
    message: '{{path}} is {{value}}. It must be a list of texts.',
    remedy: 'Write it like ["read"].',
  },
  unknownPermission: {
    code: 'policy-unknown-permission',
    message: '{{path}} has {{unknown}}. The vendor’s pages show only "read", and give no full list.',
    remedy: 'Check the name with Cobrowse.io.',
    certainty: 'unconfirmed',
  },
  notText: {
    code: 'policy-value-not-text',
    message: '{{path}} is {{value}}, which is {{kind}}. How values other than text are matched is not documented.',
    remedy: 'Use text, here and in the data that your app sends.',
    certainty: 'unconfirmed',
  },
  blankName: { ...BLANK, message: 'The name {{name}} in {{resource}} {{fault}}.' },
  blankValue: { ...BLANK, message: '{{path}} is {{value}}, which {{fault}}.' },
  notAnObject: {
    code: 'policy-shape',
    message: '{{resource}} is {{value}}. A resource takes one filter object.',
    remedy: 'Write {} to allow all, or {"id": "…"} for one. To deny {{resource}}, leave it out.',
  },
  customDataNotAnObject: {
    code: 'policy-shape',
    message: '{{resource}}.custom_data is {{kind}}. It must be an object of names and values.',
    remedy: 'Write it like {"user_id": "u-17"}.',
  },
});

/** Makes the fix that replaces this filter. */
export type Replace = (label: string, filter: Json) => Fix;

function checkStrayMembers(resource: string, filter: JsonObject, version: Version, replace: Replace): Finding[] {
  const allowed = version === 3 ? ['id', 'custom_data', 'permissions'] : ['id', 'custom_data'];
  const stray = Object.keys(filter).filter((name) => !allowed.includes(name));
  const [first] = stray;
  if (first === undefined) return [];
  const meant = allowed.find((name) => !(name in filter) && isNearMiss(first, name));
  const customData = { ...(isObject(filter.custom_data) && filter.custom_data), ...without(filter, ...allowed) };

  // Moving must not put one restriction in the place of another.
  const { custom_data: before = {} } = filter;
  const isLossy = !meant && (!isObject(before) || stray.some((name) => Object.hasOwn(before, name)));
  const fix = meant
    ? replace(`Rename ${first} to ${meant}`, renamed(filter, first, meant))
    : replace('Move into custom_data', { ...without(filter, ...stray), custom_data: customData });
  const params = { resource, stray: andList(stray.slice(0, 8)), version, allowed: andList(allowed) };
  const path = `${resource}.${first}`;
  if (stray.includes('permissions')) return [messages.version3Member(params, { path })];
  if (meant) return [messages.misspelledMember({ ...params, meant }, { path, fix })];
  return [messages.strayMember(params, { path, fix: isLossy ? undefined : fix })];
}

function checkPermissions(resource: string, filter: JsonObject, replace: Replace): Finding[] {
  const { permissions } = filter;
  const path = `${resource}.permissions`;
  if (permissions === undefined) return [];
  if (!Array.isArray(permissions) || permissions.some((action) => typeof action !== 'string')) {
    return [
      messages.permissionsNotList(
        { path, value: quote(permissions) },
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
  return [messages.unknownPermission({ path, unknown: quotePlain(unknown) }, { path })];
}

const MOST_VALUE_FINDINGS = 20;

const pathOf = (resource: string, { name, isId }: Condition, version: Version) =>
  `${resource}.${isId || version === 1 ? '' : 'custom_data.'}${name}`;

function checkValues(resource: string, filter: JsonObject, version: Version, replace: Replace): Finding[] {
  const faulty = conditionsOf(filter, version).filter(
    ({ value }) => typeof value !== 'string' || (isPlaceholder(value) && !holdsVariable(value)),
  );
  return faulty.slice(0, MOST_VALUE_FINDINGS).map(({ name, isId, value }) => {
    const isFlat = isId || version === 1;
    const path = pathOf(resource, { name, isId, value }, version);
    if (typeof value === 'string') return placeholderIn(path, value);
    const asText = { [name]: stringify(value) };
    const fixed = isFlat
      ? { ...filter, ...asText }
      : { ...filter, custom_data: { ...(filter.custom_data as JsonObject), ...asText } };
    const isScalar = typeof value === 'boolean' || asNumber(value) !== undefined;
    return messages.notText(
      { path, value: quote(value), kind: kindOf(value) },
      { path, fix: isScalar ? replace('Make it text', fixed) : undefined },
    );
  });
}

function blankness(text: Json): Phrase | undefined {
  if (text === '') return phrase('is empty');
  const hasStraySpace = typeof text === 'string' && /^[\s\p{Cf}]|[\s\p{Cf}]$/u.test(text);
  return hasStraySpace ? phrase('starts or ends with white space') : undefined;
}

function checkBlanks(resource: string, filter: JsonObject, version: Version): Finding[] {
  const findings = conditionsOf(filter, version).flatMap((condition) => {
    const { name, value } = condition;
    const path = pathOf(resource, condition, version);
    const [ofName, ofValue] = [blankness(name), blankness(value)];
    if (ofName) return messages.blankName({ name: quotePlain(name), resource, fault: ofName }, { path });
    return ofValue ? messages.blankValue({ path, value: quote(value), fault: ofValue }, { path }) : [];
  });
  return findings.slice(0, MOST_VALUE_FINDINGS);
}

export function checkFilter(resource: string, filter: Json, version: Version, replace: Replace): Finding[] {
  if (!isObject(filter)) {
    const only = Array.isArray(filter) && filter.length === 1 ? filter[0] : filter;
    const isId =
      typeof only === 'string' && !/^(?:\*|all|any|none|deny|true|false|null|)$/i.test(only.trim()) && version > 1;
    return [
      messages.notAnObject(
        { resource, value: quote(filter) },
        { path: resource, fix: isId ? replace('Filter by this id', { id: only }) : undefined },
      ),
    ];
  }
  const ofConditions = [...checkValues(resource, filter, version, replace), ...checkBlanks(resource, filter, version)];
  if (version === 1) return ofConditions;
  const findings = [...checkStrayMembers(resource, filter, version, replace), ...ofConditions];
  if (filter.custom_data !== undefined && !isObject(filter.custom_data)) {
    findings.push(
      messages.customDataNotAnObject(
        { resource, kind: kindOf(filter.custom_data) },
        { path: `${resource}.custom_data` },
      ),
    );
  }
  return version === 3 ? [...findings, ...checkPermissions(resource, filter, replace)] : findings;
}
