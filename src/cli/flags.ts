import { parseArgs, type ParseArgsConfig } from 'node:util';
import { oneOf } from '@/core/basics/words';
import { CannotRun } from '@/library/cannot-run';
import type { Finding } from '@/library/public-types';
import { print } from './output';

type Options = NonNullable<ParseArgsConfig['options']>;

export const TEXT = { type: 'string' } as const;
export const TEXTS = { type: 'string', multiple: true } as const;
export const SWITCH = { type: 'boolean' } as const;

export const REPORT_FLAGS = { json: SWITCH, strict: SWITCH };

export const REPORT_HELP = `  --json                 Print the result as JSON.
  --strict               Exit with 1 for a warning too.`;

export const EXIT_HELP = 'Exit code: 0 with no error, 1 with an error, 2 if it could not run.';

export const faultTest =
  ({ strict }: { strict?: boolean }) =>
  ({ severity }: Pick<Finding, 'severity'>): boolean =>
    severity === 'error' || (Boolean(strict) && severity === 'warning');

export function choiceOf<Choice extends string>(flag: string, given: string | undefined, choices: readonly Choice[]) {
  const choice = choices.find((candidate) => candidate === given);
  if (given !== undefined && !choice) throw new CannotRun(`${flag} takes ${oneOf(choices)}.`);
  return choice;
}

type Parsed<Flags extends Options> = ReturnType<typeof parseArgs<{ options: Flags; allowPositionals: true }>>;

/** Node's own message quotes the argument, which may be a pasted key. */
function explain({ code, message }: NodeJS.ErrnoException): string {
  if (code !== 'ERR_PARSE_ARGS_UNKNOWN_OPTION') return message;
  const [, flag] = /^Unknown option '(--?[a-z][a-z-]{0,20})'/.exec(message) ?? [];
  if (flag && /secret|pass/.test(flag))
    return `There is no ${flag}: the shell’s history would keep its value. Give a file or the name of a variable.`;
  return flag ? `There is no flag ${flag}.` : 'An argument starts with a dash, but is not a flag.';
}

/** An empty value is mostly a variable that is not set, and would leave its check out. So would a flag given twice. */
function checkValues(args: string[], options: Options, values: object): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === '') throw new CannotRun(`--${name} is empty.`);
    const times = args.filter((arg) => arg.split('=')[0] === `--${name}`).length;
    // --port has always taken its last value.
    if (times > 1 && options[name]?.type === 'string' && !options[name].multiple && name !== 'port')
      throw new CannotRun(`--${name} is given twice.`);
  }
}

/** A command that prints `help` when asked, and else runs with its flags read. */
export function command<const Flags extends Options>(
  help: string,
  options: Flags,
  run: (flags: Parsed<Flags>['values'], positionals: string[]) => Promise<number>,
) {
  return async (args: string[]): Promise<number> => {
    if (args.includes('--help') || args.includes('-h')) {
      print(help);
      return 0;
    }
    let parsed: Parsed<Flags>;
    try {
      parsed = parseArgs({ args, options, allowPositionals: true });
    } catch (error) {
      throw new CannotRun(`${explain(error as Error)}\n${help.split('\n')[0]}\nAdd --help for more.`);
    }
    checkValues(args, options, parsed.values);
    return run(parsed.values, parsed.positionals);
  };
}
