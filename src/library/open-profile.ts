import { CATALOGUE } from '@/catalogue/catalogue';
import type { Catalogue } from '@/core/catalogue/catalogue';
import type { Profile } from '@/core/profile/format';
import { profileText, readProfile } from '@/core/profile/read-profile';
import { withProfile } from '@/core/profile/with-profile';
import { toReported } from '@/core/report/ticket';
import type { Finding } from '@/core/vocabulary/finding';
import { CannotRun } from './cannot-run';
import { OPTION_NAMES } from './option-names';

export interface OpenProfile {
  text: string;
  profile: Profile;
  catalogue: Catalogue;
}

function refusal(mistakes: Finding[]): CannotRun {
  const findings = mistakes.map((found) => toReported(found, OPTION_NAMES));
  // A member's name may have a line break, which would pass for a line of ours.
  const lines = findings.map(({ message, remedy }) => `  ${message} ${remedy}`.replace(/[\r\n]+/g, ' '));
  return Object.assign(new CannotRun(['The profile cannot be used.', ...lines].join('\n')), { findings });
}

async function compile(text: string): Promise<OpenProfile> {
  const { profile, findings } = await readProfile(text, CATALOGUE);
  if (!profile) throw refusal(findings);
  return { text, profile, catalogue: withProfile(CATALOGUE, profile) };
}

const MOST_KEPT = 8;
const kept = new Map<string, Promise<OpenProfile>>();

/** Kept by its text, so many calls compile a profile once, and an object that has changed is read again. */
export async function openProfile(source: string | Uint8Array): Promise<OpenProfile> {
  const text = typeof source === 'string' ? source : profileText(source);
  if (typeof text !== 'string') throw refusal([text]);
  const opened = kept.get(text) ?? compile(text);
  kept.delete(text);
  kept.set(text, opened);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  return opened;
}
