import { oauthError, testSpeaker } from '../../testing/error-examples.js';

testSpeaker('Keycloak', [
  [
    oauthError(
      'invalid_client',
      "Client authentication with signed JWT failed: Token audience doesn't match domain. Expected audiences are any of [https://kc.test/realms/a, https://kc.test/realms/a/token] but audience from token is '[orders]'",
    ),
    'audience-mismatch@aud',
    /"https:..kc.test.realms.a" or "https/,
  ],
  [oauthError('invalid_client', 'Invalid token audience'), 'audience-mismatch@aud', /realm’s issuer/],
  [oauthError('invalid_client', 'invalid signature algorithm'), 'alg-not-allowed@alg', /Credentials/],
  [oauthError('invalid_client', 'Token reuse detected'), 'claim-value@jti', /new jti/, { jti: 'j1' }],
  [oauthError('invalid_client', 'Signature on JWT token failed validation'), 'verifier-key', /another key/],
  [
    oauthError('invalid_grant', "Invalid token issuer. Expected 'http://keycloak:8080/realms/a'"),
    'issuer-mismatch@iss',
    /two names/,
    { iss: 'http://localhost:8080/realms/a' },
  ],
  [
    'WWW-Authenticate: Bearer realm="a", error="insufficient_scope", error_description="Missing openid scope"',
    'claim-value@scope',
    /scope=openid/,
    { scope: 'email' },
  ],
  ['Error: Grant validation failed. Reason: invalid token (wrong ISS)', 'issuer-mismatch@iss', /keycloak.json/],
]);
