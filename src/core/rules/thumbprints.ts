import { fromBase64, fromHex, fromUtf8, toBase64, toBase64url, type Bytes } from '../basics/bytes';
import { asText } from '../basics/json';
import { rememberedFor } from '../basics/remembered';
import type { Claims, TokenType } from '../token-types/token-type';
import { defineMessages } from '../vocabulary/define-messages';
import { rfc, type Finding } from '../vocabulary/finding';
import type { Fix } from '../vocabulary/fix';
import { phrase } from '../vocabulary/phrase';

const THUMBPRINT = {
  code: 'thumbprint-mismatch',
  remedy: 'Encode the {{bytes}} raw bytes of the hash in {{alphabet}}.',
} as const;
const RULE = 'It must be the {{of}}’s {{hash}} in {{alphabet}}.';

const messages = defineMessages('thumbprint', {
  notAHash: {
    ...THUMBPRINT,
    message: `The thumbprint in {{path}} is not a hash: it has {{length}} characters. ${RULE}`,
  },
  otherHash: { ...THUMBPRINT, message: `The thumbprint in {{path}} is a {{other}}, written in {{spelling}}. ${RULE}` },
  spelling: { ...THUMBPRINT, message: `The thumbprint in {{path}} is written in {{spelling}}. ${RULE}` },
});

export const DIGEST_BYTES = { 'SHA-1': 20, 'SHA-256': 32 };

/** A token's word on which key signed it. */
export interface Thumbprint {
  path: string;
  text: string;
  hash: keyof typeof DIGEST_BYTES;
  of: 'certificate' | 'public key';
  alphabet: 'base64url' | 'padded base64';
  /** The type's service finds the key by it, so it is checked even with no key at hand. */
  isNeeded: boolean;
  /** Puts this digest in its place. */
  setTo: (digest: Bytes) => Fix;
}

export const CERTIFICATE_HASHES = { x5t: 'SHA-1', 'x5t#S256': 'SHA-256' } as const;

export const namesCertificate = (type: TokenType): boolean => 'x5t#S256' in type.header;

/** Whether the type's service finds its key by a thumbprint. */
export const needsThumbprint = rememberedFor(
  (type: TokenType) => namesCertificate(type) || type.claims.some(({ fingerprint }) => fingerprint),
);

export function thumbprintsIn({ header, claims }: Claims, type: TokenType): Thumbprint[] {
  const inHeader = Object.entries(CERTIFICATE_HASHES).flatMap(([name, hash]): Thumbprint[] => {
    const text = asText(header[name]);
    if (!text) return [];
    const setTo = (digest: Bytes): Fix => ({ kind: 'set-header', name, value: toBase64url(digest) });
    return [
      { path: name, text, hash, of: 'certificate', alphabet: 'base64url', isNeeded: namesCertificate(type), setTo },
    ];
  });
  const inClaims = type.claims.flatMap(({ name, fingerprint }): Thumbprint[] => {
    if (!fingerprint) return [];
    const [before, text, more] = asText(claims[name])?.trim().split(fingerprint.joint) ?? [];
    if (!text || more !== undefined || text.includes(fingerprint.joint.slice(1))) return [];
    const setTo = (digest: Bytes): Fix => ({
      kind: 'set-claim',
      name,
      value: before + fingerprint.joint + toBase64(digest),
    });
    return [{ path: name, text, hash: 'SHA-256', of: 'public key', alphabet: 'padded base64', isNeeded: true, setTo }];
  });
  return [...inHeader, ...inClaims];
}

/** The digest that a text stands for, in any of the spellings that people use. */
export function readDigest(text: string): { digest: Bytes; spelling: string } | undefined {
  const asHex = (hex: string) => fromHex(hex.replace(/[\s:]/g, ''));
  const decoded = fromBase64(text);
  const readings = [
    { digest: asHex(text), spelling: 'hex' },
    { digest: decoded && asHex(fromUtf8(decoded)), spelling: 'base64 of the hex text' },
    { digest: decoded, spelling: /[+/]/.test(text) ? 'base64' : 'base64url' },
  ];
  for (const { digest, spelling } of readings)
    if (digest && Object.values(DIGEST_BYTES).includes(digest.length)) return { digest, spelling };
  return undefined;
}

/** What is wrong with how a thumbprint is written, whichever key it is of. */
export function checkSpelling({ path, text, hash, of, alphabet, setTo }: Thumbprint, type: TokenType): Finding[] {
  const read = readDigest(text);
  const params = { path, of, hash, alphabet, bytes: DIGEST_BYTES[hash] };
  const details = { path, source: of === 'certificate' ? rfc(7515, '4.1.7') : type.source };
  if (!read) return [messages.notAHash({ ...params, length: text.length }, details)];
  const { digest, spelling } = read;
  if (digest.length !== DIGEST_BYTES[hash])
    return [messages.otherHash({ ...params, other: hash === 'SHA-1' ? 'SHA-256' : 'SHA-1', spelling }, details)];
  // Padded base64url counts as right, because a vendor's own samples pad it.
  const isRight = alphabet === 'base64url' ? spelling === alphabet : text === toBase64(digest);
  if (isRight) return [];
  const fix = setTo(digest);
  if (spelling !== 'base64') return [messages.spelling({ ...params, spelling }, { ...details, fix })];
  return alphabet === 'base64url'
    ? [messages.spelling({ ...params, spelling }, { ...details, fix, certainty: 'unconfirmed' })]
    : [messages.spelling({ ...params, spelling: phrase('base64 with no padding') }, { ...details, fix })];
}
