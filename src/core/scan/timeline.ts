import { onsetOf, type Slice } from './onset';
import type { Row } from './row';

/** Sightings over time, in bars of one width. */
export interface Timeline {
  /** Seconds: where the first bar starts, and how wide each is. */
  start: number;
  step: number;
  sound: number[];
  /** By the worst cause, the commonest first. The rarest causes share the last. `began` is when its rate rose. */
  failing: { label: string; counts: number[]; began?: number }[];
}

/** From its start up to, but not including, its end. */
export type Span = [start: number, end: number];

const MOST_BARS = 60;
const MOST_CAUSES = 4;
const SLICES = 500;
const [MINUTE, HOUR, DAY] = [60, 3600, 86400];
const STEPS = [1, 2, 5, 10, 30]
  .concat([1, 2, 5, 10, 15, 30].map((each) => each * MINUTE))
  .concat([1, 2, 3, 6, 12].map((each) => each * HOUR));

function eachMoment({ moments, isFailing }: Row, visit: (time: number, count: number, fails: boolean) => void) {
  for (let index = 0; index < moments.length; index += 2) {
    const count = moments[index + 1] ?? 0;
    visit(moments[index] ?? 0, Math.abs(count), isFailing && count < 0);
  }
}

/** Whether the token was seen in the span, and whether it failed there. */
export function seenIn(row: Row, [start, end]: Span): 'failing' | 'sound' | undefined {
  let seen: 'failing' | 'sound' | undefined;
  eachMoment(row, (time, _, fails) => {
    if (time >= start && time < end && seen !== 'failing') seen = fails ? 'failing' : 'sound';
  });
  return seen;
}

const labelOf = (row: Row) => row.causes[0]?.clause ?? '';

/** One cause's failures among all the sightings, in finer steps than the bars. */
function slicesOf(rows: Row[], label: string, first: number, last: number): Slice[] {
  const step = Math.ceil((last - first + 1) / SLICES);
  const length = Math.floor((last - first) / step) + 1;
  const slices = Array.from({ length }, (): Slice => ({ failures: 0, first: Infinity, chances: 0 }));
  for (const row of rows) {
    eachMoment(row, (time, count, fails) => {
      const slice = slices[Math.floor((time - first) / step)];
      if (!slice) return;
      slice.chances += count;
      if (!fails || labelOf(row) !== label) return;
      slice.failures += count;
      slice.first = Math.min(time, slice.first);
    });
  }
  if (slices.some(({ failures, chances }) => chances > failures)) return slices;
  // In a log of failures only, the rate is by time: every slice gets the same, ample number of chances.
  const chances = 100 * Math.max(...slices.map(({ failures }) => failures));
  return slices.map((slice) => ({ ...slice, chances }));
}

/** Undefined unless there are two times to draw. */
export function timelineOf(rows: Row[]): Timeline | undefined {
  const first = rows.reduce((least, row) => Math.min(least, row.first ?? least), Infinity);
  const last = rows.reduce((most, row) => Math.max(most, row.last ?? most), -Infinity);
  if (!(last > first)) return undefined;
  const least = (last - first + 1) / MOST_BARS;
  const step = STEPS.find((each) => each >= least) ?? Math.ceil(least / DAY) * DAY;
  const start = Math.floor(first / step) * step;
  const noBars = () => new Array<number>(Math.floor((last - start) / step) + 1).fill(0);

  const sound = noBars();
  const byCause = new Map<string, Timeline['failing'][number]>();
  for (const row of rows) {
    const label = labelOf(row);
    eachMoment(row, (time, count, fails) => {
      const cause = fails ? (byCause.get(label) ?? { label, counts: noBars() }) : undefined;
      const bars = cause?.counts ?? sound;
      const bar = Math.floor((time - start) / step);
      bars[bar] = (bars[bar] ?? 0) + count;
      if (cause) byCause.set(label, cause);
    });
  }
  const total = (counts: number[]) => counts.reduce((sum, count) => sum + count, 0);
  const failing = [...byCause.values()].sort((a, b) => total(b.counts) - total(a.counts));
  for (const cause of failing.slice(0, MOST_CAUSES)) cause.began = onsetOf(slicesOf(rows, cause.label, first, last));
  if (failing.length > MOST_CAUSES) {
    const rare = failing.splice(MOST_CAUSES - 1);
    failing.push({
      label: 'other causes',
      counts: sound.map((_, bar) => total(rare.map(({ counts }) => counts[bar] ?? 0))),
    });
  }
  return { start, step, sound, failing };
}
