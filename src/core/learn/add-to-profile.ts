import { isObject, pretty, stringify, type Json } from '../basics/json';
import { parseJson } from '../basics/parse-json';
import type { Catalogue } from '../catalogue/catalogue';
import { learnProfile } from './learn-profile';
import type { Sample } from './sample';

const NOT_ADDED = 'Nothing was added, because the profile cannot be read. Fix its mistakes, and draft again.';

/** Adds the drafted types to a profile's text, which may be empty. With nothing to add there is no `text`. */
export function addToProfile(text: string, sample: Sample, builtIn: Catalogue): { text?: string; remarks: string[] } {
  const parsed = parseJson(text.trim() || '{}');
  // Writing it again would lose one of two members with the same name.
  if (!parsed.ok || !isObject(parsed.value) || parsed.duplicates.length > 0) return { remarks: [NOT_ADDED] };
  const { types = [], environments = [] } = parsed.value;
  if (!Array.isArray(types) || !Array.isArray(environments)) return { remarks: [NOT_ADDED] };

  const earlier = types.filter(isObject);
  const ids = earlier.map(({ id }) => id).filter((id) => typeof id === 'string');
  const { profile, remarks } = learnProfile(sample, builtIn, ids);
  if (!profile) return { remarks };
  const twins = (profile.types ?? []).filter((type) =>
    earlier.some(({ recognise = null }) => stringify(recognise) === stringify(type.recognise)),
  );
  const allEnvironments = [...environments, ...(profile.environments ?? [])];
  const joined = {
    ...profile,
    ...parsed.value,
    types: [...types, ...(profile.types ?? [])],
    ...(allEnvironments.length > 0 && { environments: allEnvironments }),
  };
  return {
    text: `${pretty(joined as Json)}\n`,
    remarks: [
      ...remarks,
      ...twins.map(({ id }) => `${id} is for the same tokens as an earlier type. Keep one of the two.`),
    ],
  };
}
