/** A slice of a string keeps the whole chunk alive. Joining copies it, many times faster than `structuredClone`. */
export const detached = (text: string): string => [text.slice(0, 1), text.slice(1)].join('');

const [MOST_KEPT, LONGEST_KEPT] = [5000, 1000];

/** For work on the short texts that a log repeats endlessly, such as headers and names. Callers share each result. */
export function remembered<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (text.length > LONGEST_KEPT) return compute(text);
    let result = results.get(text);
    if (result !== undefined) return result;
    if (results.size >= MOST_KEPT) results.clear();
    const own = detached(text);
    results.set(own, (result = compute(own)));
    return result;
  };
}

/** For what is worked out once from a value that never changes, such as a catalogue. */
export function rememberedFor<Source extends object, Result>(
  compute: (source: Source) => Result,
): (source: Source) => Result {
  const results = new WeakMap<Source, Result>();
  return (source) => {
    let result = results.get(source);
    if (result === undefined) results.set(source, (result = compute(source)));
    return result;
  };
}
