import { clauseOf, isError, type Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import type { InspectorInput } from './given';
import type { Report } from './report';
import type { Verdict } from './verdict';

/** These say only that one request alone does not show the cause. */
const LEFT_OPEN: FindingCode[] = ['token-not-found', 'token-not-jwt', 'refusal-unexplained'];

function verdictOn(cause: Finding): Verdict {
  if (!isError(cause))
    return { tone: 'warning', sentence: 'This request was rejected, and the file does not show why.' };
  const reason = cause.code === 'request-no-token' ? 'no token reached the server' : clauseOf(cause);
  return {
    tone: 'error',
    sentence: `This request failed${cause.certainty === 'likely' ? ', probably' : ''} because ${reason}.`,
  };
}

/** Puts first what the other requests of a HAR file show of this one. */
export function withCapturedCause(report: Report, { captured }: InspectorInput): Report {
  if (!captured) return report;
  const others = report.findings
    .filter(({ code, aboutKey }) => aboutKey ?? !LEFT_OPEN.includes(code))
    .filter(({ code, certainty }) => code !== captured.code && certainty !== 'likely')
    // With no token, an error message's own advice is to paste one.
    .map((found) =>
      found.code === 'refusal-explained' && !report.hasToken
        ? { ...found, remedy: captured.remedy, steps: undefined }
        : found,
    );
  return {
    ...report,
    findings: [captured, ...others],
    verdict: verdictOn(captured),
    causes: report.causes.filter(({ status }) => status === 'proven' || status === 'ruled-out'),
    nextStep: undefined,
    question: undefined,
  };
}
