import { asNumber } from '@/core/basics/json';
import { isOftenTolerated } from '@/core/diagnosis/assess-faults';
import { likely, likelyIf, suspected, type Cause } from '@/core/diagnosis/cause';
import { findingIn, isForbidden } from '@/core/diagnosis/facts';
import { ask, dependsOn } from '@/core/diagnosis/follow-up';
import { unlikeSettings } from '@/core/diagnosis/mismatch';
import { namesNoFault } from '@/core/diagnosis/topics';
import type { FindingCode } from '@/core/vocabulary/finding-codes';
import { everWorked } from './questions';
import { isIdToken, isLibrarysToken, pointsAtVerifiersKey } from './signs';

// What in the claims may be behind an error that gives no reason.

const unlikeSetting = (claim: 'iss' | 'aud', cause: Pick<Cause, 'id' | 'code' | 'summary'>): Cause => ({
  ...cause,
  frequency: 'common',
  remedy: 'Get a token with the value that the verifier expects.',
  explains: ['any'],
  test(facts) {
    const found = unlikeSettings(claim, facts);
    return found && likely(found);
  },
});

export const issuerUnlikeSettings = unlikeSetting('iss', {
  id: 'issuer-unlike-settings',
  code: 'issuer-mismatch',
  summary: 'The verifier’s settings name another issuer.',
});

export const audienceUnlikeSettings = unlikeSetting('aud', {
  id: 'audience-unlike-settings',
  code: 'audience-mismatch',
  summary: 'The verifier’s settings name another audience.',
});

export const settingDiffers: Cause = {
  id: 'setting-differs',
  code: 'audience-mismatch',
  frequency: 'common',
  summary: 'The verifier expects a different issuer or audience than the token has.',
  remedy: 'Give its settings file with the key, or compare iss and aud with it letter for letter.',
  explains: ['any'],
  test(facts) {
    const isUnknown = (claim: string) =>
      claim in facts.token.payload.object && !facts.expected[claim]?.length && !facts.settings[claim]?.length;
    if (!isLibrarysToken(facts) || facts.working || (facts.hasToken && !['iss', 'aud'].some(isUnknown)))
      return undefined;
    return dependsOn(facts.answers, ask(everWorked, { 'some-users': 'ruled-out', sometimes: 'ruled-out' }));
  },
};

export const invisibleInSetting: Cause = {
  id: 'invisible-in-setting',
  code: 'verifier-setup',
  frequency: 'common',
  summary:
    'The error shows the same value on both sides, so the verifier’s setting differs in something that does not show.',
  remedy: 'Look for a space, a line break or an invisible character in that setting.',
  explains: ['audience', 'issuer', 'claim-value'],
  test: ({ rejection: { values } }) => likelyIf(values.got?.[0] && values.expected?.includes(values.got[0])),
};

export const strictAboutTypes: Cause = {
  id: 'strict-about-types',
  code: 'claim-type',
  frequency: 'occasional',
  isFallback: true,
  summary: 'A registered claim has a type that only some verifiers accept.',
  remedy: 'Give it the type that RFC 7519 asks for.',
  explains: ['any', 'crash'],
  test({ findings }) {
    // Many frameworks write a numeric sub and take it back.
    const found = findings.find((each) => isOftenTolerated(each) && each.path !== 'sub');
    return found && likely(found);
  },
};

/** Warnings that some verifiers take for errors. */
const STRICTLY_FAULTS: FindingCode[] = [
  'token-not-for-api',
  'token-encrypted',
  'issued-in-future',
  'secret-too-short',
  'kid-unknown',
  'claim-misspelled',
];

export const warningEnforced: Cause = {
  id: 'warning-enforced',
  code: 'claim-value',
  frequency: 'common',
  isFallback: true,
  summary: 'The verifier treats one of the warnings below as an error.',
  remedy: 'Fix what the warning names, and try again.',
  explains: ['any', 'signature'],
  test(facts) {
    const warnings = facts.findings.filter(({ severity }) => severity === 'warning');
    if (!namesNoFault(facts.rejection.message)) return undefined;
    // For a service that says the same of any fault, a warning in plain sight is likelier than a key that nobody can see.
    const plain = warnings.find(
      ({ code, path }) => path !== 'aud' && (code === 'claim-value' || code === 'issued-in-future'),
    );
    if (plain && pointsAtVerifiersKey(facts)) return likely(plain);
    const doubt = warnings.find(({ code, certainty }) => certainty === 'unconfirmed' || STRICTLY_FAULTS.includes(code));
    return doubt && suspected({ status: 'open', finding: doubt });
  },
};

export const lifetimeAtLimit: Cause = {
  id: 'lifetime-at-limit',
  code: 'lifetime-too-long',
  path: 'exp',
  frequency: 'common',
  summary: 'exp is at the very limit, which fails when the signer’s clock is slightly fast.',
  remedy: 'Sign with a shorter lifetime.',
  explains: ['any'],
  test: (facts) => (findingIn(facts, 'lifetime-long')?.severity === 'info' ? suspected() : undefined),
};

export const fractionalTimes: Cause = {
  id: 'fractional-times',
  code: 'claim-type',
  frequency: 'common',
  summary: 'The token’s times have a fraction, which some verifiers reject.',
  remedy: 'Round them down to whole seconds.',
  explains: ['any'],
  test: ({ token: { payload } }) =>
    [payload.object.exp, payload.object.iat].some((time) => !Number.isInteger(asNumber(time) ?? 0))
      ? suspected()
      : undefined,
};

export const emailUnverified: Cause = {
  id: 'email-unverified',
  code: 'claim-value',
  path: 'email_verified',
  frequency: 'common',
  summary: 'email_verified is false, which some verifiers reject.',
  remedy: 'Have the user verify the address, and get a new token.',
  explains: ['any'],
  test: ({ token }) => (token.payload.object.email_verified === false ? suspected() : undefined),
};

export const permissionLacking: Cause = {
  id: 'permission-lacking',
  code: 'scope-missing',
  frequency: 'common',
  summary: 'The user or app lacks the scope or role that the call needs, as a 403 suggests.',
  remedy: 'Grant it, then get a new token: a cached one keeps the scopes that it was issued with.',
  explains: ['any'],
  test: (facts) =>
    isForbidden(facts)
      ? suspected(dependsOn(facts.answers, ask(everWorked, { 'some-users': 'likely', sometimes: 'ruled-out' })))
      : undefined,
};

export const sessionEnded: Cause = {
  id: 'session-ended',
  code: 'token-revoked',
  frequency: 'rare',
  summary: 'The token was revoked, or its user or session no longer exists.',
  remedy: 'Sign in again, and look for a logout or a refresh that ended the session.',
  explains: ['any'],
  test: (facts) =>
    isLibrarysToken(facts) && !isForbidden(facts)
      ? dependsOn(facts.answers, ask(everWorked, { never: 'ruled-out', stopped: 'ruled-out' }))
      : undefined,
};

export const idTokenAsAudience: Cause = {
  id: 'id-token-has-client-audience',
  code: 'audience-mismatch',
  frequency: 'occasional',
  summary: 'This is an ID token, whose aud is the client that signed the user in.',
  remedy: 'Send the API the access token instead.',
  leadsTo: ['audience-mismatch'],
  test: ({ token }) => likelyIf(isIdToken(token.payload.object)),
};
