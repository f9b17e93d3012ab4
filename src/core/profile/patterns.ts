import { RE2JS } from 're2js';

// JSON Schema's patterns are JavaScript's, in which more characters are white space or end a line than in RE2.
const SPACES = '\\s\v\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';
const AS_IN_JAVASCRIPT: Record<string, string> = {
  '\\s': `[${SPACES}]`,
  '\\S': `[^${SPACES}]`,
  '.': '[^\n\r\u2028\u2029]',
};

const widened = (pattern: string) =>
  pattern.replace(/\[(?:\\.|[^\]\\])*\]|\\.|\./g, (piece) =>
    piece.startsWith('[')
      ? piece.replace(/\\./g, (escape) => (escape === '\\s' ? `${SPACES}\\s` : escape))
      : (AS_IN_JAVASCRIPT[piece] ?? piece),
  );

/** RE2 never backtracks, so no pattern can freeze the page. It throws for a pattern that it cannot run. */
export function compilePattern(pattern: string): (text: string) => boolean {
  const compiled = RE2JS.compile(RE2JS.translateRegExp(widened(pattern)));
  return (text) => compiled.matcher(text).find();
}
