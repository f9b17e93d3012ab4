import type { FollowUp } from '@/core/diagnosis/follow-up';
import * as general from './any-verifier/questions';

/** Every question that a cause may ask, so that an answer can be checked and shown without its cause. */
export const QUESTIONS: readonly FollowUp[] = [general].flatMap((file) => Object.values<FollowUp>(file));
