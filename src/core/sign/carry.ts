import {
  asNumber,
  asText,
  isObject,
  member,
  pretty,
  stringify,
  valueAsText,
  without,
  type Json,
  type JsonObject,
} from '../basics/json';
import type { Report } from '../inspect/report';
import { checkLifetime } from '../rules/check-lifetime';
import { coerce } from '../rules/check-value';
import { formTypeOf } from '../token-types/generic';
import { exp as expRule } from '../token-types/registered-claims';
import { ruleFor } from '../token-types/rules-of';
import type { ClaimRule, TokenType } from '../token-types/token-type';
import { isDuration, isInSubseconds, toSeconds } from '../vocabulary/time-units';
import { fieldOf, initialValues, isFilledByUser, isFreeForm, type FormValues } from './form';

export function readTime(value: Json | undefined): number | undefined {
  return value === undefined ? undefined : (asNumber(value) ?? asNumber(coerce(value, expRule)));
}

/** The lifetime that the signer meant, through whatever mistake of unit. */
export function lifetimeOf(claims: JsonObject, type: TokenType, now: number): number | undefined {
  const start = claims.iat ?? (ruleFor(type, 'nbf')?.generated && claims.nbf);
  const [iat, exp] = [readTime(start), readTime(claims.exp)];
  if (exp === undefined) return claims.exp === undefined ? undefined : type.lifetime.initial;
  if (isDuration(exp)) return Math.round(exp);
  const lifetime = Math.round(toSeconds(exp) - toSeconds(iat ?? now));
  const { from, max = Infinity } = type.lifetime;
  // It was within a bound that counts from now only because iat was set further back than the form sets it.
  const isBackdated = from === 'now' && lifetime > max && lifetime <= max + 60;
  const isSuspect = isBackdated || (isInSubseconds(exp) && checkLifetime(lifetime, type).length > 0);
  return lifetime <= (iat === undefined ? 60 : 30) || isSuspect || isDuration(iat ?? now)
    ? type.lifetime.initial
    : lifetime;
}

/** The text that makes the form produce exactly this value, if there is one. */
function asFieldText(
  value: Json,
  { kind, isBoolean, choices, choicesUnconfirmed, isNumberIfDigits }: ClaimRule,
): string | undefined {
  if (kind === 'policy') return isObject(value) && !('policy' in value) ? pretty(value) : undefined;
  if (kind === 'json') return isBoolean && typeof value !== 'boolean' ? undefined : stringify(value);
  if (kind === 'list') return Array.isArray(value) ? stringify(value) : undefined;
  if (kind === 'object') return isObject(value) ? pretty(value) : undefined;
  if (isNumberIfDigits && /^\d+$/.test(valueAsText(value)))
    return typeof value === 'number' ? String(value) : undefined;
  if (choices && choices.length > 1 && !choicesUnconfirmed)
    return choices.some((choice) => choice.value === value) ? valueAsText(value) : undefined;
  if (kind === 'integer') return Number.isInteger(value) ? JSON.stringify(value) : undefined;
  return typeof value === 'string' && !/[\n\r]/.test(value) ? value : undefined;
}

/** For the form of `formTypeOf(tokenType)`. */
export function toValues(
  tokenType: TokenType,
  header: JsonObject,
  claims: JsonObject,
  lifetime: number | undefined,
): FormValues {
  const type = formTypeOf(tokenType);
  const initial = initialValues(type);
  const needsIat = claims.iat !== undefined || tokenType.claims.some(({ name }) => name === 'iat');
  const values: FormValues = {
    ...initial,
    lifetime: lifetime === undefined ? '' : String(lifetime),
    backdate: needsIat ? '30' : '',
  };
  let rest = without(
    claims,
    'iat',
    'exp',
    ...type.claims.filter((rule) => !isFilledByUser(rule)).map(({ name }) => name),
  );
  if (isFreeForm(type)) return { ...values, header: pretty(header), payload: pretty(rest) };

  const filled = new Set<string>();
  for (const rule of type.claims.filter(isFilledByUser)) {
    const field = fieldOf(rule);
    const value = member(rest, rule.name);
    const text = value === undefined ? undefined : asFieldText(value, rule);
    if (!filled.has(field)) values[field] = text ?? '';
    if (text === undefined || values[field] !== text) continue;
    filled.add(field);
    rest = without(rest, rule.name);
  }
  // What no field can hold goes among the extra claims, so that nothing is lost or quietly corrected.
  return {
    ...values,
    ...('kid' in initial && { kid: asText(header.kid) ?? '' }),
    ...('thumbprint' in initial && { thumbprint: asText(header['x5t#S256'] ?? header.x5t) ?? '' }),
    extraClaims: Object.keys(rest).length > 0 ? pretty(rest) : '',
  };
}

/** The form's values for a token, faults and all. Its times and generated ids are made anew. */
export function carryToForm({ token, type, judgedAt }: Report): FormValues {
  return toValues(type, token.header.object, token.payload.object, lifetimeOf(token.payload.object, type, judgedAt));
}
