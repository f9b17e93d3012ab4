import type { FindingCode } from '../vocabulary/finding-codes';
import type { InspectorInput } from './given';
import type { Report } from './report';
import { verdictOf } from './verdict';

/** These say only that one request alone does not show the cause. */
const LEFT_OPEN: FindingCode[] = ['token-not-found', 'token-not-jwt', 'refusal-unexplained'];

/** Puts first what the other requests of a HAR file show of this one. */
export function withCapturedCause(report: Report, { captured }: InspectorInput): Report {
  if (!captured) return report;
  const others = report.findings
    .filter(({ code, aboutKey }) => aboutKey ?? !LEFT_OPEN.includes(code))
    .filter(({ code, certainty }) => code !== captured.code && (certainty !== 'likely' || code === 'audience-mismatch'))
    // An error message's usual meaning blames a token, which this request may have nothing to do with.
    .filter(({ code }) => code !== 'refusal-explained' || captured.code !== 'refusal-unexplained')
    // With no token, an error message's own advice is to paste one.
    .map((found) =>
      found.code === 'refusal-explained' && !report.hasToken
        ? { ...found, remedy: captured.remedy, steps: undefined }
        : found,
    );
  const findings = [captured, ...others];
  return {
    ...report,
    findings,
    verdict: verdictOf({ ...report, findings }),
    causes: report.causes.filter(({ status }) => status === 'proven' || status === 'ruled-out'),
    nextStep: undefined,
    question: undefined,
  };
}
