import type { Assessment } from '../diagnosis/cause';
import type { WorkingExample } from '../diagnosis/facts';
import type { AnsweredQuestion, AskedQuestion } from '../diagnosis/follow-up';
import type { NextStep } from '../diagnosis/next-step';
import type { Topic } from '../evidence/errors/verifier';
import type { Evidence } from '../evidence/read-evidence';
import type { Key } from '../keys/key';
import { NO_KEY, type KeyReading } from '../keys/key-reading';
import { checkLeakedSecret } from '../rules/check-leaked-secret';
import { checkRecognised, checkRules, checkRulesAs, claimsOf } from '../rules/check-rules';
import { checkIsSigned, describeGuess } from '../rules/check-type';
import { unverified, type SignatureCheck, type SignatureState } from '../signature/signature-check';
import type { Replay } from '../signature/signing-mistake';
import { recognise, type Recognition } from '../token-types/recognise';
import type { TokenType } from '../token-types/token-type';
import type { FoundToken } from '../token/find-tokens';
import { NO_TOKEN } from '../token/parse-token';
import type { Token } from '../token/token';
import { isError, worstFirst, type Finding } from '../vocabulary/finding';
import { asWithheld, sendersBeside } from './from-link';
import type { Given } from './given';
import { judgingTime, type JudgingTime, type TimeEvidence } from './judging-time';
import type { Subject } from './subject';
import { verdictOf, type Verdict } from './verdict';

/** Where a profile places the token. */
export interface Origin {
  profile: string;
  environment?: string;
  /** Where the keys to check it with can be fetched. */
  jwksUri?: string;
  /** No key was entered, and the signature was checked with the environment's. */
  usesItsKeys?: boolean;
}

export interface Report extends JudgingTime {
  /** Set when the token's type or environments come from a profile. */
  origin?: Origin;
  /** Every token in the text. With none, `pasted` and `token` are blank. */
  tokens: FoundToken[];
  hasToken: boolean;
  pasted: Token;
  /** The pasted token, or for a JWE that was decrypted, the one inside. */
  token: Token;
  type: TokenType;
  /** The user chose the type. */
  isChosen: boolean;
  /** What the token's own marks say, and the types that it was held against. */
  recognised: TokenType;
  types: readonly TokenType[];
  /** The token came by a link that left its signature out. */
  isWithheld: boolean;
  reading: KeyReading;
  signature: SignatureState;
  /** The key that verified it. */
  signer?: Key;
  /** Worst first. */
  findings: Finding[];
  /** Undefined for a blank text. */
  verdict?: Verdict;
  /** Best first, down to those that are ruled out. */
  causes: Assessment[];
  /** The signing mistakes that were tried, on their way into `causes`. */
  replays?: Replay[];
  /** The token that is accepted, from its own field or from the same paste. */
  working?: WorkingExample & { isFromPaste: boolean };
  /** How this token was sent, to compare with the working example. */
  sentIn?: Pick<WorkingExample, 'request' | 'before'>;
  /** The request in the paste and its reply's status. The address may hold secrets. */
  sentTo?: Evidence['sentTo'];
  /** The one thing to do next, when the cause is still open. */
  nextStep?: NextStep;
  /** It may be worth asking even when the next step is another. */
  question?: AskedQuestion;
  answered?: AnsweredQuestion[];
  /** What was made of the text around the token, each in a few words. */
  understood?: { request?: string; refusal?: string };
  /** What the paste's error message is about. */
  complaint?: Topic;
  /** The paste has a sentence, and nothing was made of it. */
  hasUnreadWords?: boolean;
  /** As typed, or else as the paste has it. */
  expected?: { issuer: string; audience: string };
  /** The passwords, codes and cookies in the paste, which must not leave with it. */
  secrets?: string[];
}

/** All that the key adds to what the token shows by itself. It does not depend on the time. */
export interface KeyResult {
  reading: KeyReading;
  signature: SignatureCheck;
  /** The token as the key shows it to be, such as the one inside a JWE. */
  inner?: Token;
}

