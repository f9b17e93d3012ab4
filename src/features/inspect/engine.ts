// The engine with its catalogue. Only use-inspection.ts loads this, and on demand, to keep both off the first screen.
import { CATALOGUE } from '@/catalogue/catalogue';
import type { Given, InspectorInput } from '@/core/inspect/given';
import { inspect } from '@/core/inspect/inspect';
import type { Memory } from '@/core/inspect/memory';
import { readSubject } from '@/core/inspect/subject';

export const reportOn = (given: Given) => inspect(given, CATALOGUE);

export const subjectOf = (input: InspectorInput, memory?: Memory) => readSubject(input, CATALOGUE.types, memory);
