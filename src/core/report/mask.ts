import { isObject, mapLeaves, stringify, type Json, type JsonObject } from '../basics/json';
import { REMOVED } from '../gate/gate';
import { ruleFor } from '../token-types/rules-of';
import type { TokenType } from '../token-types/token-type';
import type { Finding } from '../vocabulary/finding';
import { claimOfQuote, mapCauses, mapFinding } from './gate-findings';
import type { Outgoing } from './outgoing';

import { personFinder } from './names-person';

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

/** An engineer cannot do without these, and they mostly name a service or a right. */
const NEEDED = /^(?:iss|aud)$|(?:^|[/:_.])(?:scopes?|scp|roles?|permissions|authorities)$/i;

type NamesPerson = (text: string) => boolean;

/** Scopes are also written as one text with spaces between, of which only one may name a person. */
function withoutPersons(value: Json, namesPerson: NamesPerson): Json {
  if (typeof value !== 'string' || !namesPerson(value)) return value;
  const words = value.split(' ').map((word) => (namesPerson(word) ? MASKED : word));
  return words.includes(MASKED) && !namesPerson(words.join(' ')) ? words.join(' ') : MASKED;
}

/** Roles may lie deep in an object, beside what is personal. */
function maskUnlessNeeded(name: string, value: Json, namesPerson: NamesPerson): Json {
  if (Array.isArray(value)) return value.map((item) => maskUnlessNeeded(name, item, namesPerson));
  if (!isObject(value)) return NEEDED.test(name) ? withoutPersons(value, namesPerson) : masked(value);
  return Object.fromEntries(
    Object.entries(value).map(([inner, item]) => [inner, maskUnlessNeeded(inner, item, namesPerson)]),
  );
}

/**
 * The same with personal values masked, in the findings' parameters too: an expected value is as personal as the
 * token's. `working` has the claims of another token that the findings may quote.
 */
export function withPersonalValuesMasked(shared: Outgoing, type: TokenType, working: JsonObject = {}): Outgoing {
  const names = new Set(shared.claims.map(([name]) => name));
  const namesPerson = personFinder([Object.fromEntries(shared.claims), working], type);
  function maskClaim(name: string, value: Json): Json {
    if (isImpersonal(name, type) && !NEEDED.test(name)) return value;
    return ruleFor(type, name)?.kind === 'policy' ? maskedPolicy(value) : maskUnlessNeeded(name, value, namesPerson);
  }
  const mask = (found: Finding) =>
    mapFinding(found, (value) => {
      if (typeof value === 'string' || value.isPlain) return value;
      const name = claimOfQuote(value, found, names);
      if (PLAIN_HEADER_MEMBERS.includes(name) && !names.has(name)) return value;
      const place = value.claim ?? found.path ?? '';
      const shown = NEEDED.test(place)
        ? maskUnlessNeeded(place, value.quoted, namesPerson)
        : maskClaim(name, value.quoted);
      if (stringify(shown) === stringify(value.quoted)) return value;
      return NEEDED.test(place) && shown !== MASKED ? { ...value, quoted: shown } : MASKED;
    });
  return {
    ...shared,
    header: shared.header.map(([name, value]) => [name, PLAIN_HEADER_MEMBERS.includes(name) ? value : masked(value)]),
    claims: shared.claims.map(([name, value]) => [name, maskClaim(name, value)]),
    findings: shared.findings.map(mask),
    causes: mapCauses(shared.causes, mask),
  };
}
