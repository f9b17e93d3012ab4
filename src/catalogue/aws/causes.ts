import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { isForbidden } from '@/core/diagnosis/facts';
import { claimOf } from '@/core/evidence/errors/read-rejections';
import { cognitoIssuer } from './issuer';

export const cognitoAccessTokenHasNoAud: Cause = {
  id: 'cognito-access-token-has-no-aud',
  code: 'audience-mismatch',
  path: 'aud',
  frequency: 'common',
  summary: 'A Cognito access token has no aud, unless the app asks for a resource binding.',
  remedy:
    'Send your API’s URL as resource when the user signs in through managed login, and expect that as aud. Where that is not possible, use a verifier that requires your own app’s client_id and token_use "access", such as aws-jwt-verify.',
  explains: ['audience', 'claim-missing'],
  leadsTo: ['audience-mismatch'],
  test({ token, rejection, symptom }) {
    const claims = token.payload.object;
    const isAboutAud = symptom !== undefined || claimOf(rejection) === 'aud';
    return likelyIf(isAboutAud && cognitoIssuer.issued(claims) && claims.token_use === 'access' && !('aud' in claims));
  },
};

export const apiGatewayWantsIdToken: Cause = {
  id: 'api-gateway-wants-id-token',
  code: 'token-not-for-api',
  frequency: 'occasional',
  summary:
    'This is a Cognito access token. A REST API’s user pool authorizer takes only the ID token, unless the method lists OAuth scopes.',
  remedy: 'Send the ID token, or list one of this token’s scopes on the method.',
  explains: ['any'],
  test: (facts) =>
    likelyIf(
      facts.token.payload.object.token_use === 'access' &&
        // Only an ordinary sign-in gives no scope but this.
        facts.token.payload.object.scope === 'aws.cognito.signin.user.admin' &&
        /api ?gateway|\.execute-api\./i.test(facts.paste) &&
        !/www-authenticate|http api|lambda authori/i.test(facts.paste) &&
        !isForbidden(facts),
    ),
};
