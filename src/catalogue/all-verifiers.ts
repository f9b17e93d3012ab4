import type { Verifier } from '@/core/evidence/errors/verifier';
import { browserErrors } from './any-verifier/browser-errors';
import { anyLibraryErrors } from './any-verifier/library-errors';
import { webServerErrors } from './any-verifier/web-server-errors';
import { apisixErrors } from './apisix/errors';
import { appleApnsErrors } from './apple/apns-errors';
import { appleConnectErrors } from './apple/connect-errors';
import { appleSignInErrors } from './apple/sign-in-errors';
import { authlibErrors } from './authlib/errors';
import { awsApiGatewayErrors } from './aws/api-gateway-errors';
import { awsCognitoErrors } from './aws/cognito-errors';
import { awsJwtVerifyErrors } from './aws/jwt-verify-errors';
import { awsStsErrors } from './aws/sts-errors';
import { boxErrors } from './box/errors';
import { clerkErrors } from './clerk/errors';
import { docusignErrors } from './docusign/errors';
import { aspNetErrors } from './dotnet/asp-net-errors';
import { identityModelErrors } from './dotnet/identity-model-errors';
import { envoyErrors } from './envoy/errors';
import { expressJwtErrors } from './express-jwt/errors';
import { expressOauth2JwtBearerErrors } from './express-oauth2-jwt-bearer/errors';
import { fastJwtErrors } from './fast-jwt/errors';
import { firebaseAdminErrors } from './firebase/admin-errors';
import { flaskJwtExtendedErrors } from './flask-jwt-extended/errors';
import { ginJwtErrors } from './gin-jwt/errors';
import { githubErrors } from './github/errors';
import { goJoseErrors } from './go-jose/errors';
import { goJsonErrors } from './go-json/errors';
import { goOidcErrors } from './go-oidc/errors';
import { golangJwtErrors } from './golang-jwt/errors';
import { googleAuthErrors } from './google/auth-library-errors';
import { googleErrors } from './google/token-endpoint-errors';
import { haskellJoseErrors } from './haskell-jose/errors';
import { hasuraErrors } from './hasura/errors';
import { honoErrors } from './hono/errors';
import { javaJwtErrors } from './java-jwt/errors';
import { jitsiErrors } from './jitsi/errors';
import { jjwtErrors } from './jjwt/errors';
import { joseErrors } from './jose/errors';
import { jose4jErrors } from './jose4j/errors';
import { jsonwebtokenErrors } from './jsonwebtoken/errors';
import { jwcryptoErrors } from './jwcrypto/errors';
import { jwksRsaErrors } from './jwks-rsa/errors';
import { jwtDecodeErrors } from './jwt-decode/errors';
import { jwxErrors } from './jwx/errors';
import { keycloakErrors } from './keycloak/errors';
import { kongErrors } from './kong/errors';
import { kubernetesErrors } from './kubernetes/errors';
import { lcobucciErrors } from './lcobucci/errors';
import { leagueOauth2Errors } from './league-oauth2/errors';
import { lexikErrors } from './lexik/errors';
import { livekitErrors } from './livekit/errors';
import { mercureErrors } from './mercure/errors';
import { azureApimErrors } from './microsoft/apim-errors';
import { entraErrors } from './microsoft/entra-errors';
import { microsoftGraphErrors } from './microsoft/graph-errors';
import { nextAuthErrors } from './next-auth/errors';
import { nimbusErrors } from './nimbus/errors';
import { oauth2ProxyErrors } from './oauth2-proxy/errors';
import { oauth4webapiErrors } from './oauth4webapi/errors';
import { oidcClientErrors } from './oidc-client/errors';
import { oidcProviderErrors } from './oidc-provider/errors';
import { oktaErrors } from './okta/errors';
import { onlyofficeErrors } from './onlyoffice/errors';
import { openidClientErrors } from './openid-client/errors';
import { passportJwtErrors } from './passport-jwt/errors';
import { phpJwtErrors } from './php-jwt/errors';
import { postgrestErrors } from './postgrest/errors';
import { pyjwtErrors } from './pyjwt/errors';
import { pythonJoseErrors } from './python-jose/errors';
import { rubyJwtErrors } from './ruby-jwt/errors';
import { rustJsonwebtokenErrors } from './rust-jsonwebtoken/errors';
import { salesforceErrors } from './salesforce/errors';
import { simplejwtErrors } from './simplejwt/errors';
import { smallryeErrors } from './smallrye/errors';
import { snowflakeErrors } from './snowflake/errors';
import { springErrors } from './spring/errors';
import { oauthErrors } from './standards/oauth-errors';
import { webPushErrors } from './standards/web-push-errors';
import { supabaseErrors } from './supabase/errors';
import { twilioErrors } from './twilio/errors';
import { tymonJwtAuthErrors } from './tymon-jwt-auth/errors';
import { vaultErrors } from './vault/errors';
import { webexConnectErrors } from './webex/connect-errors';
import { zendeskErrors } from './zendesk/errors';
import { zoomApiErrors } from './zoom/api-errors';
import { zoomCobrowseErrors } from './zoom/cobrowse-errors';
import { zoomMeetingErrors } from './zoom/meeting-errors';
import { zoomOauthErrors } from './zoom/oauth-errors';
import { zoomVideoErrors } from './zoom/video-errors';

