import { concat } from '../../basics/bytes';
import { formatSize, LIMITS } from '../../basics/limits';
import { parseJson } from '../../basics/parse-json';
import { shellQuote } from '../../basics/shell';
import { decodeTextFile } from '../../basics/text-file';
import { defineMessages } from '../../vocabulary/define-messages';
import type { Finding } from '../../vocabulary/finding';
import { isFetchable, leadsToLoopback } from '../discovery/addresses';
import { discoveryIn } from '../discovery/discovery-document';

const TIMEOUT_SECONDS = 10;

export interface Failed {
  fault: Finding;
  curl?: string;
}

export type Fetched = { text: string } | Failed | (Failed & { isTimeout: true });

type Wanted = 'JWKS' | 'discovery document';

const code = 'jwks-fetch-failed';
const STATUS = { code, message: 'The address answers with status {{status}}, not 200.' } as const;

const messages = defineMessages('fetch', {
  redirect: {
    code,
    message: 'The address answers with a redirect, which Claimcheck does not follow.',
    remedy: 'Use the address that it leads to. A redirect to a login page means that the {{wanted}} is not public.',
  },
  needsLogin: { ...STATUS, remedy: 'Open it to everyone: verifiers fetch it with no credentials.' },
  noJwks: { ...STATUS, remedy: 'Check the path, and the server’s log.' },
  noDiscovery: {
    ...STATUS,
    remedy: 'Not every issuer has a discovery document. Ask it for its public key, or for the address of its JWKS.',
  },
  tooLarge: {
    code: 'input-too-large',
    message: 'The answer is over {{limit}}, far more than a {{wanted}}.',
    remedy: 'Check that this is the address of the {{wanted}}.',
  },
  html: {
    code,
    message: 'The address answers with an HTML page in place of JSON.',
    remedy: 'A login page or an app’s fallback route is answering. Serve the {{wanted}} at this path.',
  },
  notJson: { code, message: 'The answer is not JSON: {{reason}}.', remedy: 'Serve the {{wanted}} as JSON.' },
  notHttps: {
    code,
    message:
      'A jwks_uri is a whole address that starts with https://. Plain http:// works only for localhost and 127.0.0.1. Nothing was fetched.',
    remedy: 'Enter the HTTPS address of the JWKS.',
  },
  toLoopback: {
    code,
    message:
      'The discovery document is from another host, but its jwks_uri is on your own computer. That address was not fetched.',
    remedy: 'Have the issuer publish its public address. Behind a proxy, it often writes localhost instead.',
  },
  credentials: {
    code,
    message: 'The address holds a user name or password. Nothing was fetched.',
    remedy: 'A jwks_uri must answer without credentials.',
  },
  timeout: {
    code,
    message: 'The address gave no whole answer within {{seconds}} seconds.',
    remedy: 'Check that the server is up and open to the internet.',
  },
  blocked: {
    code: 'jwks-fetch-blocked',
    message:
      'The browser blocked the request, and does not say why. Usually the endpoint just sends no CORS header. That is not its fault: a verifier fetches from its own server, where CORS does not apply. A wrong host name or certificate, or a local server that is not running, looks the same from here.',
    remedy: 'Run this command, and paste its output {{@key}}.',
  },
});

/** Why a document from `source` may not be followed to `jwksUri`. */
export const checkJwksUri = (source: string, jwksUri = ''): Failed | undefined =>
  leadsToLoopback(source, jwksUri) ? { fault: messages.toLoopback() } : undefined;

async function readAtMost(body: ReadableStream<Uint8Array>, limit: number): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  const reader = body.getReader();
  for (let size = 0; size <= limit;) {
    const { done, value } = await reader.read();
    if (done) return concat(...chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

async function readResponse(response: Response, url: URL, wanted: Wanted): Promise<Fetched> {
  const { status } = response;
  if (response.type === 'opaqueredirect' || (status >= 300 && status < 400))
    return { fault: messages.redirect({ wanted }) };
  if (status === 401 || status === 403) return { fault: messages.needsLogin({ status }) };
  if (!response.ok) return { fault: (wanted === 'JWKS' ? messages.noJwks : messages.noDiscovery)({ status }) };

  const bytes = response.body ? await readAtMost(response.body, LIMITS.fetchedKeySet) : new Uint8Array();
  if (!bytes) return { fault: messages.tooLarge({ limit: formatSize(LIMITS.fetchedKeySet), wanted }) };
  const text = decodeTextFile(bytes);
  if (text.trimStart().startsWith('<')) return { fault: messages.html({ wanted }) };
  const parsed = parseJson(text);
  return parsed.ok
    ? (checkJwksUri(url.href, discoveryIn(parsed.value)?.jwksUri) ?? { text })
    : { fault: messages.notJson({ reason: text.trim() ? parsed.reason : 'it is empty', wanted }) };
}

/** The console's only request to another origin. Call it only when the user presses a button that shows the address. */
export async function fetchJson(address: string, wanted: Wanted): Promise<Fetched> {
  const url = URL.canParse(address.trim()) ? new URL(address.trim()) : undefined;
  if (!url || !isFetchable(url)) return { fault: messages.notHttps() };
  if (url.username || url.password) return { fault: messages.credentials() };

  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  try {
    return await readResponse(
      await fetch(url, {
        credentials: 'omit',
        cache: 'no-store',
        redirect: 'manual',
        referrerPolicy: 'no-referrer',
        signal,
      }),
      url,
      wanted,
    );
  } catch {
    const curl = `curl --silent --show-error --globoff --max-time ${TIMEOUT_SECONDS} ${shellQuote(url.href)}`;
    if (signal.aborted) return { fault: messages.timeout({ seconds: TIMEOUT_SECONDS }), curl, isTimeout: true };
    return { fault: messages.blocked(), curl };
  }
}
