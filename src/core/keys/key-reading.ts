import { finding, type Finding, type FindingDetails } from '../vocabulary/finding';
import type { Json } from '../basics/json';
import { allOf } from '../basics/words';
import type { Key } from './key';
import type { SecretEncoding } from '../vocabulary/secret-forms';
import type { Secret } from './secret';

/** What the user entered in a key field. */
export interface KeyInput {
  text: string;
  /** Left out, the token type's own applies. */
  encoding?: SecretEncoding;
  passphrase?: string;
  /** The file that it came from. Some vendors put the key's id in its name. */
  fileName?: string;
  /** The name of the entry that the user chose, when the text is a file of settings. */
  entry?: string;
  /** Set when the text is the key set that this issuer's discovery document names. */
  issuer?: string;
  /** Set when the user did not enter it for the token on show. */
  origin?: 'example' | 'earlier-token';
  /** What opening a file did to its bytes. */
  fileNote?: string;
  /** Set when the file last chosen was too large to be a key. The text is still what it was before. */
  refusedFileSize?: number;
}

export interface UnreadKey {
  kty?: string;
  crv?: string;
  kid?: string;
}

/** What a discovery document says. */
export interface Discovery {
  issuer: string;
  jwksUri: string;
}

/** One value of a file of settings. */
export interface Entry {
  name: string;
  /** A key by its form; else what its name says, from a secret down to plainly none; or all of a one-line text. */
  role: 'key' | 'secret' | 'maybe' | 'unknown' | 'public' | 'whole';
  /** Its name speaks of JWTs or of an SDK. */
  isForTokens?: boolean;
  /** Why a program that loads the file would not use it. Completes "which …". */
  unusedBecause?: string;
  reading: KeyReading;
}

export interface SettingsFile {
  /** Its kind. Completes "this …". */
  name: string;
  text: string;
  /** The likeliest first. */
  entries: Entry[];
  chosen?: Entry;
  /** The name of the entry that a token has shown to be the key. */
  used?: string;
  /** All of the text read as one secret, which counts only if it verifies. */
  whole?: KeyReading;
}

export interface KeyReading {
  keys: Key[];
  /** What the field says that it read. */
  summary: string;
  /** What matters wherever the key is used. */
  findings: Finding[];
  /** What matters only if this single JWK is published. */
  publishingFindings?: Finding[];
  secret?: Secret;
  /** What was in the field, for the gate: a key that cannot be read is no less secret. */
  entered?: KeyInput;
  /** Other values that came with the key, and must not leave either. */
  otherSecrets?: string[];
  /** Set for a file of settings. Then `keys` holds only what the user chose, or what no other entry rivals. */
  container?: SettingsFile;
  /** Set for a discovery document, which holds no key but says where they are. */
  discovery?: Discovery;
  /** The JWK or JWKS as it was given. */
  json?: Json;
  isSet?: boolean;
  /** Keys that were given but cannot be used here, as far as they say what they are. */
  unread?: UnreadKey[];
  isEncrypted?: boolean;
}

export const NO_KEY: KeyReading = { keys: [], summary: '', findings: [] };

export const unreadable = (message: string, remedy: string, details: FindingDetails = {}): KeyReading => ({
  keys: [],
  summary: 'Not readable',
  findings: [finding('key-unreadable', message, remedy, { aboutKey: true, ...details })],
});

export const repairNote = (repairs: string[]): Finding[] =>
  repairs.length === 0
    ? []
    : [
        finding(
          'key-repaired',
          `The key was read in spite of ${allOf([...new Set(repairs)])}.`,
          'Most libraries are stricter, so your server may trip on the same thing. The Keys page gives a clean copy.',
          { aboutKey: true },
        ),
      ];

export function cryptoUnavailable(): Finding | undefined {
  if (globalThis.crypto?.subtle) return undefined;
  return finding(
    'crypto-unavailable',
    'Signing, verifying and reading keys are off: browsers give WebCrypto only to HTTPS pages and localhost, and this page is plain HTTP. Decoding and the claim checks still work.',
    'Open the console over HTTPS or on localhost.',
    { aboutKey: true },
  );
}
