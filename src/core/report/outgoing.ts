import { toBase64url, utf8 } from '../basics/bytes';
import { member, stringify, valueAsText, without, type Json } from '../basics/json';
import type { Assessment } from '../diagnosis/cause';
import { gateFor, type Gate } from '../gate/gate';
import type { Report } from '../inspect/report';
import { verdictOf, type Verdict } from '../inspect/verdict';
import { isUnencoded, type Part, type Token } from '../token/token';
import type { Finding } from '../vocabulary/finding';
import { gateFinding, mapCauses } from './gate-findings';

export function gateOf({ reading, secrets = [], findings, token }: Report): Gate {
  // A claim that is proven to have signed the token is that signer's secret.
  const members = { ...token.header.object, ...token.payload.object };
  const signing = findings.flatMap(({ code, path = '' }) =>
    code === 'secret-is-claim' ? valueAsText(member(members, path)) : [],
  );
  return gateFor(reading, [...secrets, ...signing]);
}

const passMembers = ({ members }: Part, gate: Gate): [string, Json][] =>
  members.map(([name, value]) => [gate.text(name), gate.value(value, name)]);

/** Names of the members that the gate changes. */
const changedIn = ({ members }: Part, gate: Gate): string[] =>
  members.filter(([name, value]) => !gate.passes(name) || !gate.passes(value, name)).map(([name]) => name);

/** A name that is written twice has a value that no member shows. */
const passesAsWritten = (part: Part, gate: Gate) =>
  changedIn(part, gate).length === 0 &&
  gate.passes(part.text) &&
  !part.findings.some(({ code, path = '' }) => code === 'claim-duplicate' && typeof part.object[path] === 'object');

/** Broken JSON cannot be gone through value by value, so only the members that were made out are kept, left open. */
function passPart(part: Part, gate: Gate): string {
  const members = passMembers(part, gate).map((pair) => pair.map(stringify).join(':'));
  if (!part.isWhole) return `{${members.join(',')}`;
  return passesAsWritten(part, gate) ? part.text : `{${members.join(',')}}`;
}

const JOSE_MEMBERS = 'protected unprotected header payload signature encrypted_key iv aad ciphertext tag'.split(' ');

const isMessage = ({ findings }: Part) => findings.some(({ code }) => code === 'payload-not-json');

/** Written anew from the decoded parts: in a damaged token, the signature may be stuck to any of them. */
export function unsignedText({ header, payload, segments }: Token, gate: Gate): string {
  const encode = (text: string) => toBase64url(utf8(text));
  const isWholeMessage =
    isMessage(payload) &&
    header.isWhole &&
    segments.length === 3 &&
    !(isUnencoded(header.object) && /\.[\w-]{40}/.test(payload.text));
  const content = isWholeMessage ? gate.text(payload.text) : passPart(payload, gate);
  const second = encode(content);
  // A first part that is no header tells the reader that the start is lost.
  if (header.text === '') return `AAAA.${second}.`;
  const first = encode(passPart(header, gate));
  if (isUnencoded(header.object)) return `${first}.${payload.text && content}.AAAA`;
  return payload.text === '' ? first : `${first}.${second}${isWholeMessage ? '.' : ''}`;
}

/** Whether the token may leave as it was pasted. Broken JSON may hold what no member shows. */
export function passesWhole({ text, header, payload, flattened, segments, disclosures }: Token, gate: Gate): boolean {
  const isReadable = header.isWhole && (payload.isWhole || isMessage(payload) || payload.text === '');
  const hasExtras = flattened
    ? Object.keys(without(flattened, ...JOSE_MEMBERS)).length > 0
    : segments.length > ('enc' in header.object ? 5 : 3);
  return (
    isReadable &&
    !hasExtras &&
    !disclosures?.length &&
    !gate.holdsKey(text) &&
    [header, payload].every((part) => passesAsWritten(part, gate))
  );
}

/** What a report or a link may say. */
export interface Outgoing {
  header: [string, Json][];
  claims: [string, Json][];
  findings: Finding[];
  causes: Assessment[];
  verdict?: Verdict;
}

export function outgoing(report: Report): Outgoing {
  const gate = gateOf(report);
  const removed = new Set([...changedIn(report.token.header, gate), ...changedIn(report.token.payload, gate)]);
  const pass = (found: Finding) => gateFinding(found, gate, removed);
  const findings = report.findings.map(pass);
  return {
    header: passMembers(report.token.header, gate),
    claims: passMembers(report.token.payload, gate),
    findings,
    causes: mapCauses(report.causes, pass),
    verdict: verdictOf({ ...report, findings }),
  };
}
