import type { Bytes } from '../basics/bytes';
import { secretKey, type Key } from '../keys/key';
import type { Secret } from '../keys/secret';
import type { TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import type { Algorithm } from '../vocabulary/algorithms';
import type { CauseDescription } from '../vocabulary/cause-terms';
import type { Finding } from '../vocabulary/finding';
import type { Signed } from './primitives';

/** A token that did not verify, and what the user gave to verify it. */
export interface Failure {
  token: Token;
  type: TokenType;
  algorithm: Algorithm;
  keys: Key[];
  secret?: Secret;
}

/** One way in which a signer makes the mistake. If the signature verifies with `change`, that proves the finding. */
export interface Attempt {
  change: Partial<Signed>;
  finding: Finding;
  /** Tells it from the other attempts with the same message, so that it can be repeated alone. */
  variant?: string;
}

/** A cause of a signature that does not match. Its test is to replay it, and see whether the signature then verifies. */
export interface SigningMistake extends CauseDescription {
  /** A signer can make one mistake at each stage, so mistakes of different stages combine. */
  stage: 'form' | 'algorithm' | 'secret';
  /** Completes "Ruled out: …". */
  name: string;
  appliesTo: (failure: Failure) => boolean;
  attempts: (signed: Signed, failure: Failure) => Attempt[] | Promise<Attempt[]>;
  /** What “Fix it” does differently from the signer, when that is more than following the header. */
  fixed?: string;
}

/** A mistake that was replayed. With no `proof`, it is ruled out. */
export interface Replay {
  mistake: SigningMistake;
  /** The id of the attempt that verified. */
  proof?: string;
}

export type LoadMistakes = () => Promise<readonly SigningMistake[]>;

export const SWAPPED_SECRET_REMEDY =
  'Pass the secret to the signing call. The key and the secret are side by side in the portal, and in most libraries’ arguments, and are easily swapped.';

export const usesSecret = ({ algorithm }: Failure): boolean => algorithm.family === 'HS';

export const withSecret = (bytes: Bytes | undefined, finding: Finding, variant?: string): Attempt[] =>
  bytes ? [{ change: { key: secretKey(bytes) }, finding, variant }] : [];

/** The secret as the user wrote it; for a JWK, its `k`. */
export const secretOf = ({ key }: Signed, { secret }: Failure): Secret =>
  secret ?? { text: key.material.k ?? '', encoding: 'base64url' };
