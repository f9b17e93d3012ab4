import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { serveOnLoopback } from '../../support/loopback.js';

/** Runs the server that `commandFor` gives for a free port and an empty folder, and waits until it answers. */
export async function startProgram(commandFor, env = {}) {
  const { origin, close: freePort } = await serveOnLoopback();
  freePort();
  const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  const [program, ...args] = commandFor(new URL(origin).port, folder);
  const server = spawn(program, args, { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(server, 'close');
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  async function close() {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true });
  }
  const url = `${origin}/orders`;
  try {
    await vi.waitFor(async () => (await fetch(url)).text(), { timeout: 30_000, interval: 100 });
  } catch (cause) {
    await close();
    throw new Error(`${program} did not start:\n${log}`, { cause });
  }
  return { url, close };
}
