import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { isForbidden } from '@/core/diagnosis/facts';
import { unlikeAnySetting } from '@/core/diagnosis/mismatch';
import { matches } from '@/core/token-types/marks';

const SPRING = /springframework|NimbusJwtDecoder|attempting to decode the Jwt|authenticate since the JWT/i;

export const springTrustsOnlyRs256: Cause = {
  id: 'spring-trusts-only-rs256',
  code: 'alg-not-allowed',
  path: 'alg',
  frequency: 'common',
  summary:
    'The token is not signed with RS256, the only algorithm that Spring’s decoder trusts for a JWKS unless it is told otherwise.',
  remedy:
    'If your own issuer uses this alg, name it in spring.security.oauth2.resourceserver.jwt.jws-algorithms, or with jwsAlgorithm(…) on the decoder’s builder.',
  explains: ['kid'],
  test: ({ token, paste, rejection: { words } }) =>
    likelyIf(
      words.startsWith('Another algorithm') &&
        SPRING.test(paste) &&
        matches(token.header.object.alg, /^(?!RS256)[REP]S/) &&
        !/jws-?algorithm/i.test(paste),
    ),
};

export const springRejectsTyp: Cause = {
  id: 'spring-rejects-typ',
  code: 'verifier-setup',
  frequency: 'occasional',
  summary: 'The token has a typ of its own, and Spring’s decoder takes only "JWT" unless it is told otherwise.',
  remedy:
    'If your own issuer gives its access tokens that typ, allow it with a JwtTypeValidator or with setJWSTypeVerifier in the decoder’s jwtProcessorCustomizer.',
  explains: ['any'],
  test: (facts) =>
    likelyIf(
      matches(facts.token.header.object.typ, /^(?!jwt$)./i) &&
        SPRING.test(facts.paste) &&
        !/Type(?:Verifier|Validator)|\bJwts\./.test(facts.paste) &&
        !isForbidden(facts) &&
        !unlikeAnySetting(facts),
    ),
};

export const springIgnoresRealmRoles: Cause = {
  id: 'spring-ignores-realm-roles',
  code: 'verifier-setup',
  frequency: 'common',
  summary:
    'Keycloak puts roles in realm_access, and Spring reads only scope unless it is told otherwise, so hasRole finds none.',
  remedy: 'Give the resource server a JwtAuthenticationConverter that maps realm_access.roles to ROLE_… authorities.',
  explains: ['any', 'scope'],
  test: (facts) =>
    likelyIf(
      'realm_access' in facts.token.payload.object &&
        /\bhas(?:Any)?Role\(/.test(facts.code) &&
        isForbidden(facts) &&
        !/converter|authorities-?(?:claim|mapper)|KeycloakWebSecurity/i.test(facts.code),
    ),
};
