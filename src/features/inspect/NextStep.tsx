import Typography from '@mui/material/Typography';
import { Hint } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { summariesOf } from '@/core/diagnosis/describe-error';
import type { Report } from '@/core/inspect/report';
import { whatNext } from '@/core/inspect/what-next';

/** For a token with no error, which is no help to someone whose token is rejected. */
export function NextStep({ report }: { report: Report }) {
  const next = whatNext(report);
  if (!next) return null;
  const ruledOut = summariesOf(report.causes, 'ruled-out');
  return (
    <Panel data-testid="next-step">
      <div>
        <Typography>
          <b>Still rejected?</b> {next}
        </Typography>
        {ruledOut && <Hint>Ruled out so far: {ruledOut.join('; ')}.</Hint>}
      </div>
    </Panel>
  );
}
