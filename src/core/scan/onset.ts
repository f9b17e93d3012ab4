/** A slice of time: its failures, the time of the first, and the chances that there were to fail. */
export interface Slice {
  failures: number;
  first: number;
  chances: number;
}

/** The log-likelihood that a rise must gain to be more than luck. Less will do if nothing failed before it. */
const [LEAST_GAIN, LEAST_GAIN_FROM_NONE] = [12, 5];
const LEAST_RISE = 3;

const part = (count: number, of: number) => (count > 0 ? count * Math.log(count / of) : 0);
const likelihood = (failures: number, chances: number) => part(failures, chances) + part(chances - failures, chances);

/** The run of slices whose rate of failure stands out most above the rest. */
function worstRun(slices: Slice[]) {
  const allFailures = slices.reduce((sum, { failures }) => sum + failures, 0);
  const allChances = slices.reduce((sum, { chances }) => sum + chances, 0);
  const steady = likelihood(allFailures, allChances);
  let worst = { start: 0, failures: 0, chances: 0, gain: 0 };
  slices.forEach((opening, start) => {
    if (opening.failures === 0) return;
    let [failures, chances] = [0, 0];
    for (const slice of slices.slice(start)) {
      failures += slice.failures;
      chances += slice.chances;
      if (slice.failures === 0 || failures < 2 || failures * allChances <= allFailures * chances) continue;
      const gain = likelihood(failures, chances) + likelihood(allFailures - failures, allChances - chances) - steady;
      if (gain > worst.gain) worst = { start, failures, chances, gain };
    }
  });
  return worst;
}

/** When the rate of failure rose. Undefined if it is steady, or was high from the start. */
export function onsetOf(slices: Slice[]): number | undefined {
  const run = worstRun(slices);
  const before = slices.slice(0, run.start);
  const failures = before.reduce((sum, slice) => sum + slice.failures, 0);
  const chances = before.reduce((sum, slice) => sum + slice.chances, 0);
  const hasRisen = chances > 0 && run.failures * chances >= LEAST_RISE * failures * run.chances;
  if (!hasRisen || run.gain < (failures === 0 ? LEAST_GAIN_FROM_NONE : LEAST_GAIN)) return undefined;
  // An earlier wave of some size is where they began.
  const earlier = failures >= Math.max(5, run.failures / 4) ? onsetOf(before) : undefined;
  return earlier ?? slices[run.start]?.first;
}
