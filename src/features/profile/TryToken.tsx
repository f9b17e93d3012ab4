import Alert from '@mui/material/Alert';
import { useCallback } from 'react';
import { Field } from '@/components/Field';
import { FindingList } from '@/components/Findings';
import { useAsync } from '@/components/hooks/use-async';
import { currentSecond } from '@/components/hooks/use-now';
import { Hint } from '@/components/layout';
import { Panel } from '@/components/Panel';
import type { Catalogue } from '@/core/catalogue/catalogue';
import { inspect } from '@/core/inspect/inspect';

interface Props {
  token: string;
  onChange: (token: string) => void;
  /** Undefined while the profile has a mistake. */
  catalogue?: Catalogue;
}

export function TryToken({ token, onChange, catalogue }: Props) {
  const task = useCallback(
    async () => catalogue && inspect({ text: token, now: currentSecond(), judgeAt: 'issued' }, catalogue),
    [token, catalogue],
  );
  const { latest: report, isPending } = useAsync(token.trim() ? task : undefined);
  // A token that no type fits is checked as a generic one, and passing that says nothing of the profile.
  const isMissed = report?.hasToken && !report.origin;
  return (
    <Panel title="Try a token" data-testid="trial" aria-busy={isPending}>
      <Field
        label="Token to try"
        rows={3}
        value={token}
        onChange={onChange}
        help="It is checked against the JSON on this page, at the time it was issued."
      />
      {token.trim() && !catalogue && <Hint>The result shows once there is a profile with no mistake.</Hint>}
      {report?.verdict && (
        <Alert severity={isMissed ? 'warning' : report.verdict.tone} role="status">
          {isMissed
            ? `No type or environment of this profile fits it, so it is read as: ${report.type.name}. Check “recognise”.`
            : report.verdict.sentence}
        </Alert>
      )}
      {report && <FindingList findings={report.findings.filter(({ severity }) => severity !== 'info')} inFull={0} />}
    </Panel>
  );
}
