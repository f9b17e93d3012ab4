import { claimOf, type Rejection } from '../evidence/errors/read-rejections';
import type { Status } from '../vocabulary/cause-terms';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { phrase, sentences, write, type Phrase } from '../vocabulary/phrase';
import type { Assessment } from './cause';
import type { Explanation } from './explain-error';
import { REPORTED_REJECTION } from './facts';
import type { NextStep } from './next-step';
import { describeFault, isOfVerifier, senseOf } from './topics';

const messages = defineMessages('error-message', {
  explained: { code: 'refusal-explained', message: '{{said}}', remedy: 'The first finding above is the cause.' },
  probablyExplained: {
    code: 'refusal-explained',
    message: '{{said}}',
    remedy: 'The first finding above is probably the cause.',
  },
  expired: {
    code: 'refusal-explained',
    message: '{{said}}',
    remedy: 'The first finding above is the cause. If the token was signed just before, the signer’s clock is slow.',
  },
  expiredSince: {
    code: 'refusal-explained',
    message: '{{said}}',
    remedy:
      'Expiry explains it only if the token had expired by then. To be sure, give the time of the error {{@time}}. If it was signed just before, the signer’s clock is slow.',
  },
  leftOver: {
    code: 'refusal-explained',
    message: '{{said}} The cause above does not explain this second error.',
    remedy: '{{remedy}}',
  },
  alone: { code: 'refusal-explained', message: '{{said}}', remedy: '{{remedy}}' },
  otherToken: {
    code: 'refusal-other-token',
    message: '{{said}} But that is about another token. {{why}}',
    remedy: 'Paste the token that was really sent. Look for one that is cached, or set in the environment.',
  },
  unexplained: {
    code: 'refusal-unexplained',
    message: '{{said}} Nothing found so far explains that.',
    remedy: '{{remedy}}',
  },
});

/** The catalogue's words for the error message, and what they mean. Nothing of the paste is quoted. */
function retell(rejection: Rejection): Phrase {
  const { speaker, message } = rejection;
  const { meaning } = senseOf(message, claimOf(rejection));
  if (rejection === REPORTED_REJECTION) return phrase('The token is rejected, and the working example is accepted.');
  const words = phrase(rejection.words.replace(/(?:['"]?…['"]?)+/g, '…'));
  if (message.isGuess)
    return sentences(
      phrase('The paste has what looks like {{words}}, in words that Claimcheck does not know.', { words }),
      message.about !== 'any' && phrase('It probably means this: {{meaning}}', { meaning }),
    );
  const params = { speaker: phrase(speaker), words };
  return sentences(
    /^\d+$/.test(rejection.words)
      ? phrase('{{speaker}} answered {{words}}.', params)
      : phrase('{{speaker}} said “{{words}}”.', params),
    meaning,
    message.isUnconfirmed && phrase('That reading is unconfirmed.'),
  );
}

export const summariesOf = (ranked: Assessment[], status: Status): string[] | undefined => {
  const summaries = ranked
    .filter((each) => each.status === status)
    .map(({ summary }) => write(summary).replace(/\.$/, ''));
  return summaries.length > 0 ? summaries : undefined;
};

/** With no token to check it against, an error message can only be put into plain words. */
export function describeAlone(rejection: Rejection, listsFaults: boolean): Finding {
  const { message } = rejection;
  const { faults, remedy } = senseOf(message, claimOf(rejection));
  const said = retell(rejection);
  if (rejection.verifier.isTeams || isOfVerifier(message) || ['scope', 'revoked', 'stopped'].includes(message.about))
    return messages.alone({ said, remedy }, { source: message.source });
  const usual = faults.slice(0, listsFaults ? 5 : 0).map((fault) => describeFault(fault).replace(/^it(?=s? )/, 'It'));
  const advice = sentences(
    message.remedy !== undefined && remedy,
    phrase('Paste the token here too, to find the cause.'),
    usual.length > 0 && phrase('These are the usual ones.'),
  );
  return messages.alone({ said, remedy: advice }, { steps: usual.length > 0 ? usual : undefined });
}

export function describeExplained(rejection: Rejection, { finding, status, cause }: Assessment): Finding {
  const said = retell(rejection);
  // Where the claim also breaks a rule, that leads, and the team's fix would be lost.
  if (rejection.verifier.isTeams && !cause) return describeAlone(rejection, false);
  if (finding?.code === 'expired')
    return status === 'likely' ? messages.expiredSince({ said }) : messages.expired({ said });
  return status === 'likely' ? messages.probablyExplained({ said }) : messages.explained({ said });
}

export const describeLeftOver = ({ rejection }: Explanation): Finding =>
  messages.leftOver({ said: retell(rejection), remedy: senseOf(rejection.message).remedy });

export const describeOtherToken = (rejection: Rejection, why: Phrase): Finding =>
  messages.otherToken({ said: retell(rejection), why });

export function describeUnexplained(rejection: Rejection, ranked: Assessment[], step: NextStep): Finding {
  const said = retell(rejection);
  const needsKey = step.kind === 'key' && rejection.message.about === 'signature';
  // What is known of this very message stands beside a general question.
  const remedy = step.kind === 'question' && rejection.message.remedy ? senseOf(rejection.message).remedy : step.says;
  return messages.unexplained({ said, remedy }, { details: summariesOf(ranked, 'ruled-out'), needsKey });
}
