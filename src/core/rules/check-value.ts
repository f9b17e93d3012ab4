import { asNumber, isObject, kindOf, show, stringify, valueAsText, type Json } from '../basics/json';
import { parseJson } from '../basics/parse-json';
import { parseMoment } from '../basics/time';
import { count, oneOf } from '../basics/words';
import type { Choice, ClaimRule, TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { askFirst, type Fix } from '../vocabulary/fix';
import { phrase, quote } from '../vocabulary/phrase';
import { isPlaceholder, placeholderIn } from '../vocabulary/placeholders';

const WRONG_KIND = {
  code: 'claim-type',
  message: '{{name}} is {{value}}, which is {{kind}}. {{vendor}} requires {{wanted}}.',
} as const;
const NOT_A_CHOICE = {
  code: 'claim-value',
  message: '{{name}} is {{value}}. {{vendor}} allows only {{allowed}}.',
} as const;
const NOT_LOADED = 'If it should have a value, the signer’s setting for it is not loaded.';

const messages = defineMessages('value', {
  wrongKind: { ...WRONG_KIND, remedy: 'Send {{meant}}.' },
  inQuotes: { ...WRONG_KIND, remedy: 'Send {{meant}}, with no quotes around it.' },
  isFalse: { ...WRONG_KIND, remedy: `Send {{meant}}. ${NOT_LOADED}` },
  isNull: {
    code: 'claim-type',
    message: '{{name}} is null. {{vendor}} requires {{wanted}}.',
    remedy: `Leave the claim out. ${NOT_LOADED}`,
  },
  straySpace: {
    code: 'claim-value',
    message:
      '{{name}} is {{value}}, with a space, line break or invisible character at one end. Ids are compared exactly.',
    remedy: 'Trim the value where it is loaded.',
  },
  digitsInQuotes: {
    code: 'claim-type',
    message:
      '{{name}} is {{value}}, a number in quotes. Many of {{vendor}}’s clients send it so, though a few users report that it is rejected.',
    remedy: 'If it is rejected, send it as a number.',
    severity: 'info',
    certainty: 'unconfirmed',
  },
  shape: {
    code: 'claim-value',
    message: '{{name}} is {{value}}. {{vendor}} expects {{wanted}}.',
    remedy: 'Send {{wanted}}.',
  },
  tooLong: {
    code: 'claim-too-long',
    message: '{{name}} has {{length}} characters. {{vendor}} allows at most {{maxLength}}.',
    remedy: 'Shorten it to {{maxLength}} characters.',
  },
  requiredButEmpty: {
    code: 'claim-missing',
    message: '{{name}} is {{state}}. {{vendor}} requires a value.',
    remedy: 'Fill it in. {{help}}',
  },
  empty: {
    code: 'claim-missing',
    message: '{{name}} is present but empty.',
    remedy: 'Fill it in, or leave it out.',
    severity: 'warning',
  },
  unusual: {
    code: 'claim-value',
    message: '{{name}} is {{value}}. The usual values are {{allowed}}.',
    remedy: 'Check it against {{vendor}}’s documentation for your endpoint.',
    certainty: 'unconfirmed',
  },
  notAChoice: { ...NOT_A_CHOICE, remedy: 'Send one of those.' },
  nearAChoice: { ...NOT_A_CHOICE, remedy: 'Send {{meant}}.' },
});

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
  json: 'any JSON value',
};

export const describeKind = ({ kind }: ClaimRule): string => KIND_NAMES[kind];

export const describeChoice = ({ value, label }: Choice): string => (label ? `${show(value)} (${label})` : show(value));

function hasKind(value: Json, { kind, choices }: ClaimRule): boolean {
  if (kind === 'json') return true;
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
        ? 'The token is then not restricted at all.'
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
  const wanted = phrase(
    choices && rule.kind === 'integer' ? `a number: ${oneOf(choices.map(describeChoice))}` : describeKind(rule),
  );
  if (value === null) return messages.isNull({ name, vendor, wanted }, { path: name, ...removal(rule) });
  const params = {
    name,
    value: quote(value),
    kind: kindOf(value),
    vendor,
    wanted,
    meant: meant === undefined ? wanted : quote(meant),
  };
  const details = { path: name, fix: setTo(name, meant) };
  // PHP's getenv gives false.
  if (value === false && rule.kind === 'id') return messages.isFalse(params, details);
  const isInQuotes = meant !== undefined && typeof value === 'string' && !Array.isArray(meant);
  return messages[isInQuotes ? 'inQuotes' : 'wrongKind'](params, details);
}

const STRAY_SPACE = /^[\s\p{Cf}]|[\s\p{Cf}]$/u;

function checkText(value: string, rule: ClaimRule, { vendor }: TokenType, isOwn: boolean): Finding | undefined {
  const { name, maxLength, shape } = rule;
  const params = { name, value: quote(value), vendor };
  if (rule.kind !== 'text' && STRAY_SPACE.test(value)) {
    return messages.straySpace(params, {
      path: name,
      severity: isOwn ? 'error' : 'warning',
      fix: setTo(name, value.replace(/\p{Cf}/gu, '').trim()),
    });
  }
  if (rule.isNumberIfDigits && /^\d{1,15}$/.test(value)) {
    return messages.digitsInQuotes(params, { path: name, fix: setTo(name, Number(value)) });
  }
  if (shape && !shape.pattern.test(value)) {
    return messages.shape(
      { ...params, wanted: phrase(shape.wanted) },
      {
        path: name,
        severity: shape.severity,
        fix: setTo(name, shape.correct?.(value)),
      },
    );
  }
  if (maxLength === undefined || value.length <= maxLength) return undefined;
  const characters = [...value];
  if (characters.length <= maxLength) return undefined;
  return messages.tooLong(
    { name, vendor, length: characters.length, maxLength },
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
  if (rule.kind === 'json')
    return typeof value === 'string' && isPlaceholder(value) ? placeholderIn(name, value) : undefined;
  if (rule.required && (isEmpty || value === null)) {
    return messages.requiredButEmpty(
      { name, state: value === null ? 'null' : 'empty', vendor: type.vendor, help: phrase(rule.help) },
      { path: name },
    );
  }
  if (typeof value === 'string' && isPlaceholder(value)) return placeholderIn(name, value);
  if (!hasKind(value, rule)) return checkKind(value, rule, isOwn ? type.vendor : 'RFC 7519');
  if (isEmpty && !choices) return messages.empty({ name }, { path: name, ...removal(rule) });
  const textFault = typeof value === 'string' ? checkText(value, rule, type, isOwn) : undefined;
  if (textFault || !choices || isChosen(value, choices)) return textFault;
  const params = {
    name,
    value: quote(value),
    vendor: type.vendor,
    allowed: phrase(oneOf(choices.map(describeChoice))),
  };
  if (rule.choicesUnconfirmed) return messages.unusual(params, { path: name });
  const meant = nearestChoice(value, rule);
  if (meant === undefined) return messages.notAChoice(params, { path: name });
  // The start of a role's name is no warrant to grant that role.
  const isGuess =
    choices.length > 1 &&
    typeof meant === 'string' &&
    meant.length > valueAsText(value).trim().length &&
    !choices.some(({ label }) => label === value);
  return messages.nearAChoice(
    { ...params, meant: quote(meant) },
    { path: name, ...(isGuess ? { question: confirm(name, meant) } : { fix: setTo(name, meant) }) },
  );
}
