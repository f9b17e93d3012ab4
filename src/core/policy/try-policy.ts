import type { Json, JsonObject } from '../basics/json';
import { allOf, count, grouped } from '../basics/words';
import { deciderFor, type Decision } from './evaluate-policy';

/** All that decides what a token allows. */
export interface Access {
  policy: Json | undefined;
  role: Json | undefined;
}

export interface TrialRow extends Decision {
  item: JsonObject;
  before: Decision['outcome'];
}

export interface Trial {
  resource: string;
  rows: TrialRow[];
}

export function tryPolicy(now: Access, before: Access, resource: string, items: JsonObject[]): Trial {
  const decide = deciderFor(now.policy, now.role, resource);
  const decideBefore = deciderFor(before.policy, before.role, resource);
  return { resource, rows: items.map((item) => ({ item, ...decide(item), before: decideBefore(item).outcome })) };
}

export const singular = (resource: string): string => resource.replace(/s$/, '');

export function describeTally({ resource, rows }: Trial): string {
  const [allowed = 0, denied = 0, open = 0] = ['allowed', 'denied', 'undocumented'].map(
    (wanted) => rows.filter(({ outcome }) => outcome === wanted).length,
  );
  const tally = `${count(rows.length, singular(resource))}: ${grouped(allowed)} allowed, ${grouped(denied)} denied`;
  return open > 0 ? `${tally}, ${grouped(open)} not documented` : tally;
}

export interface Change {
  kind: 'wider' | 'narrower' | 'unknown';
  sentence: string;
}

/** An outcome that the vendor does not document, before or after, counts as neither allowed nor denied. */
export function describeChanges(trials: Trial[]): Change[] {
  function change(kind: Change['kind'], from: string, to: string, say: (amount: string) => string): Change[] {
    const amounts = trials.flatMap(({ resource, rows }) => {
      const { length } = rows.filter(({ before, outcome }) => before === from && outcome === to);
      return length > 0 ? count(length, singular(resource)) : [];
    });
    return amounts.length > 0 ? [{ kind, sentence: say(allOf(amounts)) }] : [];
  }
  const toUnknown = (was: string) =>
    change(
      'unknown',
      was,
      'undocumented',
      (amount) => `The outcome is no longer documented for ${amount} that it ${was}.`,
    );
  const fromUnknown = (is: string) =>
    change(
      'unknown',
      'undocumented',
      is,
      (amount) => `For ${amount} now ${is}, the outcome before was not documented.`,
    );
  return [
    ...change('wider', 'denied', 'allowed', (amount) => `This now also allows ${amount}.`),
    ...change('narrower', 'allowed', 'denied', (amount) => `This no longer allows ${amount}.`),
    ...['denied', 'allowed'].flatMap(toUnknown),
    ...['allowed', 'denied'].flatMap(fromUnknown),
  ];
}
