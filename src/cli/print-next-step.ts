import type { Ticket } from '../core/report/ticket';

const section = (name: string, lines: string[]) =>
  lines.length > 0 ? [...lines.map((line, index) => (index === 0 ? name : '').padEnd(11) + line), ''] : [];

function questionLines({ id, text, answers }: NonNullable<Ticket['question']>): string[] {
  const flagOf = (answer: { id: string }) => `--answer ${id}=${answer.id}`;
  const width = Math.max(...answers.map((answer) => flagOf(answer).length));
  return [text, ...answers.map((answer) => `  ${flagOf(answer).padEnd(width)}  ${answer.text}`)];
}

/** The next step, the question with a flag for each answer, the answers so far, and the causes that are left. */
export function nextStepLines({ nextStep, question, answers, causes }: Ticket): string[] {
  const isQuestion = question && nextStep?.includes(question.text);
  const open = nextStep ? causes.filter(({ status }) => status === 'open') : [];
  return [
    ...section('Next step', nextStep && !isQuestion ? [nextStep] : []),
    ...section(isQuestion ? 'Next step' : 'Question', question ? questionLines(question) : []),
    ...section(
      'Answered',
      answers.map(({ id, question, answer, text }) => `${question} ${text} (${id}=${answer})`),
    ),
    ...section(
      'Still open',
      open.map(({ summary }) => summary),
    ),
  ];
}
