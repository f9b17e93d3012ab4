import { fromHex, fromUtf8, textFromBase64 } from '../basics/bytes';
import { isObject, stringify, valueAsText, type Json, type JsonObject } from '../basics/json';
import { PRIVATE_MEMBERS } from '../keys/key';
import type { KeyReading } from '../keys/key-reading';
import { TOKEN_START } from '../token/find-tokens';
import { isSecretName, namesASecret } from './secret-names';
import { spellingsOfAll, spellingsOfKey, squash, valuesBesideKey } from './spellings';

export const REMOVED = '[removed]';

/** A shorter text turns up inside other values by chance, so it counts only as a whole value. */
const SHORTEST = 8;
const WHOLE_TOKEN = new RegExp(`${TOKEN_START.source}[\\w-]{8}[\\w+/=-]*\\.[\\w+/=-]*\\.[\\w-]`);

function finderOf(spellings: string[]) {
  const all = new Set(spellings.filter(Boolean));
  const long = [...all].filter((spelling) => spelling.length >= SHORTEST);
  return {
    isIn(text: string) {
      if (long.length === 0) return false;
      const squashed = squash(text);
      return long.some((spelling) => squashed.includes(spelling));
    },
    is: (text: string) => all.size > 0 && all.has(squash(text)),
  };
}

const PRIVATE_KEY = /PRIVATE KEY-----|"kty"[^]*"d"\s?:\s?"[\w-]{20}|"d"\s?:\s?"[\w-]{20}[^]*"kty"/;

/** A PEM or a private JWK as text, also under a layer of base64 or hex, as an environment variable holds it. */
function holdsPrivateKey(text: string): boolean {
  if (text.length < 100) return text.includes('PRIVATE KEY-----');
  const decoded = (run: string) => [textFromBase64(run), fromUtf8(fromHex(run) ?? new Uint8Array())];
  const runs = text.replace(/\\n|\n/g, '').match(/[\w+/-]{100,}/g) ?? [];
  return [text.replaceAll('\\', ''), ...runs.flatMap(decoded)].some((form) => PRIVATE_KEY.test(form));
}

const isPrivateJwk = ({ kty, d }: JsonObject) => kty !== undefined && typeof d === 'string' && /^[\w-]{20}/.test(d);

/** A JWK's private members, a JWS's signature, and the value of `{ name: 'password', value: … }`. */
function isSecretMember(name: string, object: JsonObject): boolean {
  if ('kty' in object) return name === 'k' || PRIVATE_MEMBERS.includes(name);
  if (name === 'signature') return 'protected' in object;
  return name === 'value' && isSecretName(valueAsText(object.name ?? object.key));
}

/** Links, reports, exports, presets and server code all pass their values through here. */
export interface Gate {
  /** Whether the key itself, or any private key, is in the value or in one of its names. */
  holdsKey: (value: Json) => boolean;
  /** The text, or `REMOVED` if it holds the key or would let its reader authenticate. */
  text: (text: string) => string;
  /** The value with every such part taken out. `name` is what it is called, which may give it away. */
  value: (value: Json, name?: string) => Json;
  passes: (value: Json, name?: string) => boolean;
}

function buildGate(reading: KeyReading, alsoSecret: string[]): Gate {
  const keySpellings = spellingsOfKey(reading);
  const others = [
    reading.entered?.passphrase ?? '',
    ...(reading.otherSecrets ?? []),
    ...valuesBesideKey(reading),
    ...alsoSecret,
  ];
  const spellings = [...keySpellings, ...spellingsOfAll(others)];
  // A secret that was cut short on its way into a claim gives most of itself away.
  const pieces = keySpellings.flatMap((spelling) => spelling.match(/.{20}/g)?.slice(0, 4) ?? []);
  const [key, any] = [finderOf(keySpellings), finderOf([...spellings, ...pieces])];

  const text = (given: string) =>
    any.isIn(given) || any.is(given) || holdsPrivateKey(given) || WHOLE_TOKEN.test(given) || namesASecret(given)
      ? REMOVED
      : given;

  function value(given: Json, name = ''): Json {
    if (given === null || typeof given === 'boolean' || given === '') return given;
    if (isSecretName(name)) return REMOVED;
    if (Array.isArray(given)) return given.map((item) => value(item));
    if (!isObject(given)) return text(valueAsText(given)) === REMOVED ? REMOVED : given;
    return Object.fromEntries(
      Object.entries(given).map(([member, item]) => [
        text(member),
        isSecretMember(member, given) ? REMOVED : value(item, member),
      ]),
    );
  }

  function holdsKey(given: Json): boolean {
    if (Array.isArray(given)) return given.some(holdsKey);
    if (isObject(given))
      return isPrivateJwk(given) || Object.entries(given).some(([name, item]) => holdsKey(name) || holdsKey(item));
    if (typeof given === 'string') return key.isIn(given) || holdsPrivateKey(given);
    return keySpellings.length > 0 && key.isIn(stringify(given));
  }

  return { holdsKey, text, value, passes: (given, name) => stringify(value(given, name)) === stringify(given) };
}

// A scan asks for the same key's gate once for each token.
const gates = new WeakMap<KeyReading, Gate>();

/** `alsoSecret` holds what else must not leave, such as a pasted request's passwords. */
export function gateFor(reading: KeyReading, alsoSecret: string[] = []): Gate {
  if (alsoSecret.length > 0) return buildGate(reading, alsoSecret);
  const gate = gates.get(reading) ?? buildGate(reading, []);
  gates.set(reading, gate);
  return gate;
}
