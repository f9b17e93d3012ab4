import { asNumber, show } from '../basics/json';
import { gateFor, type Gate } from '../gate/gate';
import { nameNotJwt } from '../paste/not-jwts';
import type { Case } from '../refusals/case';
import { meets, mismatch, showsSlip, unlikeSettings } from '../refusals/check-expected';
import { compareClocks, explainAlone, explainRefusals } from '../refusals/explain-refusal';
import { isQuibble } from '../refusals/finding-behind';
import { withVendorErrors } from '../diagnosis/look-up';
import { claimOf, type Rejection } from '../evidence/errors/read-rejections';
import { checkProof } from '../requests/check-against-claims';
import { checkScheme } from '../requests/check-scheme';
import { checkSdkCall } from '../requests/check-sdk-call';
import { checkTokenRequest } from '../requests/check-token-request';
import { withoutComments } from '../evidence/requests/parameters';
import type { Sent } from '../requests/sent';
import { isError, isSameFault, worstFirst, type Finding } from '../vocabulary/finding';
import type { Given } from './given';
import type { Evidence } from '../evidence/read-evidence';
import type { Report } from './report';
import { ruledOut } from './ruled-out';
import { suspectsOf } from './suspects';
import { verdictOf } from './verdict';

export { readEvidence } from '../evidence/read-evidence';

function checkRequest({ request, calls, before, isAccepted }: Evidence, sent: Sent): Finding[] {
  // What the server has accepted is right for that server.
  if (isAccepted) return [];
  const scheme = checkScheme(before, sent.token, sent.type);
  return [
    ...(scheme ? [scheme] : []),
    ...(request ? [...checkTokenRequest(request, sent), ...checkProof(request, sent)] : []),
    ...calls.flatMap((call) => checkSdkCall(call, sent, before)),
  ];
}

/** What the user typed stands above what the paste says. */
function expectationsOf({ expectedIssuer, expectedAudience }: Given, evidence: Evidence | undefined) {
  const of = (claim: 'iss' | 'aud', typed: string | undefined) => {
    if (typed !== undefined)
      return typed
        .split(/, | or /)
        .map((value) => value.trim())
        .filter(Boolean);
    const refusal = evidence?.refusals.find((said) => claimOf(said) === claim && said.values.expected?.length);
    return refusal?.values.expected ?? [evidence?.expected[claim] ?? []].flat();
  };
  return { iss: of('iss', expectedIssuer), aud: of('aud', expectedAudience) };
}

/** One cause gives one error: a claim that breaks its own rule is not held against anything else. */
const besides = (earlier: Finding[], later: Finding[]) => [
  ...earlier,
  ...later.filter(
    ({ code, path }) =>
      code === 'request-parameter' || !path || !earlier.some((other) => isError(other) && other.path === path),
  ),
];

function withoutToken({ findings, reading }: Report, { text, refusals, secrets }: Evidence): Finding[] {
  const gate = gateFor(reading, secrets);
  const isUnnamed = ({ code, action }: Finding) => code === 'token-not-found' && !action;
  if (!findings.some(isUnnamed) && refusals.length === 0) return findings;
  const withoutMessages = refusals.reduce(
    (rest, { start, end }) => rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end),
    text,
  );
  const named = findings.some(isUnnamed) ? nameNotJwt(withoutMessages) : undefined;
  const instead = [
    ...(named ? [named] : []),
    ...refusals.slice(0, 3).map((refusal) => explainAlone(withNamesGated(refusal, gate))),
  ];
  return instead.length > 0
    ? worstFirst([...instead, ...findings.filter(({ code }) => code !== 'token-not-found')])
    : findings;
}

