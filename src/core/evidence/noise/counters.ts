import { anyOf, blank, sequence } from '../patterns';

/** A metric counts many requests, so whatever its value it says nothing of this token. */
const METRIC = anyOf([
  /^\s*[\w:.]+\{\w+=.*\} +[\d.e+]+(?: \d+)?\s*$/, // Prometheus
  /^\s*[a-z\d]+[_.][\w.-]+ +[\d.]+(?: \d{10,13})?\s*$/, // The same with no labels, Graphite
  /^\s*[\w.-]+:[\d.]+\|(?:c|g|ms|h)\b/, // StatsD
  /^\s*\w+,\w+=.* \w+=[\d.]+i?(?: \d{10,19})?\s*$/, // InfluxDB
]);

const COUNT_OF_ZERO = /(?<!retry |[\w-])(?:count|occurrences|hits|value)["']?\s?[:=]\s?0(?![\w.])/i;
const LOGGED_AS_ERROR = /\b(?:ERROR|FATAL|WARN(?:ING)?)\b|level["']?[:=] ?["']?error|"(?:message|error)":/;

const PHRASE = /(?<![\w-])[a-z][\w-]{0,60}(?: [\w-]{1,30}){0,5}/;
const ZERO = /0(?:\.0+)?(?= *(?:[,;|})]|\r?$)| \w+[:=])/;
const UNIT = /(?:errors?|failures?|rejections?|times|events|count|total)/;

/** `jwt expired: 0`, a table's row, `invalid_signature=0`, and `0 invalid signature errors`. */
const AT_ZERO = anyOf(
  [
    sequence([PHRASE, /["']?(?: ?: *| *[|│] *|\t| {2,40}| = | ?\.{3,40} ?)/, ZERO]),
    sequence([PHRASE, /["']?[ :]{1,2}0 /, UNIT]),
    sequence([PHRASE, / \(0\)\s*$/]),
    sequence([PHRASE, /["']? /, UNIT, /[= ]/, ZERO]),
    sequence([/(?<![\w.-])[\w.-]{1,80}=|"[\w ]{1,80}"=/, ZERO]),
    sequence([/(?<=^|[,:;(] ?|\b[A-Z]{4,5} )0 ["']?/, PHRASE]),
  ],
  'gi',
);

/** These zeros are part of a real error, as in "Found: 0" and "clock skew: 0 milliseconds". */
const NO_COUNT = anyOf(
  [
    /(?:code|status|errno|found|got|position|index|line|column|offset|byte)\W+0/,
    /\b(?:exp|iat|nbf|leeway|skew|length|size|keys|retries|attempt)\W+0/,
    /^0 (?:milli|sec|ms\b|bytes|bits)/,
  ],
  'i',
);

const THROWN = /\w(?:Error|Exception): [a-z]/i;

export function withoutCounters(line: string): string {
  if (METRIC.test(line) || (COUNT_OF_ZERO.test(line) && !LOGGED_AS_ERROR.test(line))) return blank(line);
  return line.includes('0') && !THROWN.test(line)
    ? line.replace(AT_ZERO, (count) => (NO_COUNT.test(count) ? count : blank(count)))
    : line;
}
