import { rememberedFor } from '../basics/remembered';
import { withTolerance } from '../diagnosis/clock-tolerance';
import { claimsIn, type Facts, type KnownFacts, type WorkingExample } from '../diagnosis/facts';
import { meets, mismatch, unlikeSettings } from '../diagnosis/mismatch';
import { withoutSharedFaults } from '../diagnosis/working-example';
import { claimOf } from '../evidence/errors/read-rejections';
import { NO_EVIDENCE, type Evidence } from '../evidence/read-evidence';
import { readVerifierSettings } from '../evidence/read-verifier-settings';
import { withoutComments } from '../evidence/requests/parameters';
import type { SettingsFile } from '../keys/key-reading';
import { checkProof } from '../requests/check-against-claims';
import { checkScheme } from '../requests/check-scheme';
import { checkSdkCall } from '../requests/check-sdk-call';
import { checkTokenRequest } from '../requests/check-token-request';
import { isError, type Finding } from '../vocabulary/finding';
import { checkSecretName } from './check-secret-name';
import type { Examination } from './examine';
import type { Given } from './given';
import type { Report } from './report';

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

const settingsOfFile = rememberedFor(({ text, used }: SettingsFile) => readVerifierSettings(text, { keyName: used }));

/** The file that holds the key stands above pasted settings, and those above a value in pasted code. */
function settingsOf({ reading, type }: Report, { text, settings: inCode }: Evidence, { exchange, ignores }: Given) {
  // A vendor verifies its own type, and reads none of the user's settings.
  if (type.algorithms.length > 0 && !type.isStandard) return { settings: inCode, settingNames: {} };
  const inFile = reading.container && settingsOfFile(reading.container);
  const pasted = exchange === undefined && !ignores?.includes('refusal') ? readVerifierSettings(text) : undefined;
  return {
    settings: { ...inCode, ...pasted?.values, ...inFile?.values },
    settingNames: { ...pasted?.names, ...inFile?.names },
    tolerance: inFile?.tolerance ?? pasted?.tolerance,
  };
}

/** One cause gives one error: a claim that breaks its own rule is not checked against anything else. */
const besides = (earlier: Finding[], later: Finding[]) => [
  ...earlier,
  ...later.filter(
    ({ code, path }) =>
      code === 'request-parameter' || !path || !earlier.some((other) => isError(other) && other.path === path),
  ),
];

type Expectations = Pick<Facts, 'token' | 'settings' | 'settingNames' | 'expected'>;

function checkExpectations(known: Expectations, given: Given, evidence: Evidence): Finding[] {
  const { token, expected, settingNames } = known;
  const claims = token.payload.object;
  if (!token.payload.isWhole) return [];
  // What an error message expects is checked with that message, which may be about another token.
  const stated = {
    iss: given.expectedIssuer ?? evidence.expected.iss,
    aud: given.expectedAudience ?? evidence.expected.aud,
  };
  const unmet = (['iss', 'aud'] as const)
    .filter((claim) => stated[claim]?.trim() && !meets(claim, expected[claim] ?? [], claims))
    .map((claim) => mismatch(claim, expected[claim] ?? [], claims));
  // With no error message, a value counts if it is a named setting, or so near that it must be meant for this token.
  const unlike = (evidence.rejections.length > 0 || evidence.isAccepted ? [] : ['iss', 'aud'])
    .flatMap((claim) => unlikeSettings(claim, known) ?? [])
    .filter(
      ({ difference, path = '' }) =>
        difference?.isNearMiss === true || (settingNames[path] !== undefined && path in claims),
    )
    .map((found): Finding => ({ ...found, severity: 'warning' }));
  return besides(unmet, unlike);
}

/** The request is checked although it was accepted: a fault that both requests have is then none. */
export function asWorkingExample({ report, evidence = NO_EVIDENCE }: Examination): WorkingExample {
  const { token, type, signature, signer } = report;
  const findings = [...report.findings, ...checkRequest({ ...evidence, isAccepted: false }, report)];
  return {
    token,
    type,
    signature,
    signer,
    findings,
    request: evidence.request,
    before: evidence.before,
    paste: evidence.text,
  };
}

/** Settings that the working token does not meet either are not this verifier's. */
function metBy(working: WorkingExample | undefined, settings: Facts['settings']): Facts['settings'] {
  const isMet = ([claim, values = []]: [string, string[] | undefined]) =>
    !working || meets(claim, values, claimsIn(working));
  return Object.fromEntries(Object.entries(settings).filter(isMet));
}

/** Everything that the causes are tested against, with the faults of the token, the request and what is expected. */
export function gatherFacts(report: Report, evidence: Evidence, given: Given, working?: WorkingExample): KnownFacts {
  const { token, hasToken, type, signature, reading, signer, judgedAt, isNow } = report;
  const { text, rejections, request, before, time } = evidence;
  const { tolerance, settings, settingNames } = settingsOf(report, evidence, given);
  const known = { token, expected: expectationsOf(given, evidence), settings: metBy(working, settings), settingNames };
  const own = [...withTolerance(report.findings, tolerance, token, judgedAt), ...checkSecretName(report)];
  const findings = hasToken
    ? [checkRequest(evidence, report), checkExpectations(known, given, evidence)].reduce(besides, own)
    : report.findings;
  return {
    ...{ hasToken, type, signature, reading, signer, judgedAt, isNow, request, before, working, ...known },
    findings: working ? withoutSharedFaults(findings, working) : findings,
    answers: given.answers ?? {},
    paste: text,
    code: rejections.length > 0 ? withoutComments(text) : '',
    hasVerifiersClock: Boolean(time?.isVerifiers),
  };
}
