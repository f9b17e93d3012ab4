// Prints the leading finding of each paste in this folder, so that two builds can be compared with diff.
// Usage: npm run --silent corpus -- [LIBRARY] [--show ID]
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { readCorpus, rebuild } from './rebuild.js';

const { values, positionals } = parseArgs({ options: { show: { type: 'string' } }, allowPositionals: true });
const { inspect } = await import(pathToFileURL(positionals[0] ?? 'dist-cli/index.js'));

const nameOf = ({ code, path }) => (path ? `${code}@${path}` : code);
const describe = (finding) => [nameOf(finding), finding.severity, finding.certainty ?? '-'].join(' ');

async function summarise(paste) {
  const [first, ...rest] = (await inspect(...rebuild(paste))).findings;
  const errors = rest.filter(({ severity }) => severity === 'error').map(nameOf);
  return [first ? describe(first) : 'none', ...errors].join(' + ');
}

async function show(paste) {
  const [text, options] = rebuild(paste);
  console.log(`${text}\n`);
  console.log({ tokens: paste.tokens?.map((token) => JSON.stringify(token)), ...options, key: paste.key });
  const { verdict, findings } = await inspect(text, options);
  console.log(`\n${verdict}`);
  for (const finding of findings) {
    const { message, remedy, steps = [], details = [] } = finding;
    console.log(`\n${[describe(finding), message, remedy, ...steps, ...details].join('\n  ')}`);
  }
}

if (values.show) {
  const paste = readCorpus().find(({ id }) => id === values.show);
  if (!paste) throw new Error(`The corpus has no paste with the id ${values.show}.`);
  await show(paste);
} else {
  for (const paste of readCorpus()) console.log(paste.id, await summarise(paste).catch((error) => `throws ${error}`));
}
