import { capitalise } from '../../basics/words';
import { secondsOf } from '../../stamps/place-stamp';
import { DAY, type DateOrder, type Stamp } from '../../stamps/stamp';
import type { Settled, Witness } from './evidence';

const ORDERS: DateOrder[] = ['day-first', 'month-first', 'year-first'];
const spaced = (order: DateOrder) => order.replace('-', ' ');

const answered = (value: DateOrder, why: string): Settled<DateOrder> => ({
  value,
  note: { about: 'order', text: `Dates were read ${spaced(value)}, ${why}.` },
});

/** Whether 03/04 is in March or April. `stamps` are those of any rows, with a token or not. */
export function settleOrder(
  stamps: Stamp[],
  witnesses: Witness[],
  now: number,
  chosen?: DateOrder,
): Settled<DateOrder | undefined> {
  if (chosen) return answered(chosen, 'as you chose');
  const timeOf = (stamp: Stamp, order: DateOrder, near = now - 182 * DAY) =>
    secondsOf(stamp, { zone: 'utc', order, near }) ?? NaN;
  const agesOf = (order: DateOrder) => witnesses.map(({ stamp, issued }) => timeOf(stamp, order, issued) - issued);
  const timesOf = (order: DateOrder) => stamps.map((stamp) => timeOf(stamp, order));
  const spanOf = (order: DateOrder) => Math.max(...timesOf(order)) - Math.min(...timesOf(order));

  const tests: [why: string, passes: (order: DateOrder) => boolean][] = [
    [
      'the only order in which all of them are real dates',
      (order) => stamps.every(({ days }) => days.some((day) => day.order === order)),
    ],
    ['which fits the tokens’ iat', (order) => agesOf(order).some((age) => Math.abs(age) < 2 * DAY)],
    ['because otherwise they would be in the future', (order) => timesOf(order).every((time) => time < now + DAY)],
    [
      'because otherwise tokens would be seen before they were issued',
      (order) => agesOf(order).every((age) => age > -DAY),
    ],
    ['which keeps the rows close together', (order) => spanOf(order) < 20 * DAY],
  ];
  let open = ORDERS.filter((order) => stamps.some(({ days }) => days.some((day) => day.order === order)));
  for (const [why, passes] of tests) {
    const passing = open.filter(passes);
    if (passing.length > 0) open = passing;
    if (open.length === 1 && open[0]) return answered(open[0], why);
  }
  // 05/05 needs no answer.
  if (new Set(open.map((order) => timesOf(order).join())).size <= 1) return { value: undefined };
  return {
    value: undefined,
    note: {
      about: 'order',
      isQuestion: true,
      text: 'Which comes first in the dates? Neither the rows nor the tokens tell, so those times were not used.',
      answers: open.map((order) => ({ label: capitalise(spaced(order)), choice: { order } })),
    },
  };
}
