import type { Cause } from '@/core/diagnosis/cause';
import { dependsOn, namedBy } from '@/core/diagnosis/follow-up';
import { openKeyCause, replacedKeyCause } from '../any-verifier/signs';
import { keySource, whatFails } from './questions';

export const cobrowseIoOwnKey = openKeyCause({
  id: 'cobrowse-io-own-key',
  types: ['cobrowse-io'],
  frequency: 'common',
  summary:
    'The token is signed with a key that you made, and Cobrowse.io checks it against the pair that its Generate button made.',
  remedy: 'Sign with the private key from the account’s integration settings. Leave the public key there as it is.',
  asks: [namedBy(keySource, 'own-key')],
});

export const cobrowseIoOtherAccount = openKeyCause({
  id: 'cobrowse-io-other-account',
  types: ['cobrowse-io'],
  frequency: 'common',
  summary: 'The private key is from one Cobrowse.io account, and the license key in iss from another.',
  remedy: 'Take both from the same account.',
  asks: [namedBy(keySource, 'other-account')],
});

export const cobrowseIoKeyReplaced = replacedKeyCause({
  id: 'cobrowse-io-key-replaced',
  types: ['cobrowse-io'],
  summary:
    'The public key in the account’s integration settings was replaced, which locks out every token signed with the earlier key.',
  remedy: 'Sign with the private key of the pair that is there now, on every server that makes tokens.',
});

export const cobrowseIoPolicyDenies: Cause = {
  id: 'cobrowse-io-policy-denies',
  code: 'claim-value',
  path: 'policy',
  types: ['cobrowse-io'],
  frequency: 'common',
  summary: 'The token is accepted, but its policy does not allow this device or session.',
  remedy:
    'Compare the policy’s filters with the id and custom data of that device or session. A resource that the policy leaves out is denied.',
  explains: ['any', 'scope'],
  test: ({ token, answers }) =>
    'policy' in token.payload.object ? dependsOn(answers, namedBy(whatFails, 'yes')) : undefined,
};
