import { member, stringify, without, type JsonObject } from '../basics/json';
import { allOf, shorten } from '../basics/words';
import { fits } from '../keys/key';
import { signToken } from '../signature/primitives';
import { algorithmNamed } from '../vocabulary/algorithms';
import { dateIn, freshId, isOneTimeId, withTimesMoved } from './fresh-claims';
import { KEY_MEMBERS, type Change, type Plan, type Side } from './plan';

/** The rejected token with some changes made, signed again. */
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

/** The working token may have been backdated itself, to before its nbf or to fit a limit on exp. */
function backdating({ working, report }: Plan): number {
  const { from, max = Infinity } = report.type.lifetime;
  const until = (name: string) => (dateIn(working.claims, name) ?? 0) - working.madeAt;
  return BACKDATED_BY + Math.max(0, until('nbf'), from ? until('exp') - max : 0);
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

const MOST_NAMED = 5;

/** What a trial's token holds, for the person who tries it. */
export function describeTrial({ changes }: Plan, trial: Trial): string {
  if (typeof trial === 'string') return `This is the ${trial} token as it is.`;
  const { taken, keepsTimes, idOf } = trial;
  const left = changes.filter((change) => !taken.includes(change));
  const [base, other, from] =
    left.length < taken.length ? (['working', 'rejected', left] as const) : (['rejected', 'working', taken] as const);
  const names = from.map(({ part, name }) => (part === 'key' ? 'key' : shorten(name, 30)));
  const named =
    names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`] : names;
  const parts = [
    names.length > 0 && `${allOf(named)} as in the ${other} one`,
    keepsTimes ? 'the rejected token’s times' : 'fresh times',
    idOf && `the ${idOf} token’s id`,
  ];
  return `This is the ${base} token signed again, with ${parts.filter(Boolean).join(', and ')}.`;
}
