import { createServer } from 'vite';
import { consoleOn, expect, SWEEP, test } from './support/fixtures.js';
import { walkEveryPage } from './support/walk.js';

test('on its first run, the server of npm start serves every page without a reload', SWEEP, async ({ browser }) => {
  test.slow();
  const server = await createServer({
    cacheDir: 'node_modules/.vite-first-run',
    optimizeDeps: { force: true },
    server: { host: '127.0.0.1', port: 0 },
    logLevel: 'error',
  });
  try {
    await server.listen();
    const page = await browser.newPage({ baseURL: server.resolvedUrls.local[0] });
    page.setDefaultTimeout(60_000);
    const events = [];
    page.on('load', () => events.push('load'));
    page.on('pageerror', ({ message }) => events.push(message));
    await walkEveryPage(page, consoleOn(page), () => expect(events).toEqual(['load']));
    await page.close();
  } finally {
    await server.close();
  }
});
