import { VENDOR_FILES } from '@/catalogue/all-key-files';
import { gateFor } from '@/core/gate/gate';
import { ANY_KEY_PAIR } from '@/core/keys/check/any-key-pair';
import { checkForPublishing } from '@/core/keys/check/check-for-publishing';
import { keysVerdict } from '@/core/keys/check/keys-verdict';
import type { KeyInput } from '@/core/keys/key-reading';
import { readKey } from '@/core/keys/read/read-key';
import { gateFinding } from '@/core/report/gate-findings';
import { worstFirst } from '@/core/vocabulary/finding';
import { write } from '@/core/vocabulary/phrase';
import { CannotRun } from './cannot-run';
import type { InForce } from './in-force';
import { OPTION_NAMES } from './option-names';
import type { KeysReport } from './public-types.js';
import { resultOf } from './result';
import { requireUsable } from './usable-key';

export async function keysResult(
  key: KeyInput,
  now: number,
  controls = OPTION_NAMES,
  inForce?: InForce,
): Promise<KeysReport> {
  const reading = await readKey(key, ANY_KEY_PAIR, VENDOR_FILES);
  requireUsable(reading);
  const placed = inForce?.profile ? await (await import('./place-keys')).placeKeys(reading.keys, inForce) : [];
  const findings = worstFirst([...checkForPublishing(reading, now), ...placed]);
  if (!keysVerdict(reading, findings)) {
    const reason = findings[0] && gateFinding(findings[0], gateFor(reading)).message;
    throw new CannotRun(reason ? `There is no key to check. ${write(reason)}` : 'There is no key to check.');
  }
  return resultOf(
    'claimcheck-keys',
    findings,
    (passed) => keysVerdict(reading, passed)?.sentence ?? '',
    controls,
    reading,
  );
}
