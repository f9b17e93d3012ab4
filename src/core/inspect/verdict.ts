import { count, shorten } from '../basics/words';
import type { Key } from '../keys/key';
import type { KeyReading } from '../keys/key-reading';
import type { SignatureState } from '../signature/signature-check';
import { generic } from '../token-types/generic';
import type { TokenType } from '../token-types/token-type';
import { clauseOf, isError, type Finding } from '../vocabulary/finding';

export interface Verdict {
  tone: 'error' | 'warning' | 'success' | 'info';
  sentence: string;
}

const andMore = (amount: number, noun: string) => (amount > 0 ? `, with ${count(amount, `more ${noun}`)} below` : '');

interface Judged {
  /** Worst first. */
  findings: Finding[];
  type: TokenType;
  signature: SignatureState;
  hasToken: boolean;
  reading: KeyReading;
  signer?: Key;
  origin?: { profile: string; environment?: string };
}

function withoutToken(findings: Finding[]): Verdict | undefined {
  const reason = findings.find(({ aboutKey }) => !aboutKey);
  if (!reason) return undefined;
  if (reason.code === 'refusal-explained')
    return {
      tone: 'info',
      sentence: 'This is a verifier’s error message. Paste the token with it, and Claimcheck will look for the cause.',
    };
  if (reason.messageId.startsWith('cause/'))
    return { tone: 'error', sentence: `By your answers, the token is probably rejected because ${clauseOf(reason)}.` };
  if (reason.code === 'token-not-jwt') return { tone: 'error', sentence: 'This is not a JWT.' };
  return {
    tone: 'error',
    sentence: reason.code === 'input-too-large' ? 'This is too large to read.' : 'No token was found.',
  };
}

function nameToken(type: TokenType, findings: Finding[], origin: Judged['origin']): string {
  const isProbable = findings.some(({ code }) => code === 'type-probable');
  const named = /\btoken$/i.test(type.name) && type.isTeams ? type.name : `${type.name} token`;
  const token = type === generic ? 'token' : isProbable ? `token (probably ${type.name})` : named;
  if (!origin) return token;
  return `${token} (${origin.environment === undefined ? '' : `${origin.environment}, `}profile ${origin.profile})`;
}

function failure(fault: Finding, token: string, others: number, signature: SignatureState): string {
  if (fault.code === 'input-too-large') return `This token was not checked, because ${clauseOf(fault)}.`;
  const opening = fault.isSenders ? 'The sender found that this' : 'This';
  const subject = fault.code === 'type-other-product' ? `As a ${token}, this` : `${opening} ${token}`;
  const unchecked = signature === 'unchecked' && !fault.isSenders ? '; its signature was not checked' : '';
  if (fault.code.startsWith('verifier-'))
    return `${subject} is rejected${fault.certainty === 'likely' ? ', probably' : ''} because ${clauseOf(fault)}${andMore(others, 'error')}.`;
  // Until the user says which form they entered, the fault may be theirs and not the signer's.
  const reread = fault.question?.answers.map(({ fix }) => fix).find((fix) => fix.kind === 'read-secret');
  if (reread)
    return `${subject} verifies only with the secret read as ${reread.encoding}, so it depends on which form you entered${andMore(others, 'error')}.`;
  return `${subject} fails${fault.certainty === 'likely' ? ', probably' : ''} because ${clauseOf(fault)}${andMore(others, 'error')}${unchecked}.`;
}

const stillOpen = ({ needsKey }: Finding, token: string) =>
  needsKey
    ? `This ${token} was rejected for its signature. Enter the key to find out why.`
    : `This ${token} was rejected, and nothing found so far explains why.`;

/** For a cause that the other requests of a HAR file show. */
function onRequest(cause: Finding): Verdict {
  if (!isError(cause))
    return { tone: 'warning', sentence: 'This request was rejected, and the file does not show why.' };
  const reason = cause.code === 'request-no-token' ? 'no token reached the server' : clauseOf(cause);
  return {
    tone: 'error',
    sentence: `This request failed${cause.certainty === 'likely' ? ', probably' : ''} because ${reason}.`,
  };
}

/** One sentence that can be read aloud. It never promises that the vendor will accept the token. */
export function verdictOf({
  signer,
  findings,
  type,
  signature,
  hasToken,
  reading,
  origin,
}: Judged): Verdict | undefined {
  const [first] = findings;
  if (first?.messageId.startsWith('capture/')) return onRequest(first);
  if (!hasToken) return withoutToken(findings);
  const token = nameToken(type, findings, origin);
  const errors = findings.filter(isError);
  const fault = errors.find(({ aboutKey }) => !aboutKey);
  const open = findings.find(({ code, severity }) => code.startsWith('refusal-') && severity === 'warning');
  // The verifier complained of something else, so this fault is not to be taken for the cause.
  if (fault && open?.code === 'refusal-unexplained' && !errors.some(({ aboutKey }) => aboutKey))
    return {
      tone: 'error',
      sentence: `${stillOpen(open, token)} Also, ${clauseOf(fault)}${andMore(errors.length - 1, 'error')}.`,
    };
  if (fault) return { tone: 'error', sentence: failure(fault, token, errors.length - 1, signature) };
  const [keyFault] = errors;
  if (keyFault) {
    const opening = {
      valid: `This ${token} verifies, but`,
      invalid: `This ${token} does not verify, because`,
      unchecked: signer
        ? `This ${token} does not count as verified, because`
        : `The signature of this ${token} was not checked, because`,
    }[signature];
    const reason = keyFault.code === 'input-too-large' ? 'what was given as the key is too large' : clauseOf(keyFault);
    return { tone: 'error', sentence: `${opening} ${reason}${andMore(errors.length - 1, 'error')}.` };
  }
  if (signature === 'invalid')
    return { tone: 'error', sentence: `This ${token} fails because its signature does not verify.` };
  if (open?.code === 'refusal-other-token')
    return {
      tone: 'warning',
      sentence: `The error message is about another token, not this ${token}, so find the one that was sent.`,
    };
  if (open) return { tone: 'warning', sentence: stillOpen(open, token) };
  if (findings.some(({ code, severity }) => code === 'token-encrypted' && severity === 'warning')) {
    return {
      tone: 'info',
      sentence: 'This token is encrypted (JWE), so nothing in it can be checked without its key.',
    };
  }
  // A token names its own issuer, so keys found that way prove only that this issuer signed it.
  const issuer = reading.entered?.issuer;
  const valid = `its signature is valid${issuer ? ` with the keys of ${shorten(issuer, 100)}` : ''}`;
  const [warning, ...others] = findings.filter(({ severity }) => severity === 'warning');
  if (warning?.code === 'signature-unchecked')
    return {
      tone: 'warning',
      sentence: `This ${token} is not verified: the key given could not check its signature${andMore(others.length, 'warning')}.`,
    };
  if (warning?.certainty === 'likely' && findings.some(({ code }) => code === 'refusal-explained'))
    return { tone: 'warning', sentence: `This ${token} is rejected, possibly because ${clauseOf(warning)}.` };
  if (warning) {
    const state = signature === 'valid' ? valid : 'its signature was not checked';
    return {
      tone: 'warning',
      sentence: `No error found in this ${token} and ${state}, but ${clauseOf(warning)}${andMore(others.length, 'warning')}.`,
    };
  }
  return signature === 'valid'
    ? { tone: 'success', sentence: `No problem found in this ${token}, and ${valid}.` }
    : { tone: 'info', sentence: `No problem found in this ${token}, but its signature was not checked.` };
}
