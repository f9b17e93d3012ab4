import type { Json } from '../basics/json';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import { andList, phrase, type Phrase } from '../vocabulary/phrase';
import type { SecretEncoding } from '../vocabulary/secret-forms';
import type { Key } from './key';
import type { Secret } from './secret';

const messages = defineMessages('key-reading', {
  repaired: {
    code: 'key-repaired',
    message: 'The key was read in spite of {{repairs}}.',
    remedy:
      'Most libraries are stricter, so your server may fail on the same thing. Give it a clean copy {{@cleanKey}}.',
    aboutKey: true,
  },
  noCrypto: {
    code: 'crypto-unavailable',
    message:
      'Signing, verifying and reading keys are off: browsers give WebCrypto only to HTTPS pages and localhost, and this page is plain HTTP. Decoding and the claim checks still work.',
    remedy: 'Open the console over HTTPS or on localhost.',
    aboutKey: true,
  },
});

/** What the user entered in a key field. */
export interface KeyInput {
  text: string;
  /** Left out, the token type's own applies. */
  encoding?: SecretEncoding;
  passphrase?: string;
  /** The file that it came from. Some vendors put the key's id in its name. */
  fileName?: string;
  /** The name of the entry that the user chose, when the text is a settings file. */
  entry?: string;
  /** Set when the text is the JWKS that this issuer's discovery document names. */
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

/** One value of a settings file. */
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
  /** Set for a settings file. Then `keys` holds only what the user chose, or what no other entry rivals. */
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

/** What the messages of a key that cannot be read have in common. */
export const UNREADABLE = { code: 'key-unreadable', aboutKey: true } as const;

export const unreadable = (why: Finding): KeyReading => ({ keys: [], summary: 'Not readable', findings: [why] });

/** Completes "in spite of …". Plain text must be our own words. */
export type Repair = string | Phrase;

export function repairNote(repairs: Repair[]): Finding[] {
  const distinct = new Map(repairs.map((repair) => [JSON.stringify(repair), repair]));
  const all = [...distinct.values()].map((repair) => (typeof repair === 'string' ? phrase(repair) : repair));
  return all.length === 0 ? [] : [messages.repaired({ repairs: andList(all) })];
}

export const cryptoUnavailable = (): Finding | undefined =>
  globalThis.crypto?.subtle ? undefined : messages.noCrypto();
