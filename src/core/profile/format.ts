import * as v from 'valibot';
import { ALGORITHMS } from '../vocabulary/algorithms';

// The profile's shape. The published JSON Schema is written from it, so the descriptions are what editors show.

export const FORMAT = 'claimcheck-profile';
export const VERSION = 1;

type Plain = null | boolean | number | string | Plain[] | { [name: string]: Plain };

const JSON_TYPES = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null'] as const;
export type JsonType = (typeof JSON_TYPES)[number];

/** The part of JSON Schema that a payload's rules may use. */
export interface Schema {
  title?: string;
  description?: string;
  type?: JsonType | JsonType[];
  enum?: Plain[];
  const?: Plain;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  items?: Schema;
  contains?: Schema;
  minItems?: number;
  maxItems?: number;
  required?: string[];
  properties?: Record<string, Schema>;
}

const about = <Each extends v.GenericSchema>(description: string, schema: Each) =>
  v.pipe(schema, v.description(description));

const text = (most: number) =>
  v.pipe(v.string('text'), v.regex(/\S/, 'text that is not empty'), v.maxLength(most, `at most ${most} characters`));

// A name ends up in a comment of the server code, which a line break would end.
// eslint-disable-next-line no-control-regex
const ONE_LINE = /^[^\u0000-\u001f\u007f-\u009f\u2028\u2029]*$/;
const line = (most: number) => v.pipe(text(most), v.regex(ONE_LINE, 'one line of text'));

const list = <Item extends v.GenericSchema>(item: Item, most: number) =>
  v.pipe(v.array(item, 'a list'), v.maxLength(most, `a list of at most ${most}`));
const filledList = <Item extends v.GenericSchema>(item: Item, most: number) =>
  v.pipe(list(item, most), v.minLength(1, 'a list that is not empty'));

const object = <Entries extends v.ObjectEntries>(entries: Entries) => v.strictObject(entries, 'an object');
const count = v.pipe(v.number('a number'), v.integer('a whole number'), v.minValue(0, 'a number from 0'));
const seconds = v.pipe(v.number('a number of seconds'), v.integer('whole seconds'), v.minValue(1, 'at least 1 second'));
const bound = v.optional(v.number('a number'));
const claimName = line(200);
const link = v.pipe(text(2000), v.regex(/^https:\/\/[^\s/<>()]+[^\s<>]*$/, 'an address that starts with https://'));
const typeId = v.pipe(
  v.string('text'),
  v.regex(/^[a-z][a-z0-9-]{0,39}$/, 'an id of up to 40 small letters, digits and hyphens, such as shop-access'),
);

const TYPE_NAMES = `one of ${JSON_TYPES.join(', ')}`;
const jsonType = v.picklist(JSON_TYPES, TYPE_NAMES);
const anyValue = v.any() as v.GenericSchema<Plain>;
const inner: v.GenericSchema<Schema> = v.lazy(() => claimSchema);

const members = {
  title: v.optional(about('The plain name that the console shows.', line(80))),
  description: v.optional(about('Shown as the claim’s help.', text(1000))),
  required: v.optional(list(claimName, 200)),
  properties: v.optional(v.record(claimName, inner, 'an object')),
};

export const claimSchema: v.GenericSchema<Schema> = object({
  ...members,
  type: v.optional(v.union([jsonType, filledList(jsonType, 7)], `${TYPE_NAMES}, or a list of those`)),
  enum: v.optional(filledList(anyValue, 500)),
  const: v.optional(anyValue),
  pattern: v.optional(about('A regular expression with no look-around and no back-reference.', text(500))),
  minLength: v.optional(count),
  maxLength: v.optional(count),
  minimum: bound,
  maximum: bound,
  exclusiveMinimum: bound,
  exclusiveMaximum: bound,
  items: v.optional(inner),
  contains: v.optional(inner),
  minItems: v.optional(count),
  maxItems: v.optional(count),
});

const value = v.union([text(500), v.number()]);
const values = v.union([value, filledList(value, 100)], 'text, a number, or a list of those');

const type = object({
  id: about('For --type, links and exports.', typeId),
  name: line(80),
  description: v.optional(text(1000)),
  link: v.optional(about('Where the type is documented.', link)),
  recognise: about(
    'The claims that mark it, all of which must fit. Each has a value, a list of values, or true for any value.',
    v.pipe(
      v.record(claimName, v.union([v.literal(true), values], 'true, text, a number, or a list of those'), 'an object'),
      v.minEntries(1, 'an object with at least one claim'),
    ),
  ),
  algorithms: v.optional(
    about(
      'The first is the form’s default. Left out, any is allowed.',
      filledList(
        v.picklist(
          ALGORITHMS.map(({ name }) => name),
          'an algorithm that signs, such as RS256, ES256 or HS256',
        ),
        20,
      ),
    ),
  ),
  lifetime: v.optional(
    about('The bounds of exp minus iat, in seconds.', object({ min: v.optional(seconds), max: v.optional(seconds) })),
  ),
  payload: v.optional(
    about('The claims, as JSON Schema.', object({ ...members, type: v.optional(v.literal('object', '"object"')) })),
  ),
});

const error = object({
  type: v.optional(about('The type of token that it is about: one of yours, or a built-in one.', typeId)),
  says: about(
    'Its words. <got> stands for the token’s value, <expected> for the one wanted, and … for any text.',
    line(300),
  ),
  claim: v.optional(about('The claim that it finds fault with.', claimName)),
  meaning: text(1000),
  fix: v.optional(text(1000)),
  link: v.optional(about('Its runbook.', link)),
});

const environment = object({
  name: line(40),
  type: about('One of your types, or a built-in one.', typeId),
  claims: v.optional(about('The values that its tokens have, by claim.', v.record(claimName, values, 'an object'))),
  jwks: v.optional(
    about(
      'Its public keys.',
      v.looseObject({ keys: filledList(v.looseObject({}, 'a JWK'), 100) }, 'a JWKS, such as {"keys": […]}'),
    ),
  ),
  jwksUri: v.optional(
    about(
      'Where its public keys are. They are fetched only on a click.',
      v.pipe(
        text(2000),
        v.regex(
          /^(?:https:\/\/[^\s/]+|http:\/\/(?:localhost|127\.0\.0\.1)(?::\d+)?)(?:\/\S*)?$/,
          'an address that starts with https://',
        ),
      ),
    ),
  ),
});

const preset = object({ type: typeId, name: line(80), values: v.record(v.string(), v.string('text'), 'an object') });

export const profileSchema = object({
  $schema: v.optional(text(2000)),
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  name: about('Shown while the profile is in force.', line(80)),
  types: v.optional(list(type, 100)),
  errors: v.optional(list(error, 1000)),
  environments: v.optional(list(environment, 200)),
  presets: v.optional(about('As in an export of presets.', list(preset, 200))),
});

export type Profile = v.InferOutput<typeof profileSchema>;
export type ProfileType = v.InferOutput<typeof type>;
export type ProfileError = v.InferOutput<typeof error>;
