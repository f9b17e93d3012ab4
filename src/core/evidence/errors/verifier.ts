import type { FindingCode } from '../../vocabulary/finding-codes';

/** A finding code, or `code@claim`, or `@claim` for any fault of that claim. */
export type Fault = FindingCode | `${string}@${string}`;

/** What a message complains of. diagnosis/topics.ts says what each means. */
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
  /** Error numbers, which count only where they stand as one. */
  codes?: number[];
  about: Topic;
  /** The verifier says the same of this, so the message proves neither. */
  alsoAbout?: Topic;
  /** The claim or parameter that it concerns, when the words do not carry it. */
  claim?: string;
  /** The value that the verifier wants for that claim, when the words do not carry it. */
  expects?: string;
  /** The words count only where the paste also holds this, as when two causes share them. */
  beside?: RegExp;
  /** In place of the topic's. */
  meaning?: string;
  remedy?: string;
  /** Findings that explain it beside the topic's, likeliest first. */
  faults?: Fault[];
  /** The verifier says this of any fault that it has no other message for. */
  isCatchAll?: boolean;
  /** It passes on an inner error, which speaks for it where that is known. */
  isWrapper?: boolean;
  /** Its meaning is a fault on the verifier's side, which stands even with no key entered. */
  statesCause?: boolean;
  /** Not from the catalogue: guess-rejection.ts has only made out what the error is about. */
  isGuess?: boolean;
  /** A scheme or quotes left on the token give this message. */
  mayBePrefix?: boolean;
  isUnconfirmed?: boolean;
  /** How a finding names it, as the error to expect from the vendor. */
  label?: string;
}

export interface Verifier {
  name: string;
  /** For a service: the token types that it takes. A library takes any. */
  types?: string[];
  /** For a service: shows that a paste is about it, so that its messages count beside a token of another type too. */
  mark?: RegExp;

  messages: ErrorMessage[];
}
