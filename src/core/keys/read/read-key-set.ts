import { asText, isObject, kindOf, type Json, type JsonObject } from '../../basics/json';
import { LIMITS } from '../../basics/limits';
import { count } from '../../basics/words';
import { defineMessages } from '../../vocabulary/define-messages';
import { isError, rfc, type Finding } from '../../vocabulary/finding';
import { phrase, quotePlain } from '../../vocabulary/phrase';
import { checkPublishedJwk } from '../check/check-published-jwk';
import { discoveryIn } from '../discovery/discovery-document';
import { checkKeySize, describeKey, type Key } from '../key';
import {
  NO_KEY,
  unreadable,
  UNREADABLE,
  type Discovery,
  type KeyReading,
  type Repair,
  type UnreadKey,
} from '../key-reading';
import { readJwk, reporterFor } from './read-jwk';

const ABOUT_SETS = { source: rfc(7517, '5'), aboutKey: true };
const SHAPE = {
  ...ABOUT_SETS,
  code: 'jwks-shape',
  remedy: 'Write the JWKS as {"keys": [ … ]}, with one JWK object for each key.',
} as const;

const messages = defineMessages('jwks', {
  tooManyKeys: {
    code: 'input-too-large',
    message: 'The JWKS has {{amount}}. Claimcheck reads at most {{limit}}.',
    remedy: 'Give it only the keys in use.',
    aboutKey: true,
  },
  bareList: { ...SHAPE, message: 'This is a bare list. A JWKS is an object with the list under "keys".' },
  notObject: { ...SHAPE, message: 'This is {{kind}}, not a JWKS.' },
  keysNotList: { ...SHAPE, message: '"keys" is {{kind}}. It must be a list.' },
  noKeysMember: { ...SHAPE, message: 'This JSON has no "keys" list at its top, and no "kty" as a single JWK would.' },
  entryNotJwk: { ...SHAPE, message: 'Entry {{number}} of the JWKS is {{kind}}, not a JWK.' },
  empty: {
    ...ABOUT_SETS,
    code: 'jwks-empty',
    message: 'The JWKS has no keys, so no token can verify.',
    remedy: 'Add the public JWK of your signing key.',
  },
  sameKid: {
    code: 'jwk-kid-duplicate',
    message: 'Keys {{first}} and {{second}} both have the kid {{kid}}, so a verifier may pick the wrong one.',
    remedy: 'Give each key its own kid.',
    source: rfc(7517, '4.5'),
    aboutKey: true,
  },
  unreadableJwk: { ...UNREADABLE, message: '{{message}}', remedy: '{{remedy}}' },
  discovery: {
    ...UNREADABLE,
    message: 'This is a discovery document. It holds no key, but its jwks_uri says where the keys are.',
    remedy: 'Fetch that address {{@fetchKeys}}.',
    severity: 'info',
  },
});

export const tooManyKeys = (amount: number): KeyReading => ({
  ...NO_KEY,
  findings: [messages.tooManyKeys({ amount: count(amount, 'key'), limit: count(LIMITS.keysInSet, 'key') })],
});

export const isJwk = (value: Json | undefined) => isObject(value) && ['kty', 'n', 'crv'].some((name) => name in value);

/** The entries of a set, also of one with the wrong shape, and what is wrong with that shape. */
export function entriesOf(json: Json): { entries: Json[]; fault?: Finding } {
  if (Array.isArray(json)) return { entries: json, fault: messages.bareList() };
  if (!isObject(json)) return { entries: [], fault: messages.notObject({ kind: kindOf(json) }) };
  if (Array.isArray(json.keys)) return { entries: json.keys };
  if (isJwk(json)) return { entries: [json] };
  if (json.keys !== undefined) {
    const entries = isJwk(json.keys) ? [json.keys] : isObject(json.keys) ? Object.values(json.keys) : [];
    return { entries, fault: messages.keysNotList({ kind: kindOf(json.keys) }) };
  }
  const entries = Object.values(json)
    .flatMap((value) => (isObject(value) && Array.isArray(value.keys) ? value.keys : [value].flat()))
    .filter(isJwk);
  return { entries, fault: messages.noKeysMember() };
}

