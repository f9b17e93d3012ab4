import type { Rejection } from '../evidence/errors/read-rejections';
import type { Topic } from '../evidence/errors/verifier';
import type { CauseDescription, Frequency, Status } from '../vocabulary/cause-terms';
import type { Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import type { Phrase } from '../vocabulary/phrase';
import type { Facts } from './facts';
import type { Ask } from './follow-up';

export interface Outcome {
  status: Status;
  /** In place of the cause's summary and remedy, to show the actual values. */
  finding?: Finding;
  /** It is still open, but something in the paste points to it. */
  isSuspected?: boolean;
  /** It is often so with tokens that work too. So it is only a warning, and is named only when nothing better is. */
  isWeak?: boolean;
  /** The questions that it depends on. */
  asks?: Ask[];
}

/** One reason why tokens are rejected, with the test that tells whether it is the reason this time. */
export interface Cause extends CauseDescription {
  /** The claim of its finding. With `leadsTo`, it is told as part of that other finding. */
  path?: string;
  /** What the error messages that it gives complain of. */
  explains?: readonly Topic[];
  /** The findings that it brings about. */
  leadsTo?: readonly FindingCode[];
  /** It concerns only these token types, and the services that take them. */
  types?: readonly string[];
  /** It says little more than the error does, so it is named only when no other cause is found. */
  isFallback?: boolean;
  /** It is named even where the paste has no error message. */
  needsNoError?: boolean;
  /** Undefined when the facts have nothing to do with it. "Ruled out" is for what was really tested. */
  test: (facts: Facts) => Outcome | undefined;
}

export const proven = (finding?: Finding): Outcome => ({ status: 'proven', finding });
export const likely = (finding?: Finding): Outcome => ({ status: 'likely', finding });
export const possible = (finding?: Finding): Outcome => ({ status: 'likely', finding, isWeak: true });
export const stillOpen = (): Outcome => ({ status: 'open' });
export const suspected = (outcome = stillOpen()): Outcome => ({ ...outcome, isSuspected: outcome.status === 'open' });
export const ruledOut = (): Outcome => ({ status: 'ruled-out' });

export const likelyIf = (fits: unknown): Outcome | undefined => (fits ? likely() : undefined);

/** A cause with the result of its test. */
export interface Assessment extends Outcome {
  id: string;
  summary: Phrase;
  frequency: Frequency;
  /** Undefined for a fault that the checks found by themselves. */
  cause?: Cause;
  /** The error message that it explains. A fault with none is merely wrong. */
  explains?: Rejection;
  /** Another cause that was found brings this one about. */
  isSymptom?: boolean;
  /** For a cause that is told as part of another finding: that one. */
  symptom?: Finding;
}

export const isFound = ({ status }: Outcome): boolean => status === 'proven' || status === 'likely';
