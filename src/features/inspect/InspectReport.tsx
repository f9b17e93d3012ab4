import { Badge } from '@/components/Badge';
import { Findings } from '@/components/Findings';
import { LoadFailure } from '@/components/LoadFailure';
import { ReportRegion } from '@/components/ReportRegion';
import { Verdict } from '@/components/Verdict';
import { Row, Spread } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import type { Finding } from '@/core/vocabulary/finding';
import { write } from '@/core/vocabulary/phrase';
import { KeepHeight } from './KeepHeight';
import { Welcome } from './Welcome';
import { pointAtClaim } from './claim-anchor';
import { actionFor, answer } from './hand-over';
import type { Inspection } from './use-inspection';

const TokenActions = onDemand(async () => (await import('./TokenActions')).TokenActions, null);
const SupportTools = onDemand(async () => (await import('./SupportTools')).SupportTools, null);
const NextStep = onDemand(async () => (await import('./NextStep')).NextStep, null);
const Comparison = onDemand(async () => (await import('./Comparison')).Comparison, null);
const Bisect = onDemand(async () => (await import('./Bisect')).Bisect, null);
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
  const { input, key, pasted, hasToken, token, type, report, ofSamePaste, isPending, retry } = inspection;
  const isBlank = input.text.trim() === '' && !input.refusedFileSize;
  const lead = isPending && !isBlank ? CHECKING : report?.verdict;
  const isKeyOld = hasToken && report && key.origin === 'earlier-token';
  const signature = report?.signature ?? 'unchecked';
  const [tone, words] = SIGNATURE_STATES[signature];
  const claims = { ...token.header.object, ...token.payload.object };
  // Known without a report, so that the trials so far outlast an edit of the text around the token.
  const mayHaveWorking = hasToken && (Boolean(input.works?.trim()) || inspection.tokens.length > 1);
  const pointerFor = ({ path, aboutKey }: Finding) =>
    path !== undefined && !aboutKey && Object.hasOwn(claims, path) ? () => pointAtClaim(path) : undefined;

  return (
    <ReportRegion isBusy={isPending} data-type={type?.id} data-signature={signature} sx={PLACE}>
      {' '}
      <div role="status" data-testid="verdict">
        <KeepHeight isPending={isPending}>
          {lead && (
            <Verdict severity={lead.tone}>
              {lead.sentence}
              {isKeyOld && ' The key was entered for an earlier token.'}
            </Verdict>
          )}
        </KeepHeight>
      </div>
      <LoadFailure retry={retry} />
      {(report ? !lead : isBlank) && <Welcome />}
      <KeepHeight isPending={isPending}>
        {hasToken && type && (
          <Spread>
            <Row>
              <Badge tone={tone}>{words}</Badge>
              {ofSamePaste && <TokenActions report={ofSamePaste} keyInput={key} isSettled={Boolean(report)} />}
            </Row>
            <SupportTools key={pasted.text} report={report} />
          </Spread>
        )}
        {report && (
          <Findings
            findings={report.findings}
            nextStep={report.nextStep && write(report.nextStep.says)}
            actionFor={(found) => actionFor(found, input.text, key)}
            pointerFor={pointerFor}
            onAnswer={(fix) => answer(fix, report, key)}
          />
        )}
        {!isBlank && <NextStep report={ofSamePaste} />}
        {mayHaveWorking && <Bisect key={pasted.text} report={ofSamePaste} />}
        {ofSamePaste?.working && <Comparison report={ofSamePaste} />}
      </KeepHeight>
      {hasToken && type && <ReportDetails inspection={inspection} type={type} />}
    </ReportRegion>
  );
}
