import { ruledOut, type Cause } from '@/core/diagnosis/cause';
import { usesSharedSecret } from '@/core/diagnosis/facts';
import { dependsOn, namedBy } from '@/core/diagnosis/follow-up';
import { openKeyCause, passesClaim } from '../any-verifier/signs';
import { assetKey, sameIds } from './questions';

export const webexAssetHasAnotherSecret = openKeyCause({
  id: 'webex-asset-has-another-secret',
  types: ['webex-connect'],
  frequency: 'common',
  summary: 'The app asset’s page does not have the base64 form of this secret.',
  remedy: 'Put the base64 form of the signing secret there.',
  asks: [namedBy(assetKey, 'other-secret')],
});

export const webexAssetHasRsaKey = openKeyCause(
  {
    id: 'webex-asset-has-rsa-key',
    types: ['webex-connect'],
    frequency: 'occasional',
    summary:
      'The app asset has an RSA key, the default for new assets since 6.19, and the token is signed with a secret.',
    remedy: 'Sign with that asset’s RSA private key. Check Webex’s documentation for the claims that it then wants.',
    asks: [namedBy(assetKey, 'rsa')],
  },
  (facts) => !facts.hasToken || usesSharedSecret(facts),
);

export const webexAppOrUserWrong: Cause = {
  id: 'webex-app-or-user-wrong',
  code: 'request-mismatch',
  types: ['webex-connect'],
  frequency: 'occasional',
  summary: 'appId is not that same asset’s, or userId is not the user that the SDK registered.',
  remedy: 'Sign with the asset’s appId and the registered userId.',
  explains: ['any'],
  test: (facts) =>
    ['appId', 'userId'].every((claim) => passesClaim(facts, claim, [claim]))
      ? ruledOut()
      : dependsOn(facts.answers, namedBy(sameIds, 'other-app', 'other-user')),
};

export const webexJwtNotEnabled = openKeyCause({
  id: 'webex-jwt-not-enabled',
  types: ['webex-connect'],
  frequency: 'rare',
  summary:
    'JWT is not switched on in the asset, or Webex support has not enabled it for the Thread, Topic and Segment APIs.',
  remedy: 'Switch it on in the asset, and ask Webex support to enable it for those APIs.',
  asks: [namedBy(assetKey, 'off')],
});
