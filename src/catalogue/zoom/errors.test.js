import { expect, it } from 'vitest';
import { judge } from '../../testing/judge.js';
import { NOW } from '../../testing/mint.js';
import { beside } from '../../testing/rejected.js';
import { soundToken } from '../../testing/sound-tokens.js';
import { testWordings } from '../../testing/error-examples.js';

testWordings('Zoom Video SDK', {
  any: ['{"errorCode":200,"reason":"Verify JWT failed"}'],
  expired: ['{"errorCode":200,"reason":"The token has expired, is over 2 days old, or is ineffective."}'],
  'claim-value': [
    '{"errorCode":200,"reason":"Topic is invalid"}',
    '{"errorCode":200,"reason":"This account does not exist or does not belong to you"}',
    '{"errorCode":3010,"reason":"Role type error"}',
  ],
  'no-token': ['{"errorCode":5013,"reason":"invalid  signature"}'],
  setup: ['{"errorCode":200,"reason":"connection error"}'],
});

testWordings('Zoom Meeting SDK', {
  'claim-value': [
    '{"errorCode":3704,"errorMessage":"The api key is wrong"}',
    '{"errorCode":3706,"errorMessage":"The meeting number is wrong."}',
    '{"errorCode":3708,"errorMessage":"Incorrect role."}',
  ],
  expired: ['{"errorCode":3705,"errorMessage":"The signature has expired."}'],
  signature: ['{"errorCode":3712,"errorMessage":"Invalid signature."}', 'AUTHRET_JWTTOKENWRONG'],
  'claim-missing': ['we require appKey in signature since v5.0.0'],
  setup: [
    '{"errorCode":3710,"errorMessage":"API Key is deactivated"}',
    '{"errorCode":3265,"errorMessage":"Token error"}',
    'errorCode: 4012',
    'errorCode: 6603',
  ],
});

testWordings('Zoom Cobrowse SDK', { any: ['2001 TOKEN_INVALID'], setup: ['errorCode: 30308'] });

testWordings('Zoom’s token endpoint', {
  parameter: ['{"reason":"Invalid authorization code","error":"invalid_grant"}', 'errorCode: 4709'],
  setup: ['errorCode: 4717'],
});

testWordings('Zoom’s API', { any: ['{"code":124,"message":"Invalid access token."}'] });

it('leaves Zoom’s own causes open, unless the token has a fault of its own', async () => {
  const reply = "{ errorCode: 3712, errorMessage: 'Signature is invalid.' }";
  const check = ({ token, key }) => judge(`${token}\n${reply}`, key);
  const { causes } = await check(soundToken('zoom-meeting'));
  expect(causes.find(({ status }) => status === 'open').id).toBe('zoom-meeting-wrong-app-type');
  expect((await check(soundToken('zoom-meeting', { tokenExp: NOW + 9 }))).errors).toEqual([
    'lifetime-too-short@tokenExp',
  ]);
});

it('does not blame the key for a code that Zoom rejects', async () => {
  const reply = '{"reason":"Invalid authorization code","error":"invalid_grant"}';
  expect((await beside(soundToken('zoom-byok'), reply)).errors).toEqual(['request-parameter@code']);
});
