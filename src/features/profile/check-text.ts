import { CATALOGUE } from '@/catalogue/catalogue';
import type { Json } from '@/core/basics/json';
import { LIMITS } from '@/core/basics/limits';
import { parseJson } from '@/core/basics/parse-json';
import { findSecrets } from '@/core/profile/find-secrets';
import { locate } from '@/core/profile/locate';
import { readProfile } from '@/core/profile/read-profile';
import { withProfile } from '@/core/profile/with-profile';

/** An unfinished profile may be saved, as long as all of it can be searched for secrets. */
function whyNotSaved(text: string): string | undefined {
  const parsed = text.length > LIMITS.profile ? undefined : parseJson(text);
  if (!parsed?.ok || parsed.duplicates.length > 0) return 'It cannot be saved until it can be checked for secrets.';
  return findSecrets(JSON.parse(text) as Json).length > 0 ? 'It cannot be saved while it holds a secret.' : undefined;
}

export async function checkText(text: string) {
  const { profile, findings } = await readProfile(text, CATALOGUE);
  return {
    profile,
    catalogue: profile && withProfile(CATALOGUE, profile),
    findings,
    positions: locate(text, findings),
    whyNotSaved: profile ? undefined : whyNotSaved(text),
  };
}
