import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { isFrom } from '@/core/diagnosis/facts';
import { matches } from '@/core/token-types/marks';
import { openKeyCause } from '../any-verifier/signs';
import { GOOGLE_SIGN_IN } from './issuer';

export const googleApiWantsAccessToken: Cause = {
  id: 'google-api-wants-access-token',
  code: 'token-not-for-api',
  frequency: 'common',
  summary: 'This is a Google ID token, and Google’s APIs want an access token.',
  remedy: 'Send the access token, which starts with ya29.',
  explains: ['any'],
  test: (facts) => likelyIf(isFrom(facts, GOOGLE_SIGN_IN) && facts.paste.includes('Expected OAuth 2 access token')),
};

export const googleClientIdsDiffer: Cause = {
  id: 'google-client-ids-differ',
  code: 'audience-mismatch',
  frequency: 'common',
  summary: 'Those are two Google client IDs, as when the web, Android and iOS apps each have one.',
  remedy: 'Have the verifier accept each of your apps’ client IDs, or have the app ask for the server’s.',
  leadsTo: ['audience-mismatch'],
  test: ({ token, symptom }) =>
    likelyIf(
      [token.payload.object.aud, symptom?.difference?.expected].every((id) =>
        matches(id, /\.apps\.googleusercontent\.com$/),
      ),
    ),
};

export const googleSignerClockSlow: Cause = {
  id: 'google-signer-clock-slow',
  code: 'expired',
  frequency: 'occasional',
  summary: 'Google’s libraries sign just before they send, so the signer’s clock is probably slow.',
  remedy: 'Sync the signer’s clock.',
  leadsTo: ['expired'],
  test: ({ paste }) => likelyIf(paste.includes('in a reasonable timeframe')),
};

export const googleKeyOfAnotherAccount = openKeyCause({
  id: 'google-key-of-another-account',
  types: ['google-service-account'],
  frequency: 'common',
  summary: 'The key belongs to a different service account than the one that iss names.',
  remedy: 'Take client_email and private_key from the same key file.',
});

export const googleKeyDisabled = openKeyCause({
  id: 'google-key-disabled',
  types: ['google-service-account'],
  frequency: 'occasional',
  summary: 'The service account’s key has been deleted or disabled, or has expired.',
  remedy: 'Create a new key for the account, and sign with that.',
});
