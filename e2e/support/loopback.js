import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { keyPair } from '../../src/testing/mint.js';
import { certificateFor } from '../../src/testing/openssl.js';

/** A server on 127.0.0.1. With `isHttps` its certificate is self-signed. */
export async function serveOnLoopback(handler, { isHttps = false } = {}) {
  const key = keyPair('p256', 'server').privatePem;
  const server = isHttps
    ? createHttpsServer({ key, cert: certificateFor(key, 'localhost') }, handler)
    : createHttpServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `${isHttps ? 'https' : 'http'}://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
