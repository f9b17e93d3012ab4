import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { findPythonWithPyJwt, findRubyWithJwt } from '../../.scripts/programs.js';

const PROGRAMS = {
  '.mjs': process.execPath,
  '.py': findPythonWithPyJwt(),
  '.rb': findRubyWithJwt(),
};

/** Saves the code under its name in an empty folder, runs it with only `env` set, and gives what it printed. */
export async function run(fileName, code, env) {
  const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  try {
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    writeFileSync(join(folder, fileName), code);
    const { stdout } = await promisify(execFile)(PROGRAMS[extname(fileName)], [fileName], { cwd: folder, env });
    return stdout.trim();
  } finally {
    rmSync(folder, { recursive: true });
  }
}
