import { asNumber } from '@/core/basics/json';
import { ruledOut, type Cause } from '@/core/diagnosis/cause';
import { claimsIn, schemeSent, type Facts } from '@/core/diagnosis/facts';
import { meets } from '@/core/diagnosis/mismatch';
import { claimOf } from '@/core/evidence/errors/read-rejections';
import { isError } from '@/core/vocabulary/finding';

// What the console checks by itself. A fault stands among the causes as its own finding, so these only rule one out.

interface Check extends Pick<Cause, 'id' | 'code' | 'summary' | 'explains'> {
  wasMade: (facts: Facts) => unknown;
  /** The starts of the codes that it gives. */
  finds: string[];
}

const checked = ({ wasMade, finds, ...cause }: Check): Cause => ({
  ...cause,
  frequency: 'common',
  remedy: 'See its finding.',
  test(facts) {
    const hasFailed = facts.findings.some(
      ({ code, severity }) => severity !== 'info' && finds.some((start) => code.startsWith(start)),
    );
    return facts.hasToken && wasMade(facts) && !hasFailed ? ruledOut() : undefined;
  },
});

const hasClaims = ({ token }: Facts) => token.payload.isWhole;

/** A verifier that complains of the claim expects something else than what was entered. */
const isAsExpected = (claim: string, facts: Facts) =>
  claimOf(facts.rejection) !== claim &&
  meets(claim, facts.expected[claim] ?? facts.settings[claim] ?? [], claimsIn(facts));

export const tokenDamaged = checked({
  id: 'token-damaged',
  code: 'token-truncated',
  summary: 'The token is damaged or cut short.',
  explains: ['any', 'shape', 'signature'],
  wasMade: ({ token, findings }) => !token.isEncrypted && !findings.some(({ code }) => code === 'signature-withheld'),
  finds: ['token-', 'payload-', 'content-', 'signature-mismatch'],
});

export const timesWrong = checked({
  id: 'times-wrong',
  code: 'expired',
  summary: 'The token is expired or not valid yet at the time checked.',
  explains: ['any', 'expired', 'early', 'lifetime'],
  wasMade: ({ token, findings }) =>
    asNumber(token.payload.object.exp) !== undefined &&
    !findings.some((found) => isError(found) && ['exp', 'nbf', 'iat'].includes(found.path ?? '')),
  finds: ['expired', 'not-yet', 'issued-', 'time-', 'lifetime-too'],
});

export const rulesBroken = checked({
  id: 'rules-broken',
  code: 'claim-value',
  summary: 'The header or a claim breaks a documented rule.',
  explains: ['any', 'claim-type'],
  wasMade: hasClaims,
  finds: ['claim-', 'alg-', 'policy-', 'header-'],
});

export const signatureWrong = checked({
  id: 'signature-wrong',
  code: 'signature-mismatch',
  summary: 'The signature does not match the key entered.',
  explains: ['any', 'signature'],
  wasMade: ({ signature }) => signature === 'valid',
  finds: [],
});

export const headerMalformed = checked({
  id: 'authorization-header-malformed',
  code: 'request-scheme',
  summary: 'The Authorization header is not “Bearer”, a space and the token.',
  explains: ['any', 'no-token', 'shape'],
  wasMade: (facts) => schemeSent(facts) === 'Bearer',
  finds: ['request-scheme'],
});

export const tokenRequestWrong = checked({
  id: 'token-request-wrong',
  code: 'request-parameter',
  summary: 'The token request lacks a parameter, or disagrees with the token.',
  explains: ['any', 'parameter'],
  wasMade: ({ request }) =>
    request?.isWhole && request.parameters.some(([name]) => name === 'client_assertion' || name === 'assertion'),
  finds: ['request-'],
});

export const issuerUnexpected = checked({
  id: 'issuer-unexpected',
  code: 'issuer-mismatch',
  summary: 'iss is not the issuer that was given as expected.',
  explains: ['any', 'issuer'],
  wasMade: (facts) => isAsExpected('iss', facts),
  finds: ['issuer-'],
});

export const audienceUnexpected = checked({
  id: 'audience-unexpected',
  code: 'audience-mismatch',
  summary: 'aud is not the audience that was given as expected.',
  explains: ['any', 'audience'],
  wasMade: (facts) => isAsExpected('aud', facts),
  finds: ['audience-'],
});
