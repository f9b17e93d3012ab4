import type { Rejection } from '../evidence/errors/read-rejections';
import { isError, nameOf } from '../vocabulary/finding';
import { phrase, type Phrase } from '../vocabulary/phrase';
import { assessCauses } from './assess-causes';
import { assessFaults } from './assess-faults';
import { isFound, type Assessment, type Cause } from './cause';
import type { Facts } from './facts';
import { contradictsToken, quotesAnotherToken } from './other-token';
import { rankCauses } from './rank-causes';
import { isOfVerifier } from './topics';

export interface Explanation {
  rejection: Rejection;
  assessments: Assessment[];
  /** Why the error message is about another token. */
  otherToken?: Phrase;
}

const BESIDE_ANOTHER = phrase('It appears beside another token in the paste.');

const isMismatch = ({ finding }: Assessment) =>
  finding?.code === 'audience-mismatch' || finding?.code === 'issuer-mismatch';

/** Tests every cause against one error message. `isFar` says that it stands beside another token. */
export function explainError(facts: Facts, causes: readonly Cause[], isFar: boolean): Explanation {
  const { rejection, token, signature, findings } = facts;
  const { about, isGuess, isWrapper } = rejection.message;
  const ofAnother = (why: Phrase) => ({ rejection, assessments: [], otherToken: why });
  if (!facts.hasToken) return { rejection, assessments: assessCauses(causes, facts) };
  const quoted = quotesAnotherToken(facts);
  if (quoted) return ofAnother(quoted);

  const faults = assessFaults(facts);
  const contradiction = contradictsToken(facts);
  if (isFar) {
    const certain = faults.filter(({ id }) => findings.some((found) => isError(found) && nameOf(found) === id));
    return certain.length > 0 ? { rejection, assessments: certain } : ofAnother(contradiction ?? BESIDE_ANOTHER);
  }

  const tested = assessCauses(causes, facts);
  const isLastResort = (each: Assessment) => isFound(each) && Boolean(each.cause?.isFallback ?? each.isWeak);
  const particular = tested.filter((each) => isFound(each) && !isLastResort(each));
  const isUnreadable = !token.payload.isWhole && signature !== 'valid' && !isOfVerifier(rejection.message);
  const [fallback] = faults.length > 0 || contradiction || isUnreadable ? [] : rankCauses(tested.filter(isLastResort));
  const isNamed = (each: Assessment) => each === fallback && particular.length === 0;
  const unsettled = tested.flatMap((each): Assessment[] => {
    if (!isFound(each)) return [each];
    return each.isWeak && !isNamed(each) ? [{ ...each, status: 'open', explains: undefined }] : [];
  });

  if (faults.length + particular.length === 0) {
    const otherToken = (isGuess ?? isWrapper) ? undefined : contradiction;
    return otherToken
      ? ofAnother(otherToken)
      : { rejection, assessments: fallback ? [fallback, ...unsettled] : unsettled };
  }
  // A mismatch is certain and shows both values, so a particular cause only says how it came about.
  const shown =
    ['audience', 'issuer'].includes(about) && particular.length > 0
      ? [fallback, ...faults].find((each) => each && isMismatch(each))
      : undefined;
  const named = shown ? [shown, ...particular.map((each) => ({ ...each, symptom: shown.finding }))] : particular;
  return { rejection, assessments: [...faults.filter((each) => each !== shown), ...named, ...unsettled] };
}
