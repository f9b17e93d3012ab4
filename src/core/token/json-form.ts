import { asText, isObject, stringify, type Json, type JsonObject } from '../basics/json';
import { parseJson } from '../basics/parse-json';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import { quotePlain } from '../vocabulary/phrase';
import { decodePart, EMPTY_PART } from './decode-part';
import { cleanSegment, describeEncodingFaults, type EncodingFault } from './encoding-faults';
import { readPayload } from './read-payload';
import type { Part, Token } from './token';

const UNPROTECTED = { source: rfc(7515, '7.2.1'), severity: 'error' } as const;

const messages = defineMessages('json-form', {
  note: {
    code: 'token-json-form',
    message: 'This is JOSE’s JSON serialisation. A JWT is always the compact form, with its parts joined by dots.',
    remedy: 'Where a JWT is wanted, send the compact form.',
    source: rfc(7515, '7.2'),
  },
  inBothHeaders: {
    ...UNPROTECTED,
    code: 'claim-duplicate',
    message: '{{name}} is in both the protected and the unprotected header.',
    remedy: 'Write it once.',
  },
  mustBeProtected: {
    ...UNPROTECTED,
    code: 'header-crit',
    message: '{{name}} is in the unprotected header, where anyone could change it.',
    remedy: 'Move it to the protected one.',
  },
  memberTwice: {
    code: 'claim-duplicate',
    message: 'The JSON has {{name}} twice. Parsers take the first or the last.',
    remedy: 'Write it once.',
    source: rfc(7515, '7.2'),
  },
});

function checkUnprotected(name: string, signed: JsonObject): Finding[] {
  if (Object.hasOwn(signed, name)) return [messages.inBothHeaders({ name }, { path: name })];
  return name === 'b64' || name === 'crit' ? [messages.mustBeProtected({ name }, { path: name })] : [];
}

function headerOf(flattened: JsonObject): Part {
  const encoded = asText(flattened.protected);
  const own = encoded ? decodePart(encoded, 'header') : { ...EMPTY_PART, isWhole: true, isJson: true };
  const open = [flattened.unprotected, flattened.header].filter(isObject).flatMap((part) => Object.entries(part));
  if (open.length === 0 || !own.isWhole) return own;
  const object = { ...Object.fromEntries(open), ...own.object };
  const findings = [...own.findings, ...open.flatMap(([name]) => checkUnprotected(name, own.object))];
  return { ...own, text: stringify(object), object, members: [...own.members, ...open], findings };
}

const isFlattened = (value: JsonObject) =>
  typeof (value.signature ?? value.ciphertext) === 'string' && 'alg' in headerOf(value).object;

/** One flattened serialisation for each signature or recipient, if the text holds a JSON one. */
export function findJsonForms(text: string): string[] {
  if (!/"(?:signature|ciphertext)"\s*:/.test(text)) return [];
  const parsed = parseJson(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  if (!parsed.ok || !isObject(parsed.value)) return [];
  const { signatures, recipients } = parsed.value;
  const each = signatures ?? recipients;
  // An entry has only its own members (RFC 7515 §7.2.1). A payload inside one is not what a verifier reads.
  const ownNames = signatures ? ['protected', 'header', 'signature'] : ['header', 'encrypted_key'];
  const isGeneral = Array.isArray(each);
  // Written from the list of members, so that one which stands twice stays so, and is reported.
  const shared = parsed.members.filter(
    ([name]) => !['signatures', 'recipients', ...(isGeneral ? ownNames : [])].includes(name),
  );
  // An entry is written anew, so what stands twice in it, or a second list of entries, is carried over as such.
  const twice = isGeneral
    ? parsed.duplicates.filter(([name]) => name === 'signatures' || name === 'recipients').slice(0, 1)
    : [];
  for (const path of twice) shared.push([path.join('.'), null], [path.join('.'), null]);
  return (isGeneral ? each.filter(isObject) : [{}])
    .map((entry) => [...shared, ...Object.entries<Json>(entry).filter(([name]) => ownNames.includes(name))])
    .filter((members) => isFlattened(Object.fromEntries(members)))
    .map((members) => `{${members.map((pair) => pair.map(stringify).join(':')).join(',')}}`);
}

export function parseJsonForm(text: string, detachedPayload?: string): Token | undefined {
  const parsed = parseJson(text);
  if (!parsed.ok || !isObject(parsed.value)) return undefined;
  const flattened = parsed.value;
  const header = headerOf(flattened);
  const members = (...names: string[]) => names.map((name) => asText(flattened[name]) ?? '');
  const twice = parsed.duplicates.slice(0, 1).map(([name = '']) => messages.memberTwice({ name: quotePlain(name) }));
  const base = { text, flattened, header, findings: [messages.note(), ...twice, ...header.findings] };
  if ('ciphertext' in flattened) {
    const segments = members('protected', 'encrypted_key', 'iv', 'ciphertext', 'tag');
    return { ...base, segments, cleanSegments: segments, payload: EMPTY_PART, isEncrypted: true };
  }
  const { segment, payload, isDetached } = readPayload(asText(flattened.payload), header, detachedPayload);
  const segments = members('protected', 'payload', 'signature').with(1, segment);
  const faults = new Set<EncodingFault>();
  const cleanSegments = segments.map((part, index) => (index === 1 ? part : cleanSegment(part, faults)));
  const findings = [...base.findings, ...describeEncodingFaults(faults), ...payload.findings];
  return { ...base, segments, cleanSegments, payload, isDetached, isEncrypted: false, findings };
}
