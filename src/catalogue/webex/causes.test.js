import { testAnswers } from '../../testing/test-answers.js';
import * as causes from './causes';

testAnswers(
  { type: 'webex-connect', key: true, paste: 'TokenInvalid', alone: 'ICErrorCode TokenInvalid' },
  'webex-asset-key',
  [
    [causes.webexAssetHasAnotherSecret, { 'webex-asset-key': 'other-secret' }],
    [causes.webexAssetHasRsaKey, { 'webex-asset-key': 'rsa' }],
    [causes.webexJwtNotEnabled, { 'webex-asset-key': 'off' }],
    [causes.webexAppOrUserWrong, { 'webex-same-ids': 'other-user' }],
  ],
);
