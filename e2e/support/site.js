import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const DIST = fileURLToPath(new URL('../../dist', import.meta.url));
const SUB_PATH = '/some/sub-path';

/** Serves a build under a sub-path, as a plain static host would: with no special headers. */
export async function serveSite(folder = DIST) {
  const files = sirv(folder, { dev: true, gzip: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Serves a copy of the build, whose `folder` may be changed. */
export async function serveCopy() {
  const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  cpSync(DIST, folder, { recursive: true });
  const { url, close } = await serveSite(folder);
  return {
    url,
    folder,
    close() {
      close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
