import { textFromBase64 } from '../basics/bytes';
import { LIMITS } from '../basics/limits';
import { parseJson } from '../basics/parse-json';
import { remembered } from '../basics/remembered';
import { algorithmNamed, signatureLengths, type Algorithm } from '../vocabulary/algorithms';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, tooLarge, type Finding } from '../vocabulary/finding';
import { phrase, type Phrase } from '../vocabulary/phrase';
import { decodePart, EMPTY_PART } from './decode-part';
import {
  cleanSegment,
  describeEncodingFaults,
  withoutDigitAfterJson,
  withoutDigitAfterSignature,
  type EncodingFault,
} from './encoding-faults';
import { parseJsonForm } from './json-form';
import { readPayload } from './read-payload';
import { redactionAt } from './redaction';
import { isUnencoded, type Part, type Token } from './token';
import { truncated } from './truncation';

const messages = defineMessages('token', {
  tooManyParts: {
    code: 'token-trailing-text',
    message: 'The text has {{parts}} parts joined by dots, and this kind of token has {{wanted}}.',
    remedy: 'Remove what follows the last part. Two tokens may have been joined.',
    source: rfc(7515, '7.1'),
  },
});

export const HEADER_MEMBER = /["'](?:alg|typ|kid|cty|enc)["']/;

export const headerText = remembered(textFromBase64);
const decodeHeader = remembered((segment) => decodePart(segment, 'header'));

export const namesUnencoded = (headerSegment: string): boolean => /"b64"\s*:\s*false/.test(headerText(headerSegment));

/** The start is lost when the first part is the payload, or is the tail of a header. */
function lostItsStart([first = '', second = '', third]: string[]): boolean {
  const opening = headerText(first).trimStart();
  if (!opening.startsWith('{')) return second.startsWith('ey') && !/^["[]/.test(opening);
  return third === undefined && opening.endsWith('}') && !HEADER_MEMBER.test(opening) && !second.startsWith('e');
}

function describeSignature(algorithm: Algorithm | undefined): Phrase {
  if (!algorithm) return phrase('the signature');
  const [exact = 0, usual = 0] = signatureLengths(algorithm);
  return algorithm.signatureBytes
    ? phrase('the signature ({{exact}} characters)', { exact })
    : phrase('the signature (usually {{usual}} characters)', { usual });
}

function checkPartCount(text: string, segments: string[], header: Part, payload: Part): Finding[] {
  const wanted = 'enc' in header.object ? 5 : 3;
  if (segments.length > wanted) return [messages.tooManyParts({ parts: segments.length, wanted })];
  if (segments.length === wanted) return [];
  if (wanted === 5)
    return [
      truncated(text, phrase('An encrypted token has five parts, and this has {{parts}}.', { parts: segments.length })),
    ];
  const algorithm = algorithmNamed(header.object.alg);
  const signature = describeSignature(algorithm);
  if (segments.length === 1)
    return [
      truncated(
        text,
        phrase('The token ends in its header: the payload and {{signature}} are missing.', { signature }),
      ),
    ];
  const hasLostDot = (length: number) => parseJson(textFromBase64((segments[1] ?? '').slice(0, -length))).ok;
  if (algorithm && !payload.isWhole && signatureLengths(algorithm).some(hasLostDot))
    return [
      truncated(text, phrase('The dot between the payload and the signature is missing, so the two run together.')),
    ];
  if (!payload.isWhole)
    return [
      truncated(
        text,
        phrase('The token ends inside its payload: the rest of that and {{signature}} are missing.', { signature }),
      ),
    ];
  return /^none$/i.test(typeof header.object.alg === 'string' ? header.object.alg : '')
    ? []
    : [truncated(text, phrase('The token ends after its payload: {{signature}} is missing.', { signature }))];
}

/** The compact form with its payload detached (RFC 7515 appendix F) or unencoded (RFC 7797). */
function parseApart(text: string, detachedPayload: string | undefined): Token | undefined {
  const dot = text.indexOf('.');
  if (text[dot + 1] !== '.' && !namesUnencoded(text.slice(0, dot))) return undefined;
  const [, first = '', middle = '', signature = ''] = /^([\w-]+)\.(.*)\.([\w-]+)$/s.exec(text) ?? [];
  if (!first) return undefined;
  const header = decodeHeader(first);
  if (!header.isWhole || 'enc' in header.object || (middle && !isUnencoded(header.object))) return undefined;
  // An unencoded payload may hold dots, so only a signature's length says where it ends.
  const algorithm = algorithmNamed(header.object.alg);
  const parts = [...middle.split('.'), signature];
  const isSignature = (part: string) =>
    algorithm && signatureLengths(algorithm).includes(part.length) && /^[\w-]+$/.test(part);
  const end = parts.findIndex((part, index) => index > 0 && isSignature(part));
  const attached = parts.splice(0, end < 0 ? parts.length - 1 : end).join('.');
  const { segment, payload, isDetached } = readPayload(attached || undefined, header, detachedPayload);
  const segments = [first, segment, ...parts];
  const findings = [...checkPartCount(text, segments, header, payload), ...header.findings, ...payload.findings];
  return { text, segments, cleanSegments: segments, header, payload, isDetached, isEncrypted: false, findings };
}

/** RFC 9901 §4: a signed JWT, then disclosures and perhaps a key-binding JWT, each after a tilde. */
function parseSdJwt(text: string): Token | undefined {
  if (!text.includes('~') || !/^[\w-]+\.[\w-]+\.[\w-]*~[\w.~-]*$/.test(text)) return undefined;
  const [jwt = '', ...parts] = text.split('~');
  const last = parts.pop() ?? '';
  const keyBinding = last.startsWith('ey') ? last : undefined;
  const token = parseToken(jwt);
  if (keyBinding || !last) return { ...token, text, disclosures: parts, keyBinding };
  const cut = truncated(text, phrase('An SD-JWT ends in a tilde or a key-binding JWT, and this ends in a disclosure.'));
  return { ...token, text, disclosures: parts, findings: [...token.findings, cut] };
}

/** Stands in where a text holds no token. */
export const NO_TOKEN: Token = {
  text: '',
  segments: [],
  cleanSegments: [],
  header: EMPTY_PART,
  payload: EMPTY_PART,
  isEncrypted: false,
  findings: [],
};

/** Decodes what can be decoded. It checks neither the signature nor what the claims say. */
export function parseToken(text: string, detachedPayload?: string): Token {
  if (text.length > LIMITS.token)
    return { ...NO_TOKEN, text, findings: [tooLarge('The token', text.length, LIMITS.token)] };

  const other = text.startsWith('{')
    ? parseJsonForm(text, detachedPayload)
    : (parseApart(text, detachedPayload) ?? parseSdJwt(text));
  if (other) return other;

  const faults = new Set<EncodingFault>();
  // With a limit, though none is reached, V8 splits several times faster.
  const segments = text.split('.', text.length + 1);
  const isRedacted = segments.length === 3 && redactionAt(segments[2] ?? '', 0) === segments[2];
  const clean = segments.map((segment, index) => (isRedacted && index === 2 ? '' : cleanSegment(segment, faults)));
  if (lostItsStart(clean)) {
    const payload = decodePart(clean.find((segment) => segment.startsWith('ey')) ?? '', 'payload', true);
    const fault = truncated(text, phrase('The start of the token is missing, so its header cannot be read.'));
    return { ...NO_TOKEN, text, segments, cleanSegments: clean, payload, findings: [fault] };
  }

  clean[0] = withoutDigitAfterJson(clean[0] ?? '', faults);
  const header = segments.length === 1 ? decodePart(clean[0], 'header', true) : decodeHeader(clean[0]);
  const isEncrypted = 'enc' in header.object;
  let payload = EMPTY_PART;
  if (!isEncrypted && clean[1] !== undefined) {
    clean[1] = withoutDigitAfterJson(clean[1], faults);
    payload = decodePart(clean[1], 'payload', segments.length === 2);
  }
  const algorithm = algorithmNamed(header.object.alg);
  if (algorithm && clean[2]) clean[2] = withoutDigitAfterSignature(clean[2], signatureLengths(algorithm), faults);

  const findings = [
    ...checkPartCount(text, segments, header, payload),
    ...describeEncodingFaults(faults),
    ...header.findings,
    ...payload.findings,
  ];
  return { text, segments, cleanSegments: clean, header, payload, isEncrypted, isRedacted, findings };
}
