import { asNumber, kindOf, member } from '@/core/basics/json';
import { likely, proven, type Cause } from '@/core/diagnosis/cause';
import { claimsIn, usesSharedSecret, type Facts } from '@/core/diagnosis/facts';
import { meets, mismatch, unlikeSettings } from '@/core/diagnosis/mismatch';
import { claimsNamedBy, SCOPE_CLAIMS } from '@/core/diagnosis/other-token';
import { OF_THE_VERIFIER, senseOf, TOPIC_NAMES } from '@/core/diagnosis/topics';
import { claimOf } from '@/core/evidence/errors/read-rejections';
import { defineMessages } from '@/core/vocabulary/define-messages';
import type { Finding } from '@/core/vocabulary/finding';
import { orList, phrase, quote, sentences } from '@/core/vocabulary/phrase';

// What an error message says by itself, checked against the token. Any more particular cause comes before these.

const messages = defineMessages('stated', {
  setup: { code: 'verifier-setup', message: '{{meaning}}', remedy: '{{remedy}}' },
  revoked: { code: 'token-revoked', message: '{{meaning}}', remedy: '{{remedy}}' },
  noToken: { code: 'request-no-token', message: '{{meaning}}', remedy: '{{remedy}}' },
  parameter: { code: 'request-parameter', message: '{{meaning}}', remedy: '{{remedy}}' },
  times: { code: 'time-refused', message: '{{meaning}}', remedy: '{{remedy}}' },
  scope: { code: 'scope-missing', message: '{{meaning}}', remedy: '{{remedy}}' },
  unknownKid: { code: 'kid-unknown', path: 'kid', message: 'kid is {{kid}}. {{meaning}}', remedy: '{{remedy}}' },
  algorithm: {
    code: 'alg-not-allowed',
    path: 'alg',
    message: 'alg is {{alg}}, which the verifier does not allow, or has no key of that kind for.',
    remedy: '{{remedy}} To verify this token it needs {{key}}.',
  },
  early: {
    code: 'issued-in-future',
    message:
      'When the verifier saw the token, {{path}} was still ahead of its clock. So the signer’s clock runs ahead of the verifier’s, if only by a second.',
    remedy: '{{remedy}}',
  },
  missing: {
    code: 'claim-missing',
    message: 'The token has no {{names}}, and the verifier requires {{it}}.',
    remedy: '{{remedy}}',
  },
  type: {
    code: 'claim-type',
    message: '{{path}} is {{kind}}, and the verifier’s code declares another type for it.',
    remedy: '{{remedy}}',
  },
});

const said = ({ rejection: { message } }: Facts) => {
  const { meaning, remedy } = senseOf(message);
  return { meaning, remedy };
};

const asSureAs = ({ rejection }: Facts, found: Finding) =>
  rejection.message.isUnconfirmed ? likely(found) : proven(found);

const STATED = { isFallback: true, frequency: 'occasional', remedy: 'Follow the error message.' } as const;

export const verifierSetup: Cause = {
  ...STATED,
  id: 'verifier-setup',
  code: 'verifier-setup',
  summary: 'The verifier’s own code or settings are at fault.',
  explains: OF_THE_VERIFIER,
  test: (facts) => asSureAs(facts, messages.setup(said(facts))),
};

export const causeInMessage: Cause = {
  ...STATED,
  id: 'cause-in-message',
  code: 'verifier-setup',
  summary: 'The error message names a fault on the verifier’s side.',
  explains: TOPIC_NAMES,
  test: (facts) => (facts.rejection.message.statesCause ? likely(messages.setup(said(facts))) : undefined),
};

export const tokenRevoked: Cause = {
  ...STATED,
  id: 'token-revoked',
  code: 'token-revoked',
  summary: 'The token was revoked, or its user or session no longer exists.',
  explains: ['revoked'],
  test: (facts) => proven(messages.revoked(said(facts))),
};

export const noTokenArrived: Cause = {
  ...STATED,
  id: 'no-token-arrived',
  code: 'request-no-token',
  frequency: 'rare',
  summary: 'The token did not reach the verifier.',
  explains: ['no-token', 'stopped'],
  test: (facts) => likely(messages.noToken(said(facts))),
};

export const parameterRejected: Cause = {
  ...STATED,
  id: 'parameter-rejected',
  code: 'request-parameter',
  frequency: 'rare',
  summary: 'A parameter of the request is missing or wrong.',
  explains: ['parameter'],
  test: (facts) => likely(messages.parameter(said(facts), { path: facts.rejection.message.claim })),
};

export const timesRejected: Cause = {
  ...STATED,
  id: 'times-rejected',
  code: 'time-refused',
  frequency: 'rare',
  summary: 'The verifier’s clock differs from this one, or it was sent an older token.',
  explains: ['expired', 'lifetime'],
  test(facts) {
    const hasTimes = ['exp', 'iat'].some((name) => asNumber(facts.token.payload.object[name]) !== undefined);
    // The times have passed their check by the verifier's own clock, so that clock is not the cause.
    return hasTimes && !facts.hasVerifiersClock ? likely(messages.times(said(facts))) : undefined;
  },
};

