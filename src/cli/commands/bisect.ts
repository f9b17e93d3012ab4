import { existsSync } from 'node:fs';
import { count } from '@/core/basics/words';
import { provenReport, STOPS } from '@/core/bisect/conclusion';
import { planBisect } from '@/core/bisect/plan';
import { MOST_TRIALS, nextStep } from '@/core/bisect/search';
import { trialToken } from '@/core/bisect/trial-token';
import { inspect } from '@/core/inspect/inspect';
import { ticketToJson, toTicket } from '@/core/report/ticket';
import { CannotRun } from '@/library/cannot-run';
import { typeNamed } from '@/library/type-named';
import { requireUsable } from '@/library/usable-key';
import { FLAG_NAMES } from '../flag-names';
import { command, SWITCH, TEXT } from '../flags';
import { isLikePath, onlyFile, readText } from '../input';
import { KEY_FLAGS, KEY_HELP, readKeyFlags } from '../key-flags';
import { print, tell } from '../output';
import { printText } from '../print-result';
import { ENVIRONMENT_HELP, PROFILE_FLAGS, readProfileFlags } from '../profile-flags';
import { runTrial } from '../run-trial';

const USUAL_TIMEOUT = 30;

const HELP = `Usage: claimcheck bisect [FILE|-] --works FILE --key-env NAME -- COMMAND [ARGUMENT...]

Proves why a token is rejected. It signs mixtures of that token and one that works, and runs your
command on each, at most ${MOST_TRIALS} times. Choose a command that is safe to repeat.

The command runs with no shell. It gets the token in place of {token} and in CLAIMCHECK_TOKEN, and
must exit with 0 only if the token is accepted. Its output is not shown.

  --works FILE           A token that is accepted, alone or in its request.
  --timeout SECONDS      The time limit of each trial (default ${USUAL_TIMEOUT}).
  --type ID              The token’s type. By default it is detected.
  --mask                 Mask personal values, for a ticket.
${ENVIRONMENT_HELP}
${KEY_HELP}
  --json                 Print the result as JSON. It may also be the last word of the line.

Exit code: 1 with the cause, 2 if it could not run or the results prove nothing.

Example:
  claimcheck bisect rejected.txt --works good.txt --key-env SECRET -- \\
    curl -fsS -H 'Authorization: Bearer {token}' http://localhost:3000/orders`;

const FLAGS = { works: TEXT, timeout: TEXT, type: TEXT, mask: SWITCH, json: SWITCH, ...PROFILE_FLAGS, ...KEY_FLAGS };

const currentSecond = () => Math.floor(Date.now() / 1000);

const readInput = (word: string) => (word === '-' || existsSync(word) || isLikePath(word) ? readText(word) : word);

function readTimeout(text = String(USUAL_TIMEOUT)): number {
  if (/^\d{1,5}(?:\.\d+)?$/.test(text) && Number(text) > 0) return Number(text);
  throw new CannotRun('--timeout takes a number of seconds, such as 10.');
}

const bisectWith = (words: string[]) =>
  command(HELP, FLAGS, async (flags, positionals) => {
    if (!words[0]) throw new CannotRun('Give the command that tries a token, after --. Add --help for more.');
    const limits = { seconds: readTimeout(flags.timeout), withheld: [flags['key-env'], flags['passphrase-env']] };
    const file = onlyFile(positionals);
    if (file === '-' && flags.works === '-') throw new CannotRun('The pipe cannot carry both tokens.');
    const { catalogue, environment } = await readProfileFlags(flags);
    const key = await readKeyFlags(flags, { isPipeTaken: file === '-' || flags.works === '-' });
    if (!key) throw new CannotRun('Give the secret or private key with --key FILE or --key-env NAME.');
    const report = await inspect(
      {
        text: await readInput(file),
        works: flags.works === undefined ? undefined : await readInput(flags.works),
        typeId: flags.type === undefined ? undefined : typeNamed(flags.type, catalogue.types).id,
        key,
        environment,
        now: currentSecond(),
      },
      catalogue,
    );
    requireUsable(report.reading);
    if (report.hasToken && !report.working) throw new CannotRun('Give a token that is accepted, with --works FILE.');
    const plan = planBisect(report, currentSecond());
    if ('obstacle' in plan) throw new CannotRun(plan.obstacle);

    tell(`Your command will run repeatedly, at most ${MOST_TRIALS} times, each time with a token to try.`);
    const results: boolean[] = [];
    for (;;) {
      const step = nextStep(plan, results, { doubleChecks: true });
      if ('stop' in step) throw new CannotRun(STOPS[step.stop]);
      if ('proof' in step) {
        const ticket = toTicket(provenReport(plan, step.proof, currentSecond()), Boolean(flags.mask), FLAG_NAMES);
        if (flags.json) print(ticketToJson(ticket));
        else printText(ticket, [`Proven in ${count(results.length, 'trial')}.`]);
        return 1;
      }
      results.push(await runTrial(words, await trialToken(plan, step.trial, currentSecond()), limits));
      tell(`Trial ${results.length}: ${results.at(-1) ? 'accepted' : 'rejected'}`);
    }
  });

/** What follows `--` is the user's command, so its flags are not read as ours. */
export function run(args: string[]): Promise<number> {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const [own, words] = [args.slice(0, end), args.slice(end + 1)];
  // People add --json to the end of a line, and the command's own output is never shown.
  if (words.at(-1) === '--json' && !own.includes('--json')) own.push(...words.splice(-1));
  return bisectWith(words)(own);
}
