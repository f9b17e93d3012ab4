import { claimOf, type Rejection } from '../evidence/errors/read-rejections';
import { findMisspelling } from '../rules/check-claims';
import { generic } from '../token-types/generic';
import { ruleFor } from '../token-types/rules-of';
import { isError, nameOf, type Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import type { Assessment } from './cause';
import { findingIn, type Facts } from './facts';
import { isFault, namesNoFault, senseOf } from './topics';

/** Against RFC 7519, but many libraries write such claims, and only some reject them. */
export const isOftenTolerated = ({ code, path = '', source }: Finding): boolean =>
  code === 'claim-type' && ['sub', 'aud', 'jti', 'iat'].includes(path) && source === generic.source;

/** These are about what was entered here, which the verifier never saw. */
const OF_THE_INPUT: FindingCode[] = ['key-unreadable', 'token-not-found', 'token-not-decrypted', 'input-too-large'];

/** Settings that were never loaded leave the claims empty too, and a key for signatures decrypts nothing. */
const SYMPTOMS: Partial<Record<FindingCode, FindingCode[]>> = {
  'secret-unset': ['claim-missing', 'claim-type', 'claim-placeholder', 'claim-value'],
  'token-encrypted': ['token-not-decrypted'],
};

export const followsFrom = (found: Finding, causes: FindingCode[]): boolean =>
  causes.some((code) => SYMPTOMS[code]?.includes(found.code));

/** A fault that the checks found, as a cause among the others. */
export function assessFault(found: Finding, explains?: Rejection): Assessment {
  const status = found.certainty === 'likely' ? 'likely' : 'proven';
  // Any old token has expired by now, which must not lead over a fault that it had from the start.
  const frequency = found.code === 'expired' ? 'rare' : isOftenTolerated(found) ? 'occasional' : 'common';
  return { id: nameOf(found), summary: found.message, status, frequency, finding: found, explains };
}

/** The verifier has settled what was only a warning here. */
function confirmed(found: Finding, { message }: Rejection): Finding {
  const own = found.certainty === 'unconfirmed' ? undefined : found.certainty;
  const isInDoubt = !isError(found) && (message.isGuess ?? message.isWrapper ?? message.alsoAbout);
  return { ...found, severity: 'error', certainty: isInDoubt ? 'likely' : own };
}

function misspellingOf({ rejection, findings }: Facts): Finding | undefined {
  if (!['audience', 'issuer', 'claim-value', 'claim-missing'].includes(rejection.message.about)) return undefined;
  const rule = ruleFor(generic, claimOf(rejection) ?? '');
  return rule && findings.find(({ code, path = '' }) => code === 'claim-misspelled' && findMisspelling(rule, [path]));
}

function faultsBehind(facts: Facts): Finding[] {
  const { rejection, findings, token, type, working } = facts;
  const { message } = rejection;
  // A verifier can make nothing of an opaque token, and says so in any words.
  const isOpaque = token.isEncrypted && ['any', 'signature', 'kid'].includes(message.about);
  // Another environment has other keys, and often another issuer and audience.
  const mayBeElsewhere = ['signature', 'kid', 'issuer', 'audience'].includes(message.about);
  const plain =
    (isOpaque ? findingIn(facts, 'token-not-for-api') : undefined) ??
    (mayBeElsewhere ? findingIn(facts, 'environment-mismatch') : undefined) ??
    misspellingOf(facts);
  if (plain) return [plain];

  const agreeing = senseOf(message, claimOf(rejection))
    .faults.flatMap((fault) => findings.filter((found) => isFault(fault, found)))
    // A key needs no kid unless the token names one.
    .filter(
      ({ code }) =>
        'kid' in token.header.object || (code !== 'jwk-kid-missing' && !(code === 'kid-missing' && message.alsoAbout)),
    );
  // An expected value that the claim would not meet even when fixed is the cause, and that fault a second one.
  const isOtherValue =
    generic === type && rejection.values.expected?.length && ['audience', 'issuer'].includes(message.about);
  if (isOtherValue && agreeing.every(({ code }) => code === 'claim-value')) return [];
  if (!namesNoFault(message))
    return agreeing.some(isError)
      ? agreeing.filter(isError)
      : agreeing.filter(({ severity }) => severity === 'warning').slice(0, 1);

  const mayExplain = (found: Finding) =>
    !OF_THE_INPUT.includes(found.code) &&
    !(found.aboutKey && working?.signature === 'invalid') &&
    !isOftenTolerated(found) &&
    (message.about !== 'crash' || !/^(?:signature-mismatch|secret-|content-)/.test(found.code)) &&
    (found.code !== 'expired' || message.about === 'any');
  return [...new Set([...agreeing, ...findings])].filter((found) => isError(found) && mayExplain(found));
}

/** Of the findings that were made without the error message, those that would give it. */
export function assessFaults(facts: Facts): Assessment[] {
  const { rejection, isNow, working } = facts;
  // A working example that has not expired shows that the paste is recent.
  const isRecent =
    working !== undefined &&
    'exp' in working.token.payload.object &&
    !working.findings.some(({ code }) => code === 'expired');
  return faultsBehind(facts).map((found) => {
    const assessment = assessFault(confirmed(found, rejection), rejection);
    const mayHaveExpiredSince = found.code === 'expired' && isNow && !isRecent && rejection.message.about === 'any';
    return mayHaveExpiredSince ? { ...assessment, status: 'likely' } : assessment;
  });
}
