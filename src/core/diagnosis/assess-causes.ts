import { createFinding } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import { isFound, type Assessment, type Cause } from './cause';
import { NO_REJECTION, type Facts } from './facts';

function concerns({ types }: Cause, { type, rejection }: Facts): boolean {
  // Words that several verifiers share say nothing of the service.
  const ofService = rejection.speaker === rejection.verifier.name ? (rejection.verifier.types ?? []) : [];
  return !types || types.some((id) => id === type.id || ofService.includes(id));
}

function assess(cause: Cause, facts: Facts): Assessment[] {
  const outcome = concerns(cause, facts) ? cause.test(facts) : undefined;
  if (!outcome) return [];
  const { id, code, path, frequency } = cause;
  const summary = phrase(cause.summary);
  const assessment = { id, summary, frequency, cause, ...outcome };
  if (!isFound(outcome)) return [assessment];

  const { isGuess, isWrapper, alsoAbout } = facts.rejection.message;
  // An error message that was only half understood proves nothing.
  const status = (isGuess ?? isWrapper ?? alsoAbout) ? 'likely' : outcome.status;
  const found = outcome.finding ?? createFinding(code, `cause/${id}`, summary, phrase(cause.remedy), { path });
  const certainty = status === 'likely' ? 'likely' : found.certainty;
  return [{ ...assessment, status, summary: found.message, finding: { ...found, severity: 'error', certainty } }];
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
    .filter(isFound)
    .map((each) => ({ ...each, explains, symptom }));
}
