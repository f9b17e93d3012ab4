import { openKeyCause } from '../any-verifier/signs';

export const webexAssetHasAnotherSecret = openKeyCause({
  id: 'webex-asset-has-another-secret',
  types: ['webex-connect'],
  frequency: 'common',
  summary: 'The app asset’s page does not have the base64 form of this very secret.',
  remedy: 'Put the base64 form of the signing secret there.',
});

export const webexAppOrUserWrong = openKeyCause({
  id: 'webex-app-or-user-wrong',
  types: ['webex-connect'],
  frequency: 'occasional',
  summary: 'appId is not that same asset’s, or userId is not the user that the SDK registered.',
  remedy: 'Sign with the asset’s appId and the registered userId.',
});

export const webexJwtNotEnabled = openKeyCause({
  id: 'webex-jwt-not-enabled',
  types: ['webex-connect'],
  frequency: 'rare',
  summary:
    'JWT is not switched on in the asset, or Webex support has not enabled it for the Thread, Topic and Segment APIs.',
  remedy: 'Switch it on in the asset, and ask Webex support to enable it for those APIs.',
});
