import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { NOW } from '../../testing/mint.js';
import { beside, withRsa } from '../../testing/rejected.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

const REALM = 'http://localhost:8080/realms/shop';

testCause(causes.keycloakUserinfoNeedsOpenid, {
  paste: 'GET /realms/shop/protocol/openid-connect/userinfo\n403 Forbidden',
  status: 'likely',
  says: /needs the scope openid/,
  invalid: { 'without openid': { claims: { scope: 'email' } } },
  valid: { 'with openid': { claims: { scope: 'openid email' } } },
});

testCause(causes.keycloakHostnameDiffers, {
  paste: 'The iss claim is not valid',
  says: /address by which it was called/,
  errors: ['issuer-mismatch@iss'],
  invalid: { 'a realm on localhost': { claims: { iss: REALM } } },
  valid: { 'a realm on a public host': { claims: { iss: 'https://id.shop.test/realms/shop' } } },
});

testCause(causes.keycloakNoAudienceMapper, {
  paste: 'jwt audience invalid. expected: web',
  says: /Keycloak does not put/,
  errors: ['audience-mismatch@aud'],
  invalid: {
    'Keycloak’s account': { claims: { iss: REALM, aud: 'account' } },
    'the client that asked is expected': { claims: { iss: REALM, aud: 'account', azp: 'web' } },
  },
  valid: { 'another issuer’s account': { claims: { aud: 'account' } } },
});

it('leaves a mismatch as certain, and in its place, when it adds how that came about', async () => {
  const token = withRsa({ iss: REALM, aud: 'account', exp: NOW - 5 });
  const { findings } = await beside(token, 'jwt audience invalid. expected: web');
  expect(findings.find(({ code }) => code === 'refusal-explained').remedy).not.toContain('probably');
  expect((await judge(token.token, '', { expectedAudience: 'web' })).errors).toEqual([
    'audience-mismatch@aud',
    'expired@exp',
  ]);
});
