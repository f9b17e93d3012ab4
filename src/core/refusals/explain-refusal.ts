import { formatDuration, formatUtc } from '../basics/time';
import { finding, type Finding } from '../vocabulary/finding';
import type { Case } from './case';
import { hold } from './hold';
import { claimOf, type Rejection } from '../evidence/errors/read-rejections';
import { isOfVerifier, senseOf } from '../diagnosis/topics';
import { keyChecksOf } from './verifier-side';
import { describeCause } from '../diagnosis/look-up';

function quote(refusal: Rejection): string {
  const { speaker, words, message } = refusal;
  const { meaning } = senseOf(message, claimOf(refusal));
  if (message.isGuess)
    return `The paste has what looks like ${words}, in words that the console does not know.${message.about === 'any' ? '' : ` It probably means this: ${meaning}`}`;
  const said = /^\d+$/.test(words) ? `answered ${words}` : `said “${words.replace(/(?:['"]?…['"]?)+/g, '…')}”`;
  return `${speaker} ${said}. ${meaning}${message.isUnconfirmed ? ' That reading is unconfirmed.' : ''}`;
}

/** With no token to hold it against, a message can only be put into plain words. */
export function explainAlone(refusal: Rejection): Finding {
  const { message } = refusal;
  const { causes, remedy } = senseOf(message, claimOf(refusal));
  const needsNoToken = isOfVerifier(message) || ['scope', 'revoked', 'stopped'].includes(message.about);
  const advice = message.remedy && !/^(?:Enter|Paste) /.test(message.remedy) ? `${message.remedy} ` : '';
  const usual = causes.slice(0, 5).map(describeCause);
  return finding(
    'refusal-explained',
    quote(refusal),
    needsNoToken
      ? remedy
      : `${advice}Paste the token here too, to ${advice ? 'be sure of' : 'find'} the cause.${usual.length > 0 ? ' These are the usual ones.' : ''}`,
    {
      steps: needsNoToken || usual.length === 0 ? undefined : usual.map((clause) => clause.replace(/^it(?=s? )/, 'It')),
    },
  );
}

/** Only a clock ahead of this one shows for certain: a time in the past may be just when it happened. */
export function compareClocks(verifiers: number, ours: number, issued: number | undefined): string {
  const read = `The verifier’s clock read ${formatUtc(verifiers)}`;
  if (verifiers > ours + 1)
    return `${read}, ${formatDuration(verifiers - ours)} ahead of this computer’s: one of the two is wrong.`;
  if (issued !== undefined && verifiers < issued)
    return `${read}, at least ${formatDuration(issued - verifiers)} behind the signer’s.`;
  if (verifiers >= ours - 1) return `${read}, as this computer’s does.`;
  return `${read}, ${formatDuration(ours - verifiers)} before this computer’s does now.`;
}

export interface Explanation {
  /** They explain a refusal, and lead the report. */
  causes: Finding[];
  notes: Finding[];
}

interface Circumstances {
  /** Whether the paste ties this message to the token, and not to another in it. */
  isNear: (refusal: Rejection) => boolean;
  ruledOut: string[];
  /** What may be behind a refusal that gives no reason, likeliest first. */
  suspects: string[];
  /** What to paste next, where the key is still missing. */
  wantsKey: boolean;
}

const MOST_REFUSALS = 3;

export function explainRefusals(
  refusals: Rejection[],
  held: Case,
  { isNear, ruledOut, suspects, wantsKey }: Circumstances,
): Explanation {
  const outcomes = refusals.map((refusal) => {
    const outcome = hold(refusal, held);
    const isOwnFault = held.findings.some((found) => found.code === outcome.cause?.code && found.severity === 'error');
    return isNear(refusal) || isOwnFault
      ? { refusal, ...outcome }
      : { refusal, cause: undefined, otherToken: outcome.otherToken ?? 'It stands beside another token in the paste.' };
  });
  // An app often wraps the library's message in a vaguer one of its own.
  const explained = outcomes
    .filter(({ cause }, index) => cause && !outcomes.slice(0, index).some((other) => other.cause?.code === cause.code))
    .filter(({ refusal }, index) => index === 0 || !refusal.message.isCatchAll)
    .toSorted((a, b) => Number(a.cause?.certainty === 'likely') - Number(b.cause?.certainty === 'likely'))
    .slice(0, MOST_REFUSALS);
  const causes = explained.flatMap(({ cause }) => cause ?? []);
  const [first] =
    explained.length > 0 ? explained : outcomes.toSorted((a, b) => Number(!b.otherToken) - Number(!a.otherToken));
  if (!first) return { causes, notes: [] };

  const { refusal, cause, otherToken } = first;
  if (cause) {
    const isHedged = cause.code === 'expired' && refusal.message.about === 'any';
    const remedy = isHedged
      ? 'Expiry explains it only if the token had expired by then. To be sure, set “Judge at” to the time of the refusal. If it was signed just before, the signer’s clock is slow.'
      : cause.code === 'expired'
        ? 'The first finding above is the cause. If the token was signed just before, the signer’s clock is slow.'
        : `The first finding above is ${cause.certainty === 'likely' ? 'probably ' : ''}the cause.`;
    return { causes, notes: [finding('refusal-explained', quote(refusal), remedy)] };
  }
  if (otherToken)
    return {
      causes,
      notes: [
        finding(
          'refusal-other-token',
          `${quote(refusal)} But that is about another token. ${otherToken}`,
          'Paste the token that was really sent. Look for one that is cached, or set in the environment.',
        ),
      ],
    };
  const { message } = refusal;
  const next =
    wantsKey && message.about === 'any' && !message.remedy
      ? 'Enter the secret or key next: the signature is what is left to check.'
      : senseOf(message).remedy;
  const needsKey = wantsKey && message.about === 'signature';
  const steps = needsKey
    ? keyChecksOf(refusal, held)
    : message.about === 'any' && suspects.length > 0
      ? suspects
      : undefined;
  const remedy = steps ? `${next} Meanwhile check these, likeliest first.` : next;
  const said = `${quote(refusal)} Nothing found so far explains that.`;
  return { causes, notes: [finding('refusal-unexplained', said, remedy, { details: ruledOut, steps, needsKey })] };
}
