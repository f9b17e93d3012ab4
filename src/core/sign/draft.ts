import { isObject, kindOf, minify, stringify, type Json, type JsonObject } from '../basics/json';
import { LIMITS } from '../basics/limits';
import { parseJson } from '../basics/parse-json';
import { readPolicy } from '../policy/read-policy';
import { withSamples } from '../policy/variables';
import type { ClaimRule, TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import { tooLarge, type Finding } from '../vocabulary/finding';
import { fieldOf, isFilledByUser, isFreeForm, SETTINGS, type FormValues } from './form';
import { parseLifetime } from './parse-lifetime';

const messages = defineMessages('draft', {
  notSeconds: {
    code: 'claim-type',
    message: 'The {{field}} is not a length of time.',
    remedy: 'Enter whole seconds, or a time such as 30m, 2h, 1h 30m or 1d.',
  },
  object: {
    code: 'token-json-invalid',
    message: 'This is not a JSON object: {{reason}}.',
    remedy: 'Write it like {"name": "value"}.',
  },
  list: {
    code: 'token-json-invalid',
    message: 'This is not a JSON list: {{reason}}.',
    remedy: 'Write it like ["one", "two"].',
  },
});

/** What is new in every token. */
export interface Stamp {
  now: number;
  randomId: string;
}

export interface Draft {
  header: JsonObject;
  claims: JsonObject;
  /** The exact text to sign. */
  payload: string;
  /** The claims that the stamp fills, in the order iat, exp, others. */
  stamped: string[];
  /** The policy's variables. `path` leads into the claims, which hold the sample there. A name may occur at several. */
  variables: { name: string; path: string[] }[];
  lifetime?: number;
  backdate?: number;
  /** Inputs that cannot be read, with `path` naming the field. Nothing is signed while there is one. */
  faults: Finding[];
}

function readSeconds(values: FormValues, field: string, faults: Finding[]): number | undefined {
  const text = (values[field] ?? '').trim();
  const seconds = parseLifetime(text);
  if (text && seconds === undefined) faults.push(messages.notSeconds({ field }, { path: field }));
  return seconds;
}

function readJson(values: FormValues, field: string, faults: Finding[], wanted: 'object' | 'list'): Json | undefined {
  const text = values[field] ?? '';
  if (text.trim() === '') return undefined;
  if (text.length > LIMITS.token) {
    faults.push({ ...tooLarge('This', text.length, LIMITS.token), path: field });
    return undefined;
  }
  const parsed = parseJson(text, 'json5');
  if (parsed.ok && (wanted === 'list' ? Array.isArray(parsed.value) : isObject(parsed.value))) return parsed.value;
  const reason = parsed.ok ? `it is ${kindOf(parsed.value)}` : parsed.reason;
  faults.push(messages[wanted]({ reason }, { path: field }));
  return undefined;
}

function readObject(values: FormValues, field: string, faults: Finding[]): JsonObject {
  const value = readJson(values, field, faults, 'object');
  return isObject(value) ? value : {};
}

/** `variables` collects the policy's. Without it they stay as written, and the rules report them. */
function readField(
  rule: ClaimRule,
  values: FormValues,
  faults: Finding[],
  variables?: Draft['variables'],
): Json | undefined {
  const text = values[fieldOf(rule)] ?? '';
  if (text === '') return undefined;
  if (rule.kind === 'policy') {
    const written = readPolicy(text);
    const sampled = withSamples(written);
    const { policy, findings } = variables ? sampled : written;
    for (const { name, path } of sampled.variables) variables?.push({ name, path: [rule.name, ...path] });
    faults.push(...findings.map((found) => ({ ...found, path: rule.name })));
    return policy;
  }
  if (rule.kind === 'object' || rule.kind === 'list') return readJson(values, fieldOf(rule), faults, rule.kind);
  if (rule.kind === 'json') {
    const parsed = parseJson(text, 'json5');
    return parsed.ok ? parsed.value : text;
  }
  const choice = rule.choices?.find(({ value }) => String(value) === text);
  if (choice) return choice.value;
  return (rule.kind === 'integer' || rule.isNumberIfDigits) && /^-?\d{1,15}$/.test(text) ? Number(text) : text;
}

/** Turns a form's values into a header and claims. A free form has its own header in place of `typesHeader`. */
export function buildDraft(
  type: TokenType,
  values: FormValues,
  { now, randomId }: Stamp,
  typesHeader: JsonObject,
  { usesSamples = true } = {},
): Draft {
  const variables: Draft['variables'] = [];
  const faults: Finding[] = [];
  const lifetime = readSeconds(values, SETTINGS.lifetime, faults);
  const backdate = readSeconds(values, SETTINGS.backdate, faults);
  const start = now - (backdate ?? 0);
  const stamps: JsonObject = {
    ...(backdate !== undefined && { iat: start }),
    ...(lifetime !== undefined && { exp: start + lifetime }),
  };
  for (const { name, generated } of type.claims) {
    const value = generated === 'exp' || generated === 'iat' ? stamps[generated] : generated && randomId;
    if (value !== undefined) stamps[name] = value;
  }

  const own = type.claims.flatMap((rule): [string, Json][] => {
    const value = isFilledByUser(rule)
      ? readField(rule, values, faults, usesSamples ? variables : undefined)
      : stamps[rule.name];
    return value === undefined ? [] : [[rule.name, value]];
  });
  const free = readObject(values, isFreeForm(type) ? SETTINGS.payload : SETTINGS.extraClaims, faults);
  const claims = isFreeForm(type)
    ? { ...free, ...stamps, ...free }
    : { ...Object.fromEntries(own), ...stamps, ...free };
  const stamped = Object.keys(stamps).filter((name) => !(name in free));

  const typed = values[SETTINGS.payload] ?? '';
  const isVerbatim = isFreeForm(type) && stamped.length === 0 && faults.length === 0 && parseJson(typed).ok;
  const header = isFreeForm(type) ? readObject(values, SETTINGS.header, faults) : typesHeader;
  return {
    header,
    claims,
    payload: isVerbatim ? minify(typed) : stringify(claims),
    stamped,
    variables: variables.filter(({ path: [claim = ''] }) => !(claim in free)),
    lifetime,
    backdate,
    faults,
  };
}
