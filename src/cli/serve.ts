import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { HOSTED_PROFILE } from '@/core/vocabulary/profile-file';
import { cacheControlFor, SECURITY_HEADERS } from './headers';

const HOST = '127.0.0.1';
const OWN_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/;

/** Resolves to the address once it is listening. `profile` is the text of one that has been checked. */
export async function serve(folder: string, port: number, profile?: string): Promise<string> {
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response, path) => response.setHeader('Cache-Control', cacheControlFor(path)),
  });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    if (request.url !== `/${HOSTED_PROFILE}`) return files(request, response);
    // The page always asks, and a 404 would show as an error in the browser's tools.
    if (profile === undefined) return files(request, response, () => void response.writeHead(204).end());
    // A site whose name was made to point here would otherwise be able to read the team's profile.
    if (!OWN_HOST.test(request.headers.host ?? '')) return void response.writeHead(421).end();
    response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-cache' }).end(profile);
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
