import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { testCause } from '../../testing/test-cause.js';
import * as causes from './causes';

testCause(causes.cognitoAccessTokenHasNoAud, {
  type: 'cognito',
  says: /Cognito access token has no aud/,
  invalid: {
    'aud is required': {
      paste: 'Invalid login token. Missing a required claim: aud',
      leads: { message: /^A Cognito [^.]+\.$/ },
    },
    '.NET finds no audience': { paste: "IDX10206: Unable to validate audience. The 'audiences' parameter is empty" },
    'the audience is rejected': { paste: 'Token was not issued for this audience' },
  },
  valid: {
    'nonce is required': { paste: 'Invalid login token. Missing a required claim: nonce' },
    'PyJWT requires nonce': { paste: 'Token is missing the "nonce" claim' },
    'an ID token': { claims: { token_use: 'id', aud: '4f9k2' }, paste: 'Token was not issued for this audience' },
    'another issuer’s token_use': {
      type: undefined,
      claims: { token_use: 'access', aud: undefined },
      paste: 'Token is missing the "aud" claim',
      says: /Cognito/,
    },
  },
});

testCause(causes.apiGatewayWantsIdToken, {
  type: 'cognito',
  paste: 'API Gateway: 401 Unauthorized',
  status: 'likely',
  says: /user pool authorizer/,
  invalid: { 'an ordinary sign-in': { claims: { scope: 'aws.cognito.signin.user.admin' } } },
  valid: { 'a scope of the API': { claims: { scope: 'orders/read' } } },
});

it('does not check a load balancer’s token against Cognito’s rules', async () => {
  const claims = { token_use: undefined, origin_jti: undefined };
  const header = { signer: 'arn:aws:elasticloadbalancing:eu-west-1:123456789012:loadbalancer/app/web/5aca' };
  expect((await judge(soundToken('cognito', claims, { header }).token)).errors).toEqual([]);
  expect((await judge(soundToken('cognito', claims).token)).errors).toEqual(['claim-missing@token_use']);
});
