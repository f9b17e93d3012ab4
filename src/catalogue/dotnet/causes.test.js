import { expect, it } from 'vitest';
import { beside, withRsa } from '../../testing/rejected.js';
import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './causes';

const WRONG_ORDER = 'app.UseAuthorization();\napp.UseAuthentication();';

testCause(causes.aspNetMiddlewareOrder, {
  ...WITH_SECRET,
  status: 'likely',
  says: /before UseAuthentication/,
  invalid: { 'authorization first': { paste: `401 Unauthorized\n${WRONG_ORDER}` } },
  valid: {
    'authentication first': { paste: '401 Unauthorized\napp.UseAuthentication();\napp.UseAuthorization();' },
    'a 403, so the token was read': { paste: `403 Forbidden\n${WRONG_ORDER}` },
    'nothing was rejected': { paste: WRONG_ORDER, hasError: false, errors: [] },
  },
});

testCause(causes.aspNetNoAuthentication, {
  ...WITH_SECRET,
  status: 'likely',
  says: /never calls UseAuthentication/,
  invalid: {
    'a Startup class': {
      paste: '401 Unauthorized\napp.UseRouting();\napp.UseAuthorization();\napp.UseEndpoints(map);',
    },
  },
  valid: {
    'a WebApplication': {
      paste: '401 Unauthorized\napp.UseRouting();\napp.UseAuthorization();\napp.MapControllers();',
    },
  },
});

const validating = (more) =>
  `401 Unauthorized\nnew TokenValidationParameters {\n  IssuerSigningKey = key,\n  ${more}\n};`;

testCause(causes.aspNetValidationValuesMissing, {
  ...WITH_SECRET,
  status: 'likely',
  says: /does not give it both/,
  invalid: { 'no audience': { paste: validating('ValidateIssuer = false') } },
  valid: {
    'an audience': { paste: validating('ValidateIssuer = false, ValidAudience = name') },
    'both checks off': { paste: validating('ValidateIssuer   = false, ValidateAudience = false') },
    'code left out': { paste: validating('// ...') },
  },
});

testCause(causes.identityModelVersionsDiffer, {
  ...WITH_SECRET,
  status: 'likely',
  says: /packages are of different versions/,
  invalid: { 'in the bearer handler': { paste: 'Bearer TOKEN\nIDX14100\nin JwtBearerHandler' } },
  valid: {
    'in the app’s own call': { paste: 'Bearer TOKEN\nIDX14100\nin ReadJwtToken' },
    'an iat written as a date': {
      paste: 'IDX14100: JWT is not well formed\nin JwtBearerHandler',
      claims: { iat: '10/12/2026 10:00:00' },
      errors: ['claim-type@iat'],
    },
  },
});

it('takes an iat written as a date for the cause of IDX14100', async () => {
  const { findings } = await beside(withRsa({ iat: '10/12/2026 10:00:00' }), 'IDX14100: JWT is not well formed');
  expect(findings.slice(0, 2).map(({ code }) => code)).toEqual(['claim-type', 'refusal-explained']);
});
