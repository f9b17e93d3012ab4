import { allOf, count } from '../basics/words';
import type { Profile } from './format';

/** Such as "1 type and 2 environments". */
export function contentsOf({ types = [], errors = [], environments = [], presets = [] }: Profile): string {
  const parts = Object.entries({ type: types, error: errors, environment: environments, preset: presets });
  return allOf(parts.flatMap(([noun, { length }]) => (length > 0 ? count(length, noun) : []))) || 'nothing yet';
}
