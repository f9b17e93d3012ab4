// Turns a line of the corpus into a paste. Keys and signatures are made here, so that none is stored.
import { readdirSync, readFileSync } from 'node:fs';
import { base64url, keyPair, newSecret, NOW, signatureOf } from '../mint.js';
import { fingerprintOf } from '../other-services.js';

export const readCorpus = () =>
  readdirSync(import.meta.dirname)
    .filter((name) => name.endsWith('.jsonl'))
    .sort()
    .flatMap((name) =>
      readFileSync(new URL(name, import.meta.url), 'utf8')
        .trim()
        .split('\n'),
    )
    .map((line) => JSON.parse(line));

const secrets = new Map();

/** `secret` and `secret:other` are secrets. `rsa`, `rsa:other` and `p256` are pairs. Each comes in several forms. */
function formsOf(name) {
  const [kind, label] = name.split(':');
  if (kind === 'secret') {
    if (!secrets.has(name)) secrets.set(name, newSecret());
    const text = secrets.get(name);
    return { signer: text, text, base64: btoa(text) };
  }
  const pair = keyPair(kind, label);
  return { ...pair, ...pair.privateJwk, signer: pair.privateKey, fingerprint: fingerprintOf(pair) };
}

/** Fills in `<<rsa publicPem>>`, `<<secret text>>` and the like, and `<<token 0>>`. */
const fill = (text, tokens) =>
  text.replace(/<<([\w:]+) (\w+)>>/g, (_, name, form) => (name === 'token' ? tokens[form] : formsOf(name)[form]));

/** A token names the test key that signs it, or the mistaken text that stood in for one, such as "undefined". */
function tokenOf({ header, claims, signedBy, signedWithText }) {
  const input = [header, claims].map((part) => base64url(fill(JSON.stringify(part)))).join('.');
  const key = signedBy ? formsOf(signedBy).signer : signedWithText;
  return `${input}.${key === undefined ? '' : base64url(signatureOf(input, header.alg, key))}`;
}

/** The arguments of the library's `inspect`. */
export function rebuild({ text, key, tokens = [], now = NOW, options }) {
  const signed = tokens.map(tokenOf);
  return [fill(text, signed), { ...options, ...(key && { key: fill(key, signed) }), now: new Date(now * 1000) }];
}
