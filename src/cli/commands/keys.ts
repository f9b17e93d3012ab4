import { CannotRun } from '@/library/cannot-run';
import { keysResult } from '@/library/keys-result';
import { FLAG_NAMES } from '../flag-names';
import { command, EXIT_HELP, REPORT_FLAGS, REPORT_HELP } from '../flags';
import { onlyFile } from '../input';
import { KEY_FLAGS, readKeyFlags } from '../key-flags';
import { printResult } from '../print-result';
import { PROFILE_FLAGS, PROFILE_HELP, readProfileFlags } from '../profile-flags';

const HELP = `Usage: claimcheck keys [FILE|-]

Checks a key, a certificate or a JWKS before you publish it. With no argument it reads a pipe.

  --key-env NAME         Take it from an environment variable instead.
  --key-entry NAME       Which entry of a settings file holds it.
  --passphrase-env NAME  The variable that holds an encrypted key’s passphrase.
${PROFILE_HELP}
  --environment NAME     The profile’s environment that the keys are for.
${REPORT_HELP}

${EXIT_HELP}

Example:
  claimcheck keys public/.well-known/jwks.json --strict`;

export const run = command(HELP, { ...KEY_FLAGS, ...PROFILE_FLAGS, ...REPORT_FLAGS }, async (flags, positionals) => {
  const isNamed = (flags.key ?? flags['key-env']) !== undefined;
  if (isNamed && positionals.length > 0) throw new CannotRun('Give the keys once: as a file or by a flag.');
  const inForce = await readProfileFlags(flags);
  const key = await readKeyFlags(flags, { file: isNamed ? undefined : onlyFile(positionals) });
  return printResult(await keysResult(key ?? { text: '' }, Math.floor(Date.now() / 1000), FLAG_NAMES, inForce), flags);
});
