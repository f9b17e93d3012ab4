import { QUESTIONS } from '@/catalogue/all-questions';
import { isObject, show } from '@/core/basics/json';
import { oneOf } from '@/core/basics/words';
import { asAsked, type Answers } from '@/core/diagnosis/follow-up';
import { CannotRun } from './cannot-run';

/** An answer that nothing reads would look as if it had been weighed. */
export function checkAnswers(answers: unknown): Answers {
  if (!isObject(answers)) throw new CannotRun('answers must be an object: an answer’s id by the id of its question.');
  for (const [id, answer] of Object.entries(answers)) {
    const question = QUESTIONS.find((each) => each.id === id);
    if (!question) throw new CannotRun(`There is no question ${show(id)}. Take its id from the report’s question.`);
    const known = asAsked(question).answers.map((each) => each.id);
    if (!known.some((each) => each === answer)) throw new CannotRun(`The question ${id} takes ${oneOf(known)}.`);
  }
  return answers as Answers;
}
