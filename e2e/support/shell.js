import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs a line as its user would, with no proxy between curl and loopback, and gives what it prints. */
export async function runInBash(line) {
  const { stdout } = await promisify(execFile)('bash', ['-c', line], { env: { PATH: process.env.PATH } });
  return stdout;
}
