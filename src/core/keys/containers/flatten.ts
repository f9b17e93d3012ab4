import { asText, isObject, stringify, valueAsText, type Json, type JsonObject } from '../../basics/json';
import type { Setting } from './container';

const LABEL = /^(?:name|key|ParameterKey|clientId)$/i;
const VALUE = /^(?:value|ParameterValue)$/i;

export const isJwkOrSet = (value: Json): boolean =>
  isObject(value) && ('kty' in value || (Array.isArray(value.keys) && value.keys.some(isJwkOrSet)));

const memberNamed = (object: JsonObject, pattern: RegExp) => Object.keys(object).find((name) => pattern.test(name));

function flattenObject(object: JsonObject, path: string[], isListed: boolean): Setting[] {
  const [labelName, valueName] = [memberNamed(object, LABEL), memberNamed(object, VALUE)];
  // Lists of variables, as in Kubernetes, cloud templates and API clients, give each name as a value. A lone `key` may be the key.
  const isLabelled = labelName && (valueName ?? (isListed && !/^key$/i.test(labelName)));
  const label = isLabelled ? asText(object[labelName]) : undefined;
  const own = label ? [...path, label] : path;
  return Object.entries(object).flatMap(([name, value]) =>
    label && name === labelName ? [] : flatten(value, label && name === valueName ? own : [...own, name]),
  );
}

/** Every value in a tree, with the names that lead to it. A JWK or a key set counts as one value. */
export function flatten(value: Json, path: string[] = [], isListed = false): Setting[] {
  if (Array.isArray(value)) return value.flatMap((item) => flatten(item, path, true));
  if (!isObject(value)) return [{ path, value: valueAsText(value ?? '') }];
  return isJwkOrSet(value) ? [{ path, value: stringify(value) }] : flattenObject(value, path, isListed);
}
