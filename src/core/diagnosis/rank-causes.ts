import type { Frequency, Status } from '../vocabulary/cause-terms';
import { isFound, type Assessment } from './cause';

const STATUSES: Status[] = ['proven', 'likely', 'open', 'ruled-out'];
const FREQUENCIES: Frequency[] = ['common', 'occasional', 'rare'];

/** Each measure counts only where those before it are equal. Lower is better. */
const MEASURES: ((each: Assessment) => number | boolean)[] = [
  (each) => !isFound(each),
  (each) => isFound(each) && !each.explains,
  ({ isSymptom = false }) => isSymptom,
  ({ status }) => STATUSES.indexOf(status),
  ({ isWeak = false }) => isWeak,
  // What is known of this very service says more than what holds for any verifier.
  ({ status, cause }) => status === 'open' && !cause?.types,
  ({ isSuspected = false }) => !isSuspected,
  ({ frequency }) => FREQUENCIES.indexOf(frequency),
  ({ symptom }) => symptom === undefined,
  ({ cause }) => cause !== undefined,
];

function compare(a: Assessment, b: Assessment): number {
  for (const measure of MEASURES) {
    const difference = Number(measure(a)) - Number(measure(b));
    if (difference !== 0) return difference;
  }
  // A cause's place in the catalogue must decide nothing. The token's own faults stay in the order of its claims.
  return a.cause && b.cause ? Number(a.id > b.id) - Number(a.id < b.id) : 0;
}

/** Best first, and each once. */
export function rankCauses(assessments: Assessment[]): Assessment[] {
  const best = new Map<string, Assessment>();
  const sorted = assessments.toSorted(compare);
  const origins = sorted.filter((each) => each.symptom && isFound(each));
  // A guess at how a fault came about stands just before that fault, and does not move it.
  const placed = sorted
    .filter((each) => !origins.includes(each))
    .flatMap((each) => [...origins.filter(({ symptom }) => !each.symptom && symptom === each.finding), each]);
  for (const each of placed) if (!best.has(each.id)) best.set(each.id, each);
  return [...best.values()];
}
