/**
 * A secret or a key: text in any form that the console's key field takes, bytes, a JWK or a JWKS as an object, or a
 * `KeyObject` or `CryptoKey`. Bytes that are not a key file are used as the secret, unchanged.
 */
export type KeySource = string | Uint8Array | object;

export interface KeyOptions {
  key?: KeySource;
  /** For an encrypted private key. */
  passphrase?: string;
  /** How a secret given as text is read. By default it is read as the token's type says. */
  encoding?: 'text' | 'base64' | 'base64url' | 'hex';
}

export interface ProfileOptions {
  /** Your team's profile: the parsed object, or the file's text or bytes. One with a mistake is rejected. */
  profile?: object | string | Uint8Array;
  /** The name of the profile's environment that the token is sent to. */
  environment?: string;
}

export interface InspectOptions extends KeyOptions, ProfileOptions {
  /** A type's id, such as `zoom-cobrowse`. By default the type is detected. */
  type?: string;
  /** When to check the token. By default it is the time that the text gives, or else now. */
  now?: Date;
  issuer?: string;
  audience?: string;
  /** Text with a token that is accepted, alone or in its request. */
  works?: string;
  /** An answer's id by the id of its question, as the report's `question` has them. */
  answers?: Record<string, string>;
}

export interface SignOptions extends KeyOptions, ProfileOptions {
  key: KeySource;
  /** Seconds from `iat` to `exp`. By default it is the type's usual lifetime. */
  lifetime?: number;
  /** `kid` or a thumbprint where the type has one. The type `generic` takes any member. */
  header?: Record<string, unknown>;
  now?: Date;
  /** Gives the token even when it has an error. */
  force?: boolean;
  /** Called with each warning about a token that is signed, such as a line break after the secret. */
  onWarning?: (warning: Finding) => void;
}

export interface Finding {
  /** Stable from release to release, unlike the sentences. */
  code: string;
  severity: 'error' | 'warning' | 'info';
  /** The claim, or the place in a JWKS or policy. */
  path?: string;
  message: string;
  remedy: string;
  certainty?: 'proven' | 'likely' | 'unconfirmed';
  vendorError?: string;
  source?: { label: string; url: string };
  /** What was tried and ruled out. */
  details?: string[];
  /** A list that the remedy introduces. */
  steps?: string[];
}

export interface Result<Format extends string> {
  format: Format;
  version: 1;
  verdict: string;
  /** Worst first. */
  findings: Finding[];
}

export interface Report extends Result<'claimcheck-report'> {
  type: string;
  typeName: string;
  /** The profile's name, when it has the token's type or an environment for it. */
  profile?: string;
  /** The profile's environment that the token is from. */
  environment?: string;
  signature: 'valid' | 'invalid' | 'unchecked';
  /** ISO 8601, in UTC. */
  judgedAt: string;
  /** The request in the text, with no query, and the status of its reply. Absent when there is none. */
  request?: { method?: string; url: string; status?: number };
  masked: boolean;
  /** The question that best tells the open causes apart. Absent when nothing is worth asking. */
  question?: { id: string; text: string; answers: { id: string; text: string }[] };
  /** The answers that were given: the question's id and text, and the answer's. */
  answers: { id: string; question: string; answer: string; text: string }[];
  /** The one thing to do next, when the cause is still open. */
  nextStep?: string;
  /** Why the token is rejected, best first, down to what was tested and ruled out. */
  causes: { id: string; status: 'proven' | 'likely' | 'open' | 'ruled-out'; summary: string }[];
  header: Record<string, unknown>;
  claims: Record<string, unknown>;
}

export type KeysReport = Result<'claimcheck-keys'>;

export type PolicyReport = Result<'claimcheck-policy'>;
