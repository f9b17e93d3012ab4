/** Mistakes in code, as the runtimes name them. No verifier refuses a token with one of these on purpose. */
const CRASH = new RegExp(
  [
    String.raw`\b(?:Type|Attribute|Reference|NoMethod|NoSuchMethod|NoClassDefFound|UndefinedFunction|FunctionClause|ArgumentCount)Error\b`,
    String.raw`\b(?:NullPointer|NullReference|ClassCast|InvalidCast|ClassNotFound|MissingMethod|TypeLoad|FileLoad)Exception\b`,
    'nil pointer dereference|panic: interface conversion',
    'must be an instance of|(?:could |can)not be passed by reference|Call to undefined|Fatal error: +(?:Cannot|Class)',
  ].join('|'),
);

/** An installed package or its namespace. An app's own JwtFilter is in the trace of requests that passed, too. */
const LIBRARY = new RegExp(
  [
    String.raw`(?:node_modules|site-packages|dist-packages|vendor|gems|pkg/mod)[/\\][\w@./\\-]{0,80}?(?:jwt|jwks|jsonwebtoken|\bjose\b)`,
    String.raw`\b(?:io\.jsonwebtoken|com\.auth0\.jw[kt]|com\.nimbusds|org\.jose4j|(?:Microsoft|System)\.IdentityModel)\.`,
    String.raw`\bFirebase\\JWT\\`,
    String.raw`\((?:guardian|joken|jose)\b`,
  ].join('|'),
  'i',
);

/** A logger may put its prefix before each of Java's frames. */
const FRAME =
  /^\s{0,40}(?:(?:at|from) (?:\S+ )?\S*[(:]|File "|#\d+ |\/\S+:\d|\(\w+[^)]{0,20}\) lib\/)|\sat [\w$.<>/]{1,300}\(\w+\.(?:java|kt):/;
const OF_THE_RUNTIME = /\bat (?:.*node:|java\.base\/|java\.|System\.(?!IdentityModel))|\/go\/src\/runtime\//;
const PYTHON_FRAME = /^\s*File "/;
/** An error's words may run over a few lines before its first frame. */
const ERROR_LINES = 3;

export interface Trace {
  at: number;
  isCrash: boolean;
}

/** The error that was raised in the frame at `index`, if that is the innermost one of its trace. */
function errorRaisedIn(lines: string[], index: number): string | undefined {
  // Python prints the innermost frame last, then its source line, then the error.
  if (PYTHON_FRAME.test(lines[index] ?? '')) {
    const below = lines.slice(index + 1, index + 2 + ERROR_LINES);
    return below.some((line) => PYTHON_FRAME.test(line)) ? undefined : below.join('\n');
  }
  const above = lines.slice(Math.max(0, index - 20), index).filter((line) => !OF_THE_RUNTIME.test(line));
  const words = above.slice(-ERROR_LINES);
  return words.some((line) => FRAME.test(line)) ? undefined : words.join('\n');
}

/** An error of any wording that was raised inside a JWT library. */
export function findTrace(text: string): Trace | undefined {
  if (!LIBRARY.test(text)) return undefined;
  const lines = text.split('\n').map((line) => line.slice(0, 1000).replace(/<\/?b>/g, ''));
  for (const [index, line] of lines.entries()) {
    if (!LIBRARY.test(line)) continue;
    // PHP names the file in the error's own line.
    const error = FRAME.test(line) ? errorRaisedIn(lines, index) : /Fatal error|Uncaught/.test(line) && line;
    if (error && !/warning\b/i.test(error)) return { at: Math.max(0, text.indexOf(line)), isCrash: CRASH.test(error) };
  }
  return undefined;
}
