import { kindOf, member, type Json } from '../basics/json';
import { formatDuration, formatUtc } from '../basics/time';
import type { Report } from '../inspect/report';
import { verdictOf } from '../inspect/verdict';
import { defineMessages } from '../vocabulary/define-messages';
import { isError, nameOf, type Finding } from '../vocabulary/finding';
import type { FindingCode } from '../vocabulary/finding-codes';
import { andList, phrase, quote, sentences, type Phrase } from '../vocabulary/phrase';
import { isInSubseconds } from '../vocabulary/time-units';
import { dateIn, isOneTimeId, isTimeClaim } from './fresh-claims';
import { differs, issuedAt, KEY_MEMBERS, type Change, type Plan, type Side } from './plan';
import { MOST_TRIALS, type Proof, type Stop } from './search';

const PROVEN = { certainty: 'proven', severity: 'error' } as const;

const messages = defineMessages('bisect', {
  member: {
    ...PROVEN,
    code: 'claim-value',
    message:
      'The verifier rejects this token because of {{place}}: it has {{own}}, and the working token has {{working}}.',
    remedy:
      'Get a token that matches the working one in {{name}}. If this one should be allowed, check the verifier’s rule for it.',
  },
  times: {
    ...PROVEN,
    code: 'time-refused',
    message:
      'The verifier rejects this token for its times: {{path}} is {{time}}, and with fresh times it is accepted.',
    remedy: 'Get a new token. If this one was new when it failed, check the signer’s clock and the verifier’s.',
  },
  id: {
    ...PROVEN,
    code: 'token-revoked',
    message:
      'The verifier rejects this token for its {{path}}, and accepts it with another. So it was used before, or revoked.',
    remedy: 'Get a new token. If each may be used only once, sign one for every request.',
  },
  otherKey: {
    ...PROVEN,
    code: 'verifier-key',
    message:
      'The verifier rejects the key that signed this token, even with the working token’s claims. That key does not verify the working token.',
    remedy: 'Sign with the working token’s key.',
  },
  signature: {
    ...PROVEN,
    code: 'signature-mismatch',
    message:
      'The verifier rejects this token for how it is signed: the same claims are accepted once they are signed as the working token is.',
    remedy: 'Sign with the working token’s key and algorithm, and pass the token on unchanged.',
  },
  unverified: {
    code: 'signature-mismatch',
    severity: 'warning',
    certainty: 'likely',
    message:
      'The working token’s key does not verify this token, so its signature may be rejected too. Every trial was signed with that key.',
    remedy: 'Sign with the working token’s key, unless the verifier has both.',
  },
});

export const STOPS: Record<Stop, string> = {
  'working-rejected':
    'The working token was rejected, so there is nothing to compare with. Check that it has not expired or been used up, and that the command exits with 0 when a token is accepted.',
  'rejected-accepted':
    'The rejected token was accepted, so there is no fault to find. Check that the command fails when a token is rejected: curl needs -f for that.',
  'new-rejected':
    'Even the working token’s own claims were rejected once they were signed with fresh times. The verifier may take only tokens that it has on file, its clock may differ from this one, or it may have stopped answering.',
  contradiction:
    'The results contradict each other: the same header and claims were both accepted and rejected. Something other than the token decides, such as the request, a rate limit or servers that differ.',
  'too-many': `${MOST_TRIALS} trials did not settle it. Try again with a working token that is more like the rejected one.`,
};

const CODES = new Map<string, FindingCode>([
  ['payload iss', 'issuer-mismatch'],
  ['payload aud', 'audience-mismatch'],
  ['header alg', 'alg-not-allowed'],
]);

/** A time is told by its distance from the token's start, since that is what the trials kept. */
function describe({ claims, madeAt }: Side, name: string, value: Json | undefined, asSpan: boolean): Phrase {
  if (value === undefined) return phrase('no {{name}}', { name });
  if (!asSpan) return phrase('{{value}}', { value: quote(value, name, 200) });
  const span = (dateIn(claims, name) ?? madeAt) - madeAt;
  return phrase('{{name}} {{span}} {{side}} {{start}}', {
    name,
    span: formatDuration(span),
    side: span < 0 ? 'before' : 'after',
    start: issuedAt(claims) ? 'its start' : 'the time of use',
  });
}

