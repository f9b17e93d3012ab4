import { textFromBase64 } from '../basics/bytes';
import { asNumber, isObject, kindOf, leaves, show, stringify, type Json } from '../basics/json';
import { parseJson, type JsonFault, type ParsedJson } from '../basics/parse-json';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, signAgain, type Finding } from '../vocabulary/finding';
import type { Answer } from '../vocabulary/fix';
import { phrase, quote, type Param } from '../vocabulary/phrase';
import type { Part } from './token';

const DUPLICATE = { code: 'claim-duplicate', remedy: 'Write it once.', source: rfc(7519, '4') } as const;
const DOUBLE_ENCODED = {
  code: 'payload-double-encoded',
  remedy: 'Give the JWT library the claims as an object. It serialises and encodes them itself.',
  source: rfc(7519, '7.2'),
  fix: signAgain('The payload is encoded once'),
} as const;

const messages = defineMessages('part', {
  duplicate: {
    ...DUPLICATE,
    message:
      '{{claim}} appears more than once in the {{part}}: {{values}}. Parsers take the first, take the last or reject the token.',
  },
  nestedDuplicate: {
    ...DUPLICATE,
    message:
      '{{claim}} appears more than once in the {{part}}. Parsers take the first, take the last or reject the token.',
  },
  unsafeNumber: {
    code: 'number-unsafe',
    message: '{{claim}} holds {{value}}, beyond 2^53. A JavaScript verifier may round it to another number.',
    remedy: 'Send large ids as text.',
    source: rfc(7493, '2.2'),
  },
  encodedTwice: {
    ...DOUBLE_ENCODED,
    message:
      'The payload was base64-encoded twice, so a verifier finds no claims in it. The claims shown are the inner ones.',
  },
  serialisedTwice: {
    ...DOUBLE_ENCODED,
    message:
      'The payload was serialised twice: it is a JSON string that holds the claims, so a verifier finds no claims in it. The claims shown are the inner ones.',
  },
  invalidJson: {
    code: 'token-json-invalid',
    message: 'The {{part}} is not valid JSON: {{reason}}.',
    remedy:
      'Build it with a JSON library, as UTF-8. If the signer does, the token was damaged on its way: copy it again.',
    source: rfc(7519, '7.2'),
  },
  tooDeep: {
    code: 'input-too-large',
    message: 'The {{part}} cannot be read: {{reason}}.',
    remedy: 'Flatten the claims.',
  },
  noClaims: {
    code: 'payload-not-json',
    message: 'The payload is {{content}}, so this is a signed message (JWS) with no claims to check.',
    remedy: 'For a JWT, sign a JSON object of claims.',
    source: rfc(7519, '7.2'),
  },
});

type PartName = 'header' | 'payload';

export const EMPTY_PART: Part = { text: '', isJson: false, object: {}, members: [], isWhole: false, findings: [] };

function isUnsafe(value: Json): boolean {
  const number = asNumber(value);
  return number !== undefined && Math.abs(number) > Number.MAX_SAFE_INTEGER;
}

/** Without `values`, as in a nested object, only the last can be offered. */
function fixDuplicate(name: string, values: Json[]): Pick<Finding, 'fix' | 'question'> {
  const once = signAgain(`${name} is written once`);
  if (new Set(values.map(stringify)).size === 1) return { fix: once };
  const consequence = 'Any other value is lost.';
  const answers = values.map((value): Answer => ({
    label: show(value),
    consequence,
    fix: { kind: 'set-claim', name, value },
  }));
  return {
    question: {
      asks: `Which ${name} is meant?`,
      answers: answers.length > 0 ? answers : [{ label: 'The last', consequence, fix: once }],
    },
  };
}

function checkMembers({ members, duplicates }: ParsedJson, name: PartName): Finding[] {
  const findings = duplicates.map((path) => {
    const [claim = ''] = path;
    const values = members
      .filter(([given]) => path.length === 1 && given === claim)
      .slice(0, 3)
      .map(([, value]) => value);
    const params = { claim: path.join('.'), part: name };
    const details = { path: claim, ...fixDuplicate(params.claim, name === 'payload' ? values : []) };
    if (values.length === 0) return messages.nestedDuplicate(params, details);
    const inOrder = values
      .map((value): Param => quote(value))
      .reduce((earlier, next) => phrase('{{earlier}}, then {{next}}', { earlier, next }));
    return messages.duplicate({ ...params, values: inOrder }, details);
  });
  for (const [claim, value] of members) {
    const unsafe = typeof value === 'string' ? undefined : leaves(value).find(isUnsafe);
    if (unsafe === undefined) continue;
    findings.push(
      messages.unsafeNumber(
        { claim, value: quote(unsafe) },
        {
          path: claim,
          fix: unsafe === value ? { kind: 'set-claim', name: claim, value: stringify(value) } : undefined,
        },
      ),
    );
  }
  return findings;
}

