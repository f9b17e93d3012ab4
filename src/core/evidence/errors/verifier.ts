import type { Source } from '../../vocabulary/finding';
import type { FindingCode } from '../../vocabulary/finding-codes';

/** A finding code, or `code@claim`, or `@claim` for any fault of that claim. */
export type Fault = FindingCode | `${string}@${string}`;

/** What a message is about. diagnosis/topics.ts says what each means. */
export type Topic =
  | 'any'
  | 'no-token'
  | 'stopped'
  | 'parameter'
  | 'shape'
  | 'signature'
  | 'kid'
  | 'key-set'
  | 'key-size'
  | 'algorithm'
  | 'expired'
  | 'early'
  | 'lifetime'
  | 'audience'
  | 'issuer'
  | 'claim-value'
  | 'claim-missing'
  | 'claim-type'
  | 'scope'
  | 'revoked'
  | 'no-key'
  | 'own-key'
  | 'key-type'
  | 'crash'
  | 'setup';

export interface ErrorMessage {
  /**
   * The distinguishing words, in each wording known. `…` skips some text, and these carry a value: `<expected>`, `<got>`
   * (the token's own value), `<claim>`, `<kid>`, `<thumbprint>`, `<now>` (the verifier's clock), `<exp>`, `<nbf>`, `<iat>`,
   * `<ago>` (how long since `exp`), `<kind>` (the claim's JSON type, as Go names it) and `<claims>` (a list of names).
   */
  says: string[];
  /** Error numbers, which count only where the text presents them as errors. */
  codes?: number[];
  about: Topic;
  /** The verifier uses the same message for this topic, so the message proves neither. */
  alsoAbout?: Topic;
  /** The claim or parameter that it concerns, when the words do not carry it. */
  claim?: string;
  /** The value that the verifier wants for that claim, when the words do not carry it. */
  expects?: string;
  /** The words count only where the paste also contains this, as when two causes share them. */
  beside?: RegExp;
  /** These replace the topic's. The remedy is also shown when no token is pasted. */
  meaning?: string;
  remedy?: string;
  /** Findings that explain it beside the topic's, likeliest first. */
  faults?: Fault[];
  /** The verifier says this for any fault that it has no other message for. */
  isCatchAll?: boolean;
  /** It passes on an inner error, which is used instead if it is a known one. */
  isWrapper?: boolean;
  /** Its meaning is a fault on the verifier's side, which stands even with no key entered. */
  statesCause?: boolean;
  /** Not from the catalogue: guess-rejection.ts has only guessed what the error is about. */
  isGuess?: boolean;
  /** A scheme or quotes left on the token give this message. */
  mayBePrefix?: boolean;
  isUnconfirmed?: boolean;
  /** How a finding names it, as the error to expect from the vendor. */
  label?: string;
  source?: Source;
}

export interface Verifier {
  name: string;
  /** It comes from a profile. */
  isTeams?: boolean;
  /** For a service: the token types that it takes. A library takes any. */
  types?: string[];
  /** For a service: shows that a paste is about it, so that its messages count beside a token of another type too. */
  mark?: RegExp;
  /** For a library: its namespace in a stack trace. An installed package with "jwt" in its path needs none. */
  namespace?: RegExp;
  /** The start of its call that verifies a token. The expected issuer and audience are read from what follows. */
  verifyCall?: RegExp;
  settings?: {
    /** What its settings put before "issuer" and "audience", as in `ACME_ISSUER`. */
    prefix?: RegExp;
    /** Shows that the settings near it are about JWTs. */
    mark?: RegExp;
    /** The value that turns the check of the issuer or audience off. */
    anyValue?: string;
  };
  messages: ErrorMessage[];
}
