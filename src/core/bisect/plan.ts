import { kindOf, member, stringify, type Json, type JsonObject } from '../basics/json';
import { isFound } from '../diagnosis/cause';
import type { WorkingExample } from '../diagnosis/facts';
import { differsByNature } from '../diagnosis/working-example';
import type { Report } from '../inspect/report';
import { canSign, haveSamePublicKey, type Key } from '../keys/key';
import type { Token } from '../token/token';
import type { TokenType } from '../token-types/token-type';
import type { FindingCode } from '../vocabulary/finding-codes';
import { dateIn, isOneTimeId, isTimeClaim, withTimesMoved } from './fresh-claims';

/** One way in which the two tokens differ. The key takes along the header members that name it. */
export interface Change {
  part: 'header' | 'payload' | 'key';
  name: string;
}

export interface Side {
  header: JsonObject;
  claims: JsonObject;
  /** When it was made, as far as it says. */
  madeAt: number;
  /** Undefined if the key given cannot sign as this token is signed. */
  signer?: Key;
}

/** All that a search needs. It is made once, so that the trials do not shift as time passes. */
export interface Plan {
  report: Report;
  workingToken: Token;
  rejected: Side;
  working: Side;
  /** The likeliest first. */
  changes: Change[];
  /** The inspector finds the rejected token expired or not valid yet. */
  isOutOfTime: boolean;
  hasId: boolean;
}

export const KEY_MEMBERS = ['alg', 'kid', 'x5t', 'x5t#S256', 'x5c', 'x5u', 'jku', 'jwk'];
const OF_THE_CLOCK: FindingCode[] = ['expired', 'not-yet-valid', 'issued-in-future', 'time-zone-offset'];
const USUAL_LIFETIME = 300;

const isPlainJwt = ({ header, payload, isEncrypted, isDetached, disclosures }: Token) =>
  header.isWhole && payload.isWhole && !isEncrypted && !isDetached && !disclosures && header.object.b64 !== false;

const signerOf = ({ signer }: Pick<WorkingExample, 'signer'>, keys: Key[]) =>
  signer && [signer, ...keys.filter((key) => haveSamePublicKey(key, signer))].find(canSign);

/** Why these tokens cannot be bisected with this key, if they cannot. */
export function obstacleTo(report: Report): string | undefined {
  const { working, reading, pasted } = report;
  if (!report.hasToken) return 'Bisect needs the rejected token.';
  if (!working) return 'Bisect needs a token that works.';
  if (!isPlainJwt(pasted) || !isPlainJwt(working.token))
    return 'Bisect needs two signed JWTs whose header and claims can be read in full.';
  if (signerOf(working, reading.keys) ?? signerOf(report, reading.keys)) return undefined;
  if (reading.keys.length === 0 && !reading.container)
    return 'Bisect signs tokens, so it needs the secret or private key that signed the working token.';
  if (reading.keys.length > 0 && !reading.keys.some(canSign))
    return 'A public key cannot sign. Bisect needs the private key that signed the working token.';
  return 'This key does not verify the working token. Bisect needs the secret or private key that signed it.';
}

export const issuedAt = (claims: JsonObject): number | undefined => dateIn(claims, 'iat') ?? dateIn(claims, 'nbf');

export const differs = (a: JsonObject, b: JsonObject, name: string): boolean => {
  const [first, second] = [a, b].map((object) => (Object.hasOwn(object, name) ? stringify(object[name] ?? null) : ''));
  return first !== second;
};

const namesIn = (a: JsonObject, b: JsonObject) => [...new Set([...Object.keys(a), ...Object.keys(b)])];
const formOf = (id: Json | undefined) => (id === undefined || id === '' ? id : kindOf(id));

function changesBetween(rejected: Side, working: Side, type: TokenType): Change[] {
  const [own, other] = [rejected.signer, working.signer].map((key) => key && JSON.stringify(key.material));
  const inHeader = namesIn(working.header, rejected.header).filter(
    (name) => differs(rejected.header, working.header, name) && (own === other || !KEY_MEMBERS.includes(name)),
  );
  // As if both were made at once, so that of the times only a lifetime, a unit or a type differs.
  const moved = withTimesMoved(rejected.claims, type, working.madeAt - rejected.madeAt);
  const inPayload = namesIn(working.claims, moved).filter((name) =>
    isOneTimeId(type, name)
      ? formOf(member(moved, name)) !== formOf(member(working.claims, name))
      : differs(moved, working.claims, name),
  );
  return [
    ...(own && other && own !== other ? [{ part: 'key', name: 'kid' } as const] : []),
    ...inPayload.map((name) => ({ part: 'payload', name }) as const),
    ...inHeader.map((name) => ({ part: 'header', name }) as const),
  ];
}

function likeliestFirst(changes: Change[], { causes, findings, type }: Report): Change[] {
  const suspects = [
    ...causes.filter(isFound).flatMap(({ finding }) => finding ?? []),
    ...findings.filter(({ severity }) => severity !== 'info'),
  ]
    .filter(({ code }) => !OF_THE_CLOCK.includes(code))
    .map(({ path }) => path);
  const rank = ({ name }: Change) => {
    const place = suspects.findIndex((path) => path === name || path?.split(/[.[]/)[0] === name);
    return place >= 0 ? place : suspects.length + Number(differsByNature(name) && !isTimeClaim(type, name));
  };
  return changes.toSorted((a, b) => rank(a) - rank(b));
}

export function planBisect(report: Report, now: number): Plan | { obstacle: string } {
  const { working: example, reading, type } = report;
  const obstacle = obstacleTo(report);
  if (obstacle !== undefined || !example) return { obstacle: obstacle ?? '' };

  // A token with no iat was made by now, and at least `lifetime` before it expires.
  const sideOf = (of: Pick<WorkingExample, 'token' | 'signer'>, lifetime: number): Side => {
    const claims = of.token.payload.object;
    const madeAt = issuedAt(claims) ?? Math.min(now, (dateIn(claims, 'exp') ?? Infinity) - lifetime);
    return { header: of.token.header.object, claims, madeAt, signer: signerOf(of, reading.keys) };
  };
  const expiry = dateIn(example.token.payload.object, 'exp');
  const working = sideOf(example, expiry && expiry > now + 20 ? 0 : USUAL_LIFETIME);
  const rejected = sideOf(report, expiry ? expiry - working.madeAt : USUAL_LIFETIME);
  return {
    report,
    workingToken: example.token,
    rejected,
    working,
    changes: likeliestFirst(changesBetween(rejected, working, type), report),
    isOutOfTime: report.findings.some(({ code }) => OF_THE_CLOCK.includes(code)),
    hasId: namesIn(rejected.claims, working.claims).some((name) => isOneTimeId(type, name)),
  };
}