function memberFinding({ rejected, working, report }: Plan, { part, name }: Change): Finding {
  const [own, other] = [rejected, working].map((side) => member(part === 'header' ? side.header : side.claims, name));
  const isTime = part === 'payload' && isTimeClaim(report.type, name);
  const [ownSpan, otherSpan] = [rejected, working].map(({ claims, madeAt }) => (dateIn(claims, name) ?? NaN) - madeAt);
  const isOtherType = own !== undefined && other !== undefined && kindOf(own) !== kindOf(other);
  const isOtherUnit = isTime && typeof own === 'number' && isInSubseconds(own);
  const asSpan = isTime && name !== 'iat' && !isOtherType && !isOtherUnit && !Number.isNaN(ownSpan);

  function codeOf(): FindingCode {
    if (own === undefined) return 'claim-missing';
    if (isOtherType) return 'claim-type';
    if (isOtherUnit) return 'time-milliseconds';
    if (asSpan && name === 'nbf') return 'not-yet-valid';
    if (asSpan) return Number(ownSpan) > Number(otherSpan) ? 'lifetime-too-long' : 'lifetime-too-short';
    const lacksScope = report.causes.some(({ finding }) => finding?.code === 'scope-missing' && finding.path === name);
    return CODES.get(`${part} ${name}`) ?? (lacksScope ? 'scope-missing' : 'claim-value');
  }
  const params = {
    name,
    place: part === 'header' ? phrase('{{name}} in its header', { name }) : name,
    own: describe(rejected, name, own, asSpan),
    working: describe(working, name, other, asSpan && !Number.isNaN(otherSpan)),
  };
  return { ...messages.member(params, { path: name }), code: codeOf() };
}

function timesFinding({ rejected: { claims }, report }: Plan, now: number): Finding {
  const at = (name: string) => dateIn(claims, name) ?? NaN;
  const stated = Object.keys(claims).find((name) => isTimeClaim(report.type, name) && at(name) > 0);
  const suspects: [boolean, string, FindingCode][] = [
    [at('exp') <= now, 'exp', 'expired'],
    [at('nbf') > now, 'nbf', 'not-yet-valid'],
    [at('iat') > now, 'iat', 'issued-in-future'],
    [at('iat') <= now, 'iat', 'time-refused'],
  ];
  const [, path = stated ?? 'exp', code = 'time-refused'] = suspects.find(([fits]) => fits) ?? [];
  return { ...messages.times({ path, time: formatUtc(at(path)) }, { path }), code };
}

/** The header member that names another key or algorithm, if one does. */
const keyPath = ({ rejected, working }: Plan) =>
  KEY_MEMBERS.find((name) => differs(rejected.header, working.header, name)) ?? 'signature';

function faultFindings(plan: Plan, fault: Change[]): Finding[] {
  const names = andList(fault.map(({ name }) => name));
  const together = fault.length > 1 && phrase('It is rejected only for {{names}} together.', { names });
  return fault
    .map((change) =>
      change.part === 'key' ? messages.otherKey({}, { path: keyPath(plan) }) : memberFinding(plan, change),
    )
    .map((found) => ({ ...found, message: sentences(found.message, together) }));
}

/** The inspector's findings that say what is wrong with a signature or the text, or that a secret is out. */
const STILL_OF_USE =
  /^(?:secret-|signature-(?!mismatch)|content-|token-(?:truncated|trailing|not-base64)|alg-none|claim-duplicate)/;

/** The inspector's report, with what the trials proved in place of what it guessed. */
export function provenReport(plan: Plan, { faults, other }: Proof, now: number): Report {
  const { report, rejected } = plan;
  const id = Object.keys(rejected.claims).find((name) => isOneTimeId(report.type, name)) ?? 'jti';
  const own = [
    ...faults.flatMap((fault) => faultFindings(plan, fault)),
    other === 'times' && timesFinding(plan, now),
    other === 'id' && messages.id({ path: id }, { path: id }),
    other === 'signature' && messages.signature({}, { path: keyPath(plan) }),
    other !== 'signature' && !rejected.signer && messages.unverified({}, { path: keyPath(plan) }),
  ].filter((found) => found !== false);
  const findings = [...own, ...report.findings.filter((found) => isError(found) && STILL_OF_USE.test(found.code))];
  return {
    ...report,
    findings,
    causes: own.map((finding) => ({
      id: nameOf(finding),
      status: finding.certainty === 'proven' ? 'proven' : 'likely',
      summary: finding.message,
      frequency: 'common',
      finding,
    })),
    verdict: verdictOf({ ...report, findings }),
    nextStep: undefined,
    question: undefined,
  };
}
