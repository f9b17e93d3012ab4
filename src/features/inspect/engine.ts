// The engine with its catalogue. Only use-inspection.ts loads this, and on demand, to keep both off the first screen.
import { CATALOGUE } from '@/catalogue/catalogue';
import { answeredOf } from '@/core/diagnosis/follow-up';
import type { Given, InspectorInput } from '@/core/inspect/given';
import { inspect } from '@/core/inspect/inspect';
import type { Memory } from '@/core/inspect/memory';
import { readSubject } from '@/core/inspect/subject';

export function reportOn(given: Given) {
  // A link may hold an answer that this version does not know. Its question is then still to be asked.
  const known = answeredOf(CATALOGUE.questions, given.answers ?? {});
  return inspect({ ...given, answers: Object.fromEntries(known.map(({ id, answer }) => [id, answer])) }, CATALOGUE);
}

export const subjectOf = (input: InspectorInput, memory?: Memory) => readSubject(input, CATALOGUE.types, memory);
