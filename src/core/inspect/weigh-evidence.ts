import type { Catalogue } from '../catalogue/catalogue';
import { withReplays } from '../diagnosis/assess-replays';
import { withClocksCompared } from '../diagnosis/compare-clocks';
import { describeAlone } from '../diagnosis/describe-error';
import { diagnose, type KnownFacts } from '../diagnosis/diagnose';
import type { Facts } from '../diagnosis/facts';
import { withVendorErrors } from '../diagnosis/look-up';
import { meets, mismatch, unlikeSettings } from '../diagnosis/mismatch';
import { claimOf } from '../evidence/errors/read-rejections';
import type { Evidence } from '../evidence/read-evidence';
import { withoutComments } from '../evidence/requests/parameters';
import { gateFor } from '../gate/gate';
import { nameNotJwt } from '../paste/not-jwts';
import { checkProof } from '../requests/check-against-claims';
import { checkScheme } from '../requests/check-scheme';
import { checkSdkCall } from '../requests/check-sdk-call';
import { checkTokenRequest } from '../requests/check-token-request';
import { isError, worstFirst, type Finding } from '../vocabulary/finding';
import type { Given } from './given';
import type { Report } from './report';
import { verdictOf } from './verdict';

function checkRequest(
  { request, calls, before, isAccepted, text }: Evidence,
  { token, type, types }: Report,
): Finding[] {
  // What the server has accepted is right for that server.
  if (isAccepted) return [];
  const sent = { token, type, text };
  const scheme = checkScheme(before, token, type);
  return [
    ...(scheme ? [scheme] : []),
    ...(request ? [...checkTokenRequest(request, sent), ...checkProof(request, sent)] : []),
    ...calls.flatMap((call) => checkSdkCall(call, sent, before, types)),
  ];
}

/** What the user typed stands above what the paste says. */
function expectationsOf({ expectedIssuer, expectedAudience }: Given, evidence: Evidence) {
  const of = (claim: 'iss' | 'aud', typed: string | undefined) => {
    if (typed !== undefined)
      return typed
        .split(/, | or /)
        .map((value) => value.trim())
        .filter(Boolean);
    const rejection = evidence.rejections.find((said) => claimOf(said) === claim && said.values.expected?.length);
    return rejection?.values.expected ?? [evidence.expected[claim] ?? []].flat();
  };
  return { iss: of('iss', expectedIssuer), aud: of('aud', expectedAudience) };
}

/** One cause gives one error: a claim that breaks its own rule is not checked against anything else. */
const besides = (earlier: Finding[], later: Finding[]) => [
  ...earlier,
  ...later.filter(
    ({ code, path }) =>
      code === 'request-parameter' || !path || !earlier.some((other) => isError(other) && other.path === path),
  ),
];

/** The token's own faults, then those of the request, then what is not as the verifier expects. */
function allFindings(report: Report, given: Given, evidence: Evidence, expected: Facts['expected']): Finding[] {
  const { token } = report;
  const { rejections, isAccepted, settings } = evidence;
  const claims = token.payload.object;
  // What an error message expects is checked with that message, which may be about another token.
  const stated = {
    iss: given.expectedIssuer ?? evidence.expected.iss,
    aud: given.expectedAudience ?? evidence.expected.aud,
  };
  const unmet = (['iss', 'aud'] as const)
    .filter((claim) => stated[claim]?.trim() && token.payload.isWhole && !meets(claim, expected[claim] ?? [], claims))
    .map((claim) => mismatch(claim, expected[claim] ?? [], claims));
  // With no error message, only a near miss shows that a setting is meant for this token.
  const nearMisses = (rejections.length > 0 || isAccepted ? [] : ['iss', 'aud'])
    .flatMap((claim) => unlikeSettings(claim, { token, settings, expected }) ?? [])
    .filter(({ difference }) => difference?.isNearMiss)
    .map((found): Finding => ({ ...found, severity: 'warning' }));
  return [checkRequest(evidence, report), unmet, nearMisses].reduce(besides, report.findings);
}

function withoutToken(findings: Finding[], { text, rejections }: Evidence, { notJwts }: Catalogue): Finding[] {
  const isUnnamed = ({ code, action }: Finding) => code === 'token-not-found' && !action;
  const withoutMessages = rejections.reduce(
    (rest, { start, end }) => rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end),
    text,
  );
  const named = findings.some(isUnnamed) ? nameNotJwt(withoutMessages, notJwts) : undefined;
  const instead = [...(named ? [named] : []), ...rejections.slice(0, 3).map(describeAlone)];
  return instead.length > 0
    ? worstFirst([...instead, ...findings.filter(({ code }) => code !== 'token-not-found')])
    : findings;
}

function factsOf(report: Report, given: Given, evidence: Evidence, expected: Facts['expected']): KnownFacts {
  const { token, hasToken, type, signature, reading, signer, judgedAt, isNow } = report;
  const { text, rejections, request, before, settings, time } = evidence;
  return {
    ...{ token, hasToken, type, signature, reading, signer, judgedAt, isNow, request, before, settings, expected },
    findings: allFindings(report, given, evidence, expected),
    paste: text,
    code: rejections.length > 0 ? withoutComments(text) : '',
    hasVerifiersClock: Boolean(time?.isVerifiers),
  };
}

/** A claim's name from an error message becomes a finding's path, so it must not be one of the secrets. */
function withNamesGated(evidence: Evidence, { reading }: Report): Evidence {
  if (evidence.rejections.length === 0) return evidence;
  const gate = gateFor(reading, evidence.secrets);
  const rejections = evidence.rejections.map((rejection) => {
    const values = { ...rejection.values };
    for (const slot of ['claim', 'claims'])
      if (values[slot]) values[slot] = values[slot].map((name) => gate.text(name));
    return { ...rejection, values };
  });
  return { ...evidence, rejections };
}

const hasSentence = (text: string) => /\b[a-z]+ [a-z]+ [a-z]{2}/i.test(text);

/** Checks the token against the request, the error message and what the user expects, and ranks the causes. */
export function weighEvidence(report: Report, given: Given, pasted: Evidence, catalogue: Catalogue): Report {
  const evidence = withNamesGated(pasted, report);
  const { rejections, farRejections, time } = evidence;
  const expected = expectationsOf(given, evidence);
  const diagnosis = report.hasToken
    ? diagnose(factsOf(report, given, evidence, expected), catalogue.causes, rejections, farRejections)
    : { findings: withoutToken(report.findings, evidence, catalogue), causes: [] };
  const byVerifiersClock = time?.isVerifiers && report.judgedAt === time.seconds;
  const findings = withVendorErrors(
    byVerifiersClock
      ? withClocksCompared(diagnosis.findings, time.seconds, given.now, report.token)
      : diagnosis.findings,
    report.type,
    catalogue.verifiers,
  );

  const [rejection] = rejections;
  const hasSchemeFault = !rejection && findings.some(({ code }) => code === 'request-scheme');
  const understood = {
    request: evidence.calls[0]?.name ?? evidence.request?.form ?? (hasSchemeFault ? 'Authorization header' : undefined),
    refusal: rejection && (rejection.speaker === rejection.verifier.name ? rejection.speaker : rejection.words),
  };
  return {
    ...report,
    understood,
    expected: { issuer: expected.iss.join(' or '), audience: expected.aud.join(' or ') },
    hasUnreadWords: !rejection && !understood.request && hasSentence(evidence.text),
    secrets: evidence.secrets,
    findings,
    causes: withReplays(diagnosis.causes, report.replays),
    verdict: verdictOf({ ...report, findings }),
  };
}
