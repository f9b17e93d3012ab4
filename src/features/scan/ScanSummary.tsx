import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import LinearProgress from '@mui/material/LinearProgress';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Findings } from '@/components/Findings';
import { Hint, Row } from '@/components/layout';
import { Verdict } from '@/components/Verdict';
import {
  cluesOf,
  environmentName,
  environmentTally,
  headlineOf,
  isKeyOfNoUse,
  notesOf,
  STRIPPED,
} from '@/core/scan/sentences';
import type { Summary } from '@/core/scan/summary';
import { cancelScan, chooseTimes, startScan, useScanSession } from './scan-session';

function toneOf(summary: Summary) {
  const { tokens, failing, failingUntimed, refusedSound, problems, timeNotes } = summary;
  const { rejected, isStripped } = summary.requestCounts;
  if (rejected > 0 || failing > failingUntimed) return 'error';
  const isInDoubt = failing + refusedSound + problems.length > 0 || timeNotes.some(({ isQuestion }) => isQuestion);
  return isInDoubt || isStripped || tokens === 0 || isKeyOfNoUse(summary) ? 'warning' : 'success';
}

function Outcome({ summary }: { summary: Summary }) {
  const clues = cluesOf(summary);
  const questions = summary.timeNotes.filter(({ isQuestion }) => isQuestion);
  return (
    <>
      <Verdict severity={toneOf(summary)}>
        {headlineOf(summary)}
        {clues.map((clue) => (
          <Typography key={clue} sx={{ mt: 0.5 }}>
            {clue}
          </Typography>
        ))}
        {summary.profile?.environments.map((each) => (
          <Typography key={each.name} sx={{ mt: 0.5 }}>
            <b>{environmentName(each.name)}:</b> {environmentTally(each)}
          </Typography>
        ))}
      </Verdict>
      {summary.requestCounts.isStripped && <Alert severity="warning">{STRIPPED}</Alert>}
      {questions.map(({ text, answers = [] }) => (
        <Alert key={text} severity="warning">
          <Row>
            {text}
            {answers.map(({ label, choice }) => (
              <Button key={label} variant="outlined" onClick={() => chooseTimes(choice)}>
                {label}
              </Button>
            ))}
          </Row>
        </Alert>
      ))}
      <Hint>{notesOf(summary).join(' ')}</Hint>
      <Findings findings={summary.problems} />
    </>
  );
}

export function ScanSummary({ summary, isStale }: { summary?: Summary; isStale: boolean }) {
  const { inputs, state, progress } = useScanSession();
  if (!inputs) return null;
  return (
    <Stack
      component="section"
      aria-label="Summary"
      data-testid="scan-summary"
      aria-busy={state === 'running' || isStale}
      data-tokens={summary?.tokens}
      data-failing={summary?.failing}
      data-rejected={summary?.requestCounts.rejected}
    >
      {state === 'running' && (
        <Row>
          <span>{progress?.stage ?? 'Reading'}…</span>
          <LinearProgress
            variant="determinate"
            value={(progress?.fraction ?? 0) * 100}
            aria-label="Progress of the scan"
            sx={{ flex: 1 }}
          />
          <Button variant="outlined" onClick={cancelScan}>
            Cancel
          </Button>
        </Row>
      )}
      <Stack role="status" sx={{ overflowWrap: 'anywhere' }}>
        {summary && <Outcome summary={summary} />}
        {(state === 'cancelled' || state === 'failed') && (
          <Alert severity="warning" action={<Button onClick={() => startScan(inputs)}>Scan again</Button>}>
            {state === 'cancelled'
              ? 'The scan was cancelled.'
              : 'The scanner could not be loaded, or ran out of memory. Check your connection, or split the file.'}
          </Alert>
        )}
      </Stack>
    </Stack>
  );
}
