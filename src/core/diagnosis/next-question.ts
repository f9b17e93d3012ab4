import type { Frequency } from '../vocabulary/cause-terms';
import { isFound, type Assessment } from './cause';
import type { Answers, Ask, FollowUp } from './follow-up';

const WEIGHTS: Record<Frequency, number> = { common: 3, occasional: 2, rare: 1 };
const [OF_THIS_SERVICE, POINTED, NAMES_A_CAUSE] = [3, 100, 1.5];

/** How far an answer is expected to settle this cause. Naming it is worth more than ruling it out. */
function gainOf({ frequency, cause }: Assessment, { question, results }: Ask): number {
  const settled = Object.values(results).reduce((sum, status) => sum + (status === 'ruled-out' ? 1 : NAMES_A_CAUSE), 0);
  const weight = WEIGHTS[frequency] * (cause?.types ? OF_THIS_SERVICE : 1) * (question.isPointed ? POINTED : 1);
  return (weight * settled) / Object.keys(question.answers).length;
}

/** A cause that only repeats the error message, or a weak one, leaves the real cause still to be found. */
const settlesIt = (each: Assessment) =>
  isFound(each) && each.explains !== undefined && (!each.cause?.isFallback || each.asks !== undefined) && !each.isWeak;

/** The unanswered question that best separates the open causes. Once a cause is found, only how it came about is asked. */
export function nextQuestion(ranked: Assessment[], answers: Answers): FollowUp | undefined {
  const settled = ranked.filter(settlesIt);
  if (settled.some(({ symptom }) => symptom)) return undefined;
  const isWorthAsking = ({ status, symptom }: Assessment) =>
    status === 'open' && (settled.length === 0 || (symptom !== undefined && symptom === settled[0]?.finding));
  const gains = new Map<FollowUp, number>();
  for (const each of ranked.filter(isWorthAsking))
    for (const asked of each.asks?.filter(({ question }) => !Object.hasOwn(answers, question.id)) ?? [])
      gains.set(asked.question, (gains.get(asked.question) ?? 0) + gainOf(each, asked));
  // With a difference from the working example in hand, a general question leads away from it.
  const hasLead = ranked[0]?.isWeak === true && isFound(ranked[0]);
  return [...gains].filter(([question]) => !hasLead || question.isPointed).sort(([, a], [, b]) => b - a)[0]?.[0];
}
