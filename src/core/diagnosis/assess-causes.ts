import { createFinding } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import { isFound, ruledOut, type Assessment, type Cause, type Outcome } from './cause';
import { NO_REJECTION, type Facts } from './facts';

export function concerns({ types }: Cause, { type, rejection }: Facts): boolean {
  // Words that several verifiers share say nothing of the service.
  const ofService = rejection.speaker === rejection.verifier.name ? (rejection.verifier.types ?? []) : [];
  return !types || types.some((id) => id === type.id || ofService.includes(id));
}

/** A guess from the token's looks is wrong if the token that works looks the same. */
function alsoFitsWorking(cause: Cause, facts: Facts, { asks }: Outcome): boolean {
  const { working, rejection, symptom } = facts;
  if (!working || asks || symptom || cause.isFallback || rejection.message.about !== 'any') return false;
  const other = cause.test({ ...facts, ...working, code: working.paste, working: undefined });
  return other !== undefined && isFound(other);
}

function assess(cause: Cause, facts: Facts): Assessment[] {
  const tested = concerns(cause, facts) ? cause.test(facts) : undefined;
  // With no token, only what the user answers can settle a cause.
  if (!tested || (!facts.hasToken && !tested.asks && tested.status !== 'open')) return [];
  const outcome = isFound(tested) && alsoFitsWorking(cause, facts, tested) ? ruledOut() : tested;
  const { id, code, path, frequency } = cause;
  const summary = phrase(cause.summary);
  const assessment = { id, summary: outcome.finding?.message ?? summary, frequency, cause, ...outcome };
  if (!isFound(outcome)) return [assessment];

  const { isGuess, isWrapper, alsoAbout } = facts.rejection.message;
  const severity = outcome.isWeak ? 'warning' : 'error';
  // An error message that was only half understood proves nothing.
  const status = (isGuess ?? isWrapper ?? alsoAbout) ? 'likely' : outcome.status;
  const found = outcome.finding ?? createFinding(code, `cause/${id}`, summary, phrase(cause.remedy), { path });
  const certainty = status === 'likely' ? 'likely' : found.certainty;
  return [{ ...assessment, status, summary: found.message, finding: { ...found, severity, certainty } }];
}

/** Tests each cause that would give this error message. */
export function assessCauses(causes: readonly Cause[], facts: Facts): Assessment[] {
  const { rejection } = facts;
  const { about, alsoAbout } = rejection.message;
  return causes
    .filter(({ explains }) => explains?.some((topic) => topic === about || topic === alsoAbout))
    .flatMap((cause) => assess(cause, facts))
    .map((each) => (isFound(each) ? { ...each, explains: rejection } : each));
}

/** Tests each cause that would bring this finding about. A near miss or a particular cause needs no other. */
export function assessOrigins(
  causes: readonly Cause[],
  facts: Facts,
  { finding: symptom, explains, cause: own }: Assessment,
): Assessment[] {
  if (!symptom || symptom.difference?.isNearMiss || (own && !own.isFallback)) return [];
  return causes
    .filter(({ leadsTo }) => leadsTo?.includes(symptom.code))
    .flatMap((cause) => assess(cause, { ...facts, rejection: explains ?? NO_REJECTION, symptom }))
    .filter((each) => isFound(each) || explains)
    .map((each) => ({ ...each, explains: isFound(each) ? explains : undefined, symptom }));
}
