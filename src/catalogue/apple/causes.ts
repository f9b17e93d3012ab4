import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { isFrom } from '@/core/diagnosis/facts';
import { matches } from '@/core/token-types/marks';
import { openKeyCause } from '../any-verifier/signs';

const CONTACT = String.raw`^(?:mailto:\S+@|https://)`;
const PUBLIC_DOMAIN = String.raw`[\w.-]+\.(?!(?:local|localhost|invalid)(?![\w.-]))[\w-]+(?![\w.-])`;
const PUBLIC_CONTACT = new RegExp(CONTACT + PUBLIC_DOMAIN);

export const applePushSubject: Cause = {
  id: 'apple-push-subject',
  code: 'claim-value',
  path: 'sub',
  frequency: 'common',
  summary: 'Apple’s push service rejects a sub that is no mailto: or https: address on a public domain.',
  remedy: 'Set the VAPID subject to a real address, such as mailto:ops@your-domain.com.',
  explains: ['any'],
  test: ({ token: { payload } }) =>
    likelyIf(
      matches(payload.object.aud, /^https:\/\/web\.push\.apple\.com/) && !matches(payload.object.sub, PUBLIC_CONTACT),
    ),
};

export const appleAudiencePerApp: Cause = {
  id: 'apple-audience-per-app',
  code: 'audience-mismatch',
  frequency: 'common',
  summary: 'Apple writes the app’s bundle ID in aud, or the Services ID after a sign-in on the web.',
  remedy: 'Have the verifier accept each of those that your apps use.',
  leadsTo: ['audience-mismatch'],
  test: (facts) => likelyIf(isFrom(facts, /^https:\/\/appleid\.apple\.com$/)),
};

export const apnsKeyIdOrTeamWrong = openKeyCause({
  id: 'apns-key-id-or-team-wrong',
  types: ['apple-apns'],
  frequency: 'common',
  summary: 'kid is not this key’s ID, or iss is not the ID of the team that owns it.',
  remedy: 'Copy both from your Apple developer account.',
});

export const apnsKeyRevoked = openKeyCause({
  id: 'apns-key-revoked',
  types: ['apple-apns'],
  frequency: 'occasional',
  summary: 'The key has been revoked.',
  remedy: 'Create a new key, and sign with that.',
});

export const apnsConnectionShared = openKeyCause({
  id: 'apns-connection-shared',
  types: ['apple-apns'],
  frequency: 'rare',
  summary: 'The connection carries the tokens of more than one team.',
  remedy: 'Open a connection for each team.',
});

export const appStoreLifetimeAtLimit = openKeyCause({
  id: 'app-store-lifetime-at-limit',
  types: ['apple-connect'],
  frequency: 'common',
  summary: 'exp is the full 20 minutes ahead, which fails on a slightly fast clock.',
  remedy: 'Sign with a shorter lifetime.',
});

export const appStoreKeyIdOrIssuerWrong = openKeyCause({
  id: 'app-store-key-id-or-issuer-wrong',
  types: ['apple-connect'],
  frequency: 'occasional',
  summary: 'kid is not this key’s ID, or iss is not the Issuer ID. The Team ID does not work there.',
  remedy: 'Copy the Key ID and the Issuer ID from App Store Connect.',
});

export const appStoreKeyRevoked = openKeyCause({
  id: 'app-store-key-revoked',
  types: ['apple-connect'],
  frequency: 'rare',
  summary: 'The key has been revoked.',
  remedy: 'Create a new key, and sign with that.',
});

export const appleSignInClientIdWrong = openKeyCause({
  id: 'apple-sign-in-client-id-wrong',
  types: ['apple-sign-in'],
  frequency: 'common',
  summary:
    'sub and client_id name the wrong client: a code from the app needs the bundle ID, and one from the web the Services ID.',
  remedy: 'Put the ID that the code was issued to in both.',
});

export const appleSignInKeyIdOrTeamWrong = openKeyCause({
  id: 'apple-sign-in-key-id-or-team-wrong',
  types: ['apple-sign-in'],
  frequency: 'occasional',
  summary: 'kid is not this key’s ID, or iss is not the ID of the team that owns it.',
  remedy: 'Copy both from your Apple developer account.',
});
