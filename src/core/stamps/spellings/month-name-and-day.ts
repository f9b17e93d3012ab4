import { atClock, CLOCK, THEN } from '../clock';
import { MONTH, monthNamed } from '../months';
import type { Spelling } from '../stamp';
import { ZONE } from '../zones';

const DAY = String.raw`(\d\d?)(?:st|nd|rd|th)?`;
const YEAR_BEFORE_CLOCK = String.raw`(?:,? |[-/])(\d{4})`;
const YEAR_AFTER_CLOCK = String.raw` (20[0-4]\d)(?![\w.-])(${ZONE})?`;

/** Syslog, C's ctime, Java and Kibana: `Mar 14 09:26:53`, `Mar 14 09:26:53 CET 2026`, `Mar 14, 2026 @ 09:26:53.120`. */
export const monthNameAndDay: Spelling = {
  pattern: `${MONTH}[-/ ] ?${DAY}(?:${YEAR_BEFORE_CLOCK})?${THEN}${CLOCK}(?:${YEAR_AFTER_CLOCK})?`,
  read([month, day, yearBefore, ...rest]) {
    const [zoneBefore, yearAfter, zoneAfter] = rest.slice(5);
    const year = yearBefore ?? yearAfter;
    return atClock(
      [{ year: year ? Number(year) : undefined, month: monthNamed(month) ?? 0, day: Number(day) }],
      [...rest.slice(0, 5), zoneBefore ?? zoneAfter],
    );
  },
};
