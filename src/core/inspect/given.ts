import type { Answers } from '../diagnosis/follow-up';
import type { KeyInput } from '../keys/key-reading';
import { BatchVerifier } from '../signature/batch-verifier';
import type { Finding } from '../vocabulary/finding';
import type { Memory } from './memory';

/** What the user entered beside the key. */
export interface InspectorInput {
  text: string;
  /** Text with a token that is accepted, alone or in its request. */
  works?: string;
  answers?: Answers;
  /** Which of several tokens in the text. Left out, it is the one that the text shows rejected, or else the first. */
  choice?: number;
  /** The user's override of the recognised type. */
  typeId?: string;
  /** Left out, it is the time that the paste gives, or else now. */
  judgeAt?: 'now' | 'issued' | 'typed';
  typedTime?: string;
  /** Left out, they are what a pasted refusal expects. */
  expectedIssuer?: string;
  expectedAudience?: string;
  /** The profile's environment that the token was sent to. Left out, it is the one that the token is from. */
  environment?: string;
  /** What the user said is not to be read out of the text. */
  ignores?: ('request' | 'refusal')[];
  /** The token as a link gave it. It may lack its end, so no text after it is joined on. */
  linkedToken?: string;
  /** The text came by a link that left the signature out. */
  isWithheld?: boolean;
  /** What the sender of that link found, and the link alone cannot show. */
  sent?: Finding[];
  /** The sender's errors and warnings in their order, each as `code` or `code@path`. */
  sentOrder?: string[];
  /** The cause that the other requests of a HAR file show, and this one alone cannot. */
  captured?: Finding;

  /** The payload of a token that was signed without one in it. */
  detachedPayload?: string;
  /** Set when the file last chosen was too large to open. */
  refusedFileSize?: number;
}

export interface Given extends InspectorInput {
  key?: KeyInput;
  /** Seconds since the epoch. */
  now: number;
  /** For a token that was in use from `now` until this time. It is judged at whichever end it fails. */
  usedUntil?: number;
  /** The request that carried the token, and its reply, as raw HTTP. It stands in for the text around the token. */
  exchange?: string;
  /** For a caller that asks about the same inputs again and again. */
  memory?: Memory;
  /** For a caller that asks about many tokens with one key. */
  batch?: BatchVerifier;
}
