import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { mint, newSecret, NOW } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';
import { testSpeaker, testWordings } from '../../testing/error-examples.js';

testWordings('aws-jwt-verify', {
  audience: ['Audience not allowed: orders. Expected one of: billing, stock'],
  issuer: ['Issuer not allowed: https://id.shop.test/. Expected: https://other.test'],
  'claim-value': ['Token use not allowed: id. Expected: access', 'Missing Client ID. Expected: app'],
  expired: ['Token expired at 2026-09-21T14:22:50Z'],
  early: ["Token can't be used before 2026-09-21T14:22:50Z"],
});

testSpeaker('Amazon API Gateway', [
  [
    `{"message":"Invalid key=value pair (missing equal-sign) in Authorization header (hashed with SHA-256 and encoded with Base64): 'abc='."}`,
    'verifier-setup',
    /stage and path/,
  ],
]);

testSpeaker('Amazon Cognito', [
  [
    `NotAuthorizedException: Invalid login token. Token expired: ${NOW + 3600} >= ${CLAIMS.exp}`,
    'expired@exp',
    /1 hour ahead/,
  ],
]);

testSpeaker('AWS', [
  [
    'Error: Could not assume role with OIDC: Not authorized to perform sts:AssumeRoleWithWebIdentity',
    'verifier-setup',
    /trust policy/,
  ],
]);

it.each(['', 'jwt audience invalid. expected: orders', 'Token is missing the "aud" claim'])(
  'leads with a resource binding for Cognito’s access token beside %j',
  async (error) => {
    const iss = 'https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_a1B2c3D4e';
    const token = mint({ iss, token_use: 'access', client_id: 'app', exp: NOW + 60 }, newSecret());
    const { findings } = await judge(`${token}\n${error}`);
    expect(findings.find(({ path }) => path === 'aud').remedy).toMatch(/^[^.]* as resource /);
  },
);
