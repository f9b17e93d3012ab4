import { asNumber } from '../basics/json';
import { formatDuration } from '../basics/time';
import type { VerifierSettings } from '../evidence/read-verifier-settings';
import type { Token } from '../token/token';
import type { Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import { phrase, sentences } from '../vocabulary/phrase';

const TIME_OF: Partial<Record<FindingCode, string>> = {
  expired: 'exp',
  'not-yet-valid': 'nbf',
  'issued-in-future': 'iat',
};

/** A time that is off by less than the verifier allows is no cause, and one that is off by more is so all the same. */
export function withTolerance(
  findings: Finding[],
  tolerance: VerifierSettings['tolerance'],
  { payload }: Token,
  judgedAt: number,
): Finding[] {
  if (!tolerance) return findings;
  const params = { name: tolerance.name, allowed: formatDuration(tolerance.seconds) };
  return findings.map((found) => {
    const time = asNumber(payload.object[TIME_OF[found.code] ?? '']);
    if (time === undefined) return found;
    return Math.abs(time - judgedAt) < tolerance.seconds
      ? {
          ...found,
          severity: 'warning',
          message: sentences(found.message, phrase('That is within the {{allowed}} that {{name}} allows.', params)),
        }
      : { ...found, message: sentences(found.message, phrase('{{name}} allows only {{allowed}}.', params)) };
  });
}
