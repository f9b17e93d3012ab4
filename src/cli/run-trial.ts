import { spawn } from 'node:child_process';
import { CannotRun } from '@/library/cannot-run';

interface Limits {
  seconds: number;
  /** Variables that the command is not given. */
  withheld: (string | undefined)[];
}

/** Runs the user's command with no shell, and resolves to whether it exited with 0. Its output may echo the token. */
export function runTrial(words: string[], token: string, { seconds, withheld }: Limits): Promise<boolean> {
  const [program = '', ...args] = words;
  const inherited = Object.entries(process.env).filter(([name]) => !withheld.includes(name));
  return new Promise((resolve, reject) => {
    const stop = (reason: string) => reject(new CannotRun(reason));
    const child = spawn(
      program,
      args.map((arg) => arg.replaceAll('{token}', () => token)),
      { env: { ...Object.fromEntries(inherited), CLAIMCHECK_TOKEN: token }, stdio: 'ignore' },
    );
    const timer = setTimeout(() => {
      stop(`The command did not end within ${seconds} s, so that trial has no result. --timeout gives it longer.`);
      child.kill('SIGKILL');
    }, seconds * 1000);
    child.on('error', ({ code }: NodeJS.ErrnoException) => {
      clearTimeout(timer);
      stop(
        `The command could not be started (${code}). It runs with no shell, so give the program and each argument as a word of its own.`,
      );
    });
    child.on('exit', (code, signal) => {
      clearTimeout(timer);
      if (signal) stop(`The command was ended by ${signal}, so that trial has no result.`);
      else resolve(code === 0);
    });
  });
}
