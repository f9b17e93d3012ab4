import Button from '@mui/material/Button';
import Divider from '@mui/material/Divider';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useId, useState } from 'react';
import { Field } from '@/components/Field';
import { onFirstClick } from '@/components/first-click';
import { Hint, Row } from '@/components/layout';
import { summariesOf } from '@/core/diagnosis/describe-error';
import type { Report } from '@/core/inspect/report';
import { whatNext } from '@/core/inspect/what-next';
import { write } from '@/core/vocabulary/phrase';
import { setAnswer } from '@/store/inspector';
import { FoldButton } from './FoldButton';
import { goToWorkingExample } from './WorkingExampleField';

const LISTS = [
  ['open', 'Still open'],
  ['ruled-out', 'Ruled out'],
] as const;

/** The one thing to do next, the answers so far, and the causes that are left. */
export function NextStep({ report }: { report: Report | undefined }) {
  const id = useId();
  const headingId = useId();
  // Kept here, so that a list stays open while the paste is read again.
  const [opened, setOpened] = useState<(typeof LISTS)[number][0]>();
  if (!report) return null;

  const { nextStep, question, answered = [], working, causes } = report;
  const step = nextStep?.kind === 'question' ? undefined : nextStep && write(nextStep.says);
  const hint = whatNext(report);
  const asks = step ?? question ?? hint;
  if (!asks && answered.length === 0 && (!working || causes[0]?.status === 'proven')) return null;

  /** The pressed button goes away, so the focus moves to just before the next question. */
  const give = (questionId: string, answer?: string) =>
    onFirstClick(() => {
      document.getElementById(headingId)?.focus();
      setAnswer(questionId, answer);
    });

  return (
    <Stack component="section" spacing={1} data-testid="next-step" sx={{ px: 2, pt: 1.5, pb: 0.5 }}>
      {' '}
      <Typography variant="h3" component="h2" id={headingId} tabIndex={-1} sx={{ outline: 0 }}>
        {asks ? 'Next step' : 'What is known so far'}
      </Typography>
      <Stack spacing={1} aria-live="polite" sx={{ '&:empty': { display: 'none' } }}>
        {(step ?? hint) && <Typography>{step ?? hint}</Typography>}
        {(nextStep?.kind === 'working-example' || (hint && !working)) && (
          <Row>
            <Button variant="outlined" onClick={goToWorkingExample}>
              Add a working example
            </Button>
            {hint && <Hint>A token that is accepted usually shows the difference.</Hint>}
          </Row>
        )}
        {question && (
          <Typography id={id} sx={{ fontWeight: 600 }}>
            {step && 'Or answer this: '}
            {question.text}
          </Typography>
        )}
      </Stack>
      {question && (
        <Row key={question.id} role="group" aria-labelledby={id}>
          {question.answers.map((answer) => (
            <Button key={answer.id} variant="outlined" onClick={give(question.id, answer.id)}>
              {answer.text}
            </Button>
          ))}
        </Row>
      )}
      {answered.length > 0 && (
        <Stack spacing={1} role="group" aria-label="Answers given">
          <Divider textAlign="left" role="presentation">
            <Hint>Answers given</Hint>
          </Divider>
          {answered.map(({ id, text, answer, answers }) => (
            <Field
              key={id}
              label={text}
              value={answer}
              options={answers.map((each) => [each.id, each.text])}
              onChange={(other) => setAnswer(id, other)}
              actions={
                <Button aria-label={`Take back: ${text}`} onClick={give(id)}>
                  Take back
                </Button>
              }
            />
          ))}
        </Stack>
      )}
      <Row sx={{ ml: -1.25, gap: 0.5 }}>
        {LISTS.map(([status, title]) => {
          const amount = summariesOf(causes, status)?.length;
          return (
            amount && (
              <FoldButton
                key={status}
                isOpen={opened === status}
                onChange={(isOpen) => setOpened(isOpen ? status : undefined)}
              >
                {`${title} (${amount})`}
              </FoldButton>
            )
          );
        })}
      </Row>
      {opened && (
        <ul>
          {summariesOf(causes, opened)?.map((summary, index) => (
            <li key={index}>{summary}.</li>
          ))}
        </ul>
      )}
    </Stack>
  );
}
