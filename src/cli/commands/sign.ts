import { SIGNABLE_TYPES } from '@/catalogue/all-types';
import { blankForm, withTypedClaims } from '@/core/sign/fill-form';
import { parseLifetime } from '@/core/sign/parse-lifetime';
import { CannotRun } from '@/library/cannot-run';
import { environmentClaims } from '@/library/sign-for-environment';
import { signingResult } from '@/library/signing-result';
import { signableTypeNamed } from '@/library/type-named';
import { fillVariables, VAR_HELP } from '../fill-variables';
import { FLAG_NAMES } from '../flag-names';
import { command, faultTest, REPORT_FLAGS, SWITCH, TEXT, TEXTS } from '../flags';
import { KEY_FLAGS, KEY_HELP, readKeyFlags } from '../key-flags';
import { print } from '../output';
import { printText } from '../print-result';
import { PROFILE_FLAGS, PROFILE_HELP, readProfileFlags } from '../profile-flags';
import { readPairs } from '../read-pairs';
import { readPreset } from '../read-preset';

const TYPES = SIGNABLE_TYPES.map(({ id }) => id)
  .join(', ')
  .replace(/(.{1,90})(?: |$)/g, '  $1\n');

const HELP = `Usage: claimcheck sign TYPE [--claim name=value]... [--lifetime 2h] [--preset FILE|NAME]

Signs a token by its vendor’s rules, and prints it alone on stdout. A token with an error is not printed.
The findings go to stderr.

  --claim name=value     A claim. It gets the type that its rule asks for, or else is tried as JSON.
  --header name=value    kid or a thumbprint, where the type has one. A generic token takes any member.
  --lifetime SPAN        From iat to exp: seconds, or 15m, 2h, 7d.
  --preset FILE|NAME     Start from presets that the console exported, or from one of the profile’s.
  --preset-name NAME     Which of a file’s presets, when the type has several.
${PROFILE_HELP}
  --environment NAME     Fill in that environment’s claims, and check that the token fits it.
${VAR_HELP}
  --force                Print the token even if it has an error.
${KEY_HELP}
  --json                 Print the token and the findings as JSON.
  --strict               Print no token if there is a warning either.

Types, besides a profile’s:
${TYPES}
Exit code: 0 with no error, 1 with an error, forced or not, 2 if it could not run.

Example:
  claimcheck sign zoom-cobrowse --claim app_key=KEY --claim role_type=1 --claim user_id=u-17 \\
    --claim user_name=Ada --lifetime 2h --key-env ZOOM_SDK_SECRET`;

const FLAGS = {
  claim: TEXTS,
  header: TEXTS,
  lifetime: TEXT,
  preset: TEXT,
  'preset-name': TEXT,
  var: TEXTS,
  force: SWITCH,
  ...PROFILE_FLAGS,
};

export const run = command(HELP, { ...FLAGS, ...KEY_FLAGS, ...REPORT_FLAGS }, async (flags, [id, ...rest]) => {
  const inForce = await readProfileFlags(flags);
  const teams = inForce.profile?.types?.map((own) => `  ${own.id}\n`) ?? [];
  if (id === undefined) throw new CannotRun(`Name the type to sign:\n${teams.join('')}${TYPES.trimEnd()}`);
  if (rest.length > 0) throw new CannotRun('The type is the only argument. Give each claim as --claim name=value.');
  const type = signableTypeNamed(id, inForce.catalogue.types);
  const now = Math.floor(Date.now() / 1000);
  const start = { ...blankForm(type), ...(await readPreset(type, flags, inForce.profile?.presets)) };
  const key = await readKeyFlags(flags, { isPipeTaken: flags.preset === '-' });
  if (!key) throw new CannotRun('Give the secret or key with --key FILE or --key-env NAME.');

  const claims = readPairs('--claim', flags.claim);
  const marks = environmentClaims(
    inForce,
    type,
    claims.map(([name]) => name),
  );
  const values = withTypedClaims(type, start, [...marks, ...claims], now);
  if (flags.var) values.policy = fillVariables(values.policy ?? '', flags.var);

  const isFault = faultTest(flags);
  const result = await signingResult(
    {
      type,
      values,
      header: Object.fromEntries(readPairs('--header', flags.header)),
      lifetime: flags.lifetime === undefined ? undefined : readLifetime(flags.lifetime),
      key,
      now,
      isForced: Boolean(flags.force),
      isFault,
      inForce,
    },
    FLAG_NAMES,
  );
  const { token, findings } = result;
  if (flags.json) print(JSON.stringify(result, null, 2));
  else {
    const shown = findings.filter(
      ({ severity, code }) => severity !== 'info' || code === 'key-in-file' || code === 'key-not-chosen',
    );
    if (!token || shown.length > 0) printText({ ...result, findings: shown }, [], process.stderr);
    if (token) print(token);
  }
  return Number(!token || findings.some(isFault));
});

function readLifetime(text: string): number {
  const seconds = parseLifetime(text);
  if (seconds === undefined || seconds < 0)
    throw new CannotRun('--lifetime takes seconds, or a span such as 90s, 15m, 2h, 1h30m or 7d.');
  return seconds;
}
