import { isObject, member, type Json, type JsonObject } from '../basics/json';
import { MAIN_RESOURCES, resourcesOf } from './policy';
import { readVariable, writeVariable, type Variable } from './variables';

export interface DataRow {
  name: string;
  value: Json;
}

/** A resource as the visual editor holds it. Unlike JSON, it can hold rows that are half filled in. */
export interface VisualResource {
  name: string;
  access: 'none' | 'all' | 'matching';
  id?: Json;
  rows: DataRow[];
  permissions?: string[];
  /** Members of the filter that the editor has no control for. */
  kept: JsonObject;
}

export interface VisualPolicy {
  version: Json | undefined;
  resources: VisualResource[];
  /** Members of the policy that are not filters. */
  kept: JsonObject;
}

export const noAccess = (name: string): VisualResource => ({ name, access: 'none', rows: [], kept: {} });

function toVisualResource(name: string, filter: JsonObject): VisualResource {
  const resource: VisualResource = { ...noAccess(name), access: 'all' };
  const kept: [string, Json][] = [];
  for (const [key, value] of Object.entries(filter)) {
    const hasRows = isObject(value) && Object.keys(value).length > 0 && value[''] !== '';
    if (key === 'id') resource.id = value;
    else if (key === 'custom_data' && hasRows)
      resource.rows = Object.entries(value).map(([rowName, rowValue]) => ({ name: rowName, value: rowValue }));
    else if (key === 'permissions' && Array.isArray(value) && value.every((action) => typeof action === 'string'))
      resource.permissions = value;
    else kept.push([key, value]);
  }
  const narrows = resource.id !== undefined || resource.rows.length > 0 || kept.length > 0;
  return { ...resource, access: narrows ? 'matching' : 'all', kept: Object.fromEntries(kept) };
}

export function toVisual(policy: JsonObject): VisualPolicy {
  const names = new Set([
    ...MAIN_RESOURCES,
    ...resourcesOf(policy)
      .filter(([, filter]) => isObject(filter))
      .map(([name]) => name),
  ]);
  return {
    version: policy.version,
    resources: [...names].map((name) => {
      const filter = member(policy, name);
      return isObject(filter) ? toVisualResource(name, filter) : noAccess(name);
    }),
    kept: Object.fromEntries(resourcesOf(policy).filter(([, filter]) => !isObject(filter))),
  };
}

const isFilledIn = ({ name, value }: DataRow) => name !== '' || value !== '';

/** "Only those matching" with no condition yet. It is written as no access, because {} would open everything. */
export const awaitsCondition = ({ access, id, rows, kept }: VisualResource): boolean =>
  access === 'matching' && id === undefined && !rows.some(isFilledIn) && Object.keys(kept).length === 0;

function toFilter({ access, id, rows, permissions, kept }: VisualResource): JsonObject {
  const actions = permissions && { permissions };
  if (access === 'all') return { ...actions };
  const data = rows.filter(isFilledIn).map(({ name, value }): [string, Json] => [name, value]);
  return {
    ...kept,
    ...(id !== undefined && { id }),
    ...(data.length > 0 && { custom_data: Object.fromEntries(data) }),
    ...actions,
  };
}

export function fromVisual({ version, resources, kept }: VisualPolicy): JsonObject {
  const open = resources.filter((resource) => resource.access !== 'none' && !awaitsCondition(resource));
  return {
    ...(version !== undefined && { version }),
    ...kept,
    ...Object.fromEntries(open.map((resource) => [resource.name, toFilter(resource)])),
  };
}

/** A variable has one sample, so it changes wherever the name occurs. */
export function withSample(visual: VisualPolicy, variable: Variable): VisualPolicy {
  const change = (value: Json) => (readVariable(value)?.name === variable.name ? writeVariable(variable) : value);
  const resources = visual.resources.map((resource) => ({
    ...resource,
    id: resource.id && change(resource.id),
    rows: resource.rows.map((row) => ({ ...row, value: change(row.value) })),
  }));
  return { ...visual, resources };
}
