import { asNumber, isObject, kindOf, member, show, type Json, type JsonObject } from '../basics/json';
import { rememberedFor } from '../basics/remembered';
import { count, oneOf } from '../basics/words';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { quote } from '../vocabulary/phrase';
import type { JsonType, Schema } from './format';
import { compilePattern } from './patterns';

const BROKEN = {
  message: '{{place}} is {{value}}. {{team}} requires {{wanted}}.',
  remedy: 'Send {{wanted}}.{{help}}',
} as const;

const messages = defineMessages('schema', {
  type: {
    code: 'claim-type',
    ...BROKEN,
    message: '{{place}} is {{value}}, which is {{kind}}. {{team}} requires {{wanted}}.',
  },
  value: { code: 'claim-value', ...BROKEN },
  tooLong: { code: 'claim-too-long', ...BROKEN },
  missing: {
    code: 'claim-missing',
    message: '{{place}} has no {{name}}. {{team}} requires it.',
    remedy: 'Add {{name}}.',
  },
});

const TYPES: Record<JsonType, [name: string, test: (value: Json) => boolean]> = {
  string: ['text', (value) => typeof value === 'string'],
  integer: ['a whole number', (value) => Number.isInteger(asNumber(value))],
  number: ['a number', (value) => asNumber(value) !== undefined],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  array: ['a list', Array.isArray],
  object: ['an object', isObject],
  null: ['null', (value) => value === null],
};

export const typesOf = ({ type = [] }: Schema): JsonType[] => [type].flat();

function isEqual(a: Json | undefined, b: Json | undefined): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isEqual(item, b[at]));
  if (isObject(a) && isObject(b))
    return Object.keys({ ...a, ...b }).every((name) => isEqual(member(a, name), member(b, name)));
  return (asNumber(a) ?? a) === (asNumber(b) ?? b);
}

const patternOf = rememberedFor((schema: Schema) => compilePattern(schema.pattern ?? ''));
const MOST_LISTED = 12;
const listed = (values: Json[]) =>
  oneOf([...values.slice(0, MOST_LISTED).map(show), ...(values.length > MOST_LISTED ? ['another listed value'] : [])]);

interface Rule {
  /** Completes "requires …". */
  says: string;
  holds: (value: Json) => boolean;
  isLength?: boolean;
}

const lengthOf = (value: Json) => (typeof value === 'string' ? [...value].length : undefined);
const sizeOf = (value: Json) => (Array.isArray(value) ? value.length : undefined);

/** As in JSON Schema, a bound says nothing of a value of another type. */
const bound = (
  limit: number | undefined,
  measure: (value: Json) => number | undefined,
  says: (limit: number) => string,
  holds: (amount: number, limit: number) => boolean,
): Rule | false =>
  limit !== undefined && {
    says: says(limit),
    holds(value) {
      const amount = measure(value);
      return amount === undefined || holds(amount, limit);
    },
  };
const [atLeast, atMost] = [(a: number, b: number) => a >= b, (a: number, b: number) => a <= b];

/** The rules on the value itself, without those on its type and its parts. */
const rulesOf = rememberedFor((schema: Schema): Rule[] => {
  const { const: only, enum: allowed, pattern, contains } = schema;
  const longest = bound(schema.maxLength, lengthOf, (most) => `at most ${count(most, 'character')}`, atMost);
  const rules: (Rule | false)[] = [
    only !== undefined && { says: show(only), holds: (value) => isEqual(value, only) },
    allowed !== undefined && { says: listed(allowed), holds: (value) => allowed.some((each) => isEqual(value, each)) },
    longest && { ...longest, isLength: true },
    bound(schema.minLength, lengthOf, (least) => `at least ${count(least, 'character')}`, atLeast),
    pattern !== undefined && {
      says: `text that matches ${pattern}`,
      holds: (value) => typeof value !== 'string' || patternOf(schema)(value),
    },
    bound(schema.minimum, asNumber, (least) => `at least ${least}`, atLeast),
    bound(schema.maximum, asNumber, (most) => `at most ${most}`, atMost),
    bound(
      schema.exclusiveMinimum,
      asNumber,
      (limit) => `more than ${limit}`,
      (a, b) => a > b,
    ),
    bound(
      schema.exclusiveMaximum,
      asNumber,
      (limit) => `less than ${limit}`,
      (a, b) => a < b,
    ),
    bound(schema.minItems, sizeOf, (least) => `at least ${count(least, 'item')}`, atLeast),
    bound(schema.maxItems, sizeOf, (most) => `at most ${count(most, 'item')}`, atMost),
    contains !== undefined && {
      says: `a list that includes ${describeSchema(contains) || 'a certain item'}`,
      holds: (value) => !Array.isArray(value) || value.some((item) => !checkSchema(item, contains, NOWHERE)),
    },
  ];
  return rules.filter((rule) => rule !== false);
});

const typeWords = (schema: Schema) => oneOf(typesOf(schema).map((type) => TYPES[type][0]));

/** A schema's rules in words, for a form and a reference page. */
export function describeSchema(schema: Schema): string {
  const { items, required = [] } = schema;
  const ofItems = items && describeSchema(items);
  const rules = [
    ...rulesOf(schema).map(({ says }) => says),
    ...(ofItems ? [`a list in which each item is ${ofItems}`] : []),
    ...(required.length > 0 ? [`an object with ${required.join(', ')}`] : []),
  ];
  return rules.length > 0 ? rules.join(', and ') : typeWords(schema);
}

interface Place {
  /** Whose rule it is. */
  team: string;
  /** The finding's path, which stops at a list. */
  path: string;
  /** As people read it, such as `roles[2]`. */
  place: string;
}

const NOWHERE: Place = { team: '', path: '', place: '' };

function checkMembers(object: JsonObject, { required = [], properties = {} }: Schema, at: Place): Finding | undefined {
  const within = (name: string) => ({
    ...at,
    path: at.path === at.place ? `${at.path}.${name}` : at.path,
    place: `${at.place}.${name}`,
  });
  const name = required.find((each) => member(object, each) === undefined);
  if (name !== undefined) return messages.missing({ ...at, name }, { path: within(name).path });
  for (const [each, schema] of Object.entries(properties)) {
    const value = member(object, each);
    const fault = value === undefined ? undefined : checkSchema(value, schema, within(each));
    if (fault) return fault;
  }
  return undefined;
}

/** The first rule of the schema that the value breaks. */
export function checkSchema(value: Json, schema: Schema, at: Place): Finding | undefined {
  const params = (wanted: string) => ({
    ...at,
    value: quote(value),
    wanted,
    help: schema.description ? ` ${schema.description}` : '',
  });
  const details = { path: at.path };
  if (schema.type && !typesOf(schema).some((type) => TYPES[type][1](value)))
    return messages.type({ ...params(typeWords(schema)), kind: kindOf(value) }, details);
  const broken = rulesOf(schema).find(({ holds }) => !holds(value));
  if (broken) return messages[broken.isLength ? 'tooLong' : 'value'](params(broken.says), details);
  if (isObject(value)) return checkMembers(value, schema, at);
  for (const [index, item] of Array.isArray(value) ? value.entries() : []) {
    const fault = schema.items && checkSchema(item, schema.items, { ...at, place: `${at.place}[${index}]` });
    if (fault) return fault;
  }
  return undefined;
}