const MOST_DUPLICATES = 20;

function wholePart(text: string, parsed: ParsedJson, name: PartName): Part | undefined {
  if (!isObject(parsed.value)) return undefined;
  const findings = checkMembers({ ...parsed, duplicates: parsed.duplicates.slice(0, MOST_DUPLICATES) }, name);
  return { text, isJson: true, object: parsed.value, members: parsed.members, isWhole: true, findings };
}

/** The members that can be made out in JSON that is sloppy or stops short. */
function salvage(text: string): Part {
  const attempts = [text, `${text}}`];
  for (let comma = text.length; attempts.length < 6 && (comma = text.lastIndexOf(',', comma - 1)) > 0;)
    attempts.push(`${text.slice(0, comma)}}`);
  for (const attempt of attempts) {
    const parsed = parseJson(attempt, 'json5');
    if (parsed.ok && isObject(parsed.value))
      return { ...EMPTY_PART, text, object: parsed.value, members: parsed.members };
  }
  return { ...EMPTY_PART, text };
}

function unwrapPayload(text: string, parsed: ParsedJson | JsonFault): Part | undefined {
  const wrapped = parsed.ok && typeof parsed.value === 'string' ? parsed.value : text;
  const isBase64 = /^e[wy][\w+/=\s-]+$/.test(wrapped);
  if (wrapped === text && !isBase64) return undefined;
  const innerText = isBase64 ? textFromBase64(wrapped.replace(/\s/g, '')) : wrapped;
  const innerJson = parseJson(innerText);
  const inner = innerJson.ok
    ? (wholePart(innerText, innerJson, 'payload') ?? unwrapPayload(innerText, innerJson))
    : undefined;
  if (!inner) return undefined;
  const fault = isBase64 ? messages.encodedTwice() : messages.serialisedTwice();
  return { ...inner, findings: [fault, ...inner.findings.filter(({ code }) => code !== fault.code)] };
}

function invalidJson(text: string, name: PartName, reason: Param): Part {
  const part = salvage(text);
  const fault = messages.invalidJson(
    { part: name, reason },
    {
      fix: isSloppyJson(text) ? signAgain(`The ${name} is written as strict JSON`) : undefined,
    },
  );
  return { ...part, findings: [fault] };
}

/** JSON with a signer's mistakes, such as a trailing comma, as opposed to bytes garbled in transit. */
export const isSloppyJson = (text: string): boolean => parseJson(text, 'json5').ok;

// U+FFFD is a character like any other when the signer wrote it, and then its three bytes are in the segment.
const isNotUtf8 = (text: string, segment: string) =>
  text.includes('\ufffd') && new TextEncoder().encode(text).length !== Math.floor((segment.length * 3) / 4);

/** `isCut` says that the token ends inside this part, so that broken JSON is no further fault. */
export function decodePart(segment: string, name: PartName, isCut = false): Part {
  const text = textFromBase64(segment);
  const parsed = parseJson(text);
  if (!parsed.ok && parsed.tooDeep) {
    return {
      ...EMPTY_PART,
      text,
      findings: [messages.tooDeep({ part: name, reason: parsed.reason })],
    };
  }
  const whole = parsed.ok ? wholePart(text, parsed, name) : undefined;
  if (whole)
    return isNotUtf8(text, segment)
      ? invalidJson(text, name, phrase('it holds bytes that are not UTF-8, probably from a Windows code page'))
      : whole;
  if (isCut) return salvage(text);
  const unwrapped = name === 'payload' ? unwrapPayload(text, parsed) : undefined;
  if (unwrapped) return unwrapped;
  if (text.startsWith('\ufeff')) return invalidJson(text, name, phrase('it starts with a byte-order mark'));
  if (!parsed.ok && (name === 'header' || text.trimStart().startsWith('{')))
    return invalidJson(text, name, parsed.reason);
  const content = parsed.ok ? kindOf(parsed.value) : text === '' ? 'empty' : 'not JSON';
  if (name === 'header') return invalidJson(text, name, phrase('it is {{content}}, not an object', { content }));
  return { ...EMPTY_PART, text, isJson: parsed.ok, findings: [messages.noClaims({ content })] };
}