/** The services first, in the order of their types, then the libraries. */
export const VERIFIERS: readonly Verifier[] = [
  zoomCobrowseErrors,
  zoomOauthErrors,
  webexConnectErrors,
  zoomVideoErrors,
  zoomMeetingErrors,
  zoomApiErrors,
  githubErrors,
  appleApnsErrors,
  appleConnectErrors,
  appleSignInErrors,
  googleErrors,
  entraErrors,
  salesforceErrors,
  docusignErrors,
  snowflakeErrors,
  twilioErrors,
  zendeskErrors,
  jsonwebtokenErrors,
  joseErrors,
  jwksRsaErrors,
  pyjwtErrors,
  jjwtErrors,
  javaJwtErrors,
  nimbusErrors,
  springErrors,
  golangJwtErrors,
  goJsonErrors,
  identityModelErrors,
  aspNetErrors,
  phpJwtErrors,
  rubyJwtErrors,
  envoyErrors,
  awsJwtVerifyErrors,
  firebaseAdminErrors,
  googleAuthErrors,
  goOidcErrors,
  keycloakErrors,
  expressJwtErrors,
  kongErrors,
  apisixErrors,
  pythonJoseErrors,
  flaskJwtExtendedErrors,
  simplejwtErrors,
  passportJwtErrors,
  fastJwtErrors,
  expressOauth2JwtBearerErrors,
  openidClientErrors,
  oidcClientErrors,
  oauth4webapiErrors,
  oidcProviderErrors,
  nextAuthErrors,
  honoErrors,
  jwtDecodeErrors,
  clerkErrors,
  oktaErrors,
  tymonJwtAuthErrors,
  lexikErrors,
  lcobucciErrors,
  leagueOauth2Errors,
  jose4jErrors,
  smallryeErrors,
  rustJsonwebtokenErrors,
  jwxErrors,
  goJoseErrors,
  ginJwtErrors,
  authlibErrors,
  jwcryptoErrors,
  haskellJoseErrors,
  hasuraErrors,
  postgrestErrors,
  supabaseErrors,
  awsApiGatewayErrors,
  awsCognitoErrors,
  awsStsErrors,
  azureApimErrors,
  vaultErrors,
  webPushErrors,
  microsoftGraphErrors,
  kubernetesErrors,
  oauth2ProxyErrors,
  jitsiErrors,
  livekitErrors,
  onlyofficeErrors,
  mercureErrors,
  boxErrors,
  browserErrors,
  webServerErrors,
  anyLibraryErrors,
  oauthErrors,
];
