import { rememberedFor } from '../../basics/remembered';
import { anyOf, sequence } from '../patterns';
import type { Verifier } from './verifier';

/** Mistakes in code, as the runtimes name them. No verifier rejects a token with one of these on purpose. */
const CRASH = anyOf([
  /\b(?:Type|Attribute|Reference|NoMethod|NoSuchMethod|NoClassDefFound)Error\b/,
  /\b(?:UndefinedFunction|FunctionClause|ArgumentCount)Error\b/,
  /\b(?:NullPointer|NullReference|ClassCast|InvalidCast)Exception\b/,
  /\b(?:ClassNotFound|MissingMethod|TypeLoad|FileLoad)Exception\b/,
  /nil pointer dereference|panic: interface conversion/, // Go
  /must be an instance of|(?:could |can)not be passed by reference/, // PHP
  /Call to undefined|Fatal error: +(?:Cannot|Class)/,
]);

const PACKAGES_FOLDER = /(?:node_modules|site-packages|dist-packages|vendor|gems|pkg\/mod)[/\\]/;
const JWT_PACKAGE = sequence([PACKAGES_FOLDER, /[\w@./\\-]{0,80}?/, /jwt|jwks|webtoken|\bjose\b/]);

/** Only a library's frames count. An app's own JwtFilter is also in the traces of requests that it accepted. */
const libraryPattern = rememberedFor((verifiers: readonly Verifier[]) =>
  anyOf([JWT_PACKAGE, ...verifiers.flatMap(({ namespace }) => namespace ?? [])], 'i'),
);

const FRAME_START = anyOf([
  /(?:at|from) (?:\S+ )?\S*[(:]/, // JavaScript, Java, .NET, Ruby
  /File "/, // Python
  /#\d+ /, // PHP
  /\/\S+:\d/, // Go
  /\(\w+[^)]{0,20}\) lib\//, // Elixir
]);
/** A logger may put its prefix before each of Java's frames. */
const JAVA_FRAME = /\sat [\w$.<>/]{1,300}\(\w+\.(?:java|kt):/;
const FRAME = anyOf([sequence([/^\s{0,40}/, FRAME_START]), JAVA_FRAME]);
const RUNTIME_FRAME = /\bat (?:.*node:|java\.base\/|java\.|System\.)|\/go\/src\/runtime\//;
const PYTHON_FRAME = /^\s*File "/;
/** An error's words may run over a few lines before its first frame. */
const ERROR_LINES = 3;

export interface Trace {
  at: number;
  isCrash: boolean;
}

/** The error that was raised in the frame at `index`, if that is the innermost one of its trace. */
function errorRaisedIn(lines: string[], index: number, library: RegExp): string | undefined {
  // Python prints the innermost frame last, then its source line, then the error.
  if (PYTHON_FRAME.test(lines[index] ?? '')) {
    const below = lines.slice(index + 1, index + 2 + ERROR_LINES);
    return below.some((line) => PYTHON_FRAME.test(line)) ? undefined : below.join('\n');
  }
  const above = lines
    .slice(Math.max(0, index - 20), index)
    .filter((line) => !RUNTIME_FRAME.test(line) || library.test(line));
  const words = above.slice(-ERROR_LINES);
  return words.some((line) => FRAME.test(line)) ? undefined : words.join('\n');
}

/** An error of any wording that was raised inside a JWT library. */
export function findTrace(text: string, verifiers: readonly Verifier[]): Trace | undefined {
  const library = libraryPattern(verifiers);
  if (!library.test(text)) return undefined;
  const lines = text.split('\n').map((line) => line.slice(0, 1000).replace(/<\/?b>/g, ''));
  for (const [index, line] of lines.entries()) {
    if (!library.test(line)) continue;
    // PHP names the file in the error's own line.
    const error = FRAME.test(line) ? errorRaisedIn(lines, index, library) : /Fatal error|Uncaught/.test(line) && line;
    if (error && !/warning\b/i.test(error)) return { at: Math.max(0, text.indexOf(line)), isCrash: CRASH.test(error) };
  }
  return undefined;
}
