import { asNumber, valueAsText, type JsonObject } from '../../basics/json';
import { toSeconds } from '../../vocabulary/time-units';
import { withoutCodeComments } from './comments';
import { withoutCounters } from './counters';
import { isOfOtherService } from './other-services';
import { withoutEarlierErrors } from './earlier-errors';
import { blank } from '../patterns';
import { withoutTestNames } from './test-names';

/** Test names and counters are short, and their patterns would be slow on a long line. */
const LONGEST_LINE = 500;

/** Blanks what only resembles a rejection of this token. Every position in the text stays as it is. */
export function withoutNoise(
  text: string,
  token: string,
  claims: JsonObject,
  isAccepted: boolean,
  otherServices: readonly RegExp[],
): string {
  const issuedAt = toSeconds(asNumber(claims.iat) ?? 0);
  const parties = valueAsText([claims.iss ?? '', claims.aud ?? '']);
  const current = withoutEarlierErrors(text.split('\n'), { token, issuedAt, isAccepted });
  const short = withoutTestNames(current.map((line) => (line.length > LONGEST_LINE ? '' : line))).map(withoutCounters);
  const lines = current.map((line, index) =>
    isOfOtherService(line, parties, otherServices) ? blank(line) : short[index] || line,
  );
  return withoutCodeComments(lines.join('\n'));
}
