import { isError } from '../vocabulary/finding';
import { isTimeClaim } from './fresh-claims';
import type { Change, Plan } from './plan';
import type { Mixture, Trial } from './trial-token';

export const MOST_TRIALS = 40;

/** Why a search ended with no cause. */
export type Stop = 'working-rejected' | 'rejected-accepted' | 'new-rejected' | 'contradiction' | 'too-many';

export interface Proof {
  /** Each group is one fault. Where it has several changes, the token is rejected only for all of them together. */
  faults: Change[][];
  /** What decides beside the header and the claims. */
  other?: 'times' | 'id' | 'signature';
}

export type Step = { trial: Trial } | { proof: Proof } | { stop: Stop };

/** It yields each trial, and is told whether that was accepted. */
type Asking<Result> = Generator<Trial | { stop: Stop }, Result, boolean>;

const except = (changes: Change[], others: Change[]) => changes.filter((change) => !others.includes(change));

/** Accepted, rejected, rejected, accepted: neither a verifier that alternates nor one that has gone down passes this. */
const CONFIRMATIONS = [true, false, false, true];

/** Delta debugging: which of the working token's members must the rejected one take to be accepted? */
class Search {
  private readonly known = new Map<string, { trial: Mixture; isAccepted: boolean }>();
  private trials = 0;
  private idOf: Mixture['idOf'];

  constructor(
    private readonly plan: Plan,
    private readonly doubleChecks: boolean,
  ) {}

  private *ask(trial: Trial): Asking<boolean> {
    this.trials += 1;
    return yield trial;
  }

  private *accepts(taken: Change[], more?: Omit<Mixture, 'taken'>, isAgain = false): Asking<boolean> {
    const trial = { taken, idOf: this.idOf, ...more };
    const name = JSON.stringify([this.plan.changes.map((each) => taken.includes(each)), trial.idOf, trial.keepsTimes]);
    const earlier = this.known.get(name);
    if (earlier && !isAgain) return earlier.isAccepted;
    const isAccepted = yield* this.ask(trial);
    if (earlier && earlier.isAccepted !== isAccepted) yield { stop: 'contradiction' };
    this.known.set(name, { trial, isAccepted });
    return isAccepted;
  }

  /** The fewest of `candidates` that get `base` accepted. Undefined if all of them do not. */
  private *smallestFix(base: Change[], candidates: Change[]): Asking<Change[] | undefined> {
    for (const change of candidates.slice(0, 2)) if (yield* this.accepts([...base, change])) return [change];

    // The first `low` candidates are too few, and the first `high` are enough.
    let [low, high] = [1, Math.min(4, candidates.length)];
    while (!(yield* this.accepts([...base, ...candidates.slice(0, high)]))) {
      if (high === candidates.length) return undefined;
      [low, high] = [high, Math.min(high * 3, candidates.length)];
    }
    const needed: Change[] = [];
    do {
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        if (yield* this.accepts([...base, ...needed, ...candidates.slice(0, middle)])) high = middle;
        else low = middle;
      }
      needed.unshift(...candidates.slice(high - 1, high));
      [low, high] = [0, high - 1];
    } while (high > 0 && !(yield* this.accepts([...base, ...needed])));
    return needed;
  }

  /** Two members that must agree, such as a user's id and name, seem needed while one is taken without the other. */
  private *withoutPairs(fix: Change[]): Asking<Change[]> {
    for (const pair of fix.flatMap((first, index) => fix.slice(index + 1).map((second) => [first, second]))) {
      // The proof of each member comes first.
      if (this.trials + fix.length + CONFIRMATIONS.length >= MOST_TRIALS) break;
      if (yield* this.accepts(except(fix, pair))) return yield* this.withoutPairs(except(fix, pair));
    }
    return fix;
  }

  /** Puts each member of the fix back into the working token. If that is accepted, it takes another member too. */
  private *faultsIn(fix: Change[]): Asking<Change[][]> {
    const { changes } = this.plan;
    const faults: Change[][] = [];
    for (const change of fix) {
      const [fault, rest] = [[change], except(fix, [change])];
      while (yield* this.accepts(except(changes, fault))) {
        if (yield* this.accepts(rest, {}, this.doubleChecks)) return yield* this.faultsIn(rest);
        const others = yield* this.smallestFix(rest, except(changes, [...fix, ...fault]));
        fault.push(...(others ?? []));
      }
      faults.push(fault);
    }
    return faults;
  }

  /** The rejected token's own header and claims are accepted once they are signed again. */
  private *otherFault(): Asking<Proof> {
    const { rejected, report, hasId } = this.plan;
    const faults: Change[][] = [];
    const hasTimes = Object.keys(rejected.claims).some((name) => isTimeClaim(report.type, name));
    if (hasTimes && !(yield* this.accepts([], { keepsTimes: true }))) return { faults, other: 'times' };
    if (hasId && !(yield* this.accepts([], { idOf: 'rejected' }))) return { faults, other: 'id' };
    const isWellFormed = report.signature === 'valid' && !report.token.findings.some(isError);
    if (rejected.signer && isWellFormed) yield { stop: 'contradiction' };
    return { faults, other: 'signature' };
  }

  private *find(): Asking<Proof> {
    const { changes, rejected, working, report, isOutOfTime, hasId } = this.plan;
    if (!working.signer && !(yield* this.accepts(changes))) return { faults: [[{ part: 'key', name: 'kid' }]] };
    if ((isOutOfTime || !rejected.signer) && (yield* this.accepts([]))) return yield* this.otherFault();

    const found = yield* this.smallestFix([], changes);
    if (!found) {
      if (!hasId || this.idOf) yield { stop: 'new-rejected' };
      // Some verifiers take only an id that they have on file.
      this.idOf = 'working';
      if (!(yield* this.accepts(changes))) yield { stop: 'new-rejected' };
      return yield* this.find();
    }
    const faults = yield* this.faultsIn(yield* this.withoutPairs(found));
    if (faults.length === 0) return yield* this.otherFault();

    const fix = faults.flat();
    const mayBeLateToo = isOutOfTime && !fix.some(({ name }) => isTimeClaim(report.type, name));
    return mayBeLateToo && !(yield* this.accepts(fix, { keepsTimes: true })) ? { faults, other: 'times' } : { faults };
  }

  *run(): Asking<Proof> {
    if (!this.doubleChecks) return yield* this.find();
    // Neither is sent a second time, since the first may use up its jti.
    if (!(yield* this.ask('working'))) yield { stop: 'working-rejected' };
    if (yield* this.ask('rejected')) yield { stop: 'rejected-accepted' };
    const proof = yield* this.find();
    for (const expected of CONFIRMATIONS) {
      const { trial } =
        [...this.known.values()].findLast((each) => each.isAccepted === expected && each.trial.idOf !== 'rejected') ??
        {};
      if (trial && this.trials < MOST_TRIALS) yield* this.accepts(trial.taken, trial, true);
    }
    return proof;
  }
}

/**
 * What follows from the results so far, where true is accepted. The same results always give the same step.
 * With `doubleChecks`, the two tokens are tried first and the last trials are repeated.
 */
export function nextStep(plan: Plan, results: boolean[], { doubleChecks = false } = {}): Step {
  const search = new Search(plan, doubleChecks).run();
  for (let index = 0, step = search.next(); ; step = search.next(results[index++] ?? false)) {
    if (step.done) return { proof: step.value };
    if (typeof step.value === 'object' && 'stop' in step.value) return step.value;
    if (index >= MOST_TRIALS) return { stop: 'too-many' };
    if (index === results.length) return { trial: step.value };
  }
}
