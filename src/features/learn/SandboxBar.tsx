import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import GlobalStyles from '@mui/material/GlobalStyles';
import Paper, { type PaperProps } from '@mui/material/Paper';
import Typography from '@mui/material/Typography';
import { useEffect, useRef, type ReactNode } from 'react';
import { Spread, PAGE_WIDTH, Hint, Row } from '@/components/layout';
import { LoadFailure } from '@/components/LoadFailure';
import { go } from '@/store/navigation';
import { leaveSandbox, useSandbox, type Showing } from '@/store/sandbox';
import { TOUR_STEPS } from './tour-steps';
import { TourStepper } from './TourStepper';
import { useSpotlight } from './use-spotlight';
import { useStage } from './use-stage';

const BAR = { position: 'sticky', top: 0, zIndex: 'appBar', py: 1.5, maxHeight: '50vh', overflowY: 'auto' };
const STEPPER = { width: '100%', mb: 0.5, display: { xs: 'none', lg: 'flex' } };
const HIGHLIGHT = {
  outline: '3px solid var(--mui-palette-primary-main)',
  outlineOffset: 2,
  borderRadius: 6,
  // A card would clip an outline around its own rows.
  '&:is(li, tr)': { outlineOffset: -3 },
};

/** Fields and widgets that have their own use for the arrow keys and Esc. */
const TAKES_KEYS = `input, textarea, select, [contenteditable], [role=combobox], [role=listbox], [role=menu],
  [role=tablist], [role=radiogroup], [role=dialog]`;

interface BarProps extends PaperProps {
  showing: Showing;
  text?: string;
  stepper?: ReactNode;
}

function Bar({ showing, title, text, stepper, children, ...paper }: BarProps) {
  const bar = useRef<HTMLDivElement>(null);
  useSpotlight(bar, showing);
  return (
    <Paper component="section" ref={bar} square elevation={2} sx={BAR} {...paper}>
      <GlobalStyles styles={{ [`main :is(${showing.target})`]: HIGHLIGHT }} />
      <Spread sx={PAGE_WIDTH}>
        {stepper}
        <Box sx={{ flex: '1 1 24rem' }}>
          <div aria-live="polite">
            <Typography variant="h2">{title}</Typography>
            {text && <Typography>{text}</Typography>}
          </div>
          <Hint>Practice only. Your own input comes back when you leave.</Hint>
        </Box>
        <Row>{children}</Row>
      </Spread>
    </Paper>
  );
}

function leaveForLearn() {
  go('learn');
  leaveSandbox();
}

function finish() {
  leaveForLearn();
  useSandbox.setState({ resumeAt: undefined });
}

function TourBar({ step, showing }: { step: number; showing: Showing }) {
  const { showStep, retry } = useStage();
  const { title = '', text } = TOUR_STEPS[step] ?? {};
  const isLast = step === TOUR_STEPS.length - 1;

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
      const target = event.target as Element;
      if (altKey || ctrlKey || metaKey || shiftKey || defaultPrevented || target.closest(TAKES_KEYS)) return;
      if (key === 'Escape') return leaveForLearn();
      // A presenter's clicker sends Page Up and Page Down. Within the page, they scroll.
      const move = { ArrowLeft: -1, ArrowRight: 1, ...(!target.closest('main') && { PageUp: -1, PageDown: 1 }) }[key];
      if (!move) return;
      event.preventDefault();
      showStep(step + move);
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });

  return (
    <Bar
      aria-label="Tour"
      showing={showing}
      title={`${step + 1} of ${TOUR_STEPS.length}: ${title}`}
      text={text}
      stepper={<TourStepper activeStep={step} onChoose={showStep} sx={STEPPER} />}
    >
      <Button variant="outlined" onClick={() => (step === 0 ? leaveForLearn() : showStep(step - 1))}>
        Back
      </Button>
      <Button variant="contained" autoFocus onClick={() => (isLast ? finish() : showStep(step + 1))}>
        {isLast ? 'Finish' : 'Next'}
      </Button>
      <Button onClick={leaveForLearn}>Leave the tour</Button>
      <LoadFailure retry={retry} />
    </Bar>
  );
}

export function SandboxBar({ showing }: { showing: Showing }) {
  if (showing.tourStep !== undefined) return <TourBar step={showing.tourStep} showing={showing} />;
  return (
    <Bar aria-label="Example" showing={showing} title={`Example: ${showing.exhibit}`}>
      <Button variant="contained" autoFocus onClick={leaveForLearn}>
        Back to the gallery
      </Button>
      <Button onClick={leaveSandbox}>Leave the example</Button>
    </Bar>
  );
}
