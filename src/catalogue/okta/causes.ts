import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { audiences, matches } from '@/core/token-types/marks';

export const oktaOrgServerToken: Cause = {
  id: 'okta-org-server-token',
  code: 'token-not-for-api',
  frequency: 'common',
  summary: 'This access token is from Okta’s org authorization server, which does not publish the key for it.',
  remedy:
    'Get the token from a custom authorization server, such as /oauth2/default, and give the verifier that issuer.',
  explains: ['kid', 'signature', 'any'],
  test: ({ token: { payload }, paste, rejection: { message } }) =>
    likelyIf(
      // Okta's own APIs do take it.
      (message.about !== 'any' || /Jwt-?Verifier/i.test(paste)) &&
        matches(payload.object.iss, /^https:\/\/[\w.-]+\.okta(?:preview|-emea)?\.com$/) &&
        audiences(payload.object).some((audience) => audience === payload.object.iss),
    ),
};
