import { atClock, CLOCK, fullYear, THEN } from '../clock';
import { MONTH, monthNamed } from '../months';
import type { Spelling } from '../stamp';

const DAY = String.raw`(?<![\d:.])(\d\d?)(?:st|nd|rd|th|\.)?`;
const YEAR = String.raw`(?: de |,? |[-/])?(\d{4}|(?<! )\d\d|\d\d(?=,? ))`;

/** Access logs, Tomcat, mail and much of Europe: `14/Mar/2026:09:26:53 +0000`, `14-MAR-26 9.26.53 AM`, `14. März 2026 um 09:26`. */
export const dayAndMonthName: Spelling = {
  pattern: `${DAY}(?: de |[-/ ])?${MONTH}(?:${YEAR})?${THEN}${CLOCK}`,
  read: ([day, month, year, ...clock]) =>
    atClock([{ year: year ? fullYear(year) : undefined, month: monthNamed(month) ?? 0, day: Number(day) }], clock),
};
