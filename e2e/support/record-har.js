import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveOnLoopback } from './loopback.js';

/**
 * The text of a HAR that Chromium records while `act(page, { origin, otherOrigin })` runs. The page is open at
 * `origin`. Both origins are on loopback, under different host names, and `handler` answers all their paths but `/`.
 */
export async function recordHar(browser, handler, act) {
  const server = await serveOnLoopback((request, response) =>
    request.url === '/'
      ? response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html><link rel="icon" href="data:,">')
      : handler(request, response),
  );
  const folder = await mkdtemp(join(tmpdir(), 'claimcheck-har-'));
  const path = join(folder, 'recorded.har');
  try {
    const context = await browser.newContext({ recordHar: { path, content: 'embed' } });
    try {
      const page = await context.newPage();
      await page.goto(server.origin);
      await act(page, { origin: server.origin, otherOrigin: server.origin.replace('127.0.0.1', 'localhost') });
    } finally {
      // Closing writes the file.
      await context.close();
    }
    return await readFile(path, 'utf8');
  } finally {
    server.close();
    await rm(folder, { recursive: true });
  }
}
