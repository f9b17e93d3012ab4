import { isObject } from '../../basics/json';
import { parseJson } from '../../basics/parse-json';
import { defineMessages } from '../../vocabulary/define-messages';
import type { Discovery } from '../key-reading';
import { checkJwksUri, fetchJson, type Failed } from '../read/fetch-json';
import { discoveryAddresses } from './addresses';
import { checkIssuer, discoveryIn } from './discovery-document';

/** The key set's text; or, when it is on a host that the user was not shown, where to get it; or why not. */
export type Found = { text: string; issuer?: string } | { elsewhere: Discovery } | Failed;

const FAILED = {
  code: 'jwks-fetch-failed',
  remedy: 'Ask the issuer for its public key, or for the address of its JWKS.',
} as const;

const messages = defineMessages('issuer-keys', {
  notDiscovery: { ...FAILED, message: 'The answer is JSON, but does not name an issuer and a jwks_uri.' },
  notHttps: { ...FAILED, message: 'The issuer is not an HTTPS address, or an HTTP one on localhost or 127.0.0.1.' },
  notJwks: { ...FAILED, message: 'The document’s jwks_uri answers with JSON that is not a JWKS.' },
});

function jsonOf(text: string) {
  const parsed = parseJson(text);
  return parsed.ok ? parsed.value : null;
}

async function fetchDocument(addresses: string[]): Promise<Discovery | Failed> {
  const failures: Failed[] = [];
  for (const address of addresses) {
    const fetched = await fetchJson(address, 'discovery document');
    const discovery = 'text' in fetched ? discoveryIn(jsonOf(fetched.text)) : undefined;
    if (discovery) return discovery;
    if ('isTimeout' in fetched) return fetched;
    failures.push('text' in fetched ? { fault: messages.notDiscovery() } : fetched);
  }
  // A blocked answer may still be the document, which curl can get.
  return failures.find(({ curl }) => curl) ?? failures[0] ?? { fault: messages.notHttps() };
}

/** Call it only when the user presses a button that shows `jwksUri`, or an address of the same origin. */
export async function fetchIssuerKeys({ issuer, jwksUri }: Discovery): Promise<Found> {
  const fetched = checkJwksUri(issuer, jwksUri) ?? (await fetchJson(jwksUri, 'JWKS'));
  if (!('text' in fetched)) return fetched;
  const json = jsonOf(fetched.text);
  return isObject(json) && Array.isArray(json.keys) ? { text: fetched.text, issuer } : { fault: messages.notJwks() };
}

/** Follows discovery to the JWKS, without leaving the issuer's origin. Call it only on the user's click. */
export async function findIssuerKeys(issuer: string): Promise<Found> {
  const document = await fetchDocument(discoveryAddresses(issuer));
  if ('fault' in document) return document;
  const fault = checkIssuer(document.issuer, issuer);
  if (fault) return { fault };
  const discovery = { ...document, issuer };
  const isElsewhere = URL.canParse(document.jwksUri) && new URL(document.jwksUri).origin !== new URL(issuer).origin;
  return isElsewhere ? { elsewhere: discovery } : fetchIssuerKeys(discovery);
}