function withToken(
  report: Report,
  given: Given,
  evidence: Evidence | undefined,
  expected: Case['expected'],
): Finding[] {
  const { token, type, reading, signature, signer } = report;
  const claims = token.payload.object;
  const gate = gateFor(reading, evidence?.secrets);
  const quote = (value: string) => show(gate.text(value));
  const ofRequest = evidence ? checkRequest(evidence, { token, type, quote, text: evidence.text }) : [];
  // What a refusal expects is held against the token with that refusal, which may be about another one.
  const typed = {
    iss: given.expectedIssuer ?? evidence?.expected.iss,
    aud: given.expectedAudience ?? evidence?.expected.aud,
  };
  const unmet = (['iss', 'aud'] as const)
    .filter((claim) => typed[claim]?.trim() && token.payload.isWhole && !meets(claim, expected[claim] ?? [], claims))
    .map((claim) => mismatch(claim, expected[claim] ?? [], claims, gate));
  const findings = worstFirst(
    besides(besides(report.findings, ofRequest), unmet).toSorted((a, b) => Number(isQuibble(a)) - Number(isQuibble(b))),
  );
  if (!evidence) return findings;

  const { refusals, farRefusals, before, time, settings } = evidence;
  // With no refusal, only a near miss shows that a setting is meant for this token.
  const nearMisses = (refusals.length > 0 || evidence.isAccepted ? [] : ['iss', 'aud'])
    .flatMap((claim) => unlikeSettings(claim, { token, settings, expected, gate }) ?? [])
    .filter(showsSlip)
    .map((found): Finding => ({ ...found, severity: 'warning' }));
  const { causes, notes } = explainRefusals(
    refusals.map((refusal) => withNamesGated(refusal, gate)),
    {
      token,
      findings,
      signature,
      reading,
      signer,
      gate,
      expected,
      settings,
      paste: evidence.text,
      code: refusals.length > 0 ? withoutComments(evidence.text) : '',
      before,
      judgedAt: report.judgedAt,
      hasVerifiersClock: Boolean(time?.isVerifiers),
    },
    {
      isNear: ({ message }) => !farRefusals.some((far) => far.message === message),
      ruledOut: ruledOut({ ...report, findings }),
      suspects: refusals.length > 0 ? suspectsOf({ ...report, findings }, evidence) : [],
      wantsKey: signature === 'unchecked' && !type.key.isIssuerOnly,
    },
  );
  const others = findings.filter(
    (found) =>
      !causes.some(
        (cause) => isSameFault(cause, found) && (!isError(found) || cause.message.startsWith(found.message)),
      ),
  );
  const all = [
    ...causes,
    ...notes.filter(({ severity }) => severity === 'info'),
    ...worstFirst([...notes.filter(({ severity }) => severity !== 'info'), ...besides(others, nearMisses)]),
  ];
  if (!time?.isVerifiers || report.judgedAt !== time.seconds) return all;
  const clocks = compareClocks(time.seconds, given.now, asNumber(claims.iat ?? claims.nbf));
  const isOfClock = ({ code }: Finding) =>
    ['expired', 'not-yet-valid', 'issued-in-future', 'lifetime-too-long'].includes(code);
  return all.map((found) => (isOfClock(found) ? { ...found, message: `${found.message} ${clocks}` } : found));
}

const hasSentence = (text: string) => /\b[a-z]+ [a-z]+ [a-z]{2}/i.test(text);

/** A message's name for a claim is a piece of the paste, and goes into sentences. */
function withNamesGated(refusal: Rejection, gate: Gate): Rejection {
  const names = (['claim', 'claims'] as const).filter((slot) => refusal.values[slot]);
  const gated = names.map((slot) => [slot, refusal.values[slot]?.map(gate.text) ?? []] as const);
  return { ...refusal, values: { ...refusal.values, ...Object.fromEntries(gated) } };
}

/** Holds the token against the request, the refusal and what the user expects. */
export function weighEvidence(unweighed: Report, given: Given, evidence?: Evidence): Report {
  const expected = expectationsOf(given, evidence);
  const [refusal] = evidence?.refusals ?? [];
  const understood = {
    request: evidence?.calls[0]?.name ?? evidence?.request?.form,
    refusal: refusal && (refusal.speaker === refusal.verifier.name ? refusal.speaker : refusal.words),
  };
  const report = {
    ...unweighed,
    understood,
    expected: { issuer: expected.iss.join(' or '), audience: expected.aud.join(' or ') },
    hasUnreadWords: Boolean(evidence && !refusal && !understood.request && hasSentence(evidence.text)),
    secrets: evidence?.secrets,
  };
  const own = report.hasToken
    ? withToken(report, given, evidence, expected)
    : evidence
      ? withoutToken(report, evidence)
      : report.findings;
  const findings = withVendorErrors(own, report.type);
  if (!refusal && findings.some(({ code }) => code === 'request-scheme')) understood.request ??= 'Authorization header';
  return { ...report, findings, verdict: verdictOf({ ...report, findings }) };
}
