import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { isFrom } from '@/core/diagnosis/facts';
import { matches } from '@/core/token-types/marks';
import { hasNoExpectedValue, sendsIdTokenToApi } from '../any-verifier/signs';
import { auth0Issuer } from './issuer';

export const auth0ManagementAudience: Cause = {
  id: 'auth0-management-audience',
  code: 'audience-mismatch',
  path: 'aud',
  frequency: 'common',
  summary: 'The request goes to Auth0’s Management API, which takes only tokens that were issued for it.',
  remedy: 'Ask for a token with the audience https://TENANT.auth0.com/api/v2/.',
  explains: ['any', 'audience'],
  test(facts) {
    const claims = facts.token.payload.object;
    const isToldAsIdToken = facts.rejection.message.about === 'any' && sendsIdTokenToApi(facts);
    return likelyIf(
      /\.auth0\.com\/api\/v2\/\w/.test(facts.paste) &&
        auth0Issuer.issued(claims) &&
        !matches(claims.aud, /\/api\/v2\/$/) &&
        !isToldAsIdToken,
    );
  },
};

export const auth0IssuerSlash: Cause = {
  id: 'auth0-issuer-slash',
  code: 'issuer-mismatch',
  frequency: 'rare',
  summary: 'Auth0’s issuer ends in a slash, which is often left out of the verifier’s setting.',
  remedy:
    'Expect your own tenant’s issuer letter for letter, with https:// and that slash. A custom domain is another issuer.',
  leadsTo: ['issuer-mismatch'],
  test: (facts) => likelyIf(hasNoExpectedValue(facts) && isFrom(facts, /\.auth0\.com\/$/)),
};

export const auth0Base64Secret: Cause = {
  id: 'auth0-base64-secret',
  code: 'secret-base64-decoded',
  frequency: 'occasional',
  summary: 'Auth0 decodes its older client secrets from base64 before it signs.',
  remedy: 'Have the verifier decode the secret from base64 too, and choose base64 {{@encoding}}.',
  leadsTo: ['secret-base64-decoded'],
  test: (facts) => likelyIf(isFrom(facts, /\.auth0\.com\/$/)),
};
