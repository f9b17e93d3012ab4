import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { isForbidden, isFrom } from '@/core/diagnosis/facts';
import { matches } from '@/core/token-types/marks';
import { hasNoExpectedValue } from '../any-verifier/signs';
import { keycloakIssuer } from './issuer';

export const keycloakUserinfoNeedsOpenid: Cause = {
  id: 'keycloak-userinfo-needs-openid',
  code: 'scope-missing',
  path: 'scope',
  frequency: 'common',
  summary: 'Keycloak’s userinfo endpoint needs the scope openid, and the token lacks it.',
  remedy: 'Add scope=openid to the token request.',
  explains: ['any'],
  test: (facts) =>
    likelyIf(
      facts.paste.includes('/protocol/openid-connect/userinfo') &&
        isForbidden(facts) &&
        matches(facts.token.payload.object.scope, /^(?!.*\bopenid\b)/),
    ),
};

export const keycloakHostnameDiffers: Cause = {
  id: 'keycloak-hostname-differs',
  code: 'issuer-mismatch',
  frequency: 'rare',
  summary:
    'Keycloak writes the address by which it was called, and a verifier in a container or on another machine knows it by another.',
  remedy: 'Give Keycloak one fixed hostname, and expect that on every side.',
  leadsTo: ['issuer-mismatch'],
  test: (facts) =>
    likelyIf(
      hasNoExpectedValue(facts) && isFrom(facts, /^https?:\/\/(?:localhost|127\.0\.0\.1|10\.0\.2\.2)[:/].*\brealms\//),
    ),
};

export const keycloakNoAudienceMapper: Cause = {
  id: 'keycloak-no-audience-mapper',
  code: 'audience-mismatch',
  frequency: 'common',
  summary: 'Keycloak does not put your client or API in aud by itself.',
  remedy: 'Add an Audience mapper to the client’s scopes in Keycloak, and get a new token.',
  leadsTo: ['audience-mismatch'],
  test: ({ token: { payload } }) => likelyIf(keycloakIssuer.issued(payload.object) && payload.object.aud === 'account'),
};
