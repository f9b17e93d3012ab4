import { findMisspelling } from '../rules/check-claims';
import { generic } from '../token-types/generic';
import { ruleFor } from '../token-types/rules-of';
import { isError, type Finding } from '../vocabulary/finding';
import type { Case } from './case';
import { claimOf, type Rejection } from '../evidence/errors/read-rejections';
import { isCausedBy, senseOf } from '../diagnosis/topics';

/** The verifier has settled what was only a warning here. */
const confirmed = (found: Finding): Finding => ({
  ...found,
  severity: 'error',
  certainty: found.certainty === 'unconfirmed' ? undefined : found.certainty,
});

/** Against RFC 7519, but many libraries write such claims, and only some refuse them. */
export const isQuibble = ({ code, path = '', source }: Finding): boolean =>
  code === 'claim-type' && ['sub', 'aud', 'jti', 'iat'].includes(path) && source === generic.source;

const OF_PYTHON =
  /python|pyjwt|flask|fastapi|django|gunicorn|uvicorn|werkzeug|\.py\b|jwt\.decode\(|Could not validate credentials/i;

function misspellingOf(claim: string | undefined, findings: Finding[]): Finding | undefined {
  const rule = claim === undefined ? undefined : ruleFor(generic, claim);
  return rule && findings.find(({ code, path = '' }) => code === 'claim-misspelled' && findMisspelling(rule, [path]));
}

/** Of the findings made without the message, the one that it agrees with. */
export function findingBehind(refusal: Rejection, { findings, token, paste }: Case): Finding | undefined {
  const { message } = refusal;
  // A verifier can make nothing of an opaque token, and says so in any words.
  const opaque = token.isEncrypted && findings.find(({ code }) => code === 'token-not-for-api');
  if (opaque && ['any', 'signature', 'kid'].includes(message.about)) return confirmed(opaque);
  const mayBeAbsence = ['audience', 'issuer', 'claim-value', 'claim-missing'].includes(message.about);
  const misspelled = mayBeAbsence && misspellingOf(claimOf(refusal), findings);
  if (misspelled) return confirmed(misspelled);
  const { causes } = senseOf(message, claimOf(refusal));
  const agreeing = causes.flatMap((cause) => findings.filter((found) => isCausedBy(cause, found)));
  // A faulty token may be just what the verifier's code was not ready for.
  if (!message.isCatchAll && message.about !== 'any' && message.about !== 'crash') {
    const found = agreeing.find(isError) ?? agreeing.find(({ severity }) => severity === 'warning');
    return found && confirmed(found);
  }
  // Any old token has expired by now, which says little of why it was refused then.
  const errors = [...agreeing, ...findings].filter(
    (found) => isError(found) && found.code !== 'key-unreadable' && found.code !== 'token-not-found',
  );
  const expiry = message.about === 'any' ? errors.find(({ code }) => code === 'expired') : undefined;
  // Laravel and Rails write a numeric sub and take it back. Of the common libraries, PyJWT refuses it.
  const isPython = OF_PYTHON.test(paste) || 'fresh' in token.payload.object;
  const quibble = errors.find((found) => isQuibble(found) && (found.path !== 'sub' || isPython));
  return (
    errors.find((found) => found.code !== 'expired' && !isQuibble(found)) ??
    expiry ??
    (quibble && { ...quibble, certainty: 'likely' })
  );
}
