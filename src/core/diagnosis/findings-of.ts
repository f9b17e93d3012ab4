import { isSameFault, type Finding, type Severity } from '../vocabulary/finding';
import { sentences } from '../vocabulary/phrase';
import { isFound, type Assessment } from './cause';

const MOST_LIKELY = 3;

/**
 * A finding for each cause that was found, by the finding that it stands for.
 * A cause that brings another finding about is told as part of that one.
 */
export function findingsOf(ranked: Assessment[]): Map<Finding, Finding> {
  const isProven = ranked.some(({ status, explains, cause }) => status === 'proven' && explains && !cause);
  const told = new Map<Finding, Finding>();
  let guesses = 0;
  for (const { finding, symptom, status, cause } of ranked.filter(isFound)) {
    if (!finding || told.has(symptom ?? finding)) continue;
    if (symptom) {
      const withOrigin = { ...symptom, message: sentences(symptom.message, finding.message), remedy: finding.remedy };
      told.set(symptom, symptom.difference?.isNearMiss ? symptom : withOrigin);
    } else if (cause && [...told.values()].some((other) => other.path !== undefined && isSameFault(other, finding))) {
      // The settings and the working example may show one and the same fault.
      continue;
    } else if (cause && status === 'likely' && isProven) {
      // Beside a fault that is certain, a guess is only worth a look.
      told.set(finding, { ...finding, severity: 'warning' });
    } else if (!cause || status === 'proven' || (guesses += 1) <= MOST_LIKELY) {
      told.set(finding, finding);
    }
  }
  return told;
}

const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

export const bySeverity = (findings: Finding[]): Finding[] =>
  findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
