import { isObject, mapLeaves, stringify, type Json } from '../basics/json';
import { REMOVED } from '../gate/gate';
import { ruleFor } from '../token-types/rules-of';
import type { TokenType } from '../token-types/token-type';
import type { Finding } from '../vocabulary/finding';
import { claimOfQuote, mapCauses, mapFinding } from './gate-findings';
import type { Outgoing } from './outgoing';

const MASKED = '[masked]';
const PLAIN_HEADER_MEMBERS = ['alg', 'typ', 'cty', 'enc', 'kid', 'crit', 'v', 'x5t', 'x5t#S256'];

/** Keeps a value's kind, since a wrong kind is often the fault. */
const masked = (value: Json): Json =>
  mapLeaves(value, (leaf) => {
    if (leaf === null || leaf === '' || leaf === REMOVED || typeof leaf === 'boolean') return leaf;
    return typeof leaf === 'string' ? MASKED : '[masked number]';
  });

/** A policy's version and actions say nothing about a person, and the explanation needs them. */
function maskedPolicy(value: Json): Json {
  if (!isObject(value)) return masked(value);
  const maskMember = (name: string, item: Json) =>
    name === 'version' || name === 'permissions' ? item : name === 'custom_data' ? masked(item) : maskedPolicy(item);
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, maskMember(name, item)]));
}

function isImpersonal(name: string, type: TokenType): boolean {
  const rule = ruleFor(type, name);
  return Boolean(rule && (rule.isImpersonal ?? (rule.kind === 'time' || rule.kind === 'integer' || rule.choices)));
}

function maskClaim(name: string, value: Json, type: TokenType): Json {
  if (isImpersonal(name, type)) return value;
  return ruleFor(type, name)?.kind === 'policy' ? maskedPolicy(value) : masked(value);
}

/** The same with personal values masked, in the findings' parameters too: an expected value is as personal as the token's. */
export function withPersonalValuesMasked(shared: Outgoing, type: TokenType): Outgoing {
  const names = new Set(shared.claims.map(([name]) => name));
  const isShown = (name: string) =>
    isImpersonal(name, type) || (PLAIN_HEADER_MEMBERS.includes(name) && !names.has(name));
  const mask = (found: Finding) =>
    mapFinding(found, (value) => {
      if (typeof value === 'string' || value.isPlain || isShown(claimOfQuote(value, found, names))) return value;
      return stringify(masked(value.quoted)) === stringify(value.quoted) ? value : MASKED;
    });
  return {
    ...shared,
    header: shared.header.map(([name, value]) => [name, PLAIN_HEADER_MEMBERS.includes(name) ? value : masked(value)]),
    claims: shared.claims.map(([name, value]) => [name, maskClaim(name, value, type)]),
    findings: shared.findings.map(mask),
    causes: mapCauses(shared.causes, mask),
  };
}
