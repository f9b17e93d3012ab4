#!/usr/bin/env node
import { CannotRun } from '@/library/cannot-run';
import { endQuietlyOnClosedPipe, tell } from './output';

interface Command {
  /** Resolves to the exit code. */
  run: (args: string[]) => Promise<number>;
}

// Each loads only its own part of the engine, which keeps the start quick.
const COMMANDS = new Map<string | undefined, () => Promise<Command>>([
  ['inspect', () => import('./commands/inspect')],
  ['bisect', () => import('./commands/bisect')],
  ['sign', () => import('./commands/sign')],
  ['keys', () => import('./commands/keys')],
  ['policy', () => import('./commands/policy')],
  ['scan', () => import('./commands/scan')],
  ['clean', () => import('./commands/clean')],
  ['profile', () => import('./commands/profile')],
]);

async function main([name, ...rest]: string[]): Promise<number> {
  const load = COMMANDS.get(name);
  return load ? (await load()).run(rest) : (await import('./commands/console')).run(process.argv.slice(2));
}

endQuietlyOnClosedPipe();
process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  tell(error instanceof CannotRun ? error.message : `Claimcheck hit an internal error: ${String(error)}`);
  return 2;
});
