import { CATALOGUE } from '@/catalogue/catalogue';
import { allOf } from '@/core/basics/words';
import type { Catalogue } from '@/core/catalogue/catalogue';
import { CannotRun } from './cannot-run';
import type { OpenProfile } from './open-profile';

/** What a run checks against: the built-in catalogue, or that with a team's profile. */
export interface InForce extends Partial<OpenProfile> {
  catalogue: Catalogue;
  environment?: string;
}

/** An environment that nothing reads would leave its check out, so an unknown one stops the run. */
export async function inForce(source: string | Uint8Array | undefined, environment?: string): Promise<InForce> {
  if (source === undefined) {
    if (environment === undefined) return { catalogue: CATALOGUE };
    throw new CannotRun(
      'An environment needs a profile. Give one with the command’s --profile FILE or the library’s profile option.',
    );
  }
  const opened = await (await import('./open-profile')).openProfile(source);
  const names = [...new Set(opened.profile.environments?.map(({ name }) => name))];
  if (environment !== undefined && !names.includes(environment))
    throw new CannotRun(
      `The profile has no such environment. It has ${names.length > 0 ? allOf(names) : 'none at all'}.`,
    );
  return { ...opened, environment };
}
