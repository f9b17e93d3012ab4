import { CATALOGUE } from '@/catalogue/catalogue';
import { count } from '@/core/basics/words';
import { contentsOf } from '@/core/profile/contents';
import { locate } from '@/core/profile/locate';
import { profileText, readProfile } from '@/core/profile/read-profile';
import { written } from '@/core/vocabulary/finding';
import { CannotRun } from '@/library/cannot-run';
import { command, SWITCH } from '../flags';
import { onlyFile, pipeOr, readBytes } from '../input';
import { sourcesOf } from '../log-sources';
import { escaped, print, tell } from '../output';

const HELP = `Usage: claimcheck profile learn [FILE...|-]  or  claimcheck profile check [FILE|-] [--json]

learn   Drafts a profile from working tokens: in lists, logs, HAR files, folders and archives.
        It prints the draft, without users’ names and IDs. Remarks go to stderr.
check   Checks a profile, and gives the place and line of each mistake.

With no file, each reads a pipe.

  --json                 Print the check’s result as JSON.

Exit code: 0 with a draft or no mistake, 1 with no token to learn from or with a mistake,
2 if it could not run or not read everything.

Example:
  claimcheck profile learn access.log > claimcheck.profile.json`;

const learn = command(HELP, {}, async (_, positionals) => {
  const sources = await sourcesOf(positionals.length > 0 ? positionals : [pipeOr('a file')]);
  const { readSample } = await import('@/core/learn/read-sample');
  const { learnProfile } = await import('@/core/learn/learn-profile');
  const now = Math.floor(Date.now() / 1000);
  const { sample, problems } = await readSample(sources, CATALOGUE, now, { log: Infinity, har: Infinity });
  const { profile, remarks } = learnProfile(sample, CATALOGUE);
  if (profile) print(JSON.stringify(profile, null, 2));
  for (const remark of [...problems, ...remarks]) tell(escaped(remark));
  if (!profile) tell('There is no working token to learn from.');
  return problems.length > 0 ? 2 : Number(!profile);
});

const check = command(HELP, { json: SWITCH }, async (flags, positionals) => {
  const text = profileText(await readBytes(onlyFile(positionals)));
  const isText = typeof text === 'string';
  const { profile, findings } = isText ? await readProfile(text, CATALOGUE) : { profile: undefined, findings: [text] };
  const positions = isText ? locate(text, findings) : [];
  const mistakes = findings.map((found, at) => {
    const { code, severity, path, message, remedy } = written(found);
    return { code, severity, path, line: positions[at]?.line, message, remedy };
  });
  const verdict = profile
    ? `No mistakes found. The profile ${profile.name} holds ${contentsOf(profile)}.`
    : `The profile cannot be used: it has ${count(mistakes.length, 'mistake')}.`;
  const lines = mistakes.flatMap(({ line, message, remedy }) => [
    '',
    `${line ? `Line ${line}: ` : ''}${message}`,
    `  Fix: ${remedy}`,
  ]);
  print(
    flags.json
      ? JSON.stringify({ ok: Boolean(profile), verdict, findings: mistakes }, null, 2)
      : [verdict, ...lines].map(escaped).join('\n'),
  );
  return Number(!profile);
});

const neither = command(HELP, {}, () => Promise.reject(new CannotRun(`Say learn or check.\n\n${HELP}`)));

export function run([name = '', ...args]: string[]): Promise<number> {
  if (name === 'learn') return learn(args);
  return name === 'check' ? check(args) : neither([name, ...args]);
}
