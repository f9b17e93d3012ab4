import { CATALOGUE } from '../catalogue/catalogue';
import { readProfile } from '../core/profile/read-profile';
import { withProfile } from '../core/profile/with-profile';
import { written } from '../core/vocabulary/finding';

/** The catalogue with this profile, which must have no mistake. */
export async function catalogueWith(file, fetched) {
  const { profile, findings } = await readProfile(JSON.stringify(file), CATALOGUE);
  if (!profile) throw new Error(findings.map((found) => written(found).message).join('\n'));
  return withProfile(CATALOGUE, profile, fetched);
}
