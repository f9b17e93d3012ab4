import { likelyIf, type Cause } from '@/core/diagnosis/cause';
import { matches } from '@/core/token-types/marks';
import { openKeyCause } from '../any-verifier/signs';

export const githubInstallationTokenNeeded: Cause = {
  id: 'github-installation-token-needed',
  code: 'token-not-for-api',
  frequency: 'common',
  summary:
    'A GitHub App’s JWT serves only to ask about the app and its installations. This call needs an installation’s access token.',
  remedy: 'Get one with POST /app/installations/{id}/access_tokens, and send that.',
  explains: ['any'],
  test: ({ token, paste }) =>
    likelyIf(
      matches(token.header.object.alg, /^RS256$/) &&
        /api\.github\.com\/(?:installation\/|repos\/|orgs\/|user\b|graphql)/.test(paste) &&
        !/\/installation\b(?!\/)|\/app\b/.test(paste) &&
        !('aud' in token.payload.object),
    ),
};

export const githubKeyOfAnotherApp = openKeyCause({
  id: 'github-key-of-another-app',
  types: ['github-app'],
  frequency: 'common',
  summary: 'The private key belongs to a different app than the one that iss names.',
  remedy: 'Take the ID and the private key from the same app’s settings.',
});

export const githubKeyDeleted = openKeyCause({
  id: 'github-key-deleted',
  types: ['github-app'],
  frequency: 'occasional',
  summary: 'The key has been deleted from the app’s settings.',
  remedy: 'Generate a new private key there, and sign with that.',
});
