const ALL = 'All';
/** By the evidence given, then by verifier: whether each fault was named. */
const results = {};

export function count(evidence, verifier, isNamed) {
  results[evidence] ??= {};
  for (const column of [ALL, verifier.name]) (results[evidence][column] ??= []).push(isNamed);
}

const named = (list) => list.filter(Boolean).length;
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([key, v]) => [key, change(v)]));

export const shareNamed = (evidence) => named(results[evidence][ALL]) / results[evidence][ALL].length;

export function printFigures(trials) {
  console.table(mapValues(results, (row) => mapValues(row, (list) => `${named(list)} / ${list.length}`)));
  const sorted = trials.toSorted((a, b) => a - b);
  console.log(`Bisect's trials: ${sorted[0]} to ${sorted.at(-1)}, median ${sorted[sorted.length >> 1]}`);
}
