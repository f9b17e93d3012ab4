import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { ToneIcon } from '@/components/Badge';
import { Hint } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { explainPolicy } from '@/core/policy/explain-policy';
import { describeChanges } from '@/core/policy/try-policy';
import type { Trials } from './use-trials';

export function Changes({ trials, baseline, isSound, isEdited, compareFromHere }: Trials) {
  if (trials.every(({ rows }) => rows.length === 0)) return null;
  const changes = describeChanges(trials);
  const whyNone = !isSound
    ? 'Fix the policy’s errors to see what changes.'
    : isEdited
      ? 'No outcome changes in the lists under Try it.'
      : 'Edit the policy to see who gains or loses access in the lists under Try it.';
  return (
    <Panel
      title="What your edit changes"
      actions={
        <Button disabled={!isEdited || !isSound} onClick={compareFromHere}>
          Compare from here
        </Button>
      }
    >
      <Stack spacing={0.5} aria-live="polite" data-testid="policy-changes">
        {changes.map(({ kind, sentence }) => (
          <Typography key={sentence} sx={{ display: 'flex', gap: 1, fontWeight: kind === 'unknown' ? undefined : 600 }}>
            <ToneIcon
              tone={kind === 'narrower' ? 'info' : 'warning'}
              color={kind === 'narrower' ? 'info' : 'warning'}
              sx={{ mt: 0.25 }}
            />
            {sentence}
          </Typography>
        ))}
        {changes.length === 0 && <Typography>{whyNone}</Typography>}
      </Stack>
      {isEdited && (
        <Hint sx={{ overflowWrap: 'anywhere' }}>
          <b>Before your edit.</b> {explainPolicy(baseline.policy, baseline.role).join(' ')}
        </Hint>
      )}
    </Panel>
  );
}
