import type { Rejection } from '../evidence/errors/read-rejections';
import { isError, isSameFault, type Finding, type Severity } from '../vocabulary/finding';
import { phrase, sentences } from '../vocabulary/phrase';
import { assessCauses, assessOrigins } from './assess-causes';
import { assessFault, followsFrom } from './assess-faults';
import { isFound, type Assessment, type Cause } from './cause';
import { describeExplained, describeUnexplained, summariesOf } from './describe-error';
import { explainError, type Explanation } from './explain-error';
import { NO_REJECTION, type Facts } from './facts';
import { rankCauses } from './rank-causes';

export interface Diagnosis {
  /** The cause first. */
  findings: Finding[];
  /** Best first, down to those that are ruled out. */
  causes: Assessment[];
}

/** What is known before any one error message is looked at. */
export type KnownFacts = Omit<Facts, 'rejection'>;

const MOST_LIKELY = 3;
const STILL_OPEN = phrase('If that is not it, these causes are still open.');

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
  return all.map((each) => (each.finding && followsFrom(each.finding, codes) ? { ...each, isSymptom: true } : each));
}

/** A finding for each cause that was found. One that brings another finding about is told as part of that one. */
function findingsOf(ranked: Assessment[]): Map<Finding, Finding> {
  const isProven = ranked.some(({ status, explains, cause }) => status === 'proven' && explains && !cause);
  const openKeyCauses = ranked.filter(({ cause }) => cause?.code === 'verifier-key');
  const told = new Map<Finding, Finding>();
  let guesses = 0;
  for (const { finding, symptom, status, cause } of ranked) {
    if (!finding || told.has(symptom ?? finding)) continue;
    if (symptom) {
      const withOrigin = { ...symptom, message: sentences(symptom.message, finding.message), remedy: finding.remedy };
      told.set(symptom, symptom.difference?.isNearMiss ? symptom : withOrigin);
    } else if (cause && status === 'likely' && isProven) {
      // Beside a fault that is certain, a guess is only worth a look.
      told.set(finding, { ...finding, severity: 'warning' });
    } else if (!cause || status === 'proven' || (guesses += 1) <= MOST_LIKELY) {
      // A guess at what a service means leaves the other causes of its key open.
      const isGuessAtService =
        cause?.isFallback && status === 'likely' && openKeyCauses.some((each) => each.cause?.types);
      const steps =
        finding.code === 'verifier-key' || isGuessAtService ? summariesOf(openKeyCauses, 'open') : undefined;
      const remedy = finding.code === 'verifier-key' ? finding.remedy : sentences(finding.remedy, STILL_OPEN);
      told.set(finding, steps && !finding.steps ? { ...finding, remedy, steps } : finding);
    }
  }
  return told;
}

/** From the facts and the error messages to the causes, ranked, and the findings in that order. */
export function diagnose(
  facts: KnownFacts,
  causes: readonly Cause[],
  rejections: Rejection[],
  far: Rejection[] = [],
): Diagnosis {
  const explanations = explainEach(facts, causes, rejections, far);
  const tested =
    rejections.length > 0
      ? explanations.flatMap(({ assessments }) => assessments)
      : assessCauses(causes, { ...facts, rejection: NO_REJECTION }).filter(({ status }) => status === 'ruled-out');
  const explaining = tested.filter(isFound);
  const others = facts.findings.filter((found) => !explaining.some((each) => isToldBy(found, each)));
  // Two findings may share a code and a claim, and so an id. Only the first stands among the causes.
  const ranked = rankCauses(
    withOrigins([...tested, ...others.filter(isError).map((found) => assessFault(found))], facts, causes),
  );

  const told = findingsOf(ranked);
  const best = ranked.find(({ symptom }) => !symptom);
  const [unexplained] = explanations.toSorted((a, b) => Number(!b.otherToken) - Number(!a.otherToken));
  const note = best?.explains
    ? describeExplained(best.explains, best)
    : unexplained && describeUnexplained(unexplained, ranked, facts);
  const all = [...told.values(), ...(note ? [note] : []), ...others.filter((found) => !told.has(found))];
  return { findings: bySeverity(all), causes: ranked };
}

const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

const bySeverity = (findings: Finding[]) =>
  findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
