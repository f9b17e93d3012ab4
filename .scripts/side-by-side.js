// Runs the npm scripts named on the command line at once, and fails if any of them does.
// Each one's output is printed whole when it ends, so that they do not mix.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** @param {string} script */
async function run(script) {
  const start = Date.now();
  const child = spawn(`npm run --silent ${script} 2>&1`, { shell: true, stdio: ['ignore', 'pipe', 'inherit'] });
  const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'close')]);
  const result = `${script} ${status === 0 ? 'passed' : 'FAILED'} in ${Math.round((Date.now() - start) / 1000)} s`;
  console.log(`\n--- ${result}\n${Buffer.concat(output).toString()}`);
  if (status !== 0) process.exitCode = 1;
  return result;
}

const scripts = process.argv.slice(2);
console.log(`Running ${scripts.join(', ')}. Each prints its output when it ends.`);
console.log((await Promise.all(scripts.map(run))).join('\n'));
