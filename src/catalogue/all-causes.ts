import type { Cause } from '@/core/diagnosis/cause';
import * as checked from './any-verifier/checked-causes';
import * as claims from './any-verifier/claim-causes';
import * as keys from './any-verifier/key-causes';
import * as stated from './any-verifier/stated-causes';
import * as transport from './any-verifier/transport-causes';

/** Every cause that a file exports, in no order: the ranker decides that. */
export const CAUSES: readonly Cause[] = [checked, claims, keys, stated, transport].flatMap((file) =>
  Object.values<Cause>(file),
);
