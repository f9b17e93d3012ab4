import { Panel } from '@/components/Panel';
import { onDemand } from '@/components/on-demand';
import type { TokenType } from '@/core/token-types/token-type';
import { POLICY_TYPE } from '@/store/policy-form';
import { ClaimsTable } from './ClaimsTable';
import { Timeline } from './Timeline';
import type { Inspection } from './use-inspection';

const TokenPolicy = onDemand(async () => (await import('./TokenPolicy')).TokenPolicy);

/** The decoded token, explained by its type. */
export function ReportDetails({ inspection, type }: { inspection: Inspection; type: TokenType }) {
  const { token, judgedAt, report, ofSamePaste } = inspection;
  const { header, payload } = token;
  return (
    <>
      {header.members.length + payload.members.length > 0 && (
        <Panel aria-label="Claims">
          <Timeline claims={payload.object} judgedAt={judgedAt} isNow={ofSamePaste?.isNow ?? true} />
          <ClaimsTable {...{ token, type, judgedAt }} findings={report?.findings ?? []} />
        </Panel>
      )}
      {type === POLICY_TYPE && <TokenPolicy type={type} token={token} />}
    </>
  );
}
