import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useCallback, useId, useMemo, useState } from 'react';
import { Code } from '@/components/CodeBlock';
import { CopyButton } from '@/components/CopyButton';
import { Findings } from '@/components/Findings';
import { onFirstClick } from '@/components/first-click';
import { useAsync } from '@/components/hooks/use-async';
import { currentSecond } from '@/components/hooks/use-now';
import { Hint, Row } from '@/components/layout';
import { count } from '@/core/basics/words';
import { provenReport, STOPS } from '@/core/bisect/conclusion';
import { obstacleTo, planBisect, type Plan } from '@/core/bisect/plan';
import { nextStep } from '@/core/bisect/search';
import { describeTrial, trialToken, type Trial } from '@/core/bisect/trial-token';
import type { Report } from '@/core/inspect/report';

interface Run {
  plan: Plan;
  results: boolean[];
}

const inputsOf = ({ pasted, signer, working }: Report) =>
  JSON.stringify([pasted.text, signer?.material, working?.token.text, working?.signer?.material]);

function TrialToken({ plan, trial }: { plan: Plan; trial: Trial }) {
  const sign = useCallback(() => trialToken(plan, trial, currentSecond()), [plan, trial]);
  const { latest } = useAsync(sign);
  return (
    <>
      <Code isToken data-testid="trial-token" style={{ maxHeight: '5rem' }}>
        {latest}
      </Code>
      <Row>
        <CopyButton variant="contained" text={sign}>
          Copy token
        </CopyButton>
        <Hint>Each copy is freshly signed. Try it in your app, then say what happened.</Hint>
      </Row>
    </>
  );
}

/** Finds the cause by trial, with the user as the verifier. `report` is undefined while the paste is read again. */
export function Bisect({ report }: { report: Report | undefined }) {
  const [run, setRun] = useState<Run>();
  const [wasPressed, setWasPressed] = useState(false);
  const headingId = useId();
  const step = useMemo(() => run && nextStep(run.plan, run.results), [run]);
  if (run && report && inputsOf(report) !== inputsOf(run.plan.report)) setRun(undefined);
  if (!run && !report?.working) return null;

  /** The pressed button may go away, so the focus moves to just before the next trial. */
  const turnTo = (next?: Run) => {
    document.getElementById(headingId)?.focus({ preventScroll: true });
    setRun(next);
  };
  const start = () => {
    const plan = report && planBisect(report, currentSecond());
    if (plan && 'changes' in plan) turnTo({ plan, results: [] });
    else setWasPressed(true);
  };
  const withResults = (results: boolean[]) => onFirstClick(() => turnTo(run && { ...run, results }));
  const obstacle = report && obstacleTo(report);

  return (
    <Stack component="section" spacing={1} data-testid="bisect" sx={{ px: 2, py: 1.5 }}>
      {' '}
      <Typography variant="h3" component="h2" id={headingId} tabIndex={-1} sx={{ outline: 0 }}>
        Prove the cause
      </Typography>
      <Stack spacing={1} aria-live="polite">
        {!run && (
          <Typography>
            Try a few mixtures of the two tokens in your app, to find the difference that matters. Nothing is sent from
            here.
          </Typography>
        )}
        {!run && obstacle && (wasPressed ? <Alert severity="info">{obstacle}</Alert> : <Hint>{obstacle}</Hint>)}
        {run && step && 'trial' in step && (
          <Typography>
            <b>Trial {run.results.length + 1}.</b> {describeTrial(run.plan, step.trial)}
          </Typography>
        )}
        {step && 'stop' in step && <Alert severity="warning">{STOPS[step.stop]}</Alert>}
        {run && step && 'proof' in step && (
          <>
            <Typography>Proven in {count(run.results.length, 'trial')}.</Typography>
            <Findings findings={provenReport(run.plan, step.proof, currentSecond()).findings} />
          </>
        )}
      </Stack>
      {run && step && 'trial' in step && <TrialToken plan={run.plan} trial={step.trial} />}
      <Row>
        {!run && (
          <Button variant="outlined" onClick={start}>
            Bisect
          </Button>
        )}
        {run && step && 'trial' in step && (
          <>
            <Button variant="outlined" color="success" onClick={withResults([...run.results, true])}>
              Accepted
            </Button>
            <Button variant="outlined" color="error" onClick={withResults([...run.results, false])}>
              Rejected
            </Button>
          </>
        )}
        {run && run.results.length > 0 && (
          <Button onClick={withResults(run.results.slice(0, -1))}>Take back the last answer</Button>
        )}
      </Row>
    </Stack>
  );
}
