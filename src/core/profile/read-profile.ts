import { asNumber, isObject, type Json } from '../basics/json';
import { LIMITS } from '../basics/limits';
import { parseJson } from '../basics/parse-json';
import { decodeTextFile, isUnicode } from '../basics/text-file';
import type { Catalogue } from '../catalogue/catalogue';
import { defineMessages } from '../vocabulary/define-messages';
import { tooLarge, type Finding } from '../vocabulary/finding';
import { checkMeaning } from './check-meaning';
import { checkShape } from './check-shape';
import { findSecrets } from './find-secrets';
import { FORMAT, VERSION, type Profile } from './format';
import { mistake } from './mistakes';

const messages = defineMessages('profile-file', {
  newer: {
    code: 'profile-newer',
    message: 'The profile is in format {{version}}, and this Claimcheck reads format {{known}}.',
    remedy: 'Update Claimcheck. The profile itself is left as it is.',
    path: 'version',
  },
});

/** There is a profile only when there is no mistake: half a profile would give false passes. */
export type ProfileReading = { profile: Profile; findings: [] } | { profile?: undefined; findings: Finding[] };

const MOST_FINDINGS = 30;
const refuse = (...findings: Finding[]): ProfileReading => ({ findings: findings.slice(0, MOST_FINDINGS) });

function checkVersion(file: Json): Finding | undefined {
  if (!isObject(file) || file.format !== FORMAT)
    return mistake(['format'], `is not "${FORMAT}", so this is not a profile`, 'Open the team’s profile file.');
  const version = asNumber(file.version);
  if (version !== undefined && version > VERSION) return messages.newer({ version, known: VERSION });
  return version === VERSION
    ? undefined
    : mistake(['version'], `must be the number ${VERSION}`, `Write "version": ${VERSION}.`);
}

export async function readProfile(given: string, builtIn: Catalogue): Promise<ProfileReading> {
  if (given.length > LIMITS.profile) return refuse(tooLarge('The profile', given.length, LIMITS.profile));
  const text = given.replace(/^\ufeff/, '');
  if (text.trim() === '') return refuse(mistake([], 'is empty', 'Draft one from working tokens.'));
  const parsed = parseJson(text);
  if (!parsed.ok)
    return refuse(
      mistake([], `is not JSON: ${parsed.reason}`, 'Fix it there. Comments and trailing commas are not allowed.'),
    );
  const ofVersion = checkVersion(parsed.value);
  if (ofVersion) return refuse(ofVersion);
  // The first of two members would be stored and shared, and never checked.
  if (parsed.duplicates.length > 0)
    return refuse(...parsed.duplicates.map((place) => mistake(place, 'appears twice', 'Remove one of the two.')));

  const file = JSON.parse(text) as Json;
  const secrets = findSecrets(file);
  const faults = secrets.length > 0 ? secrets : checkShape(file);
  if (faults.length > 0) return refuse(...faults);
  const profile = file as unknown as Profile;
  const findings = await checkMeaning(profile, builtIn);
  return findings.length > 0 ? refuse(...findings) : { profile, findings: [] };
}

/** The text of a profile file, or why it has none. A legacy code page cannot be told from the bytes. */
export function profileText(bytes: Uint8Array): string | Finding {
  if (bytes.length > LIMITS.profile) return tooLarge('The profile', bytes.length, LIMITS.profile);
  return isUnicode(bytes) ? decodeTextFile(bytes) : mistake([], 'is in a legacy encoding', 'Save it as UTF-8.');
}
