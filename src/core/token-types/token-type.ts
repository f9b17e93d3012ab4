import type { Finding, Severity, Source } from '../vocabulary/finding';
import type { Json, JsonObject } from '../basics/json';
import type { SecretEncoding } from '../vocabulary/secret-forms';

export interface Choice {
  value: string | number | null;
  label: string;
}

export interface Shape {
  pattern: RegExp;
  /** Completes "The vendor expects …". */
  wanted: string;
  severity?: Severity;
  /** The one right value, where the wrong one contains it. */
  correct?: (value: string) => string | undefined;
}

export interface ClaimRule {
  name: string;
  /** Its plain name, such as "License key". */
  label: string;
  help: string;
  /** A common mistake. The form warns of it. The inspector does not, where the value may well be right. */
  caution?: string;
  /** `id` is text that is compared exactly, so that stray spaces matter. `audience` is an id or a list of them. */
  kind: 'id' | 'text' | 'integer' | 'time' | 'audience' | 'id-or-integer' | 'policy' | 'object' | 'list' | 'json';
  /** A further check of a value that has the right kind, and that rule in words. */
  check?: (value: Json) => Finding | undefined;
  rule?: string;
  /** Of kind `json`: the form offers true and false. */
  isBoolean?: boolean;
  required?: boolean;
  /** Tells the variant of the token that does without this required claim. */
  unless?: (claims: JsonObject) => boolean;
  /** No source settles this rule, so that breaking it is only a warning. */
  isUnconfirmed?: boolean;
  /** Digits alone are signed as a number, and in quotes they get a note. */
  isNumberIfDigits?: boolean;
  choices?: Choice[];
  /** Other values than `choices` may be right too, so they are only a warning and the form takes any text. */
  choicesUnconfirmed?: boolean;
  maxLength?: number;
  /** What a text value must look like. */
  shape?: Shape;
  /** Wrong names that people use. Other letter case and separators are caught without being listed. */
  mistakenNames?: string[];
  /** The form's first value. */
  initial?: string;
  /** The form field that fills it, when several claims share one. */
  field?: string;
  /** Filled anew for every token: with an id that is good once, one that may be sent again, or another time's value. */
  generated?: 'random-id' | 'reusable-id' | 'iat' | 'exp';
  /** It must be the account that the key's file names. */
  isKeyAccount?: boolean;
  /** It is another claim, then `joint`, then the key's fingerprint. */
  fingerprint?: { after: string; joint: string };
  /** Its value identifies no person, so reports show it unmasked. */
  isImpersonal?: boolean;
}

export interface HeaderRule {
  /** A documented member with no rule is a warning when it differs. */
  need: 'required' | 'optional';
  /** Members that do as well. */
  alternatives?: string[];
  help?: string;
  shape?: Shape;
}

export interface Lifetime {
  initial: number;
  min?: number;
  max?: number;
  /** What `max` counts from, when that is not `iat`. With `either`, no source says which. */
  from?: 'now' | 'either';
  /** Past `max` but within this, the vendor is known to look away. */
  tolerated?: number;
  /** Tokens that have another `max`. The first that applies is used. */
  exceptions?: { says: string; appliesTo: (claims: JsonObject) => boolean; max: number; isUnconfirmed?: boolean }[];
  advisedMax?: number;
  /** It expires this long after `iat`, whatever `exp` says. */
  implied?: number;
  /** Each verifier chooses its own, and `implied` is only the usual one. */
  isImpliedUsual?: boolean;
  /** How long after `exp` the vendor still takes it. */
  grace?: number;
  /** An `iat` even a second ahead is rejected. */
  allowsNoSkew?: boolean;
  allowsMilliseconds?: boolean;
  /** Remarks on particular lifetimes, in seconds. */
  remarks?: Record<number, string>;
}

export interface Claims {
  header: JsonObject;
  claims: JsonObject;
}

/** A sign for this type or, with a negative weight, against it. marks.ts has the scale. */
export interface Mark {
  says: string;
  isAgainst?: boolean;
  weight: (token: Claims) => number;
}

export interface Usage {
  title: string;
  /** Holds the token when `token` was put in it, and is then copied with a fresh one. */
  text: string;
}

