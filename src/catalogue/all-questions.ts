import type { FollowUp } from '@/core/diagnosis/follow-up';
import * as general from './any-verifier/questions';
import * as cobrowseIo from './cobrowse-io/questions';
import * as webex from './webex/questions';
import * as zoom from './zoom/questions';

/** Every question that a cause may ask, so that an answer can be checked and shown without its cause. */
export const QUESTIONS: readonly FollowUp[] = [general, cobrowseIo, webex, zoom].flatMap((file) =>
  Object.values<FollowUp>(file),
);
