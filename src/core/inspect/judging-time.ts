import { asNumber, type Json } from '../basics/json';
import { formatUtc, isDate } from '../basics/time';
import type { Evidence } from '../evidence/read-evidence';
import { readTypedTime, type TypedTime } from '../stamps/read-typed-time';
import { DAY } from '../stamps/stamp';
import type { Token } from '../token/token';
import { isError, type Finding } from '../vocabulary/finding';
import { isDuration, toSeconds } from '../vocabulary/time-units';
import type { Given } from './given';

export interface JudgingTime {
  judgedAt: number;
  isNow: boolean;
  /** The paste or the user says that the token was used at this very second. */
  isTimeOfUse?: boolean;
  /** Says how the time was arrived at, when it is not simply now. */
  timeNote?: string;
  /** Says why the typed time cannot be used. The token is then checked now. */
  timeError?: string;
  /** The paste says when the token was used, whether or not that time was taken. */
  hasPastedTime: boolean;
}

/** What the paste says about when the token was used. */
export type TimeEvidence = Pick<Evidence, 'time' | 'rejections'>;

type FaultsAt = (seconds: number) => Finding[];

function timeOf(claim: Json | undefined): number | undefined {
  const seconds = toSeconds(asNumber(claim) ?? (typeof claim === 'string' ? Number(claim) : NaN));
  return isDate(seconds) && seconds > 0 && !isDuration(seconds) ? Math.ceil(seconds) : undefined;
}

const clamp = (value: number, least: number, most: number) => Math.min(Math.max(value, least), most);

/** The middle of a short lifetime. In a long one, the day that is nearest to now. */
function middleOfLife({ payload: { object } }: Token, now: number): number {
  const start = timeOf(object.nbf) ?? timeOf(object.iat) ?? timeOf(object.exp) ?? now;
  const end = Math.max(start, timeOf(object.exp) ?? start);
  const margin = Math.min(end - start, DAY) / 2;
  return clamp(now, start + margin, end - margin);
}

/** The moment of a day or a minute at which the token does best, so that a vague time causes no fault. */
function bestMoment({ from, until }: TypedTime, { payload: { object } }: Token, faultsAt: FaultsAt): number {
  const edges = [timeOf(object.iat), timeOf(object.nbf), from, (timeOf(object.exp) ?? Infinity) - 1];
  const moments = edges.map((edge = from) => clamp(edge, from, until));
  const faults = moments.map((moment) => faultsAt(moment).reduce((sum, found) => sum + (isError(found) ? 100 : 1), 0));
  return moments[faults.indexOf(Math.min(...faults))] ?? from;
}

/** If part of a day or a minute fits the verifier's complaint, the token was used in that part. */
function momentOfComplaint({ from, until }: TypedTime, faultsAt: FaultsAt, evidence?: TimeEvidence) {
  const says = (topic: string) => evidence?.rejections.some(({ message }) => message.about === topic);
  const has = (moment: number, fault: string) => faultsAt(moment).some(({ code }) => code === fault);
  if (says('expired') && has(until, 'expired') && !has(from, 'expired')) return until;
  if (says('early') && has(from, 'not-yet-valid') && !has(until, 'not-yet-valid')) return from;
  return undefined;
}

export function judgingTime(given: Given, token: Token, faultsAt: FaultsAt, evidence?: TimeEvidence): JudgingTime {
  const pasted = evidence?.time;
  const { judgeAt, typedTime = '', now } = given;
  const hasPastedTime = pasted !== undefined;
  const atNow = (timeNote?: string) => ({ judgedAt: now, isNow: true, timeNote, hasPastedTime });
  const at = (judgedAt: number, how = '') => ({
    judgedAt,
    isNow: false,
    hasPastedTime,
    timeNote: `Checked at ${formatUtc(judgedAt)}.${how}`,
  });
  if (!judgeAt && pasted) return { ...at(pasted.seconds, ` That is ${pasted.source}.`), isTimeOfUse: true };
  if (!judgeAt || judgeAt === 'now') return atNow();
  if (judgeAt === 'issued') {
    const issued = timeOf(token.payload.object.iat ?? token.payload.object.nbf);
    return issued ? at(issued) : atNow('The token does not say when it was issued, so it is checked now.');
  }
  if (!typedTime.trim()) return atNow('Paste a timestamp from a log, or write one like 2026-03-14 09:26:53 UTC.');
  const typed = pasted
    ? readTypedTime(typedTime, pasted.seconds, 'the time in the paste')
    : readTypedTime(typedTime, middleOfLife(token, now), 'the token’s lifetime');
  if ('error' in typed) return { ...atNow('The token is checked at the current time.'), timeError: typed.error };
  const fitting = momentOfComplaint(typed, faultsAt, evidence);
  if (fitting !== undefined)
    return at(fitting, ` The time given is not exact, and this part of it fits the error message. ${typed.reading}`);
  const moment = bestMoment(typed, token, faultsAt);
  if (!typed.wholeDay) return { ...at(moment, ` ${typed.reading}`), isTimeOfUse: typed.from === typed.until };
  const outcome = faultsAt(moment).some(isError)
    ? `The token was not usable at any time on ${typed.wholeDay}.`
    : `No time of day was given, and the token was usable for at least part of ${typed.wholeDay}.`;
  return at(moment, ` ${outcome} ${typed.reading}`);
}
