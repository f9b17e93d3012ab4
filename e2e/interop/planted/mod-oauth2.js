// An Apache of the test's own, which checks the signature and times, and then requires some claims.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { APACHE_MODULES, findApacheWithOauth2 } from '../../../.scripts/programs.js';
import { keyPair } from '../../../src/testing/mint.js';
import * as faults from './faults.js';
import { startProgram } from './start-program.js';

const { ISSUER, inClaim } = faults;
const { privatePem, publicJwk } = keyPair('rsa');
const jwk = { ...publicJwk, kid: 'current' };
const MODULES = ['mpm_event', 'authn_core', 'authz_core', 'oauth2'];

const configuration = (port, folder) => `
${MODULES.map((name) => `LoadModule ${name}_module ${APACHE_MODULES}/mod_${name}.so`).join('\n')}
ServerName 127.0.0.1
Listen 127.0.0.1:${port}
PidFile apache.pid
ErrorLog error.log
DocumentRoot "${folder}"
<Location /orders>
  AuthType oauth2
  OAuth2TokenVerify jwk '${JSON.stringify(jwk)}' verify.exp=required&verify.iat=required&verify.iat.slack_before=3600&verify.iat.slack_after=60
  <RequireAll>
    Require oauth2_claim iss:${ISSUER}
    Require oauth2_claim aud:orders
    Require oauth2_claim scp:orders:read
    Require oauth2_claim groups:staff
    Require oauth2_claim tid:acme
    Require oauth2_claim token_use:access
    Require oauth2_claim email_verified:true
  </RequireAll>
</Location>
`;

export const modOauth2 = {
  name: 'mod_oauth2',
  start: () =>
    startProgram((port, folder) => {
      writeFileSync(join(folder, 'apache.conf'), configuration(port, folder));
      writeFileSync(join(folder, 'orders'), '[]');
      // -X keeps it to one process, in the foreground.
      return [findApacheWithOauth2(), '-X', '-d', folder, '-f', 'apache.conf'];
    }),
  signingKey: privatePem,
  developersKey: JSON.stringify({ keys: [jwk] }),
  header: { alg: 'RS256', typ: 'JWT', kid: jwk.kid },
  claims: (id) => ({
    iss: ISSUER,
    aud: 'orders',
    sub: `user-${id}`,
    scp: ['profile', 'orders:read'],
    groups: ['member', 'staff'],
    tid: 'acme',
    token_use: 'access',
    email_verified: true,
  }),
  request: faults.bearer,
  faults: {
    'another audience': inClaim('aud', 'storefront'),
    'another issuer': inClaim('iss', 'https://id.staging.shop.test/'),
    'another key': faults.otherKey(keyPair('rsa', 'other').privatePem),
    'another kid': faults.otherKid,
    'a missing scope': inClaim('scp', ['profile']),
    'a missing role': inClaim('groups', ['member']),
    'another tenant': inClaim('tid', 'globex'),
    'another token type': inClaim('token_use', 'id'),
    'a flag that is off': inClaim('email_verified', false),
    'a missing claim': inClaim('exp'),
    expiry: faults.expired,
    'issued in the future': { claims: () => faults.freshClaims(-600), namedBy: ['issued-in-future'] },
    'another scheme': faults.otherScheme,
    'another header': faults.otherHeader,
  },
};
