import type { Status } from '../vocabulary/cause-terms';

/** A question that a person can answer from memory, or after one small trial. */
export interface FollowUp<Answer extends string = string> {
  /** Public: `--answer` and links have it, and the answers' ids too. */
  id: string;
  text: string;
  /** At most four, by id. "I don't know" is added to them. */
  answers: Record<Answer, string>;
  /** It is asked only when something in the paste points to it, and so comes before the general ones. */
  isPointed?: boolean;
}

/** By the question's id. */
export type Answers = Readonly<Record<string, string>>;

export const DO_NOT_KNOW = { id: 'unknown', text: 'I don’t know' };

/** What each answer to a question makes of one cause. An answer that is left out leaves it open. */
export interface Ask {
  question: FollowUp;
  results: Partial<Record<string, Status>>;
}

export const ask = <Answer extends string>(
  question: FollowUp<Answer>,
  results: Partial<Record<NoInfer<Answer>, Status>>,
): Ask => ({
  question,
  results,
});

/** For a question that settles the cause either way: these answers name it, and the others rule it out. */
export function namedBy<Answer extends string>(question: FollowUp<Answer>, ...answers: NoInfer<Answer>[]): Ask {
  const resultOf = (answer: string): Status => (answers.some((each) => each === answer) ? 'likely' : 'ruled-out');
  return { question, results: Object.fromEntries(Object.keys(question.answers).map((id) => [id, resultOf(id)])) };
}

/** Open until an answer settles it. Where two answers disagree, a trial counts most, and then what rules it out. */
export function dependsOn(answers: Answers, ...asks: Ask[]): { status: Status; asks: Ask[] } {
  const results = asks.map(({ question, results }) => results[answers[question.id] ?? '']);
  const status = (['proven', 'ruled-out', 'likely'] as const).find((each) => results.includes(each)) ?? 'open';
  return { status, asks };
}

/** A question as reports show it. */
export interface AskedQuestion {
  id: string;
  text: string;
  answers: { id: string; text: string }[];
}

export const asAsked = ({ id, text, answers }: FollowUp): AskedQuestion => ({
  id,
  text,
  answers: [...Object.entries(answers).map(([answer, words]) => ({ id: answer, text: words })), DO_NOT_KNOW],
});

export interface AnsweredQuestion extends AskedQuestion {
  answer: string;
}

/** In the order in which they were answered. An answer that is none of its question's is left out. */
export const answeredOf = (questions: readonly FollowUp[], answers: Answers): AnsweredQuestion[] =>
  Object.entries(answers).flatMap(([id, answer]) => {
    const question = questions.find((each) => each.id === id);
    return question && asAsked(question).answers.some((each) => each.id === answer)
      ? { ...asAsked(question), answer }
      : [];
  });
