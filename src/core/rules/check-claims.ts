import { asNumber, asText, isObject, member, type Json, type JsonObject } from '../basics/json';
import { isNearMiss, sameButForStyle } from '../basics/words';
import { checkPolicy } from '../policy/check-policy';
import { generic } from '../token-types/generic';
import { ruleFor, rulesOf } from '../token-types/rules-of';
import type { ClaimRule, TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import { isError, signAgain, type Finding } from '../vocabulary/finding';
import type { Fix } from '../vocabulary/fix';
import { phrase } from '../vocabulary/phrase';
import { isPlaceholder, placeholderIn } from '../vocabulary/placeholders';
import { isDuration } from '../vocabulary/time-units';
import { checkValue, coerce } from './check-value';

const MISSPELLED = {
  code: 'claim-misspelled',
  message: 'The token has {{given}} but no {{name}}. Names are compared exactly, so {{name}} counts as absent.',
} as const;

const messages = defineMessages('claims', {
  misspelled: { ...MISSPELLED, remedy: 'Rename {{given}} to {{name}}.' },
  maybeMisspelled: { ...MISSPELLED, remedy: 'Rename {{given}} to {{name}}, if that is what it means.' },
  libraryOption: {
    ...MISSPELLED,
    remedy: 'Replace {{given}} with exp: the current time in seconds plus the lifetime.',
  },
  required: {
    code: 'claim-missing',
    message: 'The token has no {{name}}. {{vendor}} requires it.',
    remedy: 'Add {{name}}. {{help}}',
  },
  listed: {
    code: 'claim-missing',
    message: 'The token has no {{name}}. {{vendor}} lists it.',
    remedy: 'Add {{name}}. {{help}}',
  },
});

export function findMisspelling({ name, mistakenNames = [] }: ClaimRule, unknownNames: string[]): string | undefined {
  return (
    unknownNames.find((given) => isNearMiss(given, name)) ??
    unknownNames.find((given) => mistakenNames.some((mistaken) => sameButForStyle(given, mistaken)))
  );
}

/** A library's option, such as expiresIn, put among the claims: one mistake, though name and value are both wrong. */
const isLibraryOption = ({ name }: ClaimRule, value: Json) =>
  name === 'exp' && (isDuration(asNumber(value) ?? 0) || /^\d+ ?[a-z]+$/.test(asText(value) ?? ''));

function misspelled(given: string, value: Json, rule: ClaimRule, type: TokenType, isOwn: boolean): Finding {
  const mayBeMeant = !rule.required && (!isOwn || type.hasOpenClaims);
  const params = { given, name: rule.name };
  const details = { path: given, severity: mayBeMeant ? 'warning' : 'error' } as const;
  const rename: Fix = { kind: 'rename-claim', from: given, to: rule.name };
  if (isLibraryOption(rule, value))
    return messages.libraryOption(params, { ...details, fix: mayBeMeant ? lastingFor(asNumber(value)) : rename });
  return mayBeMeant
    ? messages.maybeMisspelled(params, details)
    : messages.misspelled(params, { ...details, fix: rename });
}

const inDoubt = (found: Finding): Finding => ({
  ...found,
  certainty: 'unconfirmed',
  severity: isError(found) ? 'warning' : found.severity,
});

function missing(
  { name, kind, generated, choices, help, isUnconfirmed }: ClaimRule,
  { vendor, hasNoForm }: TokenType,
): Finding {
  const only = choices?.length === 1 ? choices[0] : undefined;
  const fix =
    kind === 'time' || (generated && !hasNoForm)
      ? signAgain(`${name} is added`)
      : only && { kind: 'set-claim' as const, name, value: only.value };
  return messages[isUnconfirmed ? 'listed' : 'required']({ name, vendor, help: phrase(help) }, { path: name, fix });
}

const lastingFor = (seconds: number | undefined): Fix | undefined =>
  seconds ? { kind: 'set-lifetime', seconds } : undefined;

export interface CheckedClaims {
  findings: Finding[];
  /** The time claims as the signer meant them, for the rules on time. */
  times: Record<string, number>;
  /** Names of rules whose claim is there in some form, even a faulty one. */
  present: Set<string>;
}

/** Checks each claim against its rule. A claim yields one fault, and faulty ones are kept from the rules between claims. */
export function checkClaims(claims: JsonObject, type: TokenType): CheckedClaims {
  const findings: Finding[] = [];
  const passed: JsonObject = {};
  const times: Record<string, number> = {};
  const present = new Set<string>();
  let unknownNames = Object.keys(claims).filter((name) => !ruleFor(type, name));

  for (const listed of rulesOf(type)) {
    const isOwn = type.claims.includes(listed);
    const rule = listed.unless?.(claims) ? { ...listed, required: false } : listed;
    const report = (found: Finding) =>
      findings.push({
        source: isOwn ? type.source : generic.source,
        ...(rule.isUnconfirmed ? inDoubt(found) : found),
      });
    const given = rule.name in claims ? rule.name : findMisspelling(rule, unknownNames);
    const value = given === undefined ? undefined : member(claims, given);
    if (given === undefined || value === undefined) {
      if (rule.required) report(missing(rule, type));
      continue;
    }
    if (given !== rule.name) {
      const fault = misspelled(given, value, rule, type, isOwn);
      const isOption = isLibraryOption(rule, value);
      report(fault);
      if (isOption && isError(fault)) present.add(rule.name);
      unknownNames = unknownNames.filter((name) => name !== given);
      if (isOption || !isError(fault)) continue;
    }
    present.add(rule.name);
    const usual = checkValue(value, rule, type, isOwn);
    // A further check can name the item of a list that is at fault.
    const isInList = rule.kind === 'list' && Array.isArray(value);
    const fault = usual && isError(usual) && !isInList ? usual : (rule.check?.(value) ?? usual);
    if (fault) report({ ...fault, path: fault.path?.startsWith(`${given}.`) ? fault.path : given });
    else passed[rule.name] = value;

    const meant = fault?.code === 'claim-type' ? coerce(value, rule) : passed[rule.name];
    if (rule.kind === 'time' && meant !== undefined) times[rule.name] = asNumber(meant) ?? 0;
    if (rule.kind === 'policy' && isObject(meant))
      findings.push(...checkPolicy(meant, claims.role).map((found) => ({ ...found, path: given })));
  }

  for (const name of type.key.isIssuerOnly ? [] : unknownNames) {
    const value = claims[name];
    if (typeof value === 'string' && isPlaceholder(value))
      findings.push({ ...placeholderIn(name, value), severity: 'warning' });
  }
  const between = type.check?.(passed, (name) => !present.has(name), claims) ?? [];
  return { findings: [...findings, ...between.map((found) => ({ source: type.source, ...found }))], times, present };
}
