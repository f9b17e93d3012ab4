import type { Finding } from '../vocabulary/finding';
import type { Json, JsonObject } from '../basics/json';

/** A decoded header or payload. */
export interface Part {
  text: string;
  isJson: boolean;
  /** For broken JSON, as much as could be made out. */
  object: JsonObject;
  /** In order, duplicates included. */
  members: [string, Json][];
  /** Whether `object` is all that the signer wrote, and so can be checked. */
  isWhole: boolean;
  findings: Finding[];
}

export interface Token {
  text: string;
  /** As they stand in the text. */
  segments: string[];
  /** The same in base64url, with faults of encoding undone. */
  cleanSegments: string[];
  header: Part;
  payload: Part;
  isEncrypted: boolean;
  /** A sanitiser's placeholder stands where the signature was. */
  isRedacted?: boolean;
  /** The payload travels apart from the token. Once it is given, `payload` and `segments` hold it. */
  isDetached?: boolean;
  /** What follows the signature of an SD-JWT, each after a tilde. */
  disclosures?: string[];
  /** The holder's own JWT, after the last tilde. */
  keyBinding?: string;
  /** For a token written as JSON: its members for one signature or recipient (RFC 7515 §7.2.2). */
  flattened?: JsonObject;
  /** Faults of the text itself, whatever the type, key and time. */
  findings: Finding[];
}

export const hasFinding = (token: Token, code: Finding['code']): boolean =>
  token.findings.some((found) => found.code === code);

/** RFC 7797: the payload is signed as it stands, not in base64url. */
export const isUnencoded = (header: JsonObject): boolean =>
  header.b64 === false && Array.isArray(header.crit) && header.crit.includes('b64');

/** Or b64 with no crit to name it, which libraries do not apply. */
export const hasUnknownExtension = ({ crit, b64 }: JsonObject): boolean =>
  crit === undefined
    ? b64 === false
    : !(Array.isArray(crit) && crit.length === 1 && crit[0] === 'b64' && typeof b64 === 'boolean');
