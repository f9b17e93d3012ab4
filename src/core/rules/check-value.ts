import { finding, type Finding } from '../vocabulary/finding';
import { askFirst, type Fix } from '../vocabulary/fix';
import { asNumber, isObject, kindOf, show, stringify, valueAsText, type Json } from '../basics/json';
import { parseJson } from '../basics/parse-json';
import { parseMoment } from '../basics/time';
import type { Choice, ClaimRule, TokenType } from '../token-types/token-type';
import { count, oneOf } from '../basics/words';
import { isPlaceholder, placeholderIn } from '../vocabulary/placeholders';

const KIND_NAMES: Record<ClaimRule['kind'], string> = {
  id: 'text',
  text: 'text',
  integer: 'a whole number',
  time: 'a number of seconds since 1970',
  audience: 'text or a list of texts',
  'id-or-integer': 'text or a whole number',
  policy: 'an object',
  object: 'an object',
  list: 'a list of texts',
};

export const describeKind = ({ kind }: ClaimRule): string => KIND_NAMES[kind];

export const describeChoice = ({ value, label }: Choice): string => (label ? `${show(value)} (${label})` : show(value));

function hasKind(value: Json, { kind, choices }: ClaimRule): boolean {
  if (value === null) return choices?.some((choice) => choice.value === null) ?? false;
  const isText = typeof value === 'string';
  if (kind === 'time') return asNumber(value) !== undefined;
  if (kind === 'integer') return Number.isInteger(asNumber(value));
  if (kind === 'id-or-integer') return isText || Number.isInteger(asNumber(value));
  const isList = Array.isArray(value) && value.every((item) => typeof item === 'string');
  if (kind === 'audience') return isText || isList;
  if (kind === 'list') return isList;
  return kind === 'policy' || kind === 'object' ? isObject(value) : isText;
}

/** What the signer evidently meant by a value of the wrong kind. */
export function coerce(value: Json, rule: ClaimRule): Json | undefined {
  if (Array.isArray(value))
    return value.length === 1 && value[0] !== undefined && hasKind(value[0], rule) ? value[0] : undefined;
  if (rule.kind === 'list') return typeof value === 'string' && !value.startsWith('[') ? [value] : undefined;
  if (rule.kind === 'policy' || rule.kind === 'object') {
    const parsed = typeof value === 'string' ? parseJson(value, 'json5') : undefined;
    return parsed?.ok && isObject(parsed.value) ? parsed.value : undefined;
  }
  if (rule.kind !== 'integer' && rule.kind !== 'time')
    return asNumber(value) === undefined ? undefined : stringify(value);
  if (typeof value === 'boolean') return rule.kind === 'integer' ? Number(value) : undefined;
  if (typeof value !== 'string') return undefined;
  if (/^\s*\d+(\.\d+)?\s*$/.test(value))
    return rule.kind === 'time' || Number.isInteger(Number(value)) ? Math.floor(Number(value)) : undefined;
  return rule.kind === 'time' ? parseMoment(value, 'utc')?.seconds : nearestChoice(value, rule);
}

function nearestChoice(value: Json, { choices = [] }: ClaimRule): Json | undefined {
  if (choices.length === 1) return choices[0]?.value;
  const given = typeof value === 'string' ? value.trim().toLowerCase().replace(/\/$/, '') : '';
  if (given.length < 3) return undefined;
  return choices.find((choice) => choice.label === given || String(choice.value).startsWith(given))?.value;
}

const setTo = (name: string, value: Json | undefined): Fix | undefined =>
  value === undefined ? undefined : { kind: 'set-claim', name, value };

const confirm = (name: string, value: Json) =>
  askFirst(`Is ${name} meant to be ${show(value)}?`, 'Yes', 'The token then has all the rights that go with it.', {
    kind: 'set-claim',
    name,
    value,
  });

function removal({ name, kind }: ClaimRule): Pick<Finding, 'fix' | 'question'> {
  const fix: Fix = { kind: 'remove-claim', name };
  if (kind === 'text' || kind === 'integer' || kind === 'time') return { fix };
  return {
    question: askFirst(
      `Is the token meant to have no ${name}?`,
      'Leave it out',
      kind === 'policy' || kind === 'list'
        ? 'The token is then not narrowed at all.'
        : 'The token is then not tied to one.',
      fix,
    ),
  };
}

function isChosen(value: Json, choices: Choice[]): boolean {
  const given = Array.isArray(value) ? value : [asNumber(value) ?? value];
  return choices.some((choice) => given.includes(choice.value));
}

