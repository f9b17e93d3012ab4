import { asNumber } from '../basics/json';
import { VERIFIERS } from '@/catalogue/all-verifiers';
import { isForbidden } from '../refusals/case';
import { clauseOf } from '../vocabulary/finding';
import type { Evidence } from '../evidence/read-evidence';
import type { Report } from './report';

/** Warnings that some verifiers take for errors. */
const STRICTLY_FAULTS = [
  'token-not-for-api',
  'token-encrypted',
  'issued-in-future',
  'secret-too-short',
  'kid-unknown',
  'claim-misspelled',
];
const OPENS_A_REPLY = /(?:^|\n)\s*\{\s*"\w*(?:token|signature|jwt)":\s*"$/i;
const MOST_SUSPECTS = 6;

function inPlainSight({ findings, token }: Report): string[] {
  const { exp, iat } = token.payload.object;
  return [
    findings.some(({ code, severity }) => code === 'lifetime-long' && severity === 'info') &&
      'exp is at the very limit, which fails on a slightly fast clock: sign with a shorter lifetime',
    [exp, iat].some((time) => !Number.isInteger(asNumber(time) ?? 0)) &&
      'Its times have a fraction, which some verifiers refuse: round them down',
    token.payload.object.email_verified === false && 'email_verified is false, which some verifiers refuse',
  ].filter((step) => step !== false);
}

function ofAnyVerifier({ token, signature, expected }: Report, paste: string): string[] {
  const { iss, aud } = token.payload.object;
  const unknown = [aud && !expected?.audience && 'audience', iss && !expected?.issuer && 'issuer'].filter(Boolean);
  return [
    isForbidden({ paste }) && 'The user or app has the scope or role that the call needs, as a 403 suggests',
    'The token arrives: Apache, a proxy, a redirect or CORS can drop the Authorization header, and the verifier may read another scheme or a cookie',
    `The verifier has ${signature === 'valid' ? 'the very key entered here' : 'the signer’s key'}, and reads it the same way`,
    unknown.length > 0 && `The verifier expects this token’s ${unknown.join(' and ')}, letter for letter`,
    'The user or session still exists, and the token was not revoked',
  ].filter((step) => step !== false);
}

/** What to check when a refusal gives no reason and nothing here shows one, likeliest first. */
export function suspectsOf(report: Report, { text, before }: Evidence): string[] {
  const doubts = report.findings
    .filter(
      ({ code, severity, certainty }) =>
        severity === 'warning' && (certainty === 'unconfirmed' || STRICTLY_FAULTS.includes(code)),
    )
    .map((found) => `Some verifiers refuse it because ${clauseOf(found)}: see the warning below`);
  const ofService = VERIFIERS.filter(({ types }) => types?.includes(report.type.id)).flatMap(
    ({ usualCauses = [], keyChecks = [] }) => [...usualCauses, ...keyChecks],
  );
  const usual = ofService.length > 0 ? ofService : ofAnyVerifier(report, text);
  const unpacked = OPENS_A_REPLY.test(before)
    ? ['The app passes on the token alone, and not the JSON that it came in']
    : [];
  return [...new Set([...doubts, ...unpacked, ...inPlainSight(report), ...usual])].slice(0, MOST_SUSPECTS);
}
