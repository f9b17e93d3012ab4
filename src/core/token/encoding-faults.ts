import { base64ToUrlForm, endsLikeBase64, textFromBase64 } from '../basics/bytes';
import { parseJson } from '../basics/parse-json';
import { RSA_1024_LENGTH } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, signAgain, type Finding } from '../vocabulary/finding';
import { andList, phrase, sentences } from '../vocabulary/phrase';

const messages = defineMessages('encoding', {
  notBase64url: {
    code: 'token-not-base64url',
    message: 'The token has {{signs}}. Each part must be base64url: letters, digits, - and _ only, unpadded.',
    remedy: '{{remedies}}',
    source: rfc(7515, '2'),
    fix: signAgain('Each part is encoded as base64url'),
  },
});

const FAULTS = {
  python: ["Python’s b'…' around a part", 'In Python, call .decode() on each encoded part, not str() or an f-string.'],
  space: ['spaces where + stood', 'A URL or form turned + into a space; base64url has no +, so it survives.'],
  alphabet: ['the + or / of plain base64', 'Use - for + and _ for /.'],
  padding: ['= padding', 'Leave off every =.'],
  digit: [
    'a trailing padding digit',
    '.NET’s HttpServerUtility.UrlTokenEncode adds that digit: use Base64UrlEncoder.Encode.',
  ],
  spareBits: ['a last character that no encoder writes', 'The last character was altered: copy the token again.'],
} as const;

export type EncodingFault = keyof typeof FAULTS;

export const withoutPythonBytes = (segment: string): string => segment.replace(/^b'|'$/g, '');

/** Undoes what can be told from the characters alone, noting each fault in `faults`. */
export function cleanSegment(segment: string, faults: Set<EncodingFault>): string {
  if (!/[^\w-]/.test(segment)) return segment;
  if (segment.includes("'")) faults.add('python');
  if (segment.includes(' ')) faults.add('space');
  if (/[+/]/.test(segment)) faults.add('alphabet');
  if (segment.includes('=')) faults.add('padding');
  return base64ToUrlForm(withoutPythonBytes(segment).replaceAll(' ', '+'));
}

/** .NET writes the number of = signs in their place. */
const endsInPaddingDigit = (segment: string) =>
  /[012]$/.test(segment) && (segment.length - 1 + Number(segment.at(-1))) % 4 === 0;

export function withoutDigitAfterJson(segment: string, faults: Set<EncodingFault>): string {
  if (!endsInPaddingDigit(segment)) return segment;
  const isSpare = segment.length % 4 === 1 || !/[}\s]$/.test(textFromBase64(segment));
  const inner = textFromBase64(segment.slice(0, -1));
  if (!isSpare || !inner.trimEnd().endsWith('}') || !parseJson(inner).ok) return segment;
  faults.add('digit');
  return segment.slice(0, -1);
}

export function withoutDigitAfterSignature(
  segment: string,
  wholeLengths: number[],
  faults: Set<EncodingFault>,
): string {
  const looksWhole = wholeLengths.includes(segment.length) && segment.length !== RSA_1024_LENGTH;
  if (looksWhole && !endsLikeBase64(segment)) faults.add('spareBits');
  if (!endsInPaddingDigit(segment) || !wholeLengths.includes(segment.length - 1)) return segment;
  // A longer signature may be cut at just this length, so the other parts must have the digit too.
  if (segment.length - 1 === RSA_1024_LENGTH && !faults.has('digit')) return segment;
  faults.add('digit');
  return segment.slice(0, -1);
}

export function describeEncodingFaults(faults: Set<EncodingFault>): Finding[] {
  if (faults.size === 0) return [];
  const found = [...faults].map((fault) => FAULTS[fault]);
  return [
    messages.notBase64url({
      signs: andList(found.map(([sign]) => phrase(sign))),
      remedies: sentences(...found.map(([, remedy]) => phrase(remedy))),
    }),
  ];
}
