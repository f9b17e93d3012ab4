import type { Rejection } from '../evidence/errors/read-rejections';
import { canSign } from '../keys/key';
import { phrase, type Phrase } from '../vocabulary/phrase';
import type { Assessment } from './cause';
import type { KnownFacts } from './facts';
import type { FollowUp } from './follow-up';
import { senseOf } from './topics';

/** The one thing to do next when the cause is still open. */
export interface NextStep {
  kind: 'question' | 'key' | 'working-example' | 'bisect' | 'check';
  says: Phrase;
}

const STEPS = {
  key: phrase('Give the secret or key next, {{@key}}: the signature has not been checked yet.'),
  'working-example': phrase(
    'Give a working example next, {{@works}}: a token that is accepted, ideally with its request. The difference usually shows the cause.',
  ),
  bisect: phrase(
    'Use {{@bisect}} next: it signs mixtures of the two tokens to try, until it finds the claim that causes the rejection.',
  ),
};

export function nextStep(
  facts: KnownFacts,
  { message }: Rejection,
  ranked: Assessment[],
  question?: FollowUp,
): NextStep {
  const { signature, type, working, signer, hasToken } = facts;
  const step = (kind: keyof typeof STEPS) => ({ kind, says: STEPS[kind] });
  const wantsKey = hasToken && signature === 'unchecked' && !type.key.isIssuerOnly;
  // The key proves more about a signature than any answer does.
  if (wantsKey && message.about === 'signature') return step('key');
  if (working && signer && canSign(signer) && message.about === 'any' && !question?.isPointed) return step('bisect');
  if (question)
    return { kind: 'question', says: phrase('Answer this next: {{text}}', { text: phrase(question.text) }) };
  if (message.about === 'any' && !message.remedy && hasToken) {
    if (wantsKey) return step('key');
    if (!working) return step('working-example');
  }
  const likeliest = ranked.find(({ status }) => status === 'open')?.cause;
  // Advice written for one verifier's vague message says more than a cause that holds for any.
  const isOfKey =
    message.about === 'any'
      ? !message.remedy
      : ['signature', 'kid'].includes(message.about) && (signature === 'valid' || !message.remedy);
  const says =
    likeliest && isOfKey
      ? phrase('Check the likeliest cause that is left. {{summary}} {{remedy}}', {
          summary: phrase(likeliest.summary),
          remedy: phrase(likeliest.remedy),
        })
      : senseOf(message).remedy;
  return { kind: 'check', says };
}
