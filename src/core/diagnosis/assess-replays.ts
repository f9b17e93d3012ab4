import type { Replay } from '../signature/signing-mistake';
import { phrase } from '../vocabulary/phrase';
import { ruledOut, type Assessment } from './cause';
import { rankCauses } from './rank-causes';

/** A proven signing mistake is among the causes already, as a finding. It gets its id, and the others join as ruled out. */
export function withReplays(causes: Assessment[], replays: Replay[] = []): Assessment[] {
  const named = causes.map((each) => {
    const replay = replays.find(({ mistake, proof }) => proof && mistake.code === each.finding?.code);
    return replay && each.finding?.certainty === 'proven' ? { ...each, id: replay.mistake.id } : each;
  });
  const inVain = replays
    .filter(({ proof }) => !proof)
    .map(({ mistake: { id, summary, frequency } }) => ({ id, summary: phrase(summary), frequency, ...ruledOut() }));
  return rankCauses([...named, ...inVain]);
}
