import { nameOf, type Finding } from '../vocabulary/finding';
import type { Given } from './given';
import type { Report } from './report';
import { verdictOf } from './verdict';

/** The sender's key and error message decided what leads. That order stands until the reader adds their own. */
export function inSendersOrder(report: Report, { sentOrder = [], key }: Given): Report {
  if (sentOrder.length === 0 || key?.text || report.understood?.refusal) return report;
  const place = (found: Finding) =>
    found.severity !== 'info' && sentOrder.includes(nameOf(found))
      ? sentOrder.indexOf(nameOf(found))
      : sentOrder.length;
  const findings = report.findings.toSorted((a, b) => place(a) - place(b));
  return { ...report, findings, verdict: verdictOf({ ...report, findings }) };
}
