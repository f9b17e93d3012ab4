import { fileURLToPath } from 'node:url';
import open from 'open';
import { CannotRun } from '@/library/cannot-run';
import { command, SWITCH, TEXT } from '../flags';
import { print, tell } from '../output';
import { explainFailure, serve } from '../serve';

/** The number of JWT's RFC. It is fixed, because the browser keeps presets by port. */
const USUAL_PORT = 7519;

const HELP = `Usage: claimcheck [--port N] [--no-open] [--profile FILE]

Serves the Claimcheck console on 127.0.0.1, and opens it in your browser.

  --port N        Listen on port N (default ${USUAL_PORT}). 0 takes any free port.
  --no-open       Do not open a browser.
  --profile FILE  Check your team’s profile, and put it in force in the console.

The same checks in a terminal, each with its own --help:

  claimcheck inspect [TOKEN|FILE|-]   Say why a token is rejected.
  claimcheck bisect FILE -- COMMAND   Prove why, with a token that works and your own verifier.
  claimcheck sign TYPE                Sign a token by its vendor’s rules.
  claimcheck keys [FILE|-]            Check a key or a JWKS before you publish it.
  claimcheck policy [FILE|-]          Check a Cobrowse.io policy.
  claimcheck scan [FILE...|-]         Check every token in logs.
  claimcheck clean [FILE|-]           Print a HAR file without its secrets.
  claimcheck profile learn|check      Draft a team profile from tokens, or check one.

Example:
  claimcheck --port 8080 --no-open`;

export const run = command(HELP, { port: TEXT, 'no-open': SWITCH, profile: TEXT }, async (flags, positionals) => {
  if (positionals.length > 0) throw new CannotRun(`There is no such command.\n\n${HELP}`);
  const { port = String(USUAL_PORT) } = flags;
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new CannotRun(`--port takes a whole number from 0 to 65535, not ${JSON.stringify(port)}.`);

  // The engine is loaded only to check a profile.
  const inForce = flags.profile ? await (await import('../profile-flags')).readProfileFlags(flags) : undefined;

  // This file runs from dist-cli/, beside dist/.
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url));
  const address = await serve(folder, Number(port), inForce?.text).catch((error: NodeJS.ErrnoException) =>
    tell(explainFailure(error, Number(port))),
  );
  if (!address) return 1;
  print(`Claimcheck is at ${address} (Ctrl+C stops it)`);
  if (inForce?.profile) print(`It has the profile “${inForce.profile.name}”. After changing the file, start it again.`);
  if (!flags['no-open'])
    await open(address).catch(() => print('No browser could be started. Open that address yourself.'));
  return 0;
});