export const signerClockAhead: Cause = {
  ...STATED,
  id: 'signer-clock-ahead',
  code: 'issued-in-future',
  frequency: 'common',
  summary: 'The signer’s clock runs ahead of the verifier’s.',
  explains: ['early'],
  test(facts) {
    const path = [claimOf(facts.rejection) ?? 'nbf', 'nbf', 'iat'].find((name) => name in facts.token.payload.object);
    if (!path) return undefined;
    const found = messages.early({ path, remedy: said(facts).remedy }, { path });
    return likely(path === 'nbf' ? { ...found, code: 'not-yet-valid' } : found);
  },
};

export const scopeMissing: Cause = {
  ...STATED,
  id: 'scope-missing',
  code: 'scope-missing',
  summary: 'The token lacks a scope or role that the call needs.',
  explains: ['scope'],
  test(facts) {
    const claims = claimsIn(facts);
    const path = SCOPE_CLAIMS.find((name) => name in claims);
    const { meaning, remedy } = said(facts);
    const has =
      path !== undefined && phrase('Its {{path}} is {{value}}.', { path, value: quote(claims[path] ?? null) });
    return proven(messages.scope({ meaning: sentences(meaning, has), remedy }, { path }));
  },
};

export const kidUnknown: Cause = {
  ...STATED,
  id: 'kid-unknown-to-verifier',
  code: 'kid-unknown',
  frequency: 'rare',
  summary: 'The verifier has no key with the token’s kid.',
  explains: ['kid'],
  test(facts) {
    const { kid } = facts.token.header.object;
    return kid === undefined ? undefined : likely(messages.unknownKid({ kid: quote(kid), ...said(facts) }));
  },
};

export const algorithmRejected: Cause = {
  ...STATED,
  id: 'algorithm-rejected',
  code: 'alg-not-allowed',
  summary: 'The verifier does not allow the token’s alg.',
  explains: ['algorithm'],
  test(facts) {
    const { alg = null, kid } = facts.token.header.object;
    const { message } = facts.rejection;
    // Where the message may as well be about the kid, a token that has one says nothing of the algorithm.
    if (message.about !== 'algorithm' && kid !== undefined) return undefined;
    const { remedy } = senseOf(message.about === 'algorithm' ? message : { says: [], about: 'algorithm' });
    const key = phrase(
      usesSharedSecret(facts) ? 'the shared secret, not a public key or JWKS' : 'the signer’s public key, not a secret',
    );
    return proven(messages.algorithm({ alg: quote(alg), remedy, key }));
  },
};

export const valueRejected: Cause = {
  ...STATED,
  id: 'value-rejected',
  code: 'claim-value',
  summary: 'A claim has a different value than the verifier expects.',
  explains: ['audience', 'issuer', 'claim-value'],
  test(facts) {
    const { message, values } = facts.rejection;
    const claim = claimOf(facts.rejection) ?? '';
    const claims = claimsIn(facts);
    const expected = values.expected?.length ? values.expected : (facts.expected[claim] ?? []);
    if (meets(claim, expected, claims)) return undefined;
    const bySettings = expected.length === 0 && unlikeSettings(claim, facts);
    if (bySettings) return likely(bySettings);
    const about = claim === 'aud' ? 'audience' : claim === 'iss' && !message.claim ? 'issuer' : 'claim-value';
    // With both values at hand, advice on how to find the expected one is of no use.
    const remedy = expected.length > 0 && !message.remedy ? undefined : senseOf({ ...message, about }).remedy;
    return asSureAs(facts, mismatch(claim, expected, claims, remedy));
  },
};

export const claimRequired: Cause = {
  ...STATED,
  id: 'claim-required',
  code: 'claim-missing',
  summary: 'The token lacks a claim that the verifier requires.',
  explains: ['claim-missing'],
  test(facts) {
    const names = claimsNamedBy(facts.rejection);
    const params = { names: orList(names), it: names.length > 1 ? 'them' : 'it', remedy: said(facts).remedy };
    return proven(messages.missing(params, { path: names[0] }));
  },
};

export const claimTypeRejected: Cause = {
  ...STATED,
  id: 'claim-type-rejected',
  code: 'claim-type',
  summary: 'A claim has a different type than the verifier’s code declares.',
  explains: ['claim-type'],
  test(facts) {
    const path = claimOf(facts.rejection) ?? '';
    const value = member(claimsIn(facts), path);
    return value === undefined
      ? undefined
      : proven(messages.type({ path, kind: kindOf(value), remedy: said(facts).remedy }, { path }));
  },
};
