import { roleFromText } from '@/core/policy/policy';
import { policyResult } from '@/library/policy-result';
import { fillVariables, VAR_HELP } from '../fill-variables';
import { FLAG_NAMES } from '../flag-names';
import { command, EXIT_HELP, REPORT_FLAGS, REPORT_HELP, TEXT, TEXTS } from '../flags';
import { onlyFile, readText } from '../input';
import { printResult } from '../print-result';
import { PROFILE_FLAGS, readProfileFlags } from '../profile-flags';

const HELP = `Usage: claimcheck policy [FILE|-]

Checks a Cobrowse.io policy and says what it allows. Give it as JSON, as the vendor prints it, or in a
token. With no argument it reads a pipe.

  --role ROLE            The role beside the policy, or null for a custom role.
${VAR_HELP}
  --profile FILE         Your team’s profile. It is checked, but has no say in a policy.
${REPORT_HELP}

${EXIT_HELP}

Example:
  claimcheck policy policy.json --role null`;

export const run = command(
  HELP,
  { role: TEXT, var: TEXTS, ...PROFILE_FLAGS, ...REPORT_FLAGS },
  async (flags, positionals) => {
    await readProfileFlags(flags);
    const text = fillVariables(await readText(onlyFile(positionals)), flags.var);
    return printResult(policyResult(text, roleFromText(flags.role ?? ''), FLAG_NAMES), flags);
  },
);
