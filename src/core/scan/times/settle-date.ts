import { parseMoment, toIso } from '../../basics/time';
import { secondsOf, type Assumptions } from '../../stamps/place-stamp';
import { DAY } from '../../stamps/stamp';
import { offsetAt } from '../../stamps/zones';
import { isFresh, type Settled, type Witness } from './evidence';

const HALF_YEAR = 182 * DAY;

/** A time near the log's start, for stamps that name no year or no date. */
export function settleDate(
  lacks: 'year' | 'date',
  witnesses: Witness[],
  { zone, order }: Assumptions,
  now: number,
  chosen = '',
): Settled<number | undefined> {
  const note = (text: string, isQuestion = false) => ({
    about: 'date' as const,
    text: `The times name no ${lacks}. ${text}`,
    isQuestion,
  });
  const noon = parseMoment(`${chosen} 12:00`, 'utc')?.seconds;
  if (noon) return { value: noon - offsetAt(zone, noon), note: note(`The log begins on ${chosen}, as you chose.`) };

  const fitting = witnesses.flatMap(({ stamp, issued }) => {
    const time = secondsOf(stamp, { zone, order, near: issued }) ?? NaN;
    const fits = lacks === 'date' ? isFresh(time - issued) : Math.abs(time - issued) < 2 * DAY;
    return fits && time < now + DAY ? [time] : [];
  });
  // An old token may fit by chance, but none is seen before it is made.
  const [first] = fitting;
  if (first !== undefined) {
    const value = lacks === 'date' ? first : Math.max(...fitting);
    return { value, note: note(`The tokens’ iat gives ${toIso(value).slice(0, lacks === 'date' ? 10 : 4)}.`) };
  }
  return lacks === 'year'
    ? { value: now - HALF_YEAR + DAY, note: note('They are assumed to be in the last twelve months.') }
    : { value: undefined, note: note('On which day, and in which zone, does the log begin?', true) };
}
