// A jwks_uri can be on any host, and in local development it is plain HTTP.
const KEY_HOSTS = 'https: http://localhost:* http://127.0.0.1:*';

const DIRECTIVES = {
  'default-src': "'none'",
  'script-src': "'self'",
  // MUI and CodeMirror add their styles at run time.
  'style-src': "'self' 'unsafe-inline'",
  'img-src': "'self' data:",
  'manifest-src': "'self'",
  'connect-src': `'self' ${KEY_HOSTS}`,
  'base-uri': "'none'",
  'form-action': "'none'",
};

const toPolicy = (directives: Record<string, string>) =>
  Object.entries(directives)
    .map((directive) => directive.join(' '))
    .join('; ');

/** In the built page itself, so that it holds on any host. */
export const PAGE_POLICY = toPolicy(DIRECTIVES);

/** For claimcheck.html. It has no origin to load from, and makes its worker from its own text. */
export const oneFilePolicy = (scriptHashes: string[]): string =>
  toPolicy({
    ...DIRECTIVES,
    'script-src': scriptHashes.join(' '),
    'worker-src': 'blob:',
    'style-src': "'unsafe-inline'",
    'img-src': 'data:',
    'manifest-src': "'none'",
    'connect-src': KEY_HOSTS,
  });

/** docs/hosting.md lists these for other hosts, and a test keeps the two alike. */
export const SECURITY_HEADERS = {
  'Content-Security-Policy': `${PAGE_POLICY}; frame-ancestors 'none'`,
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

/** An asset's name changes with its content. Everything else must be checked for a new version. */
export const cacheControlFor = (path: string): string =>
  path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache';
