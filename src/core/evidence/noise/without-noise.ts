import { asNumber, valueAsText, type JsonObject } from '../../basics/json';
import { toSeconds } from '../../vocabulary/time-units';
import { withoutRemarks } from './comments';
import { withoutCounters } from './counters';
import { isOfOtherService } from './other-services';
import { withoutOvercome } from './overcome';
import { blank } from './patterns';
import { withoutTestNames } from './test-names';

/** Test names and counters are short, and their patterns would be slow on a long line. */
const LONGEST_LINE = 500;

/** Blanks what only resembles a rejection of this token. Every position in the text stays as it is. */
export function withoutNoise(text: string, token: string, claims: JsonObject, isAccepted: boolean): string {
  const issuedAt = toSeconds(asNumber(claims.iat) ?? 0);
  const parties = valueAsText([claims.iss ?? '', claims.aud ?? '']);
  const current = withoutOvercome(text.split('\n'), { token, issuedAt, isAccepted });
  const short = withoutTestNames(current.map((line) => (line.length > LONGEST_LINE ? '' : line))).map(withoutCounters);
  const lines = current.map((line, index) => (isOfOtherService(line, parties) ? blank(line) : short[index] || line));
  return withoutRemarks(lines.join('\n'));
}
