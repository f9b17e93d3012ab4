import Button from '@mui/material/Button';
import { LoadFailure } from '@/components/LoadFailure';
import { Panel } from '@/components/Panel';
import { useSandbox } from '@/store/sandbox';
import { TOUR_STEPS } from './tour-steps';
import { useStage } from './use-stage';

export function Tour() {
  const { showStep, retry, isOff } = useStage();
  const resumeAt = useSandbox((sandbox) => sandbox.resumeAt ?? 0);
  return (
    <Panel title="The five-minute tour">
      <p>
        It uses the real pages, with throwaway keys made in this tab. You need no vendor account, and what you have
        typed stays as it is.
      </p>
      <div className="row">
        {resumeAt > 0 && (
          <Button variant="contained" onClick={() => showStep(resumeAt)}>
            Resume at step {resumeAt + 1}
          </Button>
        )}
        <Button variant={resumeAt > 0 ? 'outlined' : 'contained'} disabled={isOff} onClick={() => showStep(0)}>
          Start the tour
        </Button>
        <span className="muted">The arrow keys move, and Esc leaves.</span>
      </div>
      <LoadFailure retry={retry} />
      <ol style={{ columns: '11rem' }}>
        {TOUR_STEPS.map(({ title }, step) => (
          <li key={title}>
            <Button disabled={isOff} onClick={() => showStep(step)}>
              {title}
            </Button>
          </li>
        ))}
      </ol>
    </Panel>
  );
}
