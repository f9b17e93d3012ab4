import { Badge } from '@/components/Badge';
import { Findings } from '@/components/Findings';
import { Spread, Row } from '@/components/layout';
import { LoadFailure } from '@/components/LoadFailure';
import { onDemand } from '@/components/on-demand';
import { ReportRegion } from '@/components/ReportRegion';
import { Verdict } from '@/components/Verdict';
import type { Finding } from '@/core/vocabulary/finding';
import { pointAtClaim } from './claim-anchor';
import { actionFor, answer } from './hand-over';
import type { Inspection } from './use-inspection';
import { Welcome } from './Welcome';

const TokenActions = onDemand(async () => (await import('./TokenActions')).TokenActions, null);
const SupportTools = onDemand(async () => (await import('./SupportTools')).SupportTools, null);
const ReportDetails = onDemand(async () => (await import('./ReportDetails')).ReportDetails);

const SIGNATURE_STATES = {
  valid: ['success', 'Signature valid'],
  invalid: ['error', 'Signature invalid'],
  unchecked: ['info', 'Signature not checked'],
} as const;
const CHECKING = { tone: 'info', sentence: 'Checking…' } as const;
// Beside both of the left column's cards on a wide screen, and between them on a phone.
const PLACE = { gridArea: { md: '1 / 2 / 3' } };

export function InspectReport({ inspection }: { inspection: Inspection }) {
  const { input, key, report, hasVerdict, isPending, retry } = inspection;
  const { hasToken } = report;
  const findings = hasToken || hasVerdict ? report.findings : [];
  const lead = report.verdict && !hasVerdict ? CHECKING : report.verdict;
  const isKeyOld = hasToken && hasVerdict && key.origin === 'earlier-token';
  const [tone, words] = SIGNATURE_STATES[report.signature];
  const claims = { ...report.token.header.object, ...report.token.payload.object };
  const pointerFor = ({ path, aboutKey }: Finding) =>
    path !== undefined && !aboutKey && Object.hasOwn(claims, path) ? () => pointAtClaim(path) : undefined;

  return (
    <ReportRegion isBusy={isPending} data-type={report.type.id} data-signature={report.signature} sx={PLACE}>
      <div role="status" data-testid="verdict">
        {lead && (
          <Verdict severity={lead.tone}>
            {lead.sentence}
            {isKeyOld && ' The key was entered for an earlier token.'}
          </Verdict>
        )}
      </div>
      {!lead && <Welcome />}
      <LoadFailure retry={retry} />
      {hasToken && (
        <Spread>
          <Row>
            <Badge tone={tone}>{words}</Badge>
            <TokenActions report={report} keyInput={key} isSettled={hasVerdict} />
          </Row>
          <SupportTools key={report.pasted.text} report={report} isSettled={hasVerdict && !retry} />
        </Spread>
      )}
      <Findings
        findings={findings}
        actionFor={(found) => actionFor(found, input.text, key)}
        pointerFor={pointerFor}
        onAnswer={hasVerdict ? (fix) => answer(fix, report, key) : undefined}
      />
      {hasToken && <ReportDetails report={report} hasVerdict={hasVerdict} />}
    </ReportRegion>
  );
}
