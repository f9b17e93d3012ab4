// Only profile.ts loads this, and only when there is a profile: the validator and the pattern engine are large.
import { CATALOGUE } from '@/catalogue/catalogue';
import type { Profile } from '@/core/profile/format';
import { readProfile } from '@/core/profile/read-profile';
import { withProfile } from '@/core/profile/with-profile';

export const read = (text: string) => readProfile(text, CATALOGUE);

export const catalogueWith = (profile: Profile, fetched: Record<string, string>) =>
  withProfile(CATALOGUE, profile, fetched);
