import { textFromBase64 } from '../basics/bytes';
import { asText, isObject, type Json } from '../basics/json';
import { parseJson } from '../basics/parse-json';
import type { InspectorInput } from '../inspect/given';
import { readPaste } from '../paste/read-paste';
import type { Finding } from '../vocabulary/finding';
import { FINDING_CODES, type FindingCode } from '../vocabulary/finding-codes';
import { phrase, quote, type Param, type Phrase } from '../vocabulary/phrase';

/** jwt.io's names, and what OAuth redirects use. */
const TOKEN_PARAMETERS = ['token', 'id_token', 'access_token', 'value'];
export const MOST_SENT_FINDINGS = 20;

/** A quoted text, whole or cut short, or the number after a claim's name. */
const VALUE = /("(?:[^"\\…]|\\.)*["…]|(?<=^\S{1,99} is )-?\d[\d.]*(?=[,. ]))/;

/** A link holds finished sentences. Their values are picked out again, so that a report can mask them. */
function readSentence(sent: Json | undefined): Phrase {
  const pieces = (asText(sent) ?? '').split(VALUE, 200).map((piece, index): Param => {
    const parsed = index % 2 === 1 ? parseJson(piece.replace(/…$/, '…"')) : undefined;
    return index % 2 === 0 ? piece : quote(parsed?.ok ? parsed.value : piece, undefined, 300);
  });
  return phrase(pieces.map((_, index) => `{{${index}}}`).join(''), Object.fromEntries(pieces.entries()));
}

/** Anyone can write a link, so only plain text is taken from it: no source to click, and no fix to apply. */
function readFindings(encoded: string): Finding[] {
  const parsed = parseJson(textFromBase64(encoded));
  const list = parsed.ok && Array.isArray(parsed.value) ? parsed.value.slice(0, MOST_SENT_FINDINGS) : [];
  return list.filter(isObject).flatMap((sent): Finding[] => {
    const code = asText(sent.code) ?? '';
    const severity = (['error', 'warning', 'info'] as const).find((known) => known === sent.severity);
    if (!Object.hasOwn(FINDING_CODES, code) || !severity) return [];
    return [
      {
        code: code as FindingCode,
        severity,
        path: asText(sent.path),
        messageId: 'link/sent',
        message: readSentence(sent.message),
        remedy: readSentence(sent.remedy),
        steps: Array.isArray(sent.steps) ? sent.steps.flatMap((step) => asText(step) ?? []) : undefined,
        certainty: (['proven', 'likely', 'unconfirmed'] as const).find((known) => known === sent.certainty),
        aboutKey: sent.aboutKey === true,
        needsKey: sent.needsKey === true || undefined,
        isSenders: true,
      },
    ];
  });
}

const MOST_ANSWERS = 50;

function readAnswers(list: string): InspectorInput['answers'] {
  const pairs = list.split(',', MOST_ANSWERS).map((pair) => pair.split(':'));
  return Object.fromEntries(pairs.flatMap(([id, answer]) => (id && answer ? [[id, answer]] : [])));
}

/** Reads `#/inspect?token=…`, and jwt.io's `#token=…` and `#debugger-io?token=…`. */
export function readLink(fragment: string): InspectorInput | undefined {
  // A + in a token is a +, not the space that form encoding makes of it.
  const parameters = new URLSearchParams(fragment.replace(/^#(?:[^?=]*\?)?/, '').replaceAll('+', '%2B'));
  const text = TOKEN_PARAMETERS.map((name) => parameters.get(name)).find(Boolean);
  if (!text) return undefined;
  const typedTime = parameters.get('at') ?? undefined;
  return {
    text,
    linkedToken: readPaste(text).tokens[0]?.text,
    isWithheld: parameters.get('signature') === 'withheld',
    typeId: parameters.get('type') ?? undefined,
    judgeAt: typedTime ? 'typed' : undefined,
    typedTime,
    answers: readAnswers(parameters.get('answers') ?? ''),
    sent: readFindings(parameters.get('found') ?? ''),
    sentOrder: parameters.get('order')?.split(',', MOST_SENT_FINDINGS),
  };
}
