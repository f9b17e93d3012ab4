import { asNumber } from '../basics/json';
import { stampOfLine } from '../stamps/stamp-of-line';
import type { Token } from '../token/token';
import { toSeconds } from '../vocabulary/time-units';
import type { Rejection } from './errors/read-rejections';
import { timesOf } from './errors/rejection-times';
import type { Reply } from './requests/read-reply';

/** When the token was used, as far as the paste shows. */
export interface PastedTime {
  seconds: number;
  /** Completes "That is …". */
  source: string;
  isVerifiers?: boolean;
}

/** A signer's clock may be off by a time zone. A time that is further before iat belongs to something else. */
const WIDEST_SKEW = 86_400;
const USUAL_SKEW = 60;

const issuedAt = ({ payload: { object } }: Token) => toSeconds(asNumber(object.iat ?? object.nbf) ?? NaN);

/** A log's timestamp often has no zone. The line must fall between iat and now, which rules some zones out. */
export function timeOfLog(text: string, at: number, token: Token, now: number): PastedTime | undefined {
  const [issued, expires] = [issuedAt(token), toSeconds(asNumber(token.payload.object.exp) ?? NaN)];
  const lineEnd = text.indexOf('\n', at);
  const lines = text
    .slice(Math.max(0, at - 20_000), lineEnd < 0 ? undefined : lineEnd)
    .replace(token.text, '')
    .split('\n');
  // A record may run over several lines, but an email's Date is not when the token was used.
  for (const line of lines.slice(-20).toReversed()) {
    if (line.trim() === '' && line !== lines.at(-1)) return undefined;
    if (/^[>\s]*(?:Date|Sent|Datum|Gesendet|On)\b/i.test(line)) continue;
    const readings = (['utc', 'local'] as const).map((zone) => ({
      zone,
      ...stampOfLine(line, { zone, near: issued || now }),
    }));
    if (!readings[0]?.isOwn) continue;
    const possible = readings.filter(({ seconds = 0, isZoneAssumed }) =>
      // Only an exact time on the token's own line can show that a clock is wrong.
      !isZoneAssumed && line === lines.at(-1)
        ? !(seconds < issued - WIDEST_SKEW)
        : !(seconds < issued - USUAL_SKEW || seconds > now + USUAL_SKEW),
    );
    const reading = possible.find(({ seconds = 0 }) => seconds < expires) ?? possible[0];
    if (reading?.seconds === undefined) return undefined;
    const zone = reading.isZoneAssumed ? `, read as ${reading.zone === 'utc' ? 'UTC' : 'your local time'}` : '';
    const seconds = reading.isToTheMinute ? reading.seconds + 59 : reading.seconds;
    return { seconds, source: `the log line’s time${zone}` };
  }
  return undefined;
}

/** The verifier's clock, from the first error message that prints it. */
export function timeOfError(rejections: Rejection[], token: Token): PastedTime | undefined {
  const seconds = rejections.map((rejection) => timesOf(rejection, token.payload.object).now).find(Boolean);
  return seconds ? { seconds, source: 'the verifier’s clock in its message', isVerifiers: true } : undefined;
}

/** The reply's Date. `answersToken` says that the reply follows the request that carried the token. */
export function timeOfReply(reply: Reply | undefined, answersToken: boolean, token: Token): PastedTime | undefined {
  if (!reply?.time) return undefined;
  // A reply from before the token was made is another request's, unless it rejects the token by a slow clock.
  const allowedSkew = reply.isSuccess ? USUAL_SKEW : answersToken ? Infinity : WIDEST_SKEW;
  if (reply.time < issuedAt(token) - allowedSkew) return undefined;
  return { seconds: reply.time, source: 'the reply’s Date', isVerifiers: true };
}
