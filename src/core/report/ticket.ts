import { pretty, type JsonObject } from '../basics/json';
import { toIso } from '../basics/time';
import type { AskedQuestion } from '../diagnosis/follow-up';
import type { Report } from '../inspect/report';
import type { Status } from '../vocabulary/cause-terms';
import type { Controls } from '../vocabulary/controls';
import { written, type Finding, type WrittenFinding } from '../vocabulary/finding';
import { write } from '../vocabulary/phrase';
import { withPersonalValuesMasked } from './mask';
import { outgoing } from './outgoing';
import { requestLineOf, type RequestLine } from './request-line';

const REPORTED = [
  'code',
  'severity',
  'path',
  'message',
  'remedy',
  'certainty',
  'vendorError',
  'source',
  'details',
  'steps',
  'isSenders',
] as const;

export type ReportedFinding = Pick<WrittenFinding, (typeof REPORTED)[number]>;

export function toReported(found: Finding, controls?: Controls): ReportedFinding {
  const all = written(found, controls);
  return Object.fromEntries(
    REPORTED.filter((name) => all[name] !== undefined).map((name) => [name, all[name]]),
  ) as ReportedFinding;
}

/** The JSON report. Members may be added within a version, but none changes its meaning. */
export interface Ticket {
  format: 'claimcheck-report';
  version: 1;
  verdict: string;
  type: string;
  typeName: string;
  /** Set when the token's type or environment comes from a profile. */
  profile?: string;
  environment?: string;
  signature: Report['signature'];
  judgedAt: string;
  /** The request in the paste, with no query. Absent when there is none. */
  request?: RequestLine;
  masked: boolean;
  findings: ReportedFinding[];
  /** Best first. */
  causes: { id: string; status: Status; summary: string }[];
  /** Absent when nothing is worth asking. */
  question?: AskedQuestion;
  answers: { id: string; question: string; answer: string; text: string }[];
  nextStep?: string;
  header: JsonObject;
  claims: JsonObject;
}

/** Holds neither the key nor the signature, whatever `masks` says. */
export function toTicket(report: Report, masks: boolean, controls?: Controls): Ticket {
  const { type, signature, judgedAt } = report;
  const { verdict, findings, causes, header, claims } = masks
    ? withPersonalValuesMasked(outgoing(report), type, report.working?.token.payload.object)
    : outgoing(report);
  return {
    format: 'claimcheck-report',
    version: 1,
    verdict: verdict?.sentence ?? '',
    type: type.id,
    typeName: type.name,
    profile: report.origin?.profile,
    environment: report.origin?.environment,
    signature,
    judgedAt: toIso(judgedAt),
    request: requestLineOf(report, masks),
    masked: masks,
    findings: findings.map((found) => toReported(found, controls)),
    causes: causes.map(({ id, status, summary }) => ({ id, status, summary: write(summary, controls) })),
    question: report.question,
    answers: (report.answered ?? []).map(({ id, text, answer, answers }) => ({
      id,
      question: text,
      answer,
      text: answers.find((each) => each.id === answer)?.text ?? '',
    })),
    nextStep: report.nextStep && write(report.nextStep.says, controls),
    header: Object.fromEntries(header),
    claims: Object.fromEntries(claims),
  };
}

export function ticketToJson({ header, claims, ...rest }: Ticket): string {
  // Only the header and the claims can hold numbers that must keep their digits.
  return pretty({ ...(JSON.parse(JSON.stringify(rest)) as JsonObject), header, claims });
}
