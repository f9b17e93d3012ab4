/** What .NET, Ruby and others print where they have no value, or hide it. */
const NO_VALUE = /^(?:|null|\(null\)|empty|<none>|undefined|None|System\.[A-Z]\S*)$|PII|Security Artifact/;
/** The next parameter of a URL or field of a log line, or a tag. */
const WHAT_FOLLOWS = /(?:[&;|]|, ?| or )[\w.:-]+=.*|, [\w-]+:(?!\S).*|(?<=.)<\/?[a-z]+[ />].*/s;

/**
 * `a or b`, `[a, b]`, `["a", "b"]` and Go's `["a" "b"]` are lists. A value that ends its message may have the
 * sentence's punctuation after it, which is removed.
 */
export function readValues(text: string, isLast: boolean): string[] {
  if (NO_VALUE.test(text)) return [];
  const own = text.replace(WHAT_FOLLOWS, '');
  return (isLast ? own.replace(own.includes('{') ? /[.,;:)*]{1,9}$/ : /[.,;:)}*]{1,9}$/, '') : own)
    .replace(/^\[(.*)\]$/, '$1')
    .split(/ or |, ?|(?<=") (?=")/)
    .map((value) => value.replace(/^["']|["']$/g, ''))
    .filter((value) => !NO_VALUE.test(value));
}
