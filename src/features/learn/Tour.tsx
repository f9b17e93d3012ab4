import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { Row, Hint } from '@/components/layout';
import { LoadFailure } from '@/components/LoadFailure';
import { Panel } from '@/components/Panel';
import { useSandbox } from '@/store/sandbox';
import { TourStepper } from './TourStepper';
import { useStage } from './use-stage';

export function Tour() {
  const { showStep, retry, isOff } = useStage();
  const resumeAt = useSandbox((sandbox) => sandbox.resumeAt ?? 0);
  return (
    <Panel title="The five-minute tour">
      <Typography>
        Sign, break and fix a token on the real pages, with a test secret. You need no vendor account, and your own
        input comes back afterwards.
      </Typography>
      <Row>
        {resumeAt > 0 && (
          <Button variant="contained" onClick={() => showStep(resumeAt)}>
            Resume at step {resumeAt + 1}
          </Button>
        )}
        <Button variant={resumeAt > 0 ? 'outlined' : 'contained'} disabled={isOff} onClick={() => showStep(0)}>
          Start the tour
        </Button>
        <Hint>Use the arrow keys to move, and Esc to leave.</Hint>
      </Row>
      <LoadFailure retry={retry} />
      <TourStepper
        orientation="vertical"
        activeStep={resumeAt}
        onChoose={isOff ? undefined : showStep}
        connector={null}
      />
    </Panel>
  );
}
