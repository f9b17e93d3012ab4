// The engine with its catalogue. Only use-inspection.ts loads this, and on demand, to keep both off the first screen.
import { CATALOGUE } from '@/catalogue/catalogue';
import type { Catalogue } from '@/core/catalogue/catalogue';
import { answeredOf } from '@/core/diagnosis/follow-up';
import type { Given, InspectorInput } from '@/core/inspect/given';
import { inspect } from '@/core/inspect/inspect';
import type { Memory } from '@/core/inspect/memory';
import { readSubject } from '@/core/inspect/subject';

export function reportOn(given: Given, catalogue: Catalogue = CATALOGUE) {
  // A link may hold an answer that this version does not know. Its question is then still to be asked.
  const known = answeredOf(catalogue.questions, given.answers ?? {});
  return inspect({ ...given, answers: Object.fromEntries(known.map(({ id, answer }) => [id, answer])) }, catalogue);
}

export const subjectOf = (input: InspectorInput, { types }: Catalogue = CATALOGUE, memory?: Memory) =>
  readSubject(input, types, memory);
