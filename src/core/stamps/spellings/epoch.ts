import { sinceEpoch, type Spelling } from '../stamp';

const DIGITS = String.raw`([12]\d{9})(?:\d{3}){0,3}(?:\.\d+)?`;
const SCIENTIFIC = String.raw`([12])[.,](\d{7,9})\d*[eE]\+?(?:0?9|12|15|18)`;

/** Seconds, milliseconds, microseconds or nanoseconds since 1970. Zap writes `1.7734804131e+09`. */
export const epoch: Spelling = {
  pattern: String.raw`(?<![\w.+-])(?:${DIGITS}|${SCIENTIFIC})(?![\w-])`,
  read: ([seconds, first, rest = '']) => sinceEpoch(Number(seconds ?? `${first}${rest.padEnd(9, '0')}`)),
};
