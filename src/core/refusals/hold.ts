import { isError, isSameFault } from '../vocabulary/finding';
import type { Case } from './case';
import { findingBehind, isQuibble } from './finding-behind';
import { whyAnother } from './other-token';
import type { Rejection } from '../evidence/errors/read-rejections';
import { withReason, withUsualReason } from './reasons';
import { statedCause } from './stated-causes';
import { HOLDS, type Outcome } from './topic-holds';
import { isOfVerifier } from '../diagnosis/topics';
import { trapBehind } from './traps/all-traps';

function holdAsSaid(refusal: Rejection, held: Case): Outcome {
  const otherToken = whyAnother(refusal, held);
  if (otherToken) return { otherToken };
  const { about, claim } = refusal.message;
  // A library that was given no audience, and one given the wrong one, may say the same.
  const ofSetup =
    about === 'setup' && claim ? held.findings.find((found) => isError(found) && found.path === claim) : undefined;
  const cause = ofSetup ?? findingBehind(refusal, held);
  const isSettled = cause && !(isQuibble(cause) && cause.certainty === 'likely');
  const trap = isSettled ? undefined : trapBehind(refusal, held);
  if (trap && (about === 'audience' || about === 'issuer')) {
    // A mismatch is certain and shows both values. The trap only says how it came about.
    const mismatch = HOLDS[about]?.(refusal, held) ?? {};
    return { ...mismatch, cause: mismatch.cause && withReason(mismatch.cause, trap) };
  }
  if (trap) return { cause: trap };
  if (cause) return { cause: withUsualReason(cause, held) };
  if (!held.token.payload.isWhole && !isOfVerifier(refusal.message) && held.signature !== 'valid') return {};
  const outcome = HOLDS[about]?.(refusal, held) ?? {};
  if (outcome.cause) return { cause: withUsualReason(outcome.cause, held) };
  return outcome.otherToken ? outcome : { cause: statedCause(refusal, held) };
}

export function hold(refusal: Rejection, held: Case): Outcome {
  const outcome = holdAsSaid(refusal, held);
  if (!refusal.message.isGuess && !refusal.message.isWrapper) return outcome;
  // A guess proves nothing: only an error that was found without it is certain.
  const { cause } = outcome;
  const isProven = cause && held.findings.some((found) => isError(found) && isSameFault(found, cause));
  return { cause: cause && !isProven ? { ...cause, certainty: 'likely' } : cause };
}
