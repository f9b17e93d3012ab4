import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { cacheControlFor, SECURITY_HEADERS } from './headers';

const HOST = '127.0.0.1';

/** Resolves to the address once it is listening. */
export async function serve(folder: string, port: number): Promise<string> {
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response, path) => response.setHeader('Cache-Control', cacheControlFor(path)),
  });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    files(request, response);
  });
  await once(server.listen(port, HOST), 'listening');
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}

export function explainFailure({ code, message }: NodeJS.ErrnoException, port: number): string {
  if (code === 'EADDRINUSE')
    return `Port ${port} is in use. If that is Claimcheck, open http://${HOST}:${port}/. Otherwise choose another with --port N.`;
  if (code === 'EACCES') return `This user may not listen on port ${port}. Choose one from 1024 up with --port N.`;
  return `The console could not be served: ${message}`;
}
