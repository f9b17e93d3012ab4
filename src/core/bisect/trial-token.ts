import { member, stringify, without, type JsonObject } from '../basics/json';
import { fits } from '../keys/key';
import { signToken } from '../signature/primitives';
import { algorithmNamed } from '../vocabulary/algorithms';
import { dateIn, freshId, isOneTimeId, withTimesMoved } from './fresh-claims';
import { KEY_MEMBERS, type Change, type Plan, type Side } from './plan';

/** The rejected token with some changes made, signed anew. */
export interface Mixture {
  /** These are as in the working token. */
  taken: Change[];
  /** The rejected token's times are left as they are. */
  keepsTimes?: boolean;
  /** Whose jti it has, in place of a new one. */
  idOf?: 'rejected' | 'working';
}

/** A mixture, or one of the two tokens exactly as it was given. */
export type Trial = Mixture | 'rejected' | 'working';

/** The verifier's clock may be a little behind. */
const BACKDATED_BY = 2;

function take(object: JsonObject, from: JsonObject, names: string[]): JsonObject {
  const present = Object.entries(from).filter(([name]) => names.includes(name));
  const absent = names.filter((name) => !Object.hasOwn(from, name));
  return { ...without(object, ...absent), ...Object.fromEntries(present) };
}

/** Where exp is limited from the verifier's present, the working token may have been backdated to fit. */
function backdating({ working, report }: Plan): number {
  const { from, max = Infinity } = report.type.lifetime;
  const lifetime = (dateIn(working.claims, 'exp') ?? 0) - working.madeAt;
  return BACKDATED_BY + (from ? Math.max(0, lifetime - max) : 0);
}

export async function trialToken(plan: Plan, trial: Trial, now: number): Promise<string> {
  if (trial === 'rejected') return plan.report.pasted.text;
  if (trial === 'working') return plan.workingToken.text;
  const { rejected, working } = plan;
  const { type } = plan.report;
  const taken = (part: Change['part']) => trial.taken.filter((change) => change.part === part).map(({ name }) => name);

  const takesKey = !rejected.signer || taken('key').length > 0;
  const { signer } = takesKey ? working : rejected;
  const header = take(rejected.header, working.header, [...taken('header'), ...(takesKey ? KEY_MEMBERS : [])]);
  const algorithm = algorithmNamed(header.alg);
  if (!signer || !algorithm || !fits(signer, algorithm)) throw new Error('A mixture’s alg does not fit its key.');

  const fresh = ({ claims, madeAt }: Side) => withTimesMoved(claims, type, now - backdating(plan) - madeAt);
  const mixed = take(trial.keepsTimes ? rejected.claims : fresh(rejected), fresh(working), taken('payload'));
  const claims = Object.entries(mixed).map(([name, value]) => {
    if (!isOneTimeId(type, name)) return [name, value] as const;
    return [name, trial.idOf ? (member(plan[trial.idOf].claims, name) ?? value) : freshId(value)] as const;
  });
  return signToken(header, stringify(Object.fromEntries(claims)), algorithm, signer);
}
