import type { SignatureState } from '../signature/signature-check';
import type { Finding } from '../vocabulary/finding';
import type { Seen } from './sightings';

/** A finding without its wording, so that thousands of tokens share one. */
export interface Cause extends Pick<Finding, 'code' | 'path' | 'severity'> {
  id: string;
  clause: string;
}

export interface Row extends Seen {
  token: string;
  typeId: string;
  typeName: string;
  subject: string;
  signature: SignatureState;
  /** The sighting at which it failed, or else its first. Undefined stands for now. */
  judgedAt: number | undefined;
  causes: Cause[];
  isFailing: boolean;
  /** For a token that failed at some sightings only: the first and the last of those. */
  failedBetween?: [number, number];
}
