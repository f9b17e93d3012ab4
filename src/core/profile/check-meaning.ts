import { isNearMiss } from '../basics/words';
import type { Catalogue } from '../catalogue/catalogue';
import { ANY_KEY_PAIR } from '../keys/check/any-key-pair';
import { readKey } from '../keys/read/read-key';
import { hasForm } from '../token-types/generic';
import { isError, type Finding } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import type { Profile, ProfileError, ProfileType, Schema } from './format';
import { mistake, type Place } from './mistakes';
import { compilePattern } from './patterns';
import { wordsOf } from './team-errors';

// What the shape alone cannot show: whether the parts fit each other and the built-in types.

const RANGES = [
  ['minLength', 'maxLength'],
  ['minimum', 'maximum'],
  ['minItems', 'maxItems'],
] as const;

const reversed = (place: Place, most: string) =>
  mistake(place, `is above ${most}, so that no token fits`, 'Swap or change them.');

function checkPattern(pattern: string, place: Place): Finding[] {
  try {
    compilePattern(pattern);
    return [];
  } catch {
    const remedy =
      'Check its brackets. Look-ahead, look-behind and back-references are not supported, since they can freeze the page.';
    return [mistake(place, 'is not a pattern that Claimcheck can run', remedy)];
  }
}

function checkRules(schema: Schema, place: Place): Finding[] {
  const { pattern, items, contains, properties = {} } = schema;
  return [
    ...(pattern === undefined ? [] : checkPattern(pattern, [...place, 'pattern'])),
    ...RANGES.flatMap(([min, max]) =>
      (schema[min] ?? -Infinity) > (schema[max] ?? Infinity) ? reversed([...place, min], max) : [],
    ),
    ...(items ? checkRules(items, [...place, 'items']) : []),
    ...(contains ? checkRules(contains, [...place, 'contains']) : []),
    ...Object.entries(properties).flatMap(([name, inner]) => checkRules(inner, [...place, 'properties', name])),
  ];
}

function checkType({ id, lifetime = {}, payload = {} }: ProfileType, place: Place, { types }: Catalogue): Finding[] {
  const isBuiltIn = types.some((type) => type.id === id);
  return [
    ...(isBuiltIn
      ? [
          mistake(
            [...place, 'id'],
            'is the id of a built-in type, whose rules a profile cannot change',
            'Choose another id. Errors, environments and presets can name the built-in type.',
          ),
        ]
      : []),
    ...((lifetime.min ?? 0) > (lifetime.max ?? Infinity) ? [reversed([...place, 'lifetime', 'min'], 'max')] : []),
    ...checkRules(payload, [...place, 'payload']),
  ];
}

const [FEWEST_CHARACTERS, MOST_GAPS] = [5, 4];

function checkWords(error: ProfileError, place: Place): Finding[] {
  const pieces = wordsOf(error).split(/<\w+>|…/);
  if (pieces.join('').replace(/\s/g, '').length < FEWEST_CHARACTERS)
    return [mistake(place, 'has too few fixed words, and would be found in any text', 'Give more of the message.')];
  const hasWordsBetween = pieces.slice(1, -1).every((piece) => piece.trim() !== '');
  return pieces.length - 1 <= MOST_GAPS && hasWordsBetween
    ? []
    : [mistake(place, 'has too many open places', `Use at most ${MOST_GAPS}, with fixed words between them.`)];
}

async function checkKeys(jwks: object, place: Place): Promise<Finding[]> {
  const { findings } = await readKey({ text: JSON.stringify(jwks) }, ANY_KEY_PAIR);
  return findings.filter(isError).map(({ message, remedy }) => ({
    ...mistake(place, 'cannot be used', remedy),
    message: phrase('{{intro}} {{message}}', { intro: mistake(place, 'cannot be used', '').message, message }),
  }));
}

const repeated = <Item>(items: Item[], list: string, member: string, keyOf: (item: Item) => unknown): Finding[] => {
  const keys = items.map((item) => JSON.stringify(keyOf(item)));
  return keys.flatMap((key, index) =>
    keys.indexOf(key) < index
      ? mistake([list, index, member], `repeats ${list}[${keys.indexOf(key)}]`, 'Change or remove one of the two.')
      : [],
  );
};

export async function checkMeaning(profile: Profile, builtIn: Catalogue): Promise<Finding[]> {
  const { types = [], errors = [], environments = [], presets = [] } = profile;
  const own = types.map(({ id }) => id);
  const named = (list: string, items: { type?: string }[], among = builtIn.types) => {
    const ids = [...own, ...among.map(({ id }) => id)];
    return items.flatMap(({ type }, index) => {
      if (type === undefined || ids.includes(type)) return [];
      const near = ids.find((id) => isNearMiss(type, id));
      const problem = `is not the id of a type${list === 'presets' ? ' with a form' : ''}`;
      return mistake(
        [list, index, 'type'],
        problem,
        near ? `Did you mean ${near}?` : 'Name one of your types, or a built-in one.',
      );
    });
  };
  const ofKeys = environments.map(async ({ jwks }, index) =>
    jwks ? checkKeys(jwks, ['environments', index, 'jwks']) : [],
  );
  return [
    ...types.flatMap((type, index) => checkType(type, ['types', index], builtIn)),
    ...repeated(types, 'types', 'id', ({ id }) => id),
    ...repeated(types, 'types', 'recognise', ({ recognise }) => recognise),
    ...named('errors', errors),
    ...errors.flatMap((error, index) => checkWords(error, ['errors', index, 'says'])),
    ...repeated(errors, 'errors', 'says', ({ type, says }) => [type, says]),
    ...named('environments', environments),
    ...repeated(environments, 'environments', 'name', ({ type, name }) => [type, name]),
    ...environments.flatMap(({ claims = {}, jwks, jwksUri }, index) =>
      Object.keys(claims).length > 0 || (jwks ?? jwksUri)
        ? []
        : mistake(['environments', index], 'has nothing that marks its tokens', 'Give it claims, jwks or jwksUri.'),
    ),
    ...(await Promise.all(ofKeys)).flat(),
    ...named('presets', presets, builtIn.types.filter(hasForm)),
    ...repeated(presets, 'presets', 'name', ({ type, name }) => [type, name]),
  ];
}