const asUnread = ({ kty, crv, kid }: JsonObject): UnreadKey => ({
  kty: asText(kty)?.toUpperCase(),
  crv: asText(crv),
  kid: asText(kid),
});

async function readSingleJwk(jwk: JsonObject, repairs: Repair[]): Promise<KeyReading> {
  const faults: Finding[] = [];
  const key = await readJwk(jwk, undefined, reporterFor(jwk, undefined, faults));
  const publishingFindings = [...faults];
  checkPublishedJwk(jwk, key, reporterFor(jwk, undefined, publishingFindings));
  if (!key) {
    const { message = phrase('The JWK cannot be read.'), remedy = phrase('Export the key again.') } =
      faults.at(-1) ?? {};
    const reading = unreadable(messages.unreadableJwk({ message, remedy }));
    return faults.some(isError)
      ? { ...reading, publishingFindings, json: jwk }
      : { ...reading, unread: [asUnread(jwk)] };
  }
  // With x and y swapped it is no key at all, so that is more than a way of writing it.
  const findings = faults.filter(({ code }) => code === 'jwk-point-invalid');
  repairs.push(
    ...faults
      .filter((fault) => !findings.includes(fault))
      .map(({ path = '' }) => phrase('a fault in how {{path}} is written', { path })),
  );
  return { keys: [key], summary: `${describeKey(key)}, JWK`, findings, publishingFindings, json: jwk };
}

/** Keys of different kinds may share a kid, as a token's alg tells them apart (RFC 7517 §4.5). */
function checkKidsDiffer(entries: Json[]): Finding[] {
  const firstWith = new Map<string, number>();
  return entries.flatMap((entry, index) => {
    const { kty, crv, kid } = asUnread(isObject(entry) ? entry : {});
    if (!kid) return [];
    const slot = JSON.stringify([kty, crv, kid]);
    const first = firstWith.get(slot) ?? index;
    firstWith.set(slot, first);
    if (first === index) return [];
    return messages.sameKid(
      { first: first + 1, second: index + 1, kid: quotePlain(kid) },
      { path: `keys[${index}].kid` },
    );
  });
}

async function readEntry(entry: Json, index: number): Promise<{ key?: Key; findings: Finding[] }> {
  if (!isObject(entry) || 'keys' in entry) {
    const kind = isObject(entry) ? 'another JWKS' : kindOf(entry);
    return { findings: [messages.entryNotJwk({ number: index + 1, kind }, { path: `keys[${index}]` })] };
  }
  const findings: Finding[] = [];
  const report = reporterFor(entry, index, findings);
  const key = await readJwk(entry, index, report);
  checkPublishedJwk(entry, key, report);
  return { key, findings: [...findings, ...(key ? checkKeySize(key) : [])] };
}

const onlyNamesKeys = (discovery: Discovery): KeyReading => ({
  ...unreadable(messages.discovery()),
  summary: 'Discovery document',
  discovery,
});

/** A set is checked as something published. A single JWK is just a key, with those findings kept apart. */
export async function readKeySet(json: Json, repairs: Repair[]): Promise<KeyReading> {
  if (isObject(json) && isJwk(json) && !Array.isArray(json.keys)) return readSingleJwk(json, repairs);
  const { entries, fault } = entriesOf(json);
  const discovery = entries.length === 0 ? discoveryIn(json) : undefined;
  if (discovery) return onlyNamesKeys(discovery);
  if (entries.length > LIMITS.keysInSet) return tooManyKeys(entries.length);
  const read = await Promise.all(entries.map(readEntry));
  const keys = read.flatMap(({ key }) => key ?? []);
  const findings = [...(fault ? [fault] : []), ...read.flatMap((entry) => entry.findings), ...checkKidsDiffer(entries)];
  if (!fault && entries.length === 0) findings.push(messages.empty());
  return {
    keys,
    summary: `JWKS with ${count(entries.length, 'key')}`,
    findings,
    json,
    isSet: true,
    unread: entries
      .filter((_, index) => !read[index]?.key)
      .filter(isObject)
      .map(asUnread),
  };
}