function checkKind(value: Json, rule: ClaimRule, vendor: string): Finding {
  const { name, choices } = rule;
  const coerced = coerce(value, rule);
  const meant =
    coerced !== undefined && choices && !rule.choicesUnconfirmed && !isChosen(coerced, choices) ? undefined : coerced;
  const wanted =
    choices && rule.kind === 'integer' ? `a number: ${oneOf(choices.map(describeChoice))}` : describeKind(rule);
  let remedy =
    meant === undefined
      ? `Send ${wanted}.`
      : `Send ${show(meant)}${typeof value === 'string' && !Array.isArray(meant) ? ', with no quotes around it' : ''}.`;
  if (value === null) remedy = 'Leave the claim out.';
  // PHP's getenv gives false.
  if (value === null || (value === false && rule.kind === 'id'))
    remedy += ' If it should have a value, the signer’s setting for it is not loaded.';
  return finding(
    'claim-type',
    `${name} is ${value === null ? 'null' : `${show(value)}, which is ${kindOf(value)}`}. ${vendor} requires ${wanted}.`,
    remedy,
    { path: name, ...(value === null ? removal(rule) : { fix: setTo(name, meant) }) },
  );
}

const STRAY_SPACE = /^[\s\p{Cf}]|[\s\p{Cf}]$/u;

function checkText(value: string, rule: ClaimRule, { vendor }: TokenType, isOwn: boolean): Finding | undefined {
  const { name, maxLength, shape } = rule;
  if (rule.kind !== 'text' && STRAY_SPACE.test(value)) {
    return finding(
      'claim-value',
      `${name} is ${show(value)}, with a space, line break or invisible character at one end. Ids are compared exactly.`,
      'Trim the value where it is loaded.',
      { path: name, severity: isOwn ? 'error' : 'warning', fix: setTo(name, value.replace(/\p{Cf}/gu, '').trim()) },
    );
  }
  if (rule.isNumberIfDigits && /^\d{1,15}$/.test(value)) {
    return finding(
      'claim-type',
      `${name} is ${show(value)}, a number in quotes. Many of ${vendor}’s clients send it so, though a few users report that it is rejected.`,
      'If it is rejected, send it as a number.',
      { path: name, severity: 'info', certainty: 'unconfirmed', fix: setTo(name, Number(value)) },
    );
  }
  if (shape && !shape.pattern.test(value)) {
    return finding(
      'claim-value',
      `${name} is ${show(value)}. ${vendor} expects ${shape.wanted}.`,
      `Send ${shape.wanted}.`,
      {
        path: name,
        severity: shape.severity,
        fix: setTo(name, shape.mend?.(value)),
      },
    );
  }
  if (maxLength === undefined || value.length <= maxLength) return undefined;
  const characters = [...value];
  if (characters.length <= maxLength) return undefined;
  return finding(
    'claim-too-long',
    `${name} has ${characters.length} characters. ${vendor} allows at most ${maxLength}.`,
    `Shorten it to ${maxLength} characters.`,
    {
      path: name,
      question: askFirst(
        `Cut ${name} to ${maxLength} characters?`,
        'Cut it',
        `It loses its last ${count(characters.length - maxLength, 'character')}. Two values that differ only there become the same.`,
        { kind: 'set-claim', name, value: characters.slice(0, maxLength).join('') },
      ),
    },
  );
}

/** The first fault of a claim that is present. `isOwn` says that the rule is the vendor's, not just the RFC's. */
export function checkValue(value: Json, rule: ClaimRule, type: TokenType, isOwn: boolean): Finding | undefined {
  const { name, choices } = rule;
  const isEmpty =
    (typeof value === 'string' && value.trim() === '') ||
    (rule.kind === 'audience' && Array.isArray(value) && value.length === 0);
  if (rule.required && (isEmpty || value === null)) {
    return finding(
      'claim-missing',
      `${name} is ${value === null ? 'null' : 'empty'}. ${type.vendor} requires a value.`,
      `Fill it in. ${rule.help}`,
      { path: name },
    );
  }
  if (typeof value === 'string' && isPlaceholder(value)) return placeholderIn(name, value);
  if (!hasKind(value, rule)) return checkKind(value, rule, isOwn ? type.vendor : 'RFC 7519');
  if (isEmpty && !choices) {
    return finding('claim-missing', `${name} is present but empty.`, 'Fill it in, or leave it out.', {
      path: name,
      severity: 'warning',
      ...removal(rule),
    });
  }
  const textFault = typeof value === 'string' ? checkText(value, rule, type, isOwn) : undefined;
  if (textFault || !choices || isChosen(value, choices)) return textFault;
  const allowed = oneOf(choices.map(describeChoice));
  if (rule.choicesUnconfirmed) {
    return finding(
      'claim-value',
      `${name} is ${show(value)}. The usual values are ${allowed}.`,
      `Check it against ${type.vendor}’s documentation for your endpoint.`,
      { path: name, certainty: 'unconfirmed' },
    );
  }
  const meant = nearestChoice(value, rule);
  // The start of a role's name is no warrant to grant that role.
  const isGuess =
    choices.length > 1 &&
    typeof meant === 'string' &&
    meant.length > valueAsText(value).trim().length &&
    !choices.some(({ label }) => label === value);
  return finding(
    'claim-value',
    `${name} is ${show(value)}. ${type.vendor} allows only ${allowed}.`,
    `Send ${meant === undefined ? 'one of those' : show(meant)}.`,
    { path: name, ...(isGuess ? { question: confirm(name, meant) } : { fix: setTo(name, meant) }) },
  );
}
