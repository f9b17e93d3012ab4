import { asNumber } from '../basics/json';
import { formatUtc, isDate, parseMoment } from '../basics/time';
import type { PastedTime } from '../evidence/read-time';
import type { Token } from '../token/token';
import { isDuration, toSeconds } from '../vocabulary/time-units';
import type { Given } from './given';

export interface JudgingTime {
  judgedAt: number;
  isNow: boolean;
  /** Says how the time was arrived at, when it is not simply now. */
  timeNote?: string;
  /** The paste says when the token was used, whether or not that time was taken. */
  hasPastedTime: boolean;
}

/** When the token says that it was made, if it says. */
function issuedAt({ payload }: Token): number | undefined {
  const stated = payload.object.iat ?? payload.object.nbf;
  const seconds = toSeconds(asNumber(stated) ?? (typeof stated === 'string' ? Number(stated) : NaN));
  return isDate(seconds) && seconds > 0 && !isDuration(seconds) ? Math.ceil(seconds) : undefined;
}

export function judgingTime({ judgeAt, typedTime = '', now }: Given, token: Token, pasted?: PastedTime): JudgingTime {
  const hasPastedTime = pasted !== undefined;
  const atNow = (timeNote?: string) => ({ judgedAt: now, isNow: true, timeNote, hasPastedTime });
  const at = (judgedAt: number, how = '') => ({
    judgedAt,
    isNow: false,
    hasPastedTime,
    timeNote: `Checked at ${formatUtc(judgedAt)}.${how}`,
  });
  if (!judgeAt && pasted) return at(pasted.seconds, ` That is ${pasted.source}.`);
  if (!judgeAt || judgeAt === 'now') return atNow();
  if (judgeAt === 'issued') {
    const issued = issuedAt(token);
    return issued ? at(issued) : atNow('The token does not say when it was issued, so it is checked now.');
  }
  const moment = parseMoment(typedTime, 'local');
  if (moment) return at(moment.seconds, ` Read as ${moment.reading}.`);
  return atNow(
    `${typedTime.trim() ? 'That time cannot be read, so the token is checked now. ' : ''}Write it like 2026-03-14 09:26:53Z, or as epoch seconds or milliseconds.`,
  );
}
