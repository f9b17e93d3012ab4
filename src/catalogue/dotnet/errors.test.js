import { expect, it } from 'vitest';
import { rejected, testDiagnoses, testSpeaker, testWordings } from '../../testing/error-examples.js';

testWordings('Microsoft.IdentityModel', {
  issuer: [
    "IDX10205: Issuer: 'https://id.shop.test/'. Did not match: validationParameters.ValidIssuer: 'https://other.test'",
  ],
  audience: ['IDX10214: Audience validation failed.'],
  setup: ['IDX10204', 'IDX10208'],
  lifetime: ['IDX10224'],
  'key-set': ['IDX20803'],
  signature: ['IDX10511'],
  'key-size': ['IDX10653', 'IDX10720'],
  shape: ['IDX14100', 'IDX12741'],
});

testWordings('ASP.NET Core', {
  expired: ['error_description="The token expired at \'09/21/2026 14:22:50\'"'],
  early: ['error_description="The token is not valid before \'09/21/2026 14:12:50\'"'],
  kid: ['error_description="The signature key was not found"'],
  signature: ['error_description="The signature is invalid"'],
  issuer: ['error_description="The issuer \'https://id.shop.test/\' is invalid"'],
});

testSpeaker('Microsoft.IdentityModel', [
  [
    "System.ArgumentOutOfRangeException: IDX10603: Decryption failed. Keys tried: 'HS256'.",
    'verifier-setup',
    /too short/,
  ],
]);

testDiagnoses([
  [
    "IDX10214: Audience validation failed. Audiences: 'orders'. Did not match: validationParameters.ValidAudience: 'null' or validationParameters.ValidAudiences: 'api://orders'.",
    {},
    'audience-mismatch@aud',
    /scheme/,
  ],
  [
    "IDX10214: Audiences: '[PII of type 'System.String' is hidden.]'. Did not match: validationParameters.ValidAudience: '[PII is hidden]'",
    {},
    'audience-mismatch@aud',
    /Expected audience/,
  ],
  [
    'WWW-Authenticate: Bearer error="invalid_token", error_description="The audience \'orders\' is invalid"',
    {},
    'audience-mismatch@aud',
    /does not accept/,
  ],
  ['IDX10225: Lifetime validation failed.', { exp: undefined }, 'claim-missing@exp', /exp/],
]);

const dotNet = (seconds, locale) =>
  new Date(seconds * 1000).toLocaleString(locale, { timeZone: 'UTC' }).replace(',', '');

it.each(['en-US', 'en-GB', 'de-DE'])('settles a .NET date in %s by the token’s own exp', async (locale) => {
  const exp = Date.UTC(2026, 8, 5, 15, 15, 30) / 1000;
  const message = `IDX10223: Lifetime validation failed. ValidTo (UTC): '${dotNet(exp, locale)}', Current time (UTC): '${dotNet(exp + 400, locale)}'.`;
  expect((await rejected(message, { iat: exp - 600, exp })).judgedAt).toBe(exp + 400);
});
