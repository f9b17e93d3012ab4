import { RE2JS } from 're2js';

/** RE2 never backtracks, so no pattern can freeze the page. It throws for a pattern that it cannot run. */
export function compilePattern(pattern: string): (text: string) => boolean {
  const compiled = RE2JS.compile(RE2JS.translateRegExp(pattern));
  return (text) => compiled.matcher(text).find();
}
