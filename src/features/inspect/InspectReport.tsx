import Stack from '@mui/material/Stack';
import { LoadFailure } from '@/components/LoadFailure';
import { ReportRegion } from '@/components/ReportRegion';
import { Verdict } from '@/components/Verdict';
import { onDemand } from '@/components/on-demand';
import { Decoded } from './Decoded';
import { Diagnosis } from './Diagnosis';
import { KeepHeight } from './KeepHeight';
import { Welcome } from './Welcome';
import type { Inspection } from './use-inspection';
import { useReveal } from './use-reveal';

const Comparison = onDemand(async () => (await import('./Comparison')).Comparison, null);
const TokenPolicy = onDemand(async () => (await import('./TokenPolicy')).TokenPolicy, null);
const CHECKING = { tone: 'info', sentence: 'Checking…' } as const;
// Leaves room for the buttons that load after the first result.
const REVEALED = { scrollMargin: '64px 0 24px' };

export function InspectReport({ inspection }: { inspection: Inspection }) {
  const { input, key, hasToken, token, type, report, ofSamePaste, isPending, retry } = inspection;
  const isBlank = input.text.trim() === '' && !input.refusedFileSize;
  const lead = isPending && !isBlank ? CHECKING : report?.verdict;
  const isKeyOld = hasToken && report && key.origin === 'earlier-token';
  const result = useReveal(input.text, isPending);

  return (
    <ReportRegion isBusy={isPending} data-type={type?.id} data-signature={report?.signature ?? 'unchecked'}>
      <Stack ref={result} sx={isBlank ? { display: 'contents' } : REVEALED}>
        {' '}
        <div role="status" data-testid="verdict" className={lead ? undefined : 'unseen'}>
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
        <KeepHeight isPending={isPending}>{!isBlank && <Diagnosis inspection={inspection} />}</KeepHeight>
      </Stack>
      {(report ? !lead : isBlank) && <Welcome />}
      {hasToken && <Decoded inspection={inspection} />}
      {ofSamePaste?.working && <Comparison report={ofSamePaste} />}
      {hasToken && type?.claims.some(({ kind }) => kind === 'policy') && <TokenPolicy type={type} token={token} />}
    </ReportRegion>
  );
}
