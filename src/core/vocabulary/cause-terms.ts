import type { FindingCode } from './finding-codes';

export type Status = 'proven' | 'likely' | 'open' | 'ruled-out';

export type Frequency = 'common' | 'occasional' | 'rare';

/** What is said of any cause, however it is tested. */
export interface CauseDescription {
  /** Public, as the report's JSON has it. */
  id: string;
  /** What is wrong, in a sentence or two. */
  summary: string;
  remedy: string;
  /** The code of its finding. */
  code: FindingCode;
  frequency: Frequency;
}
