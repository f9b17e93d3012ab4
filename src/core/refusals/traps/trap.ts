import type { Finding } from '../../vocabulary/finding';
import type { Case } from '../case';
import type { Rejection } from '../../evidence/errors/read-rejections';
import type { Topic } from '../../evidence/errors/verifier';

/** A token that is sound in itself, and known to be refused all the same. */
export interface Trap {
  /** The complaints that it leads to. */
  about: Topic[];
  fits: (held: Case, refusal: Rejection) => boolean;
  cause: Finding;
}
