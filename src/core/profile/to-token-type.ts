import { valueAsText, valuesOf, type JsonObject } from '../basics/json';
import { oneOf } from '../basics/words';
import { meets, mismatch } from '../diagnosis/mismatch';
import { fieldOf, isFilledByUser, SETTINGS } from '../sign/form';
import { snakeCase, unusedName } from '../server-code/names';
import { generic } from '../token-types/generic';
import { SURE } from '../token-types/marks';
import { REGISTERED_CLAIMS } from '../token-types/registered-claims';
import type { Choice, ClaimRule, Mark, TokenType } from '../token-types/token-type';
import { checkSchema, describeSchema, typesOf } from './check-schema';
import { exampleOf } from './example-of';
import type { Profile, ProfileType, Schema } from './format';

const USUAL_LIFETIME = 3600;
const GENERATED: Record<string, ClaimRule['generated']> = { jti: 'reusable-id', nbf: 'iat' };

const allowedBy = (schema: Schema) => (schema.const === undefined ? schema.enum : [schema.const]);

/** The kind that gives the best field and messages. Where none is exact, the schema alone checks the value. */
function kindOf(schema: Schema, registered?: ClaimRule): ClaimRule['kind'] {
  const types = typesOf(schema);
  const isAll = (type: string, test: (value: unknown) => boolean, of = schema) =>
    of.type ? typesOf(of).join() === type : allowedBy(of)?.every(test) === true;
  const isText = (of = schema) => isAll('string', (value) => typeof value === 'string', of);
  // A profile cannot loosen RFC 7519, so its claims keep their kinds.
  if (registered) return registered.kind === 'audience' && types.join() === 'array' ? 'list' : registered.kind;
  if (isText()) return 'id';
  if (isAll('integer', Number.isInteger)) return 'integer';
  if (types.join() === 'array' && schema.items && isText(schema.items)) return 'list';
  return types.join() === 'object' ? 'object' : 'json';
}

function choicesOf(schema: Schema, kind: ClaimRule['kind']): Choice[] | undefined {
  const values = kind === 'id' || kind === 'integer' ? allowedBy(schema) : undefined;
  return values?.flatMap((value) =>
    typeof value === 'string' || typeof value === 'number' ? { value, label: '' } : [],
  );
}

/** The form reads dots and brackets in a field's name as nesting, and has some fields of its own. */
const isFieldName = (name: string) => /^[A-Za-z]\w*$/.test(name) && !Object.hasOwn(SETTINGS, name);

/** Presets keep these names, so they do not depend on the order of the claims. */
function fieldsFor(names: string[]): Map<string, string> {
  const fields = new Map(names.filter(isFieldName).map((name) => [name, name]));
  for (const name of names.filter((each) => !isFieldName(each)).sort())
    fields.set(name, unusedName(snakeCase(`claim_${name}`), [...fields.values()]));
  return fields;
}

/** A claim's values as text. Undefined stands for any. */
const markedBy = ({ recognise }: ProfileType): [string, string[] | undefined][] =>
  Object.entries(recognise).map(([name, value]) => [name, value === true ? undefined : [value].flat().map(String)]);

function claimsOf(type: ProfileType, { name: team, environments = [] }: Profile): ClaimRule[] {
  const own = environments.flatMap((each) => (each.type === type.id ? [each.claims ?? {}] : []));
  const [usual = {}] = own;
  const { required = [], properties = {} } = type.payload ?? {};
  const needed = [...Object.keys(type.recognise), ...required, ...(type.lifetime ? ['exp'] : [])];
  const names = [...new Set([...needed, ...Object.keys(properties), ...own.flatMap(Object.keys), 'iat', 'exp'])];
  const fields = fieldsFor(names);
  return names.map((name) => {
    const registered = REGISTERED_CLAIMS.find((rule) => rule.name === name);
    // The form starts as a token of the first environment.
    const mark = Object.hasOwn(usual, name) ? usual[name] : type.recognise[name];
    const [marked] = mark === true || mark === undefined ? [] : [mark].flat();
    const schema = (Object.hasOwn(properties, name) && properties[name]) || {};
    const isUntyped = !registered && !schema.type && !allowedBy(schema) && marked !== undefined;
    const kind = isUntyped ? (typeof marked === 'string' ? 'id' : 'id-or-integer') : kindOf(schema, registered);
    const choices = choicesOf(schema, kind);
    const first = marked ?? (choices?.length === 1 ? choices[0]?.value : undefined);
    return {
      ...registered,
      name,
      label: schema.title ?? registered?.label ?? name,
      help: schema.description ?? registered?.help ?? '',
      rule: choices ? undefined : describeSchema(schema) || undefined,
      kind,
      choices,
      required: needed.includes(name),
      isBoolean: kind === 'json' && typesOf(schema).join() === 'boolean',
      field: fields.get(name),
      initial:
        (needed.includes(name) || marked !== undefined) && first !== undefined && first !== null
          ? String(first)
          : undefined,
      generated: Object.hasOwn(GENERATED, name) && !schema.pattern ? GENERATED[name] : undefined,
      check: (value) => checkSchema(value, schema, { team, path: name, place: name }),
    };
  });
}

