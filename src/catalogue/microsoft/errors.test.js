import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { keyPair, mint } from '../../testing/mint.js';
import { CLAIMS } from '../../testing/rejected.js';
import { testSpeaker, testWordings } from '../../testing/error-examples.js';

testWordings('Microsoft Entra', {
  signature: [
    "AADSTS700027: Reason - The key was not found., Thumbprint of key used by client: 'ABABABABABABABABABABABABABABABABABABABAB'",
    'AADSTS700027: Reason - The key used is expired.',
  ],
  lifetime: [
    'AADSTS700024: Current time: 2026-09-21T15:00:00.0000000Z, assertion valid from 2026-09-21T14:12:50.0000000Z, expiry time of assertion 2026-09-21T14:22:50.0000000Z',
  ],
  'claim-value': ['AADSTS700021', 'AADSTS50048', "AADSTS700213: presented assertion subject 'repo:shop/app'"],
  audience: ['AADSTS700023: audience claim does not match Realm issuer'],
  setup: ['AADSTS700016'],
  'claim-missing': ['AADSTS5002723'],
  expired: ['AADSTS500133'],
  any: ['AADSTS50027'],
});

testSpeaker('Azure API Management', [
  ['{ "statusCode": 401, "message": "JWT not present." }', 'request-no-token', /header-name/],
]);

it('tells the holder of a Graph token to ask for their own API’s scope', async () => {
  const claims = { ...CLAIMS, iss: 'https://sts.windows.net/t/', aud: 'https://graph.microsoft.com' };
  const graph = mint(claims, keyPair('rsa').privateKey, { alg: 'RS256', nonce: 'n' });
  const { first, findings } = await judge(`${graph}\ninvalid signature`);
  expect([first.code, first.severity, first.remedy]).toEqual([
    'token-not-for-api',
    'error',
    expect.stringContaining('api://'),
  ]);
  expect(findings.filter(({ code }) => code === first.code)).toHaveLength(1);
});