/** How a token endpoint takes a JWT. */
export interface TokenEndpoint {
  parameter: 'client_assertion' | 'assertion' | 'client_secret';
  /** The claim that must equal `client_id`. */
  clientClaim?: string;
  /** Beyond what the RFCs ask of every request. */
  requires?: string[];
  requiresWithCode?: string[];
  /** It is documented to take a form, so any other body is an error. */
  takesOnlyForms?: boolean;
  /** Hosts of which each may stand in `aud` for any other. */
  sameHosts?: RegExp;
  /** `aud` is fixed by the environment, and other hosts serve it too. Only these are checked against it. */
  onlyHosts?: RegExp;
}

/** The route that hands a token to the signed-in user's browser or app. */
export interface TokenRoute {
  path: string;
  /** The members of the JSON reply. Each holds the token. */
  replyMembers: string[];
  /** Other signed-in users get no token. */
  isForAgentsOnly?: boolean;
  /** Says what the vendor fixes, and what is the developer's choice. */
  note: string;
}

export interface ServerCode {
  /** The parameter's name, by the dotted path of each claim that differs by user. Other required ids are settings. */
  perUser: Record<string, string>;
  /** Text claims that the type does not list describe the user too. */
  areOtherClaimsPerUser?: boolean;
  /** Never for a token that must stay on the server. */
  route?: TokenRoute;
}

export interface TokenType {
  id: string;
  name: string;
  vendor: string;
  /** Its heading in the list of types. */
  group: string;
  /** A standard that many services follow, not one vendor's product. */
  isStandard?: boolean;
  /** It comes from a profile. Such types follow the built-in ones in a list. */
  isTeams?: true;
  /** Others issue it, so it is only recognised and checked. */
  hasNoForm?: boolean;
  /** Other names that people search for it by. */
  keywords?: string[];
  summary: string;
  source?: Source;
  /** The first is the default. Empty allows all. */
  algorithms: string[];
  /** Algorithms that may work too, and why that is in doubt. */
  doubtfulAlgorithms?: { pattern: RegExp; reason: string };
  /** The header as documented, in order. Empty members are filled in when signing. */
  header: Record<string, string>;
  headerRules?: Record<string, HeaderRule>;
  key: {
    /** The vendor's name for it, where that is not "Private key". */
    name?: string;
    help: string;
    encoding?: SecretEncoding;
    minSecretBytes?: number;
    /** Words that mark a settings file's entry as another product's secret, tried on its name in lower-case words. */
    otherProducts?: RegExp;
    /** What the vendor's portal takes, and where. */
    portal?: { form: 'secret' | 'spki' | 'jwks'; where: string };
    /** Only the issuer has the key: there is no form, and no signature check. */
    isIssuerOnly?: boolean;
    /** The vendor says that it tries every key in the JWKS, whatever the kid. */
    triesEveryKey?: boolean;
    /** The token is a proof made with the key in its own header, so it is checked even when no key is given. */
    isInHeader?: boolean;
  };
  claims: ClaimRule[];
  /** The vendor reads claims beyond those listed, so a near miss may be meant. */
  hasOpenClaims?: boolean;
  /** Test values, by field, that complete its form. */
  exampleValues?: Record<string, string>;
  lifetime: Lifetime;
  /** For a token that people take for their API's access token: what it is instead, and what to do. */
  notForApi?: { message: string; remedy: string; severity: Severity };
  /** The claim that says whose token it is, when that is not `sub`. */
  subjectClaim?: string;
  marks: Mark[];
  /** Rules between claims. `passed` has only the claims that passed their own rule. */
  check?: (passed: JsonObject, isAbsent: (name: string) => boolean, all: JsonObject) => Finding[];
  parties: { signer: string; carrier: string; verifier: string };
  usage?: (token: string, claims: JsonObject) => Usage[];
  serverCode?: ServerCode;
  /** Set when the token is sent to an OAuth token endpoint. */
  tokenEndpoint?: TokenEndpoint;
  /** Its verifiers may be set up to take the token with no `Bearer`, or do not document the scheme. */
  isSchemeInDoubt?: boolean;
  /** A second token made with the first, for the other party to a session. */
  companion?: {
    label: string;
    roleClaim: string;
    role: Json;
    distinctClaim: string;
    ownClaims: string[];
    omits: string[];
  };
  /** The token is an OAuth client assertion, exchanged at its `aud`. */
  oauth?: { authorizePath: string; defaultTokenUrl: string };
}
