import Button from '@mui/material/Button';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { go } from '@/store/navigation';
import { leaveSandbox, useSandbox, type Showing } from '@/store/sandbox';
import styles from './SandboxBar.module.css';
import { TOUR_STEPS } from './tour-steps';
import { useStage } from './use-stage';

interface BarProps {
  label: string;
  title: string;
  text?: string;
  onKeyDown?: (event: KeyboardEvent) => void;
  children: ReactNode;
}

function Bar({ label, title, text, onKeyDown, children }: BarProps) {
  const bar = useRef<HTMLElement>(null);
  useEffect(() => bar.current?.querySelector<HTMLElement>('[data-leads]')?.focus(), []);
  return (
    <section ref={bar} className={styles.bar} aria-label={label} onKeyDown={onKeyDown}>
      <div className={styles.words}>
        <div aria-live="polite">
          <h2>{title}</h2>
          {text && <p>{text}</p>}
        </div>
        <p className="muted">
          Practice only: nothing that you enter now is kept. Your own input is set aside, and comes back when you leave.
        </p>
      </div>
      <div className="row">{children}</div>
    </section>
  );
}

function leaveForLearn() {
  leaveSandbox();
  go('learn');
}

function TourBar({ step }: { step: number }) {
  const { showStep, retry } = useStage();
  const { title = '', text } = TOUR_STEPS[step] ?? {};
  const isLast = step === TOUR_STEPS.length - 1;

  function finish() {
    leaveForLearn();
    useSandbox.setState({ resumeAt: undefined });
  }

  // Page Up and Page Down are what a presenter's clicker sends.
  function onKeyDown(event: KeyboardEvent) {
    const move = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 }[event.key];
    if (event.key === 'Escape') leaveForLearn();
    if (!move || event.altKey) return;
    event.preventDefault();
    showStep(step + move);
  }

  return (
    <Bar label="Tour" title={`${step + 1} of ${TOUR_STEPS.length}: ${title}`} text={text} onKeyDown={onKeyDown}>
      <Button variant="outlined" onClick={() => (step === 0 ? leaveForLearn() : showStep(step - 1))}>
        Back
      </Button>
      <Button variant="contained" data-leads onClick={() => (isLast ? finish() : showStep(step + 1))}>
        {isLast ? 'Finish' : 'Next'}
      </Button>
      <Button onClick={leaveForLearn}>Leave the tour</Button>
      <LoadFailure retry={retry} />
    </Bar>
  );
}

export function SandboxBar({ showing }: { showing: Showing }) {
  if (showing.tourStep !== undefined) return <TourBar step={showing.tourStep} />;
  return (
    <Bar label="Example" title={`Example: ${showing.exhibit}`}>
      <Button variant="contained" data-leads onClick={leaveForLearn}>
        Back to the gallery
      </Button>
      <Button onClick={leaveSandbox}>Leave the example</Button>
    </Bar>
  );
}
