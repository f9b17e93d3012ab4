import { shorten } from './words';

/** A number that JavaScript would round or respell, kept digit for digit. */
export class ExactNumber {
  constructor(readonly digits: string) {}
}

export type Json = null | boolean | number | string | ExactNumber | Json[] | JsonObject;
export interface JsonObject {
  [name: string]: Json;
}

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber);

/** For names that come from input, where `constructor` must not find the prototype's. */
export const member = (object: JsonObject, name: string): Json | undefined =>
  Object.hasOwn(object, name) ? object[name] : undefined;

export function asNumber(value: Json | undefined): number | undefined {
  if (value instanceof ExactNumber) return Number(value.digits);
  return typeof value === 'number' ? value : undefined;
}

export const asText = (value: Json | undefined): string | undefined => (typeof value === 'string' ? value : undefined);

export const without = (object: JsonObject, ...names: string[]): JsonObject =>
  Object.fromEntries(Object.entries(object).filter(([name]) => !names.includes(name)));

export const renamed = (object: JsonObject, from: string, to: string): JsonObject =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name === from ? to : name, value]));

export function leaves(value: Json): Json[] {
  if (Array.isArray(value)) return value.flatMap(leaves);
  return isObject(value) ? Object.values(value).flatMap(leaves) : [value];
}

export function mapLeaves(value: Json, change: (leaf: Json) => Json): Json {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change));
  if (!isObject(value)) return change(value);
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, mapLeaves(item, change)]));
}

export function stringify(value: Json): string {
  if (value instanceof ExactNumber) return value.digits;
  if (Array.isArray(value)) return `[${value.map(stringify).join(',')}]`;
  if (!isObject(value)) return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([name, item]) => `${JSON.stringify(name)}:${stringify(item)}`)
    .join(',')}}`;
}

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const STRING_OR_SPACE = new RegExp(`(${STRING})|\\s+`, 'g');
const STRING_OR_PUNCTUATION = new RegExp(`${STRING}|\\{\\}|\\[\\]|[{}[\\],:]`, 'g');

export const minify = (json: string): string => json.replace(STRING_OR_SPACE, '$1');

/** Indents valid JSON as text, so that duplicate names, escapes and digits stay as written. */
export function reindent(json: string): string {
  let depth = 0;
  const newLine = (change: number) => `\n${'  '.repeat((depth += change))}`;
  return minify(json).replace(STRING_OR_PUNCTUATION, (mark) => {
    if (mark === '{' || mark === '[') return mark + newLine(1);
    if (mark === '}' || mark === ']') return newLine(-1) + mark;
    if (mark === ',') return mark + newLine(0);
    return mark === ':' ? ': ' : mark;
  });
}

export const pretty = (value: Json): string => reindent(stringify(value));

/** A value as messages quote it. Reports mask personal values by looking for exactly this form. */
export const show = (value: Json): string => shorten(stringify(value));

export function kindOf(value: Json): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return 'an object';
  if (typeof value === 'boolean') return 'a boolean';
  return typeof value === 'string' ? 'text' : 'a number';
}

/** Text as it is, and anything else as JSON. */
export const valueAsText = (value: Json | undefined): string =>
  value === undefined ? '' : typeof value === 'string' ? value : stringify(value);

/** As texts, so that a list's items and a single value compare alike. */
export function valuesOf(object: JsonObject, name: string): string[] {
  const value = member(object, name);
  return value === undefined ? [] : [value].flat().map(valueAsText);
}
