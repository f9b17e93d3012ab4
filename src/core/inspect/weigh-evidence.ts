import type { Catalogue } from '../catalogue/catalogue';
import { withReplays } from '../diagnosis/assess-replays';
import { withClocksCompared } from '../diagnosis/compare-clocks';
import { diagnose } from '../diagnosis/diagnose';
import { REPORTED_REJECTION } from '../diagnosis/facts';
import { answeredOf, asAsked } from '../diagnosis/follow-up';
import { withVendorErrors } from '../diagnosis/look-up';
import { NO_EVIDENCE, type Evidence } from '../evidence/read-evidence';
import { gateFor } from '../gate/gate';
import { nameNotJwt } from '../paste/not-jwts';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import type { Examination } from './examine';
import { asWorkingExample, gatherFacts } from './gather-facts';
import type { Given } from './given';
import type { Report } from './report';
import { verdictOf } from './verdict';

const messages = defineMessages('working-example', {
  rejected: {
    code: 'refusal-other-token',
    message: 'The working example shows an error too, so nothing was compared with it.',
    remedy: 'Give a request that is accepted.',
  },
  noToken: {
    code: 'token-not-found',
    severity: 'warning',
    message: 'The working example has no token in it, so nothing was compared.',
    remedy: 'Give a token that is accepted, alone or in its request.',
  },
});

/** An error message, or a thing that is no JWT, says more than that there is no token. */
function withoutToken(findings: Finding[], { text, rejections }: Evidence, catalogue: Catalogue): Finding[] {
  const isUnnamed = ({ code, action }: Finding) => code === 'token-not-found' && !action;
  const withoutMessages = rejections.reduce(
    (rest, { start, end }) => rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end),
    text,
  );
  const named = findings.some(isUnnamed) ? nameNotJwt(withoutMessages, catalogue.notJwts) : undefined;
  return named || rejections.length > 0
    ? [...(named ? [named] : []), ...findings.filter(({ code }) => code !== 'token-not-found')]
    : findings;
}

/** A claim's name from an error message becomes a finding's path, so it must not be one of the secrets. */
function withNamesGated(evidence: Evidence, { reading }: Report): Evidence {
  if (evidence.rejections.length === 0) return evidence;
  const gate = gateFor(reading, evidence.secrets);
  const rejections = evidence.rejections.map((rejection) => {
    const values = { ...rejection.values };
    for (const slot of ['claim', 'claims'])
      if (values[slot]) values[slot] = values[slot].map((name) => gate.text(name));
    return { ...rejection, values };
  });
  return { ...evidence, rejections };
}

const hasSentence = (text: string) => /\b[a-z]+ [a-z]+ [a-z]{2}/i.test(text);

/** Checks the token against the request, the error message and what the user expects, and ranks the causes. */
export function weighEvidence(
  own: Examination,
  example: Examination | undefined,
  given: Given,
  catalogue: Catalogue,
): Report {
  const { report } = own;
  const read = withNamesGated(own.evidence ?? NO_EVIDENCE, report);
  const isRejectedToo = Boolean(example?.evidence?.rejections.length);
  const working = report.hasToken && example?.report.hasToken && !isRejectedToo ? asWorkingExample(example) : undefined;
  const isReported = (working ?? isRejectedToo) && read.rejections.length === 0 && !read.isAccepted;
  const evidence = isReported ? { ...read, rejections: [REPORTED_REJECTION] } : read;
  const { rejections, farRejections, time } = evidence;
  const checked = report.hasToken
    ? [...report.findings, ...(example && !working ? [isRejectedToo ? messages.rejected() : messages.noToken()] : [])]
    : withoutToken(report.findings, evidence, catalogue);
  const facts = gatherFacts({ ...report, findings: checked }, evidence, given, working);
  const { expected } = facts;
  const diagnosis = diagnose(facts, catalogue.causes, rejections, farRejections);
  const byVerifiersClock = time?.isVerifiers && report.judgedAt === time.seconds;
  const findings = withVendorErrors(
    byVerifiersClock
      ? withClocksCompared(diagnosis.findings, time.seconds, given.now, report.token)
      : diagnosis.findings,
    report.type,
    catalogue.verifiers,
  );

  const [rejection] = read.rejections;
  const hasSchemeFault = !rejection && findings.some(({ code }) => code === 'request-scheme');
  const understood = {
    request: evidence.calls[0]?.name ?? evidence.request?.form ?? (hasSchemeFault ? 'Authorization header' : undefined),
    refusal: rejection && (rejection.speaker === rejection.verifier.name ? rejection.speaker : rejection.words),
  };
  return {
    ...report,
    understood,
    expected: { issuer: expected.iss?.join(' or ') ?? '', audience: expected.aud?.join(' or ') ?? '' },
    hasUnreadWords: !rejection && !understood.request && hasSentence(evidence.text),
    secrets: [...evidence.secrets, ...(example?.evidence?.secrets ?? [])],
    working: working && { ...working, isFromPaste: !given.works?.trim() },
    sentIn: working && { request: evidence.request, before: evidence.before },
    sentTo: evidence.sentTo,
    complaint: rejection?.message.about,
    nextStep: diagnosis.nextStep,
    question: diagnosis.question && asAsked(diagnosis.question),
    answered: answeredOf(catalogue.questions, facts.answers),
    findings,
    causes: withReplays(diagnosis.causes, report.replays),
    verdict: verdictOf({ ...report, findings }),
  };
}
