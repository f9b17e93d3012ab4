import type { Catalogue } from '../catalogue/catalogue';
import { withCapturedCause } from './captured-cause';
import { examine } from './examine';
import type { Given } from './given';
import { recall, type Memory } from './memory';
import type { Report } from './report';
import { inSendersOrder } from './senders-order';
import { weighEvidence } from './weigh-evidence';

/** The one way into the engine: from what the user gave to the report. */
export async function inspect(given: Given, catalogue: Catalogue): Promise<Report> {
  const own = await examine(given, catalogue);
  // A scan keeps only the findings' codes, to which a token with no request has nothing to add.
  if (given.batch && !own.evidence) return own.report;

  const { key, now, memory, judgeAt, typedTime, environment } = given;
  const text = given.works?.trim() ? given.works : own.accepted;
  const ownMemory = memory && recall(memory, 'working', [], (): Memory => new Map());
  const working =
    text === undefined
      ? undefined
      : await examine({ text, key, now, judgeAt, typedTime, environment, memory: ownMemory }, catalogue);
  return withCapturedCause(inSendersOrder(weighEvidence(own, working, given, catalogue), given), given);
}
