import { isObject, leaves, mapLeaves, member, show, stringify, type Json } from '../basics/json';
import { parseJson } from '../basics/parse-json';
import { REMOVED } from '../gate/gate';
import { ruleFor } from '../token-types/rules-of';
import type { TokenType } from '../token-types/token-type';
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

function maskClaim(name: string, value: Json, type: TokenType): Json {
  const rule = ruleFor(type, name);
  if (rule && (rule.isImpersonal ?? (rule.kind === 'time' || rule.kind === 'integer' || rule.choices))) return value;
  return rule?.kind === 'policy' ? maskedPolicy(value) : masked(value);
}

/** Every form in which a message may quote the value or a part of it. */
function quotedForms(value: Json): string[] {
  if (value === null || typeof value === 'boolean' || value === '') return [];
  if (Array.isArray(value) || isObject(value))
    return leaves(value).length === 0 ? [] : [show(value), ...Object.values(value).flatMap(quotedForms)];
  if (typeof value !== 'string') return [show(value), show(stringify(value))];
  const inner = parseJson(value, 'json5');
  return [show(value), show(value.trim()), ...(inner.ok ? quotedForms(inner.value) : [])];
}

function hiddenForms(before: Json, after: Json | undefined): string[] {
  if (after !== undefined && stringify(before) === stringify(after)) return [];
  if (!isObject(before) || !isObject(after)) return quotedForms(before);
  return [
    ...quotedForms(before).slice(0, 1),
    ...Object.entries(before).flatMap(([name, item]) => hiddenForms(item, member(after, name))),
  ];
}

/** The same with personal values masked, inside the findings' sentences too. */
export function withPersonalValuesMasked(shared: Outgoing, type: TokenType): Outgoing {
  const hidden: { claim: string; form: string }[] = [];
  const maskAll = (members: [string, Json][], mask: (name: string, value: Json) => Json) =>
    members.map(([claim, value]): [string, Json] => {
      const shown = mask(claim, value);
      hidden.push(...hiddenForms(value, shown).map((form) => ({ claim, form })));
      return [claim, shown];
    });
  const header = maskAll(shared.header, (name, value) => (PLAIN_HEADER_MEMBERS.includes(name) ? value : masked(value)));
  const claims = maskAll(shared.claims, (name, value) => maskClaim(name, value, type));
  hidden.sort((a, b) => b.form.length - a.form.length);

  const maskText = (text: string, path: string | undefined) =>
    hidden.reduce((rest, { claim, form }) => {
      if (!/^-?\d/.test(form)) return rest.replaceAll(form, MASKED);
      // A bare number could as well be part of the rule, so it is masked only in findings about its own claim.
      const number = new RegExp(`(?<![\\w.^])${form.replace(/[.+]/g, '\\$&')}(?!\\w|\\.\\d)`, 'g');
      return claim === path ? rest.replace(number, MASKED) : rest;
    }, text);
  const findings = shared.findings.map((found) => ({
    ...found,
    message: maskText(found.message, found.path),
    remedy: maskText(found.remedy, found.path),
  }));
  return { ...shared, header, claims, findings };
}
