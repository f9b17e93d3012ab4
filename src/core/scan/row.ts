import type { SignatureState } from '../signature/signature-check';
import type { Finding } from '../vocabulary/finding';
import type { Seen } from './sightings';

/** A finding without its wording, so that thousands of tokens share one. */
export interface Cause extends Pick<Finding, 'code' | 'path' | 'severity'> {
  id: string;
  clause: string;
}

/** Its file, place, time and exchange are those of one sighting: the one that failed, if any did. */
export interface Row extends Seen {
  where: string;
  /** A time, how often it was seen then, and so on. In a failing row, the count of failures is negative. */
  moments: number[];
  token: string;
  typeId: string;
  typeName: string;
  subject: string;
  signature: SignatureState;
  /** The profile's environment that the token is from. */
  environment?: string;
  /** Its signature was checked with that environment's keys, and not with the key that was given. */
  usesProfileKeys?: boolean;
  /** The time of that sighting. Undefined stands for now. */
  judgedAt: number | undefined;
  causes: Cause[];
  isFailing: boolean;
}
