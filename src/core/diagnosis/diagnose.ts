import type { Rejection } from '../evidence/errors/read-rejections';
import { isError, isSameFault, type Finding } from '../vocabulary/finding';
import { phrase, sentences } from '../vocabulary/phrase';
import { assessCauses, assessOrigins } from './assess-causes';
import { assessFault, followsFrom } from './assess-faults';
import { isFound, type Assessment, type Cause } from './cause';
import {
  describeAlone,
  describeExplained,
  describeLeftOver,
  describeOtherToken,
  describeUnexplained,
} from './describe-error';
import { explainError, type Explanation } from './explain-error';
import { NO_REJECTION, type KnownFacts } from './facts';
import { bySeverity, findingsOf } from './findings-of';
import type { FollowUp } from './follow-up';
import { nextQuestion } from './next-question';
import { nextStep, type NextStep } from './next-step';
import { rankCauses } from './rank-causes';
import { namesNoFault } from './topics';

export interface Diagnosis {
  /** The cause first. */
  findings: Finding[];
  /** Best first, down to those that are ruled out. */
  causes: Assessment[];
  question?: FollowUp;
  nextStep?: NextStep;
}

const MOST_ALONE = 3;

/** An app often wraps the library's error in a vaguer one of its own, which then adds nothing. */
function explainEach(
  facts: KnownFacts,
  causes: readonly Cause[],
  rejections: Rejection[],
  far: Rejection[],
): Explanation[] {
  const explanations: Explanation[] = [];
  for (const rejection of rejections) {
    if (rejection.message.isCatchAll && explanations.some(({ assessments }) => assessments.some(isFound))) continue;
    explanations.push(
      explainError(
        { ...facts, rejection },
        causes,
        far.some(({ message }) => message === rejection.message),
      ),
    );
  }
  return explanations;
}

const isToldBy = (found: Finding, { finding }: Assessment) =>
  finding !== undefined && isSameFault(finding, found) && (!isError(found) || finding.messageId === found.messageId);

/** Adds the causes of what was found, and marks what follows from another cause. */
function withOrigins(assessments: Assessment[], facts: KnownFacts, causes: readonly Cause[]): Assessment[] {
  const found = assessments.filter((each) => isFound(each) && !each.symptom);
  const all = [
    ...assessments,
    ...found.flatMap((each) => assessOrigins(causes, { ...facts, rejection: NO_REJECTION }, each)),
  ];

  const codes = [...new Set(found.flatMap(({ finding }) => finding?.code ?? []))];
  const symptoms = all.filter(({ finding }) => finding && followsFrom(finding, codes));
  return all.map((each) => {
    if (symptoms.includes(each)) return { ...each, isSymptom: true };
    // What brings about the fault behind an error message explains that message too.
    const own =
      each.finding &&
      symptoms.find(({ finding }) => finding && each.finding && followsFrom(finding, [each.finding.code]));
    return own && isFound(each) ? { ...each, explains: each.explains ?? own.explains } : each;
  });
}

/** That the verifier has another key, or that a claim may matter, is only half an answer. */
const leavesItOpen = ({ isWeak, cause, finding }: Assessment) =>
  isWeak === true || (cause?.isFallback === true && finding?.code === 'verifier-key');

/** A service's usual cause is worth knowing even before the next step is taken. */
function withNextStep(found: Finding, ranked: Assessment[], step: NextStep): Finding {
  const usual = ranked.find(({ status, cause }) => status === 'open' && cause?.types);
  const hint =
    usual && step.kind === 'question' && phrase('The usual cause is this. {{summary}}', { summary: usual.summary });
  return { ...found, message: sentences(found.message, hint), remedy: step.says };
}

/** From the facts and the error messages to the causes, ranked, and the findings in that order. */
export function diagnose(
  facts: KnownFacts,
  causes: readonly Cause[],
  rejections: Rejection[],
  far: Rejection[] = [],
): Diagnosis {
  const explanations = explainEach(facts, causes, rejections, far);
  const unprompted = (some: readonly Cause[]) => assessCauses(some, { ...facts, rejection: NO_REJECTION });
  const tested = [
    ...(rejections.length > 0
      ? explanations.flatMap(({ assessments }) => assessments)
      : unprompted(causes).filter(({ status }) => status === 'ruled-out')),
    ...unprompted(causes.filter(({ needsNoError }) => needsNoError)).map((each) => ({ ...each, explains: undefined })),
  ];
  const explaining = tested.filter(isFound);
  const others = facts.findings.filter((found) => !explaining.some((each) => isToldBy(found, each)));
  // Two findings may share a code and a claim, and so an id. Only the first stands among the causes.
  const ranked = rankCauses(
    withOrigins([...tested, ...others.filter(isError).map((found) => assessFault(found))], facts, causes),
  );

  const told = findingsOf(ranked);
  const withNotes = (...notes: Finding[]) => ({
    findings: bySeverity([...told.values(), ...notes, ...others.filter((found) => !told.has(found))]),
    causes: ranked,
  });
  const [first] = explanations.toSorted((a, b) => Number(!b.otherToken) - Number(!a.otherToken));
  if (!first) return withNotes();

  const best = ranked.find(({ symptom, explains }) => explains && !symptom);
  if (!best && first.otherToken) return withNotes(describeOtherToken(first.rejection, first.otherToken));
  const rejection = best?.explains ?? first.rejection;
  const question = nextQuestion(ranked, facts.answers);
  const step = nextStep(facts, rejection, ranked, question);
  if (!best) {
    const notes = facts.hasToken
      ? [describeUnexplained(rejection, ranked, step)]
      : rejections.slice(0, MOST_ALONE).map((each) => describeAlone(each, question === undefined));
    return { ...withNotes(...notes), question, nextStep: facts.hasToken || question ? step : undefined };
  }
  const { finding } = best;
  if (finding?.code === 'verifier-key' && leavesItOpen(best) && !finding.steps)
    told.set(finding, withNextStep(told.get(finding) ?? finding, ranked, step));
  const leftOver = explanations.filter(
    (each) => !each.otherToken && !namesNoFault(each.rejection.message) && !each.assessments.some(isFound),
  );
  return {
    ...withNotes(describeExplained(rejection, best), ...leftOver.slice(0, MOST_ALONE).map(describeLeftOver)),
    question,
    nextStep: (question ?? leavesItOpen(best)) ? step : undefined,
  };
}
