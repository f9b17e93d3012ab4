import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { isForbidden, type Facts } from '@/core/diagnosis/facts';
import { isError } from '@/core/vocabulary/finding';

// Mistakes that ASP.NET Core's answer does not point to.

const wasRead = (facts: Facts) => isForbidden(facts) || facts.paste.includes('invalid_token');

export const aspNetMiddlewareOrder: Cause = {
  id: 'asp-net-middleware-order',
  code: 'verifier-setup',
  frequency: 'common',
  summary:
    'The pasted code calls UseAuthorization before UseAuthentication, so a request is rejected before its token is read.',
  remedy: 'Call app.UseAuthentication() first.',
  explains: ['any', 'no-token'],
  test: (facts) =>
    likelyIf(
      !wasRead(facts) &&
        /\.UseAuthorization\(\);[^]{0,600}\.UseAuthentication\(\)/.test(facts.code) &&
        facts.code.indexOf('.UseAuthorization(') < facts.code.indexOf('.UseAuthentication('),
    ),
};

export const aspNetNoAuthentication: Cause = {
  id: 'asp-net-no-authentication',
  code: 'verifier-setup',
  frequency: 'common',
  summary: 'The pasted code never calls UseAuthentication, so no token is read.',
  remedy: 'Call app.UseAuthentication() before app.UseAuthorization().',
  explains: ['any', 'no-token'],
  // WebApplication adds it by itself, so only a Startup class needs the call.
  test: (facts) =>
    likelyIf(
      !wasRead(facts) &&
        /\.UseRouting\(\)[^]{0,600}\.UseAuthorization\(\)[^]{0,600}\.UseEndpoints\(/.test(facts.code) &&
        !/UseAuthentication|UseIdentityServer|WebApplication|builder\.(?:Build|Services)/.test(facts.code),
    ),
};

/** ASP.NET checks the issuer and the audience unless it is told not to, and needs a value for each. */
function checksWithNoValue({ code, paste }: Facts): boolean {
  if (!/new TokenValidationParameters(?:\(\))?\s{0,40}\{[^{}]{10,1500}\}/.test(code)) return false;
  return (
    !/Authority|MetadataAddress|MicrosoftIdentity|\.Bind\(|\.\.\.|…/.test(paste) &&
    ['Issuer', 'Audience'].some(
      (name) => !new RegExp(`Validate${name}\\s*=\\s*false|Valid${name}|\\.${name}\\s*=|${name}Validator`).test(code),
    )
  );
}

export const aspNetValidationValuesMissing: Cause = {
  id: 'asp-net-validation-values-missing',
  code: 'verifier-setup',
  frequency: 'occasional',
  summary:
    'TokenValidationParameters checks both the issuer and the audience by default, and the pasted code does not give it both.',
  remedy: 'Set ValidIssuer and ValidAudience, and sign with the same two.',
  explains: ['any'],
  test: (facts) => likelyIf(!isForbidden(facts) && checksWithNoValue(facts)),
};

export const identityModelVersionsDiffer: Cause = {
  id: 'identity-model-versions-differ',
  code: 'verifier-setup',
  frequency: 'rare',
  summary:
    'This token is well formed. ASP.NET Core 8 is reported to say this of good tokens when its IdentityModel packages are of different versions.',
  remedy:
    'Give System.IdentityModel.Tokens.Jwt and every Microsoft.IdentityModel package one version. If they have it, log the header as it arrives.',
  explains: ['shape'],
  // The handler takes "Bearer " off by itself.
  test: ({ paste, findings, rejection: { words } }) =>
    likelyIf(
      words.startsWith('IDX14100') &&
        !findings.some(isError) &&
        /JwtBearerHandler/.test(paste) &&
        !/OnMessageReceived|"Bearer", ?\$?"Bearer /.test(paste),
    ),
};
