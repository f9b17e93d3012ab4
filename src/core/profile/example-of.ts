import type { Json } from '../basics/json';
import { checkSchema, typesOf } from './check-schema';
import type { Schema } from './format';
import { compilePattern } from './patterns';

const LONGEST = 1000;
const CHARACTERS = [...'a1Aebcdfghijklmnopqrstuvwxyz234567890BCDEFGHIJKLMNOPQRSTUVWXYZ-_.:/@+=#$*?!|()[]{}~ '];

const ATOM = String.raw`\[(?:\\.|[^\]\\])*\]|\\.|[^^$()|]`;
const REPEAT = String.raw`(?:[*+?]|\{(\d+),?\d*\})\??`;
const PIECE = new RegExp(`(${ATOM})(?:${REPEAT})?`, 'g');
/** A group with no group in it. Its first alternative is captured. */
const GROUP = new RegExp(String.raw`(?<!\\)\((?:\?:)?([^()|]*)[^()]*\)(?:${REPEAT})?`, 'g');

const repeated = (text: string, times = '1') => text.repeat(Math.min(Number(times), LONGEST)).slice(0, LONGEST);

function characterFor(atom: string): string {
  if (atom.length === 1 && atom !== '.') return atom;
  return CHARACTERS.find(compilePattern(`^${atom}$`)) ?? '';
}

/** A guess at text that matches, which is right for the usual patterns. */
function textLike(pattern: string): string | undefined {
  const ungroup = (text: string) => text.replace(GROUP, (_, first: string, times?: string) => repeated(first, times));
  const [flat = ''] = ungroup(ungroup(pattern)).split(/(?<!\\)\|/);
  try {
    return [...flat.matchAll(PIECE)].map(([, atom = '', times]) => repeated(characterFor(atom), times)).join('');
  } catch {
    // A piece was cut out of something that is no pattern without the rest.
    return undefined;
  }
}

function guesses(schema: Schema): (Json | undefined)[] {
  const {
    pattern,
    minLength = 0,
    maxLength,
    items = {},
    contains,
    minItems = 1,
    required = [],
    properties = {},
  } = schema;
  const [type = schema.items ? 'array' : schema.properties ? 'object' : 'string'] = typesOf(schema);
  const length = Math.min(minLength, LONGEST);
  if (schema.const !== undefined) return [schema.const];
  if (schema.enum) return schema.enum;
  if (type === 'string') {
    const text = pattern === undefined ? undefined : textLike(pattern);
    return ['example'.padEnd(length, '1').slice(0, maxLength), text?.padEnd(length, text.at(-1))];
  }
  if (type === 'array') {
    const item = exampleOf({ ...items, ...contains });
    return [item === undefined ? item : Array<Json>(Math.min(minItems, 10)).fill(item), []];
  }
  if (type === 'object') {
    const inner = (name: string) => exampleOf((Object.hasOwn(properties, name) && properties[name]) || {}) ?? null;
    return [Object.fromEntries(required.map((name) => [name, inner(name)]))];
  }
  const { minimum, maximum, exclusiveMinimum = 0, exclusiveMaximum = 0 } = schema;
  if (type === 'integer' || type === 'number') return [1, minimum, maximum, exclusiveMinimum + 1, exclusiveMaximum - 1];
  return [type === 'boolean' ? false : null];
}

/** A value that the schema allows, if a simple guess finds one. */
export const exampleOf = (schema: Schema): Json | undefined =>
  guesses(schema).find(
    (value) => value !== undefined && !checkSchema(value, schema, { team: '', path: '', place: '' }),
  );
