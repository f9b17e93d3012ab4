import { toBase64url, utf8 } from '../basics/bytes';
import { defineMessages } from '../vocabulary/define-messages';
import { decodePart, EMPTY_PART } from './decode-part';
import type { Part, Token } from './token';

const messages = defineMessages('payload', {
  detached: {
    code: 'payload-detached',
    message:
      'The token has no payload in it. Its signature covers content that is sent separately, such as a request’s body.',
    remedy: 'To verify it, give that content {{@payload}}, byte for byte.',
    source: { label: 'RFC 7515, appendix F', url: 'https://www.rfc-editor.org/rfc/rfc7515#appendix-F' },
  },
});

const DETACHED = messages.detached();

/** For a payload that may be detached (`attached` is undefined) or unencoded. `segment` is what the signature covers. */
export function readPayload(
  attached: string | undefined,
  header: Part,
  detached = '',
): { segment: string; payload: Part; isDetached: boolean } {
  const isDetached = attached === undefined;
  if (isDetached && detached === '')
    return { segment: '', payload: { ...EMPTY_PART, findings: [DETACHED] }, isDetached };
  const encode = (text: string) => toBase64url(utf8(text));
  const isRaw = header.object.b64 === false;
  const segment = attached ?? (isRaw ? detached : encode(detached));
  return { segment, payload: decodePart(isRaw ? encode(segment) : segment, 'payload'), isDetached };
}

/** For a token that verifies as it stands: its payload is not detached, but empty. */
export function withEmptyPayload(token: Token): Token {
  const payload = decodePart('', 'payload');
  const findings = token.findings.flatMap((found) => (found === DETACHED ? payload.findings : found));
  return { ...token, payload, findings, isDetached: false };
}