interface Case {
  token: Token;
  type: TokenType;
  rules: ReturnType<typeof checkRules>;
  recognition: Recognition;
  reading: KeyReading;
  signature: SignatureCheck;
}

/** The token's own faults, and the time at which they were found. */
function faultsOf(subject: Subject, given: Given, at: number, checked: Case) {
  const { token, type, rules, recognition, reading, signature } = checked;
  const { pasted, chosen } = subject;
  // Faults of time come and go only once, so the two ends stand for all between.
  const times = given.usedUntil && given.usedUntil !== at ? [at, given.usedUntil] : [at];
  const ends = times.map((judgedAt) => ({ judgedAt, findings: rules.at(judgedAt) }));
  const end = ends.find(({ findings }) => findings.some(isError)) ?? ends[0];
  // A proof's own key has a check of its own.
  const leaks = checkLeakedSecret(token, reading).filter(
    ({ path }) => !signature.findings.some((found) => found.code === 'jwk-private-member' && found.path === path),
  );
  // A claim that holds the secret has that one fault, and no other message may quote it.
  const ofType = [...checkIsSigned(pasted, type), ...(chosen ? [] : describeGuess(token, recognition))];
  const ofRules = [...ofType, ...rules.timeless, ...(end?.findings ?? [])].filter(
    ({ path }) => !leaks.some((leak) => leak.path === path),
  );
  const faults = given.isWithheld
    ? asWithheld([...leaks, ...ofRules, ...reading.findings], token)
    : [...leaks, ...ofRules, ...signature.findings, ...subject.findings];
  return { faults, judgedAt: end?.judgedAt ?? at };
}

/** One cause gives one error, so a claim that breaks its own rule is not held against an environment too. */
const withPlacement = (faults: Finding[], placed: Finding[]) => [
  ...faults,
  ...placed.filter(({ path }) => path === undefined || !faults.some((found) => isError(found) && found.path === path)),
];

export function buildReport(
  subject: Subject,
  given: Given,
  keyResult?: KeyResult,
  evidence?: TimeEvidence,
  placement?: { origin: Origin; findings: Finding[] },
): Report {
  const { tokens, pasted, chosen, types } = subject;
  const { reading, signature, inner } = keyResult ?? { reading: NO_KEY, signature: unverified(pasted, subject.type) };
  const token = inner ?? pasted;
  const recognition = inner ? recognise(claimsOf(inner), types) : subject.recognition;
  const type = chosen ?? recognition.type;
  const rules = chosen ? checkRulesAs(token, chosen, recognition.type) : checkRecognised(token, recognition);
  const time = judgingTime(given, token, rules.at, evidence);
  const hasToken = pasted !== NO_TOKEN;
  const isWithheld = Boolean(given.isWithheld);
  const state = hasToken && !isWithheld ? signature.state : 'unchecked';
  const own =
    hasToken && faultsOf(subject, given, time.judgedAt, { token, type, rules, recognition, reading, signature });
  const faults = own && placement ? withPlacement(own.faults, placement.findings) : own && own.faults;
  const origin = placement?.origin;
  const findings = faults
    ? worstFirst([...sendersBeside(faults, given.sent ?? [], state), ...faults])
    : [...subject.findings, ...reading.findings];
  return {
    origin,
    tokens,
    hasToken,
    pasted,
    token,
    type,
    types,
    recognised: recognition.type,
    isChosen: Boolean(chosen),
    isWithheld,
    reading,
    signature: state,
    signer: signature.signer,
    judgedAt: own ? own.judgedAt : time.judgedAt,
    isNow: time.isNow,
    isTimeOfUse: time.isTimeOfUse,
    timeNote: time.timeNote,
    timeError: time.timeError,
    hasPastedTime: time.hasPastedTime,
    findings,
    causes: [],
    replays: isWithheld ? undefined : signature.replays,
    verdict: verdictOf({ signer: signature.signer, findings, type, signature: state, hasToken, reading, origin }),
  };
}