/** What a slip in a setting does to a value. Such a token is still the team's, and is told what is wrong. */
const loosely = (value: string) =>
  value
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/|\/$/g, '');

function markOf(type: ProfileType): Mark {
  const marks = markedBy(type);
  const fits = (claims: JsonObject, spell: (value: string) => string) =>
    marks.every(([name, wanted]) =>
      wanted
        ? valuesOf(claims, name).some((value) => wanted.some((each) => spell(each) === spell(value)))
        : Object.hasOwn(claims, name),
    );
  return {
    says: marks.map(([name, wanted]) => (wanted ? `its ${name} is ${oneOf(wanted)}` : `it has ${name}`)).join(', and '),
    // Of two types that fit, the one with more marks is meant.
    weight: ({ claims }) => (fits(claims, loosely) ? 2 * SURE + marks.length + (fits(claims, String) ? 100 : 0) : 0),
  };
}

/** Text that is neither fixed nor the mark of a type or an environment describes the user. */
function perUserOf(claims: ClaimRule[], fixed: string[]): Record<string, string> {
  const taken: string[] = [];
  const own = claims.filter(
    ({ name, kind, choices, generated }) =>
      kind === 'id' && choices?.length !== 1 && !generated && !fixed.includes(name),
  );
  // The prefix keeps a claim's name from being a keyword in some language.
  for (const { name } of own)
    taken.push(unusedName(name === 'sub' ? 'user_id' : snakeCase(`claim_${name.split('/').at(-1)}`), taken));
  return Object.fromEntries(own.map(({ name }, index) => [name, taken[index] ?? name]));
}

/** A form for the first environment. A value that breaks its rule is left for the user. */
function exampleValuesOf(type: ProfileType, claims: ClaimRule[], marked: Record<string, unknown> = {}) {
  const { properties = {} } = type.payload ?? {};
  const wanted = claims.filter((rule) => isFilledByUser(rule) && (rule.required || Object.hasOwn(marked, rule.name)));
  const entries = wanted.flatMap((rule): [string, string][] => {
    const { name, kind, initial } = rule;
    const mark = Object.hasOwn(marked, name) ? String([marked[name]].flat()[0]) : initial;
    if (mark !== undefined) return [[fieldOf(rule), kind === 'list' ? JSON.stringify([mark]) : mark]];
    const value = exampleOf((Object.hasOwn(properties, name) && properties[name]) || {});
    if (value === undefined) return [];
    return [[fieldOf(rule), kind === 'json' ? JSON.stringify(value) : valueAsText(value)]];
  });
  return Object.fromEntries(entries);
}

export function toTokenType(type: ProfileType, profile: Profile): TokenType {
  const { name: team, environments = [] } = profile;
  const { id, name, description, link, algorithms = [], lifetime = {} } = type;
  const { min = 1, max = Infinity } = lifetime;
  const claims = claimsOf(type, profile);
  const marks = markedBy(type);
  const ofEnvironments = environments.flatMap((each) => (each.type === id ? Object.keys(each.claims ?? {}) : []));
  const isShared = algorithms.length > 0 && algorithms.every((each) => each.startsWith('HS'));
  return {
    id,
    name,
    vendor: team,
    group: team,
    isTeams: true,
    isStandard: true,
    summary: description ?? `From the profile ${team}.`,
    source: link ? { label: name, url: link } : undefined,
    algorithms,
    header: { alg: '', typ: 'JWT', ...(!isShared && { kid: '' }) },
    headerRules: { typ: { need: 'optional' }, kid: { need: 'optional' } },
    key: isShared
      ? { name: 'Secret', help: 'The secret that the issuer and the verifier share.' }
      : { help: 'The issuer’s private key.' },
    claims,
    exampleValues: exampleValuesOf(type, claims, environments.find((each) => each.type === id)?.claims),
    hasOpenClaims: true,
    lifetime: { ...lifetime, initial: Math.max(min, Math.min(max, USUAL_LIFETIME)) },
    marks: [markOf(type)],
    check: (passed) =>
      marks.flatMap(([claim, wanted]) =>
        wanted && Object.hasOwn(passed, claim) && !meets(claim, wanted, passed) ? mismatch(claim, wanted, passed) : [],
      ),
    parties: generic.parties,
    usage: generic.usage,
    serverCode: {
      perUser: perUserOf(claims, [
        'iss',
        ...marks.flatMap(([claim, wanted]) => (wanted ? claim : [])),
        ...ofEnvironments,
      ]),
    },
  };
}
