import type { Finding } from './finding';
import { sentences, type Phrase } from './phrase';

/** The finding with further sentences after its message. Those that are left out leave no gap. */
export const withNotes = (found: Finding, ...notes: (Phrase | false | undefined)[]): Finding =>
  notes.some(Boolean) ? { ...found, message: sentences(found.message, ...notes) } : found;
