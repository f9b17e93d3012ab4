import { isObject, type Json, type JsonObject } from '../basics/json';
import { resourcesOf } from './policy';

export interface Upgrade {
  /** As the vendor's example does it. */
  policy: JsonObject;
  /** Set when that opens every session: the same, with sessions limited to the devices' filter. */
  narrower?: JsonObject;
}

const wrapped = (filter: Json) =>
  isObject(filter) && Object.keys(filter).length > 0 ? { custom_data: filter } : filter;

export function upgradePolicy(version1: JsonObject): Upgrade {
  const policy: JsonObject = {
    version: 2,
    ...Object.fromEntries(resourcesOf(version1).map(([name, filter]) => [name, wrapped(filter)])),
  };
  if (policy.sessions !== undefined || policy.devices === undefined) return { policy };
  return { policy: { ...policy, sessions: {} }, narrower: { ...policy, sessions: policy.devices } };
}
