import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND } from '../../src/testing/command.js';
import { cobrowseClaims, mint, newSecret, NOW } from '../../src/testing/mint.js';
import { median } from './measuring.js';
import { writeLog } from './scan.js';

const READ_AND_DECODE = `
const decoder = new TextDecoder();
for await (const chunk of (await import('node:fs')).createReadStream(process.argv[1]))
  decoder.decode(chunk, { stream: true });`;
const TELL_PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

/** What people would use instead. It only decodes. In jq, `split` and `join` are quicker than `gsub`. */
const PIPELINE = String.raw`export LC_ALL=C
grep -oE 'eyJ[A-Za-z0-9_-]+\.[A-Za-z0-9_-]+\.[A-Za-z0-9_-]*' "$1" | sort -u |
  jq -cR 'split(".")[1] | split("-") | join("+") | split("_") | join("/") | @base64d | fromjson' | wc -l`;

function time(program, args, wanted = '', env = process.env) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(program, args, { env, encoding: 'utf8' });
  const took = performance.now() - start;
  if (!stdout.trimStart().startsWith(wanted)) throw new Error(`${program} said: ${stdout}${stderr}`);
  return { took, peak: /peak (\d+)/.exec(stderr)?.[1] / 1024 };
}

const timeNode = (args, wanted, env = {}) => time(process.execPath, args, wanted, env);

/** The two take turns, so that a slow spell of the machine falls on both. */
function compare(measure, against, runs, other, own) {
  const pairs = Array.from({ length: runs }, () => [other(), own()]);
  const [otherMs, ownMs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].took)));
  const peak = median(pairs.map(([, run]) => run.peak));
  return {
    measure,
    ms: ownMs,
    against,
    'its ms': otherMs,
    ratio: Number((ownMs / otherMs).toFixed(1)),
    'peak MB': peak || '',
  };
}

function benchInspect() {
  const env = { SECRET: newSecret() };
  const args = [COMMAND, 'inspect', mint(cobrowseClaims(), env.SECRET), '--at', String(NOW)];
  const bare = () => timeNode(['-e', '0']);
  const inspect = (flags) => () => timeNode([...args, ...flags], 'No problem', env);
  return [
    compare('inspect', 'node -e 0', 31, bare, inspect([])),
    compare('inspect with a secret', 'node -e 0', 31, bare, inspect(['--key-env', 'SECRET'])),
  ];
}

const RIVALS = {
  'grep | sort | jq': (log, tokens) => time('sh', ['-c', PIPELINE, 'sh', log], `${tokens}\n`),
  'reading and decoding': (log) => timeNode(['--input-type=module', '-e', READ_AND_DECODE, log]),
};
const LOGS = [
  { megabytes: 100, tokens: 10_000, against: 'grep | sort | jq', runs: 5 },
  { megabytes: 100, tokens: 100_000, against: 'grep | sort | jq', runs: 5 },
  { megabytes: 1024, tokens: 10_000, against: 'reading and decoding', runs: 3 },
];

function benchLog({ megabytes, tokens, against, runs }) {
  const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  const log = join(folder, 'access.log');
  const [failing, all] = [tokens / 10, tokens].map((amount) => amount.toLocaleString('en'));
  const scan = () => timeNode(['--import', TELL_PEAK, COMMAND, 'scan', log], `${failing} of ${all}`);
  try {
    writeLog(log, { format: 'text', megabytes, tokens });
    return compare(`scan of ${megabytes} MB, ${all} tokens`, against, runs, () => RIVALS[against](log, tokens), scan);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const benchCommand = () => [...benchInspect(), ...LOGS.map(benchLog)];
