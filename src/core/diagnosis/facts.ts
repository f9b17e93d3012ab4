import type { JsonObject } from '../basics/json';
import type { Rejection } from '../evidence/errors/read-rejections';
import type { Request } from '../evidence/requests/request';
import type { Key } from '../keys/key';
import type { KeyReading } from '../keys/key-reading';
import type { SignatureState } from '../signature/signature-check';
import { matches } from '../token-types/marks';
import type { TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import type { Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import type { Answers } from './follow-up';

/** What is known of a token that is accepted. */
export type WorkingExample = Pick<
  Facts,
  'token' | 'type' | 'findings' | 'signature' | 'signer' | 'request' | 'before' | 'paste'
>;

/** All that a cause is tested against. */
export interface Facts {
  /** Blank when the paste has an error message and no token. */
  token: Token;
  hasToken: boolean;
  type: TokenType;
  /** What the checks of the token, the key and the request have found. */
  findings: Finding[];
  signature: SignatureState;
  reading: KeyReading;
  signer?: Key;
  /** The error message to explain. */
  rejection: Rejection;
  /** For a cause with `leadsTo`: the finding to explain. */
  symptom?: Finding;
  /** The values that the verifier is known to expect, by claim. */
  expected: Record<string, string[] | undefined>;
  /** Issuers, audiences and algorithms that the paste or the key's file sets, which may be the verifier's. */
  settings: Record<string, string[] | undefined>;
  /** The name of the entry that sets each, where it has one. */
  settingNames: Record<string, string | undefined>;
  working?: WorkingExample;
  answers: Answers;
  request?: Request;
  /** The text around the token. */
  paste: string;
  /** The same without comments, since code that is commented out does nothing. */
  code: string;
  /** What stands just before the token in the paste. */
  before: string;
  judgedAt: number;
  /** Nothing says when the token was used, so it is checked at the present time. */
  isNow: boolean;
  /** The paste says what the verifier's clock read. */
  hasVerifiersClock: boolean;
}

/** Stands in where the paste has no error message. */
export const NO_REJECTION: Rejection = {
  message: { says: [], about: 'any' },
  verifier: { name: 'The verifier', messages: [] },
  speaker: 'The verifier',
  words: '',
  values: {},
  start: 0,
  end: 0,
};

/** Whoever gives a working example says that the other token is rejected. */
export const REPORTED_REJECTION: Rejection = { ...NO_REJECTION, message: { says: [], about: 'any', isCatchAll: true } };

/** A 403 comes after the token was accepted. */
export const isForbidden = ({ paste }: Pick<Facts, 'paste'>): boolean => /\b403\b|\bforbidden\b/i.test(paste);

/** The word before the token in its Authorization header. */
export const schemeSent = ({ before }: Pick<Facts, 'before'>): string | undefined =>
  /authorization["']?\s?[:=,]\s?["']?([a-z]{2,12}) $/i.exec(before)?.[1];

export const isFrom = ({ token }: Facts, issuer: RegExp): boolean => matches(token.payload.object.iss, issuer);

export const usesSharedSecret = ({ token }: Facts): boolean => matches(token.header.object.alg, /^HS/);

/** The header's members and the claims together, as an error message may name either. */
export const claimsIn = ({ token }: Pick<Facts, 'token'>): JsonObject => ({
  ...token.header.object,
  ...token.payload.object,
});

export const findingIn = ({ findings }: Facts, code: FindingCode): Finding | undefined =>
  findings.find((found) => found.code === code);

/** What is known before any one error message is looked at. */
export type KnownFacts = Omit<Facts, 'rejection'>;
