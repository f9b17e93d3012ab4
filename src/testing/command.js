import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../../dist-cli/claimcheck.js', import.meta.url));

/** Runs the built command, with `input` in its pipe. */
export const claimcheck = (args, { input = '', env } = {}) =>
  new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [COMMAND, ...args],
      { env: { PATH: process.env.PATH, TZ: 'UTC', ...env }, maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    // A command that refuses its flags never reads the pipe.
    child.stdin.on('error', () => undefined).end(input);
  });

/** The findings that are not notes, as `code@path`. */
export const faultsIn = ({ findings }) =>
  findings.filter(({ severity }) => severity !== 'info').map(({ code, path }) => (path ? `${code}@${path}` : code));
