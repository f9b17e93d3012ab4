import { asText } from '@/core/basics/json';
import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { isFrom, type Facts } from '@/core/diagnosis/facts';
import { matches } from '@/core/token-types/marks';

// The verifier cannot get the issuer's keys, or does not keep up with the issuer.

/** Where a service's addresses name the tenant, pool or realm. */
const TENANTS = [
  /\/\/([\w.-]{1,80})\.auth0\.com\b/g,
  /\/\/([\w-]{1,80}?)(?:-admin)?\.okta(?:preview)?\.com\b/g,
  /\b([a-z]{2}-[a-z]{4,9}-\d_[A-Za-z\d]{9})\b/g,
  /\/realms\/([\w.-]{0,79}\w)(?=\/protocol\/openid-connect\/certs|$)/g,
];
const VENDORS_OWN = /^(?:cdn(?:\.\w+)?|community|manage|www|developer|devforum|support|help|login)$/;
const REDACTED = /xxx|your|example|domain|tenant|redacted|^my/i;

function namesAnotherTenant({ token, code }: Facts): boolean {
  const iss = asText(token.payload.object.iss) ?? '';
  return TENANTS.some((pattern) => {
    const [[own] = [], named = []] = [iss, code].map((text) =>
      [...text.matchAll(pattern)].map(([, name = '']) => name).filter((name) => !VENDORS_OWN.test(name)),
    );
    return own !== undefined && named.length > 0 && !named.some((name) => name === own || REDACTED.test(name));
  });
}

export const pasteNamesAnotherTenant: Cause = {
  id: 'paste-names-another-tenant',
  code: 'issuer-mismatch',
  path: 'iss',
  frequency: 'occasional',
  summary:
    'The paste names a different tenant, user pool or realm than the token’s iss does, and each has its own keys.',
  remedy:
    'Get the token from the one that the verifier uses. Point the verifier at the one in iss only if that is your own.',
  explains: ['kid', 'signature', 'any'],
  test: (facts) => likelyIf(namesAnotherTenant(facts)),
};

export const localhostInContainer: Cause = {
  id: 'localhost-in-container',
  code: 'verifier-setup',
  frequency: 'occasional',
  summary:
    'The token’s issuer is on localhost, and the paste mentions containers and a failed connection. Inside a container, localhost is the container itself, so the keys cannot be fetched.',
  remedy: 'Give the issuer one address that the browser and the containers both reach, and use it on every side.',
  explains: ['key-set', 'any'],
  test: (facts) =>
    likelyIf(
      matches(facts.token.payload.object.iss, /^https?:\/\/(?:localhost|127\.0\.0\.1)[:/]/) &&
        matches(facts.token.header.object.alg, /^[REP]S/) &&
        /\b(?:docker|containeri[sz]ed|kubernetes)\b/i.test(facts.paste) &&
        /ECONNREFUSED|Connection refused|ConnectException/i.test(facts.paste),
    ),
};

const HOSTED_DOMAINS = [
  String.raw`(?:google|microsoftonline|b2clogin|auth0|okta|apple)\.com`,
  String.raw`windows\.net`,
  String.raw`cognito-idp\.[\w-]+\.amazonaws\.com`,
].join('|');
const HOSTED_ISSUER = new RegExp(String.raw`^(?:https://)?(?:[\w.-]+\.)?(?:${HOSTED_DOMAINS})(?:/|$)`);

export const verifierClockBehind: Cause = {
  id: 'verifier-clock-behind',
  code: 'issued-in-future',
  frequency: 'common',
  summary: 'This issuer is a hosted service, which keeps good time, so suspect the verifier’s clock.',
  remedy: 'Sync the clock of the machine or container that verifies, and allow some seconds of clock skew.',
  leadsTo: ['issued-in-future', 'not-yet-valid'],
  test: (facts) => likelyIf(isFrom(facts, HOSTED_ISSUER)),
};

export const issuerHasSeveralKeys: Cause = {
  id: 'issuer-has-several-keys',
  code: 'signature-mismatch',
  frequency: 'common',
  summary: 'This issuer publishes several keys, and replaces them from time to time.',
  remedy: 'Have the verifier pick the key by the token’s kid from the issuer’s JWKS. Enter that whole JWKS here.',
  leadsTo: ['signature-mismatch'],
  test: (facts) =>
    likelyIf(
      isFrom(facts, HOSTED_ISSUER) &&
        matches(facts.token.header.object.alg, /^[REP]S/) &&
        Boolean(asText(facts.token.header.object.kid)) &&
        facts.reading.keys.every(({ kid }) => kid === undefined),
    ),
};
