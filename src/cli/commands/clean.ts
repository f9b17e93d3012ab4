import { cleanHar } from '@/core/clean/clean-har';
import { CannotRun } from '@/library/cannot-run';
import { Readable } from 'node:stream';
import { command, SWITCH } from '../flags';
import { onlyFile } from '../input';
import { sourcesOf } from '../log-sources';
import { escaped, escapedLines, printLines } from '../output';
import { PROFILE_FLAGS, PROFILE_HELP, readProfileFlags } from '../profile-flags';

const HELP = `Usage: claimcheck clean [FILE|-] [--mask]

Prints a copy of a HAR file without its passwords, cookies, codes and keys. Tokens keep their header and claims and
lose their signature. What went, and what personal data stays, is listed on stderr.

  --mask                 Mask the claims that may be about a person too.
${PROFILE_HELP}

Exit code: 0 if the copy was printed, 2 if it could not be made.

Example:
  claimcheck clean case.har > case.clean.har`;

const listed = (title: string, lines: string[]) => ['', title, ...lines.map((line) => `  ${escaped(line)}`)];

export const run = command(HELP, { mask: SWITCH, ...PROFILE_FLAGS }, async (flags, positionals) => {
  const path = onlyFile(positionals);
  const { catalogue } = await readProfileFlags(flags);
  const [source] = await sourcesOf([path]);
  if (!source || (path !== '-' && source.name !== path)) throw new CannotRun('Give a HAR file, not a folder.');
  // The file is gone through twice, and a pipe can be read only once.
  const chunks: Uint8Array[] = [];
  for await (const chunk of source.chunks) chunks.push(chunk.slice());

  const result = await cleanHar(() => ({ ...source, chunks: Readable.from(chunks) }), catalogue.types, {
    masks: Boolean(flags.mask),
    write: (text) => void process.stdout.write(escapedLines(text)),
  });
  if ('problem' in result) throw new CannotRun(result.problem);
  const advice = result.hasPersonalClaims ? ['', 'Add --mask to mask those claims.'] : [];
  printLines(
    [result.headline, ...listed('Removed', result.removed), ...listed('Still in the copy', result.stays), ...advice],
    process.stderr,
  );
  return 0;
});
