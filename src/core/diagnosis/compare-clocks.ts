import { asNumber } from '../basics/json';
import { formatDuration, formatUtc } from '../basics/time';
import type { Token } from '../token/token';
import type { Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import { phrase, sentences, type Phrase } from '../vocabulary/phrase';

/** Only a clock ahead of this one shows for certain: a time in the past may be just when it happened. */
function compareClocks(verifiers: number, ours: number, issued: number | undefined): Phrase {
  const read = formatUtc(verifiers);
  const gap = formatDuration(verifiers - ours);
  if (verifiers > ours + 1)
    return phrase('The verifier’s clock read {{read}}, {{gap}} ahead of this computer’s: one of the two is wrong.', {
      read,
      gap,
    });
  if (issued !== undefined && verifiers < issued)
    return phrase('The verifier’s clock read {{read}}, at least {{gap}} behind the signer’s.', {
      read,
      gap: formatDuration(issued - verifiers),
    });
  if (verifiers >= ours - 1) return phrase('The verifier’s clock read {{read}}, as this computer’s does.', { read });
  return phrase('The verifier’s clock read {{read}}, {{gap}} before this computer’s does now.', { read, gap });
}

const OF_THE_CLOCK: FindingCode[] = ['expired', 'not-yet-valid', 'issued-in-future', 'lifetime-too-long'];

/** For findings that were made by the verifier's own clock. */
export function withClocksCompared(
  findings: Finding[],
  verifiers: number,
  ours: number,
  { payload }: Token,
): Finding[] {
  const clocks = compareClocks(verifiers, ours, asNumber(payload.object.iat ?? payload.object.nbf));
  return findings.map((found) =>
    OF_THE_CLOCK.includes(found.code) ? { ...found, message: sentences(found.message, clocks) } : found,
  );
}
