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

function time(args, env, wanted = '') {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  const took = performance.now() - start;
  if (!stdout.startsWith(wanted)) throw new Error(`The command said: ${stdout}${stderr}`);
  return { took, peak: /peak (\d+)/.exec(stderr)?.[1] / 1024 };
}

/** The two take turns, so that a slow spell of the machine falls on both. */
function compare(measure, runs, floor, own) {
  const pairs = Array.from({ length: runs }, () => [floor(), own()]);
  const [floorMs, ownMs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].took)));
  const peak = median(pairs.map(([, run]) => run.peak));
  return {
    measure,
    ms: ownMs,
    'floor ms': floorMs,
    ratio: Number((ownMs / floorMs).toFixed(1)),
    target: 2,
    'peak MB': peak || '',
  };
}

export function benchCommand() {
  const env = { SECRET: newSecret() };
  const inspect = [COMMAND, 'inspect', mint(cobrowseClaims(), env.SECRET), '--at', String(NOW)];
  const bare = () => time(['-e', '0'], env);
  const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  const log = join(folder, 'access.log');
  try {
    const rows = [
      compare('inspect', 31, bare, () => time(inspect, env, 'No problem')),
      compare('inspect with a secret', 31, bare, () => time([...inspect, '--key-env', 'SECRET'], env, 'No problem')),
    ];
    writeLog(log, { format: 'text', megabytes: 1024, tokens: 10_000 });
    const read = () => time(['--input-type=module', '-e', READ_AND_DECODE, log], env);
    const scan = () => time(['--import', TELL_PEAK, COMMAND, 'scan', log], env, '1,000 of 10,000');
    return [...rows, compare('scan of 1 GB, 10,000 tokens', 3, read, scan)];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
